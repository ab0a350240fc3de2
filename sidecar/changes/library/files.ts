import { resolve } from 'node:path';
import type { CoreSettings } from '../../config/settings.ts';
import { Folders } from '../../lib/disk/folders.ts';
import { isLocalPath, isWithin } from '../../lib/disk/paths.ts';
import { toLocalPath, toStashPath } from '../../lib/system/library-paths.ts';
import { findFileInScene, scanFiles, type FileInScene } from '../../servers/stash/files.ts';
import type { Stash } from '../../servers/stash/stash.ts';
import { readConfiguration } from '../../servers/stash/system.ts';
import { ListedVideos } from './listed-videos.ts';
import { OfflineFolders, type Moves, type OfflineLookup } from './offline.ts';

/** How long the end of a batch waits for Stash to notice moved subtitles, in milliseconds. */
const SCAN_TIMEOUT = 5000;

/** The library's files, under the paths that Steward sees them by. */
export class LibraryFiles implements OfflineLookup {
  readonly folders = new Folders();
  private readonly captions = new Map<string, readonly string[]>();
  private stashFolders?: Promise<string[]>;
  private readonly offline?: OfflineFolders;

  /**
   * Without `stash`, no file is in a library. Pass the store's journal: without it, a folder seems
   * offline if an undo has taken its only videos out of the library.
   */
  constructor(
    private readonly stash: Stash | undefined,
    private readonly pairs: CoreSettings['paths'],
    journal?: Moves,
  ) {
    this.offline = stash && new OfflineFolders(new ListedVideos(stash, pairs), journal);
  }

  get hasStash(): boolean {
    return this.stash !== undefined;
  }

  toStash(path: string): string {
    return toStashPath(this.pairs, path);
  }

  toLocal(path: string): string {
    return toLocalPath(this.pairs, path);
  }

  /** The innermost library folder that holds the path. */
  async rootOf(path: string): Promise<string | undefined> {
    return (await this.roots())
      .filter((folder) => isWithin(folder, path))
      .sort((a, b) => b.length - a.length)[0];
  }

  async offlineFolderOf(path: string): Promise<string | undefined> {
    return this.offline?.onTheWayTo(path, await this.roots());
  }

  /** It reads every path that Stash has, once. */
  async offlineFolders(): Promise<string[]> {
    return (await this.offline?.all(await this.roots())) ?? [];
  }

  async findFileInScene(path: string): Promise<FileInScene | undefined> {
    return this.stash && (await this.rootOf(path))
      ? findFileInScene(this.stash, this.toStash(path))
      : undefined;
  }

  /** Has Stash scan those of the files that are in its library. False if it took too long. */
  async scan(paths: readonly string[], how?: Parameters<typeof scanFiles>[3]): Promise<boolean> {
    const files: string[] = [];
    for (const path of paths) if (await this.rootOf(path)) files.push(this.toStash(path));
    if (!this.stash || files.length === 0) return true;
    return scanFiles(this.stash, files, await this.libraryFolders(), how);
  }

  /** Stash keeps the names of a video's captions, and corrects them only by scanning. */
  noteCaptions(video: string, captions: readonly string[]): void {
    if (captions.length > 0) this.captions.set(video, captions);
  }

  /**
   * Call it at the end of a batch. Stash needs one scan to drop the old captions, and one to find
   * the new.
   */
  async rescanCaptions(): Promise<void> {
    const [videos, captions] = [[...this.captions.keys()], [...this.captions.values()].flat()];
    this.captions.clear();
    await this.scan(videos, { timeout: 0 });
    await this.scan(captions, { timeout: SCAN_TIMEOUT });
  }

  /** The library folders that have a path on this system. */
  async roots(): Promise<string[]> {
    return (await this.libraryFolders())
      .map((folder) => this.toLocal(folder))
      .filter((folder) => isLocalPath(folder))
      .map((folder) => resolve(folder));
  }

  private async libraryFolders(): Promise<string[]> {
    if (!this.stash) return [];
    this.stashFolders ??= readConfiguration(this.stash).then((each) => each.libraryFolders);
    return this.stashFolders;
  }
}
