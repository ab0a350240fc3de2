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

/** A backup that has been unzipped, brought up to date and found sound. */
export interface Staged {
  store: Store;
  createdAt: string;
  /** The address of the Stash that it was made for. */
  stash?: string;
  missingPictures: number;
}

const stageOf = (dataFolder: string): string => join(dataFolder, 'restoring');

/** Changes nothing. The caller closes the store, and calls `clearStage`. */
export async function stage(dataFolder: string, backup: BackupFile): Promise<Staged> {
  const { name } = backup;
  const folder = stageOf(dataFolder);
  const { createdAt, stash, missingPictures } = await unpackWhole(backup, folder);
  const unsound = damaged(name, 'its data is not sound');
  let store: Store | undefined;
  try {
    // SQLite would take an empty file for new data.
    if (statSync(dataFileOf(folder)).size === 0) throw unsound;
    store = await Store.open(folder);
    if (!store.isSound()) throw unsound;
    return { store, createdAt, stash, missingPictures };
  } catch (error) {
    store?.close();
    if (codeOf(error) === 'data-too-new') throw tooNew(name);
    throw isUnusable(error) || codeOf(error) === 'SQLITE_ERROR' ? unsound : error;
  }
}

/** Whether the fault lies with a data file itself, and not with its disk. */
export const isUnusable = (error: unknown): boolean =>
  /^(data-too-new|data-damaged|SQLITE_CORRUPT|SQLITE_NOTADB)/.test(codeOf(error) ?? '');

export function savedSettingsOf({ store }: Staged): Values {
  const values = store.memory('settings').get('values');
  return isRecord(values) ? values : {};
}

/** The one transaction decides: before it, nothing has changed; after it, `finishRestore` ends the job. */
export function takeOver(store: Store, { store: staged, createdAt }: Staged, values: Values): void {
  store.replaceWith(staged, () => {
    store.memory('settings').set({ values });
    // Nobody is waiting for these any more, and a queued apply or undo must not come to life.
    for (const run of [...store.runs.inState('queued'), ...store.runs.inState('running')]) {
      const state = run.kind === 'backup' && run.state === 'running' ? 'done' : 'cancelled';
      store.runs.save({ ...run, state, progress: null, endedAt: createdAt });
    }
    // Stash has moved on since.
    store.claims.markUnsettled();
    store.memory('restore').set({ filesOwed: true });
  });
  store.locks.turnAway();
}

/**
 * `restore` gives the file that keeps the present data. Without a Stash the restore is forced: the
 * backup may be of any Stash, and may lack pictures.
 */
export async function withStaged(
  dataFolder: string,
  backup: BackupFile,
  stash: ReadOnlyStash | undefined,
  restore: (staged: Staged) => Promise<string>,
): Promise<Restoration> {
  const staged = await stage(dataFolder, backup);
  const { createdAt, missingPictures } = staged;
  try {
    if (stash) await refuseIfForeign(staged, backup.name, stash);
    if (stash && missingPictures > 0) throw picturesMissing(backup.name, missingPictures);
    return { createdAt, previous: await restore(staged), missingPictures };
  } finally {
    // This makes room for the files.
    staged.store.close();
    rmSync(dataFileOf(staged.store.folder));
  }
}

/** Puts the files of a restore in place, if its rows are. It can be cut short and done again. */
export function finishRestore(store: Store): void {
  const memory = store.memory('restore');
  if (!memory.get('filesOwed')) return;
  store.transaction(() => {
    if (!memory.get('filesOwed')) return;
    const uploads = uploadFolder(stageOf(store.folder));
    const target = uploadFolder(store.folder);
    try {
      if (existsSync(uploads)) cpSync(uploads, target, { recursive: true });
    } catch (error) {
      const message = `The backup is restored, but for its files in ${target} (${codeOf(error)}). Give Steward room and write access there, and start it again.`;
      throw new StewardError('storage', message);
    }
    memory.set({ filesOwed: undefined });
  });
}

export function clearStage(dataFolder: string): void {
  rmSync(stageOf(dataFolder), { recursive: true, force: true });
}
