import { cpSync, existsSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Values } from '../../config/values.ts';
import type { Restoration } from '../../model/backup.ts';
import { isRecord } from '../../model/collections.ts';
import { codeOf, StewardError } from '../../model/errors.ts';
import type { ReadOnlyStash } from '../../servers/stash/read-only.ts';
import { dataFileOf, Store } from '../../store/store.ts';
import { uploadFolder } from '../../store/uploads.ts';
import { damaged, tooNew } from './archive.ts';
import { refuseIfForeign } from './same-stash.ts';
import { picturesMissing, unpackWhole, type BackupFile } from './self-contained.ts';

/** A backup that has been unzipped, migrated and checked. */
export interface StagedBackup {
  store: Store;
  createdAt: string;
  /** The address of the Stash that it was made for. */
  stash?: string;
  missingPictures: number;
}

const stagingFolderOf = (dataFolder: string): string => join(dataFolder, 'restoring');

/**
 * Unzips and checks a backup without touching the current data. The caller closes the store, and
 * calls `clearStage`.
 */
export async function stage(dataFolder: string, backup: BackupFile): Promise<StagedBackup> {
  const { name } = backup;
  const folder = stagingFolderOf(dataFolder);
  const { createdAt, stash, missingPictures } = await unpackWhole(backup, folder);
  const corrupt = damaged(name, 'its database is corrupt');
  let store: Store | undefined;
  try {
    // SQLite would take an empty file for new data.
    if (statSync(dataFileOf(folder)).size === 0) throw corrupt;
    store = await Store.open(folder);
    if (!store.isSound()) throw corrupt;
    return { store, createdAt, stash, missingPictures };
  } catch (error) {
    store?.close();
    if (codeOf(error) === 'data-too-new') throw tooNew(name);
    throw isUnusable(error) || codeOf(error) === 'SQLITE_ERROR' ? corrupt : error;
  }
}

/** Whether the fault lies with a data file itself, and not with its disk. */
export const isUnusable = (error: unknown): boolean =>
  /^(data-too-new|data-damaged|SQLITE_CORRUPT|SQLITE_NOTADB)/.test(codeOf(error) ?? '');

export function savedSettingsOf({ store }: StagedBackup): Values {
  const values = store.memory('settings').get('values');
  return isRecord(values) ? values : {};
}

/**
 * Replaces the data in one transaction. Before it nothing has changed; after it, `finishRestore`
 * copies the files.
 */
export function replaceData(
  store: Store,
  { store: staged, createdAt }: StagedBackup,
  values: Values,
): void {
  store.replaceWith(staged, () => {
    store.memory('settings').set({ values });
    // End the runs that were open in the backup, so that a queued apply or undo does not start now.
    for (const run of [...store.runs.inState('queued'), ...store.runs.inState('running')]) {
      const state = run.kind === 'backup' && run.state === 'running' ? 'done' : 'cancelled';
      store.runs.save({ ...run, state, progress: null, endedAt: createdAt });
    }
    // Stash may have changed since the backup, so every claim has to be checked again.
    store.claims.markDirty();
    store.memory('restore').set({ filesOwed: true });
  });
  store.locks.rejectWaitingWrites();
}

/**
 * Stages a backup and calls `restore`, which returns the file that keeps the current data. Without
 * `stash` the restore is forced: the backup may be of any Stash, and may lack pictures.
 */
export async function withStaged(
  dataFolder: string,
  backup: BackupFile,
  stash: ReadOnlyStash | undefined,
  restore: (staged: StagedBackup) => Promise<string>,
): Promise<Restoration> {
  const staged = await stage(dataFolder, backup);
  const { createdAt, missingPictures } = staged;
  try {
    if (stash) await refuseIfForeign(staged, backup.name, stash);
    if (stash && missingPictures > 0) throw picturesMissing(backup.name, missingPictures);
    return { createdAt, previous: await restore(staged), missingPictures };
  } finally {
    // Frees disk space for the uploads that are still to be copied.
    staged.store.close();
    rmSync(dataFileOf(staged.store.folder));
  }
}

/**
 * Copies the uploads of a restored backup into place. It is safe to call again after an
 * interruption.
 */
export function finishRestore(store: Store): void {
  const memory = store.memory('restore');
  if (!memory.get('filesOwed')) return;
  store.transaction(() => {
    if (!memory.get('filesOwed')) return;
    const uploads = uploadFolder(stagingFolderOf(store.folder));
    const target = uploadFolder(store.folder);
    try {
      if (existsSync(uploads)) cpSync(uploads, target, { recursive: true });
    } catch (error) {
      const message = `The backup is restored, except for its files in ${target} (${codeOf(error)}). Give Steward free space and write access there, and start it again.`;
      throw new StewardError('storage', message);
    }
    memory.set({ filesOwed: undefined });
  });
}

export function clearStage(dataFolder: string): void {
  rmSync(stagingFolderOf(dataFolder), { recursive: true, force: true });
}
