// Reads what is to be filed: a video with its companion files, or a folder with its contents.
import type { Stats } from 'node:fs';
import fs from 'node:fs/promises';
import { basename, extname, join } from 'node:path';
import { companionsOf } from '../../lib/disk/companions.ts';
import { diskFaultOf } from '../../lib/disk/errors.ts';
import { Folders } from '../../lib/disk/folders.ts';
import { statOf } from '../../lib/disk/reading.ts';
import { codeOf } from '../../model/errors.ts';

export interface IncomingItem {
  path: string;
  isFolder: boolean;
  /** The largest video in it. */
  video?: { path: string; size: number };
  /** Every plain file, the video among them. */
  files: string[];
  emptyFolders: string[];
  size: number;
  /** Changes whenever anything in it changes. */
  stamp: string;
  /** Why it cannot be filed. */
  problem?: { reason: 'link' | 'unreadable'; message: string };
}

export type ItemWithVideo = IncomingItem & Required<Pick<IncomingItem, 'video'>>;

interface PathWithStats {
  path: string;
  stats: Stats;
}

const SYMLINK_MESSAGE =
  'It is a symbolic link, and those are not followed. Use the file that it leads to.';
const NOT_UTF8_MESSAGE = 'Its name, or the name of a file in it, is not UTF-8. Rename it.';
/** Hidden files, and what file servers keep for themselves. */
const HIDDEN =
  /^(\..*|@eaDir|#recycle|#snapshot|lost\+found|\$RECYCLE\.BIN|System Volume Information)$/;

export class IncomingReader {
  private readonly folders = new Folders();

  constructor(private readonly extensions: readonly string[]) {}

  /** Lists a folder, sorted by name. A companion file is listed with its video, not by itself. */
  async within(
    folder: string,
    isWanted: (path: string) => boolean = () => true,
  ): Promise<IncomingItem[]> {
    const names = (await fs.readdir(folder)).filter((name) => !HIDDEN.test(name)).sort();
    const items: IncomingItem[] = [];
    for (const path of names.map((name) => join(folder, name)).filter(isWanted)) {
      const item = await this.at(path);
      if (item) items.push(item);
    }
    const companions = new Set(items.flatMap(({ files }) => files.slice(1)));
    return items.filter(({ path }) => !companions.has(path));
  }

  /** Undefined if nothing is at the path. */
  async at(path: string): Promise<IncomingItem | undefined> {
    const unusable = (problem: IncomingItem['problem']): IncomingItem => ({
      ...this.describe(path, false, []),
      problem,
    });
    try {
      const [own] = await find(path);
      if (!own) return undefined;
      if (own.stats.isSymbolicLink()) return unusable({ reason: 'link', message: SYMLINK_MESSAGE });
      if (own.stats.isDirectory()) return this.describe(path, true, await walk(path));
      const companions = this.isVideo(path) ? await companionsOf(this.folders, path) : [];
      const found = await Promise.all(companions.map((each) => find(each.path)));
      return this.describe(path, false, [own, ...found.flat()]);
    } catch (error) {
      if (error instanceof URIError)
        return unusable({ reason: 'unreadable', message: NOT_UTF8_MESSAGE });
      if (!diskFaultOf(error)) throw error;
      const message = `It cannot be read (${codeOf(error)}). Give Steward's user the right to read it.`;
      return unusable({ reason: 'unreadable', message });
    }
  }

  private describe(path: string, isFolder: boolean, found: PathWithStats[]): IncomingItem {
    const files = found.filter(({ stats }) => stats.isFile());
    const [largest] = files
      .filter((file) => this.isVideo(file.path))
      .sort((a, b) => b.stats.size - a.stats.size);
    const size = files.reduce((sum, { stats }) => sum + stats.size, 0);
    // A download may be given its whole size at the start, so the time of the last write counts too.
    const written = files.reduce((last, { stats }) => Math.max(last, stats.mtimeMs), 0);
    return {
      path,
      isFolder,
      video: largest && { path: largest.path, size: largest.stats.size },
      files: files.map((file) => file.path),
      emptyFolders: found.filter(({ stats }) => stats.isDirectory()).map((each) => each.path),
      size,
      stamp: [files.length, size, Math.round(written)].join(' '),
    };
  }

  private isVideo(path: string): boolean {
    const extension = extname(path).slice(1).toLowerCase();
    return (
      !basename(path).startsWith('._') &&
      this.extensions.some((each) => each.toLowerCase() === extension)
    );
  }
}

export const hasVideo = (item: IncomingItem): item is ItemWithVideo => item.video !== undefined;

async function find(path: string): Promise<PathWithStats[]> {
  const stats = await statOf(path);
  // Node lists such a name with a replacement character, by which it cannot be opened.
  if (!stats && path.includes('\uFFFD')) throw new URIError(path);
  return stats ? [{ path, stats }] : [];
}

/** The files and empty folders below a folder. Symbolic links are not followed. */
async function walk(folder: string): Promise<PathWithStats[]> {
  const names = (await fs.readdir(folder)).sort();
  const children = await Promise.all(names.map((name) => find(join(folder, name))));
  const found: PathWithStats[][] = [];
  for (const child of children.flat()) {
    const below = child.stats.isDirectory() ? await walk(child.path) : [];
    found.push(below.length > 0 ? below : [child]);
  }
  return found.flat();
}
