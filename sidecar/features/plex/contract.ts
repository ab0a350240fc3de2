// The requests and replies of a Plex metadata provider, as of Plex Media Server 1.43.
import { z } from 'zod';
import { VERSION } from '../../lib/system/package.ts';
import type { Entry } from './catalogue.ts';
import { guidOf } from './keys.ts';

export const MOVIE = 1;
export const METADATA_PATH = '/library/metadata';
export const MATCH_PATH = '/library/metadata/matches';

const Hint = z.string().max(4096).nullish();

/** `includeAdult` is not read: a library that withheld adult scenes would be empty. */
export const MatchRequest = z.object({
  type: z.coerce.number(),
  title: Hint,
  year: z.coerce.number().optional().catch(undefined),
  guid: Hint,
  filename: Hint,
  manual: z
    .unknown()
    .optional()
    .transform((value) => Number(value) === 1),
});
export type MatchRequest = z.infer<typeof MatchRequest>;

/** The address of a picture, by its name. */
export type Addressing = (pictureName: string) => string;

export const describeProvider = (identifier: string, title: string): object => ({
  MediaProvider: {
    identifier,
    title,
    version: VERSION,
    Types: [{ type: MOVIE, Scheme: [{ scheme: identifier }] }],
    Feature: [
      { type: 'metadata', key: METADATA_PATH },
      { type: 'match', key: MATCH_PATH },
    ],
  },
});

export const containerOf = (
  identifier: string,
  element: 'Metadata' | 'Image',
  items: object[],
): object => ({
  MediaContainer: {
    offset: 0,
    totalSize: items.length,
    identifier,
    size: items.length,
    [element]: items,
  },
});

export function toImages(entry: Entry, addressOf: Addressing): object[] {
  const typed = (type: string) => (name: string) => ({
    type,
    url: addressOf(name),
    alt: entry.title,
  });
  return [
    ...entry.posters.map(typed('coverPoster')),
    ...entry.backgrounds.map(typed('background')),
  ];
}

export function toMetadata(
  identifier: string,
  key: string,
  entry: Entry,
  addressOf: Addressing,
): object {
  const picture = (name: string | undefined): string | undefined => name && addressOf(name);
  const tags = (...names: (string | undefined)[]): object[] =>
    names.flatMap((tag) => (tag ? { tag } : []));
  return {
    ratingKey: key,
    key: `${METADATA_PATH}/${key}`,
    guid: guidOf(identifier, key),
    type: 'movie',
    title: entry.title,
    originallyAvailableAt: entry.day,
    year: entry.date ? Number(entry.date.slice(0, 4)) : undefined,
    summary: entry.summary,
    studio: entry.studio,
    contentRating: entry.contentRating,
    duration: entry.duration,
    thumb: picture(entry.posters[0]),
    art: picture(entry.backgrounds[0]),
    Image: toImages(entry, addressOf),
    Genre: tags(...entry.genres),
    Studio: tags(entry.studio),
    Director: tags(entry.director),
    Collection: tags(...entry.collections.map(({ name }) => name)),
    Role: entry.cast.map((member, index) => ({
      tag: member.name,
      thumb: picture(member.picture),
      order: index + 1,
    })),
    // Plex shows a rating only under a badge that it knows.
    Rating: entry.rating
      ? [{ image: 'themoviedb://image.rating', type: 'audience', value: entry.rating }]
      : [],
  };
}
