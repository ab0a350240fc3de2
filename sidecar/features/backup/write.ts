import { existsSync } from 'node:fs';
import fs from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { ensureFolder } from '../../lib/disk/writing.ts';
import { now } from '../../model/dates.ts';
import { StewardError } from '../../model/errors.ts';
import type { Monitor } from '../../model/run.ts';
import { publicAddressOf } from '../../servers/stash/system.ts';
import { DatabaseCopy } from '../../store/database-copy.ts';
import type { Locks } from '../../store/locks.ts';
import { dataFileOf, storageError } from '../../store/store.ts';
import { uploadFolder } from '../../store/uploads.ts';
import { pack } from './archive.ts';
import { cannotWrite, throughDraft } from './drafts.ts';
import { nameOf, BackupFolder } from './folder.ts';
import { SharedPictures } from './shared-pictures.ts';

export interface WriteOptions extends Monitor {
  /** If given, the backup starts between two writes, so that it holds no half-done write. */
  locks?: Locks;
  /** Its pictures go into the folder beside it, and are on the disk before the zip has its name. */
  sharesPictures?: boolean;
}

export function writeBackup(
  dataFolder: string,
  stashUrl: string,
  file: string,
  { locks, sharesPictures, ...monitor }: WriteOptions = {},
): Promise<void> {
  const pictures = new SharedPictures(dirname(file));
  const fail = (error: unknown): never => {
    throw cannotWrite(file, error);
  };
  const share = (digest: string, bytes: Buffer): Promise<boolean> =>
    pictures.keep(digest, bytes).catch(fail);
  return inWorkFolder(dataFolder, async (work) => {
    // Folders are created only now: if the disk is unmounted later, they must not be created on the
    // mount point.
    if (sharesPictures) await pictures.makeFolder().catch(fail);
    else await ensureFolder(dirname(file)).catch(fail);
    const begin = (): DatabaseCopy => new DatabaseCopy(dataFileOf(dataFolder), dataFileOf(work));
    const copy = locks ? await locks.writing(begin) : begin();
    const about = { schema: copy.version, createdAt: now(), stash: publicAddressOf(stashUrl) };
    const shared = await copy.save(monitor, sharesPictures ? share : undefined);
    if (existsSync(uploadFolder(dataFolder))) {
      const filter = (path: string): boolean => !basename(path).startsWith('.steward-');
      const options = { recursive: true, dereference: true, filter };
      await fs.cp(uploadFolder(dataFolder), uploadFolder(work), options);
    }
    monitor.progress?.({ label: 'Packing', done: 0 });
    await pictures.flush();
    await throughDraft(file, async (draft) => {
      await pack(work, { ...about, shared }, draft, monitor.signal);
      if (await pictures.hasAll(shared)) return file;
      const message = `Pictures went missing from ${pictures.folder} while the backup was made. Check its disk, and give each Steward its own folder for backups.`;
      throw new StewardError('backup-failed', message);
    });
  });
}

/** An empty folder in the data folder, which is deleted after the work. */
export async function inWorkFolder<Result>(
  dataFolder: string,
  work: (folder: string) => Promise<Result>,
): Promise<Result> {
  const folder = join(dataFolder, 'backing-up');
  const discard = (): Promise<void> => fs.rm(folder, { recursive: true, force: true });
  try {
    await discard();
    await fs.mkdir(folder, { mode: 0o700 });
    return await work(folder);
  } catch (error) {
    throw storageError(dataFolder, error) ?? error;
  } finally {
    await discard();
  }
}

/** It shares no pictures, since the older Steward may not know how to read those. */
export function backUpBeforeMigrating(dataFolder: string, stashUrl: string): Promise<void> {
  const backups = new BackupFolder(dataFolder);
  backups.sweep();
  return writeBackup(dataFolder, stashUrl, join(backups.folder, nameOf('before-migration', now())));
}
