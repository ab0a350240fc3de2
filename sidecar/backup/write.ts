import { existsSync } from 'node:fs';
import fs from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { now } from '../model/dates.ts';
import { codeOf, messageOf, StewardError } from '../model/errors.ts';
import type { Monitor } from '../model/run.ts';
import { uploadFolder } from '../sources/mapping/reach.ts';
import type { Locks } from '../store/locks.ts';
import { Snapshot } from '../store/snapshot.ts';
import { dataFileOf, storageError } from '../store/store.ts';
import { pack } from './archive.ts';
import { addressOf } from './belonging.ts';
import { DRAFT, nameOf, Shelf } from './shelf.ts';

const CAUSES: [code: RegExp, cause: string][] = [
  [/^(ENOSPC|EDQUOT)/, 'its disk is full. Free some space'],
  [/^(EACCES|EPERM|EROFS)/, 'its folder is not writable. Give this user write access'],
  [/^(EEXIST|ENOTDIR|ENOENT)/, 'its folder cannot be made. Check the path'],
];

/** With `locks`, it starts between two writes, so that none is caught half done. */
export async function writeBackup(
  dataFolder: string,
  stashUrl: string,
  file: string,
  { locks, ...monitor }: Monitor & { locks?: Locks } = {},
): Promise<void> {
  const work = join(dataFolder, 'backing-up');
  const discard = (): Promise<void> => fs.rm(work, { recursive: true, force: true });
  try {
    await discard();
    await fs.mkdir(work, { mode: 0o700 });
    const begin = (): Snapshot => new Snapshot(dataFileOf(dataFolder), dataFileOf(work));
    const snapshot = locks ? await locks.writing(begin) : begin();
    const about = { schema: snapshot.version, createdAt: now(), stash: addressOf(stashUrl) };
    await snapshot.save(monitor);
    if (existsSync(uploadFolder(dataFolder))) {
      const filter = (path: string): boolean => !basename(path).startsWith('.steward-');
      const options = { recursive: true, dereference: true, filter };
      await fs.cp(uploadFolder(dataFolder), uploadFolder(work), options);
    }
    monitor.progress?.({ label: 'Packing', done: 0 });
    await throughDraft(file, async (draft) => {
      await pack(work, about, draft, monitor.signal);
      return file;
    });
  } catch (error) {
    throw storageError(dataFolder, error) ?? error;
  } finally {
    await discard();
  }
}

/** A backup has its name only once it is whole. `write` fills the draft, and gives that name. */
export async function throughDraft(
  file: string,
  write: (draft: string) => Promise<string>,
): Promise<string> {
  const draft = file + DRAFT;
  try {
    await fs.mkdir(dirname(file), { recursive: true });
    const final = await write(draft);
    await fs.rename(draft, final);
    await flush(dirname(final));
    return final;
  } catch (error) {
    await fs.rm(draft, { force: true }).catch(() => undefined);
    if (error instanceof StewardError) throw error;
    const [, cause] = CAUSES.find(([code]) => code.test(codeOf(error) ?? '')) ?? [];
    const advice = cause ? `${cause}, or choose another folder` : messageOf(error);
    throw new StewardError('backup-failed', `Cannot write ${file}: ${advice}.`);
  }
}

/** The data may be replaced next, so the new name must outlast a power cut. Not every system can. */
async function flush(folder: string): Promise<void> {
  const handle = await fs.open(folder).catch(() => undefined);
  await handle?.sync().catch(() => undefined);
  await handle?.close();
}

export function backUpBeforeMigrating(dataFolder: string, stashUrl: string): Promise<void> {
  const shelf = new Shelf(dataFolder);
  shelf.sweep();
  return writeBackup(dataFolder, stashUrl, join(shelf.folder, nameOf('before-migration', now())));
}
