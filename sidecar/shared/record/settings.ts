import { z } from 'zod';
import { about, flag, parsesWith, section } from '../../config/setting-types.ts';
import { NAME_FIELDS } from '../../lib/names/name-fields.ts';
import { Template } from '../../lib/names/template.ts';

export const RECORD_PARTS = [
  'title',
  'date',
  'summary',
  'studio',
  'director',
  'rating',
  'content_rating',
  'cast',
  'cast_pictures',
  'genres',
  'collections',
  'artwork',
] as const;

/** The fields of a file name template, and two more that StashPlexAgent's templates use. */
export const TITLE_FIELDS = ['performer', 'filename', ...Object.keys(NAME_FIELDS)];

const TitleTemplate = z
  .string()
  .min(1)
  .check(parsesWith((text) => new Template(text, TITLE_FIELDS)));

const tagNames = (
  title: string,
  help: string,
  names: string[] = [],
): z.ZodDefault<z.ZodArray<z.ZodString>> =>
  z
    .array(z.string())
    .default(names)
    .meta(about(title, `${help} By name; \`*\` stands for any text.`));

const collectionName = (title: string, pattern: string): z.ZodDefault<z.ZodString> =>
  z
    .string()
    .includes('{name}', 'expected {name}, with any prefix: "Site: {name}"')
    .default(pattern)
    .meta(about(title, '`{name}`, with any text before or after it.'));

export const PublishSettings = section('Published record', {
  title: TitleTemplate.default('{title}').meta(
    about('Title', 'A template, such as `{performer} - {title}`.'),
  ),
  strip_performer: flag(
    true,
    'Name a performer once',
    'If the template has the performer, remove that name from the start of the title.',
  ),
  content_rating: z.string().default('XXX').meta(about('Content rating', 'Given to every scene.')),
  user_rating: flag(true, 'Rating as your own', 'Also publish the rating as your personal one.'),
  ignored_tags: tagNames(
    'Ignored tags',
    'These never become genres or collections. A performer who has one is left out of titles.',
    ['*ambiguous*'],
  ),
  performer_tags: flag(
    false,
    "Performers' tags",
    "Publish the performers' tags as if they were the scene's.",
  ),
  omit: z
    .array(z.enum(RECORD_PARTS))
    .default([])
    .meta(about('Leave out', 'Parts that are never published.')),
  require: section('Publish only scenes that', {
    organized: flag(false, 'Are organised', 'As marked in Stash.'),
    url: flag(false, 'Have a URL', 'The link back to Plex does not count.'),
    link: flag(false, 'Are linked', 'To any Stash-Box.'),
  }),
  collections: section('Collections', {
    site: flag(true, 'By site', "The scene's own studio."),
    site_name: collectionName("A site's collection", 'Site: {name}'),
    studio: flag(true, 'By parent studio', "The parent of the scene's studio."),
    studio_name: collectionName("A parent studio's collection", 'Studio: {name}'),
    site_as_studio: flag(
      false,
      'Site as its own parent',
      'A studio without a parent also gets a parent studio collection.',
    ),
    group: flag(false, 'By group', "Each of the scene's groups."),
    group_name: collectionName("A group's collection", 'Movie: {name}'),
    performer: flag(false, 'By performer', "Each of the scene's performers."),
    performer_name: collectionName("A performer's collection", 'Actor: {name}'),
    tags: tagNames('By tag', 'These tags become collections.'),
    except_tags: tagNames('Except these tags', 'They stay genres only.'),
    tag_name: collectionName("A tag's collection", '{name}'),
    rating: flag(false, 'By rating', 'In whole points out of 10, rounded down.'),
    rating_name: collectionName("A rating's collection", 'Rating: {name} Stars'),
    organized: flag(false, 'Organised scenes', 'Put all organised scenes into one collection.'),
    organized_name: z
      .string()
      .min(1)
      .default('Organized')
      .meta(about("The organised scenes' collection", 'Its name.')),
  }),
  artwork: section('Artwork', {
    cover_as_background: flag(
      false,
      'Cover as background',
      'Use the cover as the background, as well as the poster.',
    ),
    galleries: flag(false, 'Gallery pictures', "Offer the pictures of the scene's galleries too."),
    by_shape: flag(
      true,
      'Sort them by shape',
      'Tall pictures become posters, and the rest backgrounds. If off, each is both.',
    ),
    limit: z
      .int()
      .min(1)
      .max(100)
      .default(10)
      .meta(about('Gallery pictures per scene', 'The most that are offered for one scene.')),
  }),
});
export type PublishSettings = z.infer<typeof PublishSettings>;
