// A folder is offline when Stash lists videos below it and none of them is on the disk.
import fs from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { LRUCache } from 'lru-cache';
import { DiskError } from '../../lib/disk/errors.ts';
import { isSamePath, isWithin } from '../../lib/disk/paths.ts';
import { PATHS_ADVICE } from '../../lib/system/library-paths.ts';
import { codeOf } from '../../model/errors.ts';
import type { Problem } from '../../model/run.ts';
import type { Journal } from '../../store/journal.ts';
import { sampleOf, type ListedVideos } from './listed-videos.ts';

const MOST_NAMED = 5;

export function offlineMessage(...folders: string[]): string {
  const others = folders.length - MOST_NAMED;
  const names =
    folders.slice(0, MOST_NAMED).join(', ') + (others > 0 ? ` and ${String(others)} more` : '');
  const state =
    folders.length === 1
      ? 'is offline: none of the videos that Stash lists in it is there. Mount its disk.'
      : 'are offline: none of the videos that Stash lists in them is there. Mount their disks.';
  return `${names} ${state} If you moved or deleted the videos on purpose, run Stash's Scan and Clean tasks. ${PATHS_ADVICE}`;
}

export class OfflineError extends DiskError {
  constructor(readonly folder: string) {
    super(offlineMessage(folder));
  }
}

export interface OfflineLookup {
  /** The outermost offline folder on the way to a file or folder, which need not exist yet. */
  offlineFolderOf(path: string): Promise<string | undefined>;
}

export async function refuseOffline(lookup: OfflineLookup, ...paths: string[]): Promise<void> {
  for (const path of paths) {
    const folder = await lookup.offlineFolderOf(path);
    if (folder) throw new OfflineError(folder);
  }
}

/** Reports each offline folder once in a run, however many files wait for it. */
export class OfflineReports {
  private readonly reported = new Set<string>();

  constructor(private readonly report: (problem: Problem) => void) {}

  add(folder: string, severity: Problem['severity'] = 'error'): void {
    if (!this.reported.has(folder)) this.report({ severity, message: offlineMessage(folder) });
    this.reported.add(folder);
  }
}

interface Sample {
  paths: string[];
  /** When every video that Stash listed was found to be missing. */
  missingAt?: number;
}

export type Moves = Pick<Journal, 'movesSince'>;

const MOST_SAMPLES = 5000;
/** Stash is then asked again, as its Scan or Clean task may have run. In milliseconds. */
export const LIST_TRUSTED_FOR = 5 * 60_000;

/** It remembers what Stash lists, but looks at the disk each time: disks come and go during a run. */
export class OfflineFolders {
  private readonly samples = new LRUCache<string, Sample>({ max: MOST_SAMPLES });
  private spread?: Promise<string[]>;

  constructor(
    private readonly videos: ListedVideos,
    private readonly journal?: Moves,
  ) {}

  /** The outermost offline folder on the way to the path, which may itself be that folder. */
  async onTheWayTo(path: string, libraries: readonly string[]): Promise<string | undefined> {
    const way = wayTo(resolve(path));
    const isLibrary = (folder: string): boolean =>
      libraries.some((each) => isSamePath(each, folder));
    const start = way.findIndex(isLibrary);
    if (start < 0) return this.aboveLibraries(way, libraries);
    for (const folder of way.slice(start)) {
      if (folder === way.at(-1) && (await isFile(folder))) break;
      if ((await this.sampleFor(folder)).paths.length === 0) break;
      if (await this.isOffline(folder, isLibrary(folder))) return folder;
    }
    return undefined;
  }

  /** All offline folders, found by checking one video from each of the upper folders. */
  async all(libraries: readonly string[]): Promise<string[]> {
    const found: string[] = [];
    for (const video of await (this.spread ??= this.videos.onePerFolder())) {
      if (found.some((folder) => isWithin(folder, video)) || (await isThere(video))) continue;
      const folder = await this.onTheWayTo(video, libraries);
      if (folder) found.push(folder);
    }
    return found.sort();
  }

  /** A disk may hold a library folder and other folders beside it. Its mount point is then empty. */
  private async aboveLibraries(
    way: readonly string[],
    libraries: readonly string[],
  ): Promise<string | undefined> {
    for (const library of libraries) {
      const shared = way.findLast((folder) => isWithin(folder, library));
      if (!shared || (await contentOf(shared)) === 'something') continue;
      if (await this.isOffline(library, true)) return shared;
    }
    return undefined;
  }

  private async isOffline(folder: string, isLibrary: boolean): Promise<boolean> {
    const known = await this.sampleFor(folder);
    for (const path of known.paths) {
      if (!(await isThere(path))) continue;
      this.samples.set(folder, { paths: [path, ...known.paths.filter((each) => each !== path)] });
      return false;
    }
    // A single missing video was more likely deleted than on a disk of its own, unless its folder
    // is empty.
    const isEvidence = async ({ paths }: Sample): Promise<boolean> =>
      paths.length === 1 ? isLibrary || (await contentOf(folder)) === 'nothing' : paths.length > 1;
    if (!(await isEvidence(known))) return false;
    if (known.missingAt && Date.now() - known.missingAt < LIST_TRUSTED_FOR) return true;
    const fresh = await this.lookForAny(folder);
    this.samples.set(folder, fresh);
    return fresh.missingAt !== undefined && isEvidence(fresh);
  }

  private async sampleFor(folder: string): Promise<Sample> {
    const sample = this.samples.get(folder) ?? { paths: await this.videos.sampleBelow(folder) };
    this.samples.set(folder, sample);
    return sample;
  }

  /** The sample may have been moved since, or may all be on one of several disks below the folder. */
  private async lookForAny(folder: string): Promise<Sample> {
    const missing: string[] = [];
    for await (const page of this.videos.below(folder)) {
      const found = await Promise.all(page.map(isThere));
      const present = page.filter((_, index) => found[index]);
      if (present.length > 0) return { paths: sampleOf([...present, ...missing.slice(0, 1)]) };
      missing.push(...page);
    }
    const takenAway = this.takenAway();
    const paths = sampleOf(missing.filter((path) => !takenAway.has(path)));
    return { paths, missingAt: Date.now() };
  }

  /** Stash still lists a video that Steward moved out of the library, as when a filing is undone. */
  private takenAway(): Set<string> {
    const paths = new Set<string>();
    for (const { from, to } of this.journal?.movesSince(0) ?? []) paths.add(from).delete(to);
    return paths;
  }
}

/** From the top of the file system down to the path itself. */
const wayTo = (path: string): string[] =>
  path === dirname(path) ? [path] : [...wayTo(dirname(path)), path];

/**
 * A lost network mount fails in many ways, so any error but "permission denied" counts as missing.
 */
const isDenied = (error: unknown): boolean => ['EACCES', 'EPERM'].includes(codeOf(error) ?? '');

const isThere = (path: string): Promise<boolean> => fs.lstat(path).then(() => true, isDenied);

const isFile = async (path: string): Promise<boolean> =>
  (await fs.stat(path).catch(() => undefined))?.isFile() ?? false;

/** Hidden files do not count. */
export async function contentOf(folder: string): Promise<'something' | 'nothing' | 'no-folder'> {
  try {
    for await (const { name } of await fs.opendir(folder))
      if (!name.startsWith('.')) return 'something';
    return 'nothing';
  } catch (error) {
    return isDenied(error) ? 'something' : 'no-folder';
  }
}
