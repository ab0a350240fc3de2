// The requests and replies of a Plex metadata provider, as of Plex Media Server 1.43.
import { z } from 'zod';
import { VERSION } from '../../lib/system/package.ts';
import { guidOf } from './keys.ts';
import type { PlexMetadata } from './metadata.ts';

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
export type PictureUrlOf = (pictureName: string) => string;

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

export function toImages(metadata: PlexMetadata, addressOf: PictureUrlOf): object[] {
  const typed = (type: string) => (name: string) => ({
    type,
    url: addressOf(name),
    alt: metadata.title,
  });
  return [
    ...metadata.posters.map(typed('coverPoster')),
    ...metadata.backgrounds.map(typed('background')),
  ];
}

export function toMetadata(
  identifier: string,
  key: string,
  metadata: PlexMetadata,
  addressOf: PictureUrlOf,
): object {
  const picture = (name: string | undefined): string | undefined => name && addressOf(name);
  const tags = (...names: (string | undefined)[]): object[] =>
    names.flatMap((tag) => (tag ? { tag } : []));
  return {
    ratingKey: key,
    key: `${METADATA_PATH}/${key}`,
    guid: guidOf(identifier, key),
    type: 'movie',
    title: metadata.title,
    originallyAvailableAt: metadata.day,
    year: metadata.date ? Number(metadata.date.slice(0, 4)) : undefined,
    summary: metadata.summary,
    studio: metadata.studio,
    contentRating: metadata.contentRating,
    duration: metadata.duration,
    thumb: picture(metadata.posters[0]),
    art: picture(metadata.backgrounds[0]),
    Image: toImages(metadata, addressOf),
    Genre: tags(...metadata.genres),
    Studio: tags(metadata.studio),
    Director: tags(metadata.director),
    Collection: tags(...metadata.collections.map(({ name }) => name)),
    Role: metadata.cast.map((member, index) => ({
      tag: member.name,
      thumb: picture(member.picture),
      order: index + 1,
    })),
    // Plex shows a rating only under a badge that it knows.
    Rating: metadata.rating
      ? [{ image: 'themoviedb://image.rating', type: 'audience', value: metadata.rating }]
      : [],
  };
}
