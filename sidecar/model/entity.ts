import { foldText, linkKey } from './compare.ts';
import { sameInstant } from './dates.ts';
import { isLink, itemsOf } from './items.ts';
import type { Fields, Kind, Link } from './values.ts';

export interface VideoFile {
  id: string;
  path: string;
  /** In seconds. */
  duration: number;
  oshash?: string;
  /** Padded to 16 digits. */
  phash?: string;
}

/** One entry of the library, as Stash has it now. */
export interface Entity {
  kind: Kind;
  id: string;
  createdAt: string;
  /** What to call it: for a scene, its title or else its file's name. */
  name: string;
  fields: Fields;
  files: VideoFile[];
}

/** The few fields of an entity that are needed to find it by link, URL or name. */
export interface Listing {
  id: string;
  createdAt: string;
  name: string;
  disambiguation: string;
  aliases: string[];
  urls: string[];
  gender?: string;
  parentIds?: string[];
  links: Link[];
}

/**
 * Facts that show whether an id still means the same entity. They are needed because a full import
 * into Stash gives every entity a new id.
 */
export interface IdentityCheck {
  createdAt: string;
  /** The entity's name, links and file hashes. Stored under this name. */
  marks: string[];
}

const PICTURE_ROUTES: Partial<Record<Kind, string>> = {
  scene: 'screenshot',
  group: 'frontimage',
  gallery: 'cover',
};

/** Where Stash serves an entity's picture, below its own address. */
export const picturePath = (kind: Kind, id: string): string =>
  `/${kind}/${id}/${PICTURE_ROUTES[kind] ?? 'image'}`;

export const linksOf = (fields: Fields): Link[] => itemsOf(fields.stash_ids).filter(isLink);

/** The last part of a path, whichever system wrote it. */
export const fileNameOf = (path: string): string =>
  path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);

export const withoutExtension = (fileName: string): string => fileName.replace(/\.[^.]*$/, '');

export function identityCheckOf(
  entity: Pick<Entity, 'createdAt' | 'name' | 'fields'> & {
    files: Pick<VideoFile, 'oshash' | 'phash'>[];
  },
): IdentityCheck {
  const hashes = entity.files.flatMap((file) => [file.oshash ?? [], file.phash ?? []].flat());
  return {
    createdAt: entity.createdAt,
    marks: [foldText(entity.name), ...linksOf(entity.fields).map(linkKey), ...hashes],
  };
}

/**
 * Whether this is the entity that the check was made from: it was created at the same time, and
 * still has one of the same marks. If the same origin has matched this id again (`isMatchedAgain`),
 * the time alone is enough.
 */
export function passesIdentityCheck(
  check: IdentityCheck,
  entity: Entity,
  isMatchedAgain = false,
): boolean {
  return (
    sameInstant(check.createdAt, entity.createdAt) &&
    (isMatchedAgain || identityCheckOf(entity).marks.some((mark) => check.marks.includes(mark)))
  );
}
