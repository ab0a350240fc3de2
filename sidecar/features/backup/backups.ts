import fs from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { Readable } from 'node:stream';
import type { Changer, SettingsAccess } from '../../config/view.ts';
import { ensureFolder } from '../../lib/disk/writing.ts';
import type { Backup, BackupFolderStatus, BackupReason, Restoration } from '../../model/backup.ts';
import { now } from '../../model/dates.ts';
import { codeOf, messageOf } from '../../model/errors.ts';
import type { Monitor } from '../../model/run.ts';
import type { ReadOnlyStash } from '../../servers/stash/read-only.ts';
import { setAside } from '../../store/set-aside.ts';
import { Store, storageError } from '../../store/store.ts';
import { picturesSharedBy, save } from './archive.ts';
import { BackupDisk, type OfflineFolderOf } from './disk.ts';
import { cannotWrite, throughDraft } from './drafts.ts';
import { nameOf, BackupFolder } from './folder.ts';
import {
  clearStage,
  finishRestore,
  stage,
  savedSettingsOf,
  replaceData,
  withStaged,
  type StagedBackup,
} from './restore.ts';
import { copyWhole, type BackupFile } from './self-contained.ts';
import type { Settings } from './settings.ts';
import { SharedPictures } from './shared-pictures.ts';
import { inWorkFolder, writeBackup, type WriteOptions } from './write.ts';

interface Scheduled {
  path: string;
  removed: Backup[];
  /** Why old pictures could not be removed. */
  warnings: string[];
}

interface Download {
  name: string;
  size: number;
  bytes: Readable;
}

/** Makes, receives and restores backups, one at a time in any process. */
export class Backups {
  readonly disk: BackupDisk;

  constructor(
    private readonly store: Store,
    private readonly stash: ReadOnlyStash,
    private readonly configuration: SettingsAccess<Settings>,
    offlineFolderOf: OfflineFolderOf,
  ) {
    this.disk = new BackupDisk(store, () => this.backupFolder, offlineFolderOf);
  }

  get backupFolder(): BackupFolder {
    return new BackupFolder(this.store.folder, this.configuration.settings.backups);
  }

  /** Where a backup made now would go. */
  pathFor(reason: BackupReason, folder = this.backupFolder.folder): string {
    return join(folder, nameOf(reason, now()));
  }

  async describeFolder(): Promise<BackupFolderStatus> {
    const sharedPictures = { count: 0, size: 0 };
    for (const folder of this.backupFolder.folders) {
      const { count, size } = await new SharedPictures(folder).amount();
      sharedPictures.count += count;
      sharedPictures.size += size;
    }
    return { sharedPictures, offline: (await this.disk.whyOffline()) ?? null };
  }

  /** Makes a self-contained backup, with its pictures inside the zip. */
  make(file: string, { signal, progress }: Monitor = {}): Promise<void> {
    const { locks } = this.store;
    return this.withBackupLock(() => this.write(file, { locks, signal, progress }), signal);
  }

  /** A backup that shares its pictures. Once it is made, those beyond `backups.keep` are removed. */
  makeScheduled({ signal, progress }: Monitor = {}): Promise<Scheduled> {
    const { locks } = this.store;
    return this.withBackupLock(async () => {
      const path = this.pathFor('scheduled');
      await this.writeSharing(path, { locks, signal, progress });
      const removed = this.backupFolder.prune(this.configuration.settings.backups.keep);
      const warnings = await removeUnusedPictures([path, ...removed.map((each) => each.path)]);
      return { path, removed, warnings };
    }, signal);
  }

  /** A backup as one zip, with all of its pictures. The caller reads or destroys the stream. */
  async download(name: string): Promise<Download> {
    const open = async (file: string): Promise<Download> => {
      const { size } = await fs.stat(file);
      return { name, size, bytes: (await fs.open(file)).createReadStream() };
    };
    const { path } = this.backupFolder.named(name);
    if ((await picturesSharedBy(path, name)).length === 0) return open(path);
    // The open copy can still be read after its folder is deleted.
    return this.withBackupLock(() =>
      inWorkFolder(this.store.folder, async (work) =>
        open(await copyWhole(this.backupFileAt(path), work)),
      ),
    );
  }

  /** Deletes a backup, and the pictures that only it needed. */
  remove(name: string): Promise<Backup> {
    return this.withBackupLock(async () => {
      const backup = this.backupFolder.remove(name);
      await removeUnusedPictures([backup.path]);
      return backup;
    });
  }

  /**
   * Checks an upload and saves it in the folder for backups. Any shared pictures are copied into
   * it.
   */
  receive(bytes: AsyncIterable<Buffer>): Promise<Backup> {
    const { folder } = this.store;
    const keep = async (draft: string): Promise<string> => {
      await save(bytes, draft);
      const upload = this.backupFileAt(draft, 'The file');
      if ((await picturesSharedBy(draft, upload.name)).length > 0)
        await inWorkFolder(folder, async (work) =>
          fs.copyFile(await copyWhole(upload, work), draft),
        );
      const { store, createdAt } = await stage(folder, upload);
      store.close();
      return join(dirname(draft), nameOf('uploaded', createdAt));
    };
    return this.withBackupLock(async () => {
      const { backupFolder } = this;
      // A backup may be uploaded just because the disk for backups has failed.
      const target = (await this.disk.whyOffline()) ? backupFolder.ownFolder : backupFolder.folder;
      const file = this.pathFor('uploaded', target);
      const path = await this.disk.write(target, async () => {
        await ensureFolder(target).catch((error: unknown) => {
          throw cannotWrite(file, error);
        });
        return throughDraft(file, keep);
      });
      return backupFolder.named(basename(path));
    });
  }

