// Finds a free path for a video.
import { basename, dirname, join } from 'node:path';
import { companionPath, companionsOf, type Companion } from '../../lib/disk/companions.ts';
import type { Folders } from '../../lib/disk/folders.ts';
import { foldName, isVideoName, stemOf } from '../../lib/disk/paths.ts';
import { areTwins } from '../../lib/disk/reading.ts';
import { fileNameFor, type WantedName } from '../../lib/names/path-template.ts';
import { detached } from '../../model/collections.ts';

/** A video that is to be moved to a name below `root`. */
export interface MoveRequest {
  from: string;
  root: string;
  wanted: WantedName;
  companions: readonly Companion[];
}

/** The path that a video should get. Number 1 is the plain name; higher numbers add a suffix. */
export function placeOf({ root, wanted, companions }: MoveRequest, number: number): string {
  const endings = companions.map(({ ending }) => ending);
  return detached(join(root, ...wanted.folders, fileNameFor(wanted, endings, number)));
}

/**
 * Paths that differ only in extension or letter case have one key, because their videos would share
 * companion files.
 */
export const placeKey = (path: string): string => foldName(join(dirname(path), stemOf(path)));

/** The existing files that are in the way of the video or of its companion files. */
export async function obstaclesAt(
  folders: Folders,
  { from, companions }: Pick<MoveRequest, 'from' | 'companions'>,
  place: string,
): Promise<string[]> {
  const folder = dirname(place);
  const names = await folders.namesStartingWith(folder, stemOf(place));
  const obstacles: string[] = [];
  for (const path of names.map((name) => join(folder, name))) {
    if (path === from || companions.some((each) => each.path === path)) continue;
    const companion = companions.find(
      ({ ending }) => foldName(companionPath(place, ending)) === foldName(path),
    );
    const isInTheWay = companion
      ? !(await areTwins(companion.path, path))
      : foldName(basename(path)) === foldName(basename(place)) ||
        (isVideoName(path) && placeKey(path) === placeKey(place));
    if (isInTheWay) obstacles.push(path);
  }
  return obstacles;
}

/**
 * The first free path for one video, or `from` if it has its name already. `reserved` holds the
 * `placeKey`s of paths that must not be used.
 */
export async function freePlace(
  folders: Folders,
  video: Omit<MoveRequest, 'companions'>,
  reserved?: ReadonlySet<string>,
): Promise<string> {
  const move = { ...video, companions: await companionsOf(folders, video.from) };
  for (let number = 1; ; number += 1) {
    const place = placeOf(move, number);
    if (place !== video.from && reserved?.has(placeKey(place))) continue;
    if (place === video.from || (await obstaclesAt(folders, move, place)).length === 0)
      return place;
  }
}
