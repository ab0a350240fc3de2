// Which videos Stash lists below a folder, under the paths that Steward sees them by.
import { dirname, sep } from 'node:path';
import type { CoreSettings } from '../../config/settings.ts';
import { isLocalPath, pathKey } from '../../lib/disk/paths.ts';
import { toLocalPath, toStashPath } from '../../lib/system/library-paths.ts';
import type { Stash } from '../../servers/stash/stash.ts';

const SAMPLE_SIZE = 12;
/** Stash searches the whole library for each folder. After so many, one full list costs less. */
const MOST_SEARCHES = 40;
/** Each folder costs a read of the disk, which may be across a network. */
const MOST_FOLDERS = 2000;

/** Spread evenly from the first to the last. */
export function sampleOf(paths: readonly string[], start = 0, end = paths.length): string[] {
  const size = Math.min(SAMPLE_SIZE, end - start);
  const step = (end - start - 1) / Math.max(size - 1, 1);
  return Array.from({ length: size }, (_, at) => paths[start + Math.round(at * step)] ?? '');
}

/** How the key of every path below the folder starts. */
const startOf = (folder: string): string => pathKey(folder.endsWith(sep) ? folder : folder + sep);

export class ListedVideos {
  private searches = 0;
  private sorted?: string[];

  constructor(
    private readonly stash: Stash,
    private readonly pairs: CoreSettings['paths'],
  ) {}

  /** All of them, as Stash has them now, a page at a time. */
  async *below(folder: string): AsyncGenerator<string[]> {
    const inStash = toStashPath(this.pairs, folder);
    const separator = inStash.startsWith('/') ? '/' : '\\';
    const value = `${inStash.endsWith(separator) ? inStash : inStash + separator}%`;
    const start = startOf(folder);
    // Stash ignores case and takes `_` for any letter. A scene may also have files elsewhere.
    for await (const page of this.stash.scenePaths({ path: { value, modifier: 'EQUALS' } }))
      yield this.localPathsOf(page).filter((path) => pathKey(path).startsWith(start));
  }

  /** A few of them, which may have moved since. It has one path only if Stash listed only one. */
  async sampleBelow(folder: string): Promise<string[]> {
    this.searches += 1;
    if (this.searches > MOST_SEARCHES) {
      const sorted = (this.sorted ??= await this.all());
      const start = startOf(folder);
      const end = start.slice(0, -1) + String.fromCharCode(sep.charCodeAt(0) + 1);
      return sampleOf(sorted, countBefore(sorted, start), countBefore(sorted, end));
    }
    const paths: string[] = [];
    for await (const page of this.below(folder)) {
      paths.push(...page);
      if (paths.length > 1) break;
    }
    return sampleOf(paths);
  }

  /** A video from below each folder. Upper folders come first, as that is where disks are mounted. */
  async onePerFolder(): Promise<string[]> {
    const byFolder = new Map<string, string>();
    for (const path of (this.sorted ??= await this.all()).filter((each) => isLocalPath(each)))
      for (let folder = dirname(path); !byFolder.has(folder); folder = dirname(folder))
        byFolder.set(folder, path);
    const paths = [...byFolder]
      .map(([folder, path]) => ({ depth: folder.split(sep).length, path }))
      .sort((a, b) => a.depth - b.depth)
      .map(({ path }) => path);
    return [...new Set(paths)].slice(0, MOST_FOLDERS);
  }

  private async all(): Promise<string[]> {
    const paths: string[] = [];
    for await (const page of this.stash.scenePaths()) paths.push(...this.localPathsOf(page));
    return paths.sort((a, b) => (pathKey(a) < pathKey(b) ? -1 : 1));
  }

  private localPathsOf(scenes: readonly { paths: string[] }[]): string[] {
    return scenes.flatMap(({ paths }) => paths.map((path) => toLocalPath(this.pairs, path)));
  }
}

function countBefore(sorted: readonly string[], text: string): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (pathKey(sorted[middle] ?? text) < text) low = middle + 1;
    else high = middle;
  }
  return low;
}