  /**
   * The caller must make sure that no run is active. `force` also accepts a backup of another
   * Stash, or one that lacks pictures.
   */
  restore(file: string, changer: Changer, force = false): Promise<Restoration> {
    const { store } = this;
    // Holding the write lock means that nothing changes between backing up the current data and
    // replacing it.
    const replace = (staged: StagedBackup): Promise<string> =>
      store.locks.writing(async () => {
        const previous = await this.backUpCurrentData();
        replaceData(
          store,
          staged,
          this.configuration.afterRestoring(savedSettingsOf(staged), changer),
        );
        return previous;
      });
    return this.withBackupLock(() =>
      store.alone(() =>
        withStaged(store.folder, this.backupFileAt(file), force ? undefined : this.stash, replace),
      ),
    );
  }

  /**
   * Backs up the current data before a restore. If the folder for backups has failed, the data
   * folder is used, so that the restore can go on.
   */
  private async backUpCurrentData(): Promise<string> {
    const into = async (folder: string): Promise<string> => {
      const file = this.pathFor('before-restore', folder);
      await this.writeSharing(file);
      return file;
    };
    const { folder, ownFolder } = this.backupFolder;
    return into(folder).catch((error: unknown) => {
      const isDiskAtFault = ['backup-failed', 'folder-offline'].includes(codeOf(error) ?? '');
      if (!isDiskAtFault || folder === ownFolder) throw error;
      return into(ownFolder);
    });
  }

  private write(file: string, writing: WriteOptions): Promise<void> {
    return this.disk.write(dirname(file), () =>
      writeBackup(this.store.folder, this.stash.url, file, writing),
    );
  }

  private async writeSharing(file: string, writing: WriteOptions = {}): Promise<void> {
    try {
      await this.write(file, { ...writing, sharesPictures: true });
    } catch (error) {
      // The pictures that it did write may be what has filled the disk.
      if (codeOf(error) === 'backup-failed') await removeUnusedPictures([file]);
      throw error;
    }
  }

  /**
   * Describes a backup with other places to look for its pictures, in case the zip was moved away
   * from them.
   */
  private backupFileAt(path: string, name = basename(path)): BackupFile {
    const shared = this.backupFolder.folders.map((folder) => new SharedPictures(folder));
    const elsewhere = [
      ...shared.map((pictures) => (digest: string) => pictures.read(digest)),
      (digest: string) => this.store.journal.picture(digest)?.bytes,
    ];
    return { path, name, elsewhere };
  }

  private async withBackupLock<Result>(
    work: () => Promise<Result>,
    signal?: AbortSignal,
  ): Promise<Result> {
    const { store } = this;
    const tidy = (): void => {
      finishRestore(store);
      clearStage(store.folder);
    };
    const release = await store.locks.acquire('backup', signal);
    try {
      tidy();
      this.backupFolder.sweep();
      return await work().finally(tidy);
    } catch (error) {
      throw storageError(store.folder, error) ?? error;
    } finally {
      release();
    }
  }
}

/**
 * Removes unused pictures from the folders of these backups. Failures only waste space, so they are
 * returned as warnings.
 */
async function removeUnusedPictures(backups: readonly string[]): Promise<string[]> {
  const warnings: string[] = [];
  for (const folder of new Set(backups.map((path) => dirname(path))))
    await new SharedPictures(folder)
      .removeUnused()
      .catch((error: unknown) => warnings.push(messageOf(error)));
  return warnings;
}

/**
 * Restores when the current data is too damaged or too new to be backed up: its file is kept under
 * another name instead. If `stash` is given, the backup must belong to it.
 */
export async function restoreOverUnusable(
  folder: string,
  file: string,
  stash?: ReadOnlyStash,
): Promise<Restoration> {
  const previous = join(folder, `steward-${now().replaceAll(':', '')}-set-aside.sqlite`);
  let mayHaveFilesToCopy = false;
  async function replace(staged: StagedBackup): Promise<string> {
    const secrets = setAside(folder, previous);
    const store = await Store.open(folder);
    try {
      store.memory('secrets').set(secrets);
      mayHaveFilesToCopy = true;
      await store.alone(() => replaceData(store, staged, savedSettingsOf(staged)));
      finishRestore(store);
      mayHaveFilesToCopy = false;
    } finally {
      store.close();
    }
    return previous;
  }
  clearStage(folder);
  return withStaged(folder, { path: file, name: basename(file) }, stash, replace).finally(() => {
    if (!mayHaveFilesToCopy) clearStage(folder);
  });
}
