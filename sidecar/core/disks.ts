// Which folders are offline, for work that has no batch: planning, waiting, `doctor` and the pages.
import { LibraryFiles } from '../changes/library/files.ts';
import { contentOf, LIST_TRUSTED_FOR, type OfflineLookup } from '../changes/library/offline.ts';
import { meansNoStash } from '../changes/library/without-stash.ts';
import type { CoreSettings } from '../config/settings.ts';
import { isWithin } from '../lib/disk/paths.ts';
import type { Stash } from '../servers/stash/stash.ts';
import type { Memory } from '../store/memory.ts';
import type { Store } from '../store/store.ts';

/** How long Stash is not asked again after it gave no answer, in milliseconds. */
const PAUSE_WITHOUT_STASH = 30_000;

/** Stash often goes away together with a disk, so what was last known of folders is stored. */
export class Disks implements OfflineLookup {
  private cached?: { files: LibraryFiles; paths: CoreSettings['paths']; at: number };
  private askAgainAt = 0;
  /** The folders that held files when they were last online. */
  private readonly filled: Memory;
  /** The folders that were offline when Stash last answered. */
  private readonly offline: Memory;

  constructor(
    private readonly stash: Stash,
    private readonly store: Store,
    private readonly settings: () => CoreSettings,
  ) {
    this.filled = store.memory('folders:filled');
    this.offline = store.memory('folders:offline');
  }

  /** A run starts with this, so that it goes by what Stash lists now. */
  refresh(): LibraryFiles {
    const { paths } = this.settings();
    const files = new LibraryFiles(this.stash, paths, this.store.journal);
    [this.cached, this.askAgainAt] = [{ files, paths, at: Date.now() }, 0];
    return files;
  }

  async offlineFolderOf(path: string): Promise<string | undefined> {
    const answer = await this.ask(async (files) => ({
      folder: await this.checkFolder(files, path),
    }));
    if (answer) return answer.folder;
    return (await this.offlineWithoutStash()).find((folder) => isWithin(folder, path));
  }

  /** Leaves out a library that Steward has never had access to, as many set-ups need none. */
  async offlineFolders(): Promise<string[]> {
    await this.remember();
    const all = await this.ask((files) => files.offlineFolders());
    const known: string[] = [];
    for (const folder of all ?? (await this.offlineWithoutStash()))
      if (await this.isKnown(folder)) known.push(folder);
    return known;
  }

  /**
   * Whether an offline folder is an empty mount point, or in a library that Steward has seen
   * online.
   */
  async isKnown(folder: string): Promise<boolean> {
    const overlaps = (each: string): boolean => isWithin(each, folder) || isWithin(folder, each);
    return keysOf(this.filled).some(overlaps) || (await contentOf(folder)) === 'nothing';
  }

  /** Brings what is stored up to date, for the library's folders and these others. */
  async remember(...others: string[]): Promise<void> {
    await this.ask(async (files) => {
      for (const folder of keysOf(this.offline)) await this.checkFolder(files, folder);
      for (const folder of new Set([...(await files.roots()), ...keysOf(this.filled), ...others]))
        if (!(await this.checkFolder(files, folder)))
          mark(this.filled, folder, (await contentOf(folder)) === 'something');
    });
  }

  private async checkFolder(files: LibraryFiles, path: string): Promise<string | undefined> {
    const folder = await files.offlineFolderOf(path);
    if (folder) mark(this.offline, folder, true);
    else
      for (const each of keysOf(this.offline))
        if (isWithin(each, path)) mark(this.offline, each, false);
    return folder;
  }

  /** Those that were offline, and those that have been emptied since. */
  private async offlineWithoutStash(): Promise<string[]> {
    const folders = new Set(keysOf(this.offline));
    for (const folder of keysOf(this.filled))
      if ((await contentOf(folder)) !== 'something') folders.add(folder);
    const all = [...folders];
    return all.filter((inner) => !all.some((each) => each !== inner && isWithin(each, inner)));
  }

  /**
   * Undefined if Stash does not answer. Stash's lists are cached for a while, because work that
   * waits for a disk asks again and again.
   */
  private async ask<Answer>(
    question: (files: LibraryFiles) => Promise<Answer>,
  ): Promise<Answer | undefined> {
    if (Date.now() < this.askAgainAt) return undefined;
    const { cached } = this;
    const settings = this.settings();
    const isCurrent = cached?.paths === settings.paths && Date.now() - cached.at < LIST_TRUSTED_FOR;
    try {
      return await question(isCurrent ? cached.files : this.refresh());
    } catch (error) {
      this.cached = undefined;
      if (!meansNoStash(error, settings)) throw error;
      this.askAgainAt = Date.now() + PAUSE_WITHOUT_STASH;
      return undefined;
    }
  }
}

const keysOf = (memory: Memory): string[] => memory.entries('').map(([key]) => key);

/** Writes only a change, as each write waits for the disk. */
function mark(memory: Memory, key: string, isSet: boolean): void {
  if (isSet !== (memory.get(key) === true)) memory.set({ [key]: isSet || undefined });
}
