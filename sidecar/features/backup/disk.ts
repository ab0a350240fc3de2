// Checks that the disk for backups is mounted. Otherwise backups would be written into its empty
// mount point.
import { join } from 'node:path';
import { offlineMessage } from '../../changes/library/offline.ts';
import { isWithin } from '../../lib/disk/paths.ts';
import { StewardError } from '../../model/errors.ts';
import type { Store } from '../../store/store.ts';
import { SHARED_FOLDER } from './archive.ts';
import { cannotWrite } from './drafts.ts';
import type { BackupFolder } from './folder.ts';
import { SharedPictures } from './shared-pictures.ts';

/** Gives the offline library folder that contains the path, if there is one. */
export type OfflineFolderOf = (path: string) => Promise<string | undefined>;

/** How many of the newest runs are searched for a backup of the first release. */
const RUNS_SEARCHED = 100;

export class BackupDisk {
  constructor(
    private readonly store: Store,
    private readonly backupFolder: () => BackupFolder,
    private readonly offlineFolderOf: OfflineFolderOf,
  ) {}

  /** Why no backup may be written into the folder now, with what to do. Undefined if one may. */
  async whyOffline(folder = this.backupFolder().folder): Promise<string | undefined> {
    const backups = this.backupFolder();
    if (isWithin(backups.ownFolder, folder)) return undefined;
    const inLibrary = await this.offlineFolderOf(folder).catch((error: unknown) => {
      // Backups are made without Stash too.
      if (error instanceof StewardError) return undefined;
      throw error;
    });
    if (inLibrary) return offlineMessage(inLibrary);
    if (!isWithin(backups.folder, folder) || backups.isInUse() || !this.wasUsed(backups.folder))
      return undefined;
    return `${backups.folder} is offline: Steward wrote backups there, and none is there now. Mount its disk. If the disk is new or you emptied it on purpose, create the folder ${join(backups.folder, SHARED_FOLDER)}.`;
  }

  /** Gives the folder, unless it is offline. */
  async check(folder = this.backupFolder().folder): Promise<string> {
    const reason = await this.whyOffline(folder);
    if (reason) throw new StewardError('folder-offline', reason);
    return folder;
  }

  /** Every backup is written through this. */
  async write<Result>(folder: string, write: () => Promise<Result>): Promise<Result> {
    await this.check(folder);
    const { folder: usual, ownFolder } = this.backupFolder();
    if (folder === usual && folder !== ownFolder) {
      // This folder shows later that the disk is mounted, even if every backup has been deleted.
      await new SharedPictures(folder).makeFolder().catch((error: unknown) => {
        throw cannotWrite(folder, error);
      });
      this.store.memory('backups').set({ [`used ${folder}`]: true });
    }
    return write();
  }

  private wasUsed(folder: string): boolean {
    if (this.store.memory('backups').get(`used ${folder}`)) return true;
    // The first release noted it only in the logs of its runs.
    const { runs } = this.store;
    return runs
      .list('backup', { offset: 0, limit: RUNS_SEARCHED })
      .items.flatMap(({ id }) => runs.lines(id, { offset: 0, limit: 2 }).items)
      .some(({ message }) => message.startsWith(`Wrote ${join(folder, 'steward-')}`));
  }
}
