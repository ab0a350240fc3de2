// Which of the paths that a video could have is free.
import { basename, dirname, join } from 'node:path';
import { companionPath, companionsOf, type Companion } from '../../lib/disk/companions.ts';
import type { Folders } from '../../lib/disk/folders.ts';
import { foldName, isVideoName, stemOf } from '../../lib/disk/paths.ts';
import { areTwins } from '../../lib/disk/reading.ts';
import { fileNameFor, type WantedName } from '../../lib/names/path-template.ts';
import { detached } from '../../model/collections.ts';

/** A video that wants a name below some folder. */
export interface Applicant {
  from: string;
  root: string;
  wanted: WantedName;
  companions: readonly Companion[];
}

/** Its first choice is number 1. The others have a suffix. */
export function placeOf({ root, wanted, companions }: Applicant, number: number): string {
  const endings = companions.map(({ ending }) => ending);
  return detached(join(root, ...wanted.folders, fileNameFor(wanted, endings, number)));
}

/** Videos that differ only in extension or letter case would share their companions. */
export const placeKey = (path: string): string => foldName(join(dirname(path), stemOf(path)));

/** Whatever lies in the way of the video or of a companion, other than their own files. */
export async function obstaclesAt(
  folders: Folders,
  { from, companions }: Pick<Applicant, 'from' | 'companions'>,
  place: string,
): Promise<string[]> {
  const folder = dirname(place);
  const names = await folders.namesStartingWith(folder, stemOf(place));
  const obstacles: string[] = [];
  for (const path of names.map((name) => join(folder, name))) {
    if (path === from || companions.some((each) => each.path === path)) continue;
    const rival = companions.find(
      ({ ending }) => foldName(companionPath(place, ending)) === foldName(path),
    );
    const isInTheWay = rival
      ? !(await areTwins(rival.path, path))
      : foldName(basename(path)) === foldName(basename(place)) ||
        (isVideoName(path) && placeKey(path) === placeKey(place));
    if (isInTheWay) obstacles.push(path);
  }
  return obstacles;
}

/** For a video by itself. It is `from` where the video has its name already. `promised` holds keys of places. */
export async function freePlace(
  folders: Folders,
  video: Omit<Applicant, 'companions'>,
  promised?: ReadonlySet<string>,
): Promise<string> {
  const applicant = { ...video, companions: await companionsOf(folders, video.from) };
  for (let number = 1; ; number += 1) {
    const place = placeOf(applicant, number);
    if (place !== video.from && promised?.has(placeKey(place))) continue;
    if (place === video.from || (await obstaclesAt(folders, applicant, place)).length === 0)
      return place;
  }
}
