// What Steward publishes of a scene. The Plex provider, NFO files and mp4 tags all render this.
import { fitsAny } from '../../lib/text/wildcards.ts';
import { uniqueBy } from '../../model/collections.ts';
import { foldText } from '../../model/compare.ts';
import type { SceneDetails } from '../../model/scene.ts';
import type { Picture } from '../../model/values.ts';
import { isLinkBack } from './link-back.ts';
import type { PublishSettings, RECORD_PARTS } from './settings.ts';
import { titleOf } from './title.ts';

export type Requirement = keyof PublishSettings['require'];

export interface Collection {
  name: string;
  from: 'group' | 'site' | 'studio' | 'performer' | 'tag' | 'rating' | 'organized';
}

/** What the scene lacks, or the user leaves out, is absent or empty. */
export interface PublishedRecord {
  /**
   * The `publish.require` condition that the scene does not meet. The record then holds nothing
   * else.
   */
  withheld?: Requirement;
  title?: string;
  /** `YYYY`, `YYYY-MM` or `YYYY-MM-DD`. */
  date?: string;
  summary?: string;
  studio?: string;
  director?: string;
  /** Out of 10, to one decimal place. */
  rating?: number;
  /** The rating as the viewer's own, in whole points out of 10. */
  userRating?: number;
  contentRating?: string;
  cast: { name: string; picture?: Picture }[];
  genres: string[];
  collections: Collection[];
  /** Best first. Any of them may turn out to be a placeholder: see `RecordPictures`. */
  posters: Picture[];
  backgrounds: Picture[];
}

export function toRecord(scene: SceneDetails, settings: PublishSettings): PublishedRecord {
  const withheld = unmetRequirement(scene, settings.require);
  if (withheld) {
    return { withheld, cast: [], genres: [], collections: [], posters: [], backgrounds: [] };
  }
  const part = <T>(name: (typeof RECORD_PARTS)[number], value: T): T | undefined =>
    settings.omit.includes(name) || value === '' ? undefined : value;
  const tags = tagsOf(scene, settings);
  const cast = scene.performers.map(({ name, picture }) => ({
    name,
    picture: part('cast_pictures', picture),
  }));
  const rating = scene.rating100 ? scene.rating100 / 10 : undefined;
  const points = pointsOf(scene);
  return {
    title: part('title', titleOf(scene, settings)),
    date: part('date', scene.date),
    summary: part('summary', scene.details),
    studio: part('studio', scene.studios[0]),
    director: part('director', scene.director),
    rating: part('rating', rating),
    userRating: settings.user_rating ? part('rating', points) : undefined,
    contentRating: part('content_rating', settings.content_rating),
    cast: part('cast', cast) ?? [],
    genres: part('genres', tags) ?? [],
    collections:
      part('collections', collectionsOf(scene, tags, points, settings.collections)) ?? [],
    ...(part('artwork', artworkOf(scene, settings.artwork)) ?? { posters: [], backgrounds: [] }),
  };
}

/** Its rating in whole points out of 10. */
export const pointsOf = ({ rating100 = 0 }: SceneDetails): number | undefined =>
  Math.floor(rating100 / 10) || undefined;

function unmetRequirement(
  scene: SceneDetails,
  required: PublishSettings['require'],
): Requirement | undefined {
  if (required.organized && !scene.organized) return 'organized';
  if (required.url && scene.urls.every(isLinkBack)) return 'url';
  if (required.link && scene.links.length === 0) return 'link';
  return undefined;
}

function tagsOf(scene: SceneDetails, settings: PublishSettings): string[] {
  const performerTags = settings.performer_tags ? scene.performers.flatMap(({ tags }) => tags) : [];
  const tags = uniqueBy([...scene.tags, ...performerTags], foldText);
  return tags.filter((tag) => !fitsAny(settings.ignored_tags, tag));
}

function collectionsOf(
  scene: SceneDetails,
  tags: string[],
  points: number | undefined,
  settings: PublishSettings['collections'],
): Collection[] {
  const [site, parent = settings.site_as_studio ? site : undefined] = scene.studios;
  const names: [Collection['from'], (string | undefined)[]][] = [
    ['group', settings.group ? scene.groups.map(({ name }) => name) : []],
    ['site', settings.site ? [site] : []],
    ['studio', settings.studio ? [parent] : []],
    ['performer', settings.performer ? scene.performers.map(({ name }) => name) : []],
    [
      'tag',
      tags.filter((tag) => fitsAny(settings.tags, tag) && !fitsAny(settings.except_tags, tag)),
    ],
    ['rating', settings.rating ? [points?.toString()] : []],
    ['organized', settings.organized && scene.organized ? [settings.organized_name] : []],
  ];
  const collections = names.flatMap(([from, each]) =>
    each.flatMap((name) =>
      name ? { from, name: settings[`${from}_name`].split('{name}').join(name) } : [],
    ),
  );
  return uniqueBy(collections, ({ name }) => foldText(name));
}

function artworkOf(
  { cover, galleries }: SceneDetails,
  settings: PublishSettings['artwork'],
): Pick<PublishedRecord, 'posters' | 'backgrounds'> {
  const all = settings.galleries ? galleries.flatMap(({ pictures = [] }) => pictures) : [];
  const offered = uniqueBy(all, ({ url }) => url).slice(0, settings.limit);
  const shaped = (isUpright: boolean): Picture[] =>
    offered
      .filter(({ width, height }) => !settings.by_shape || height > width === isUpright)
      .map(({ url }) => ({ url }));
  return {
    posters: [...(cover ? [cover] : []), ...shaped(true)],
    backgrounds: [...(cover && settings.cover_as_background ? [cover] : []), ...shaped(false)],
  };
}
