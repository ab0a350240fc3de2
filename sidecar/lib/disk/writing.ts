// Changes to files that overwrite nothing by accident, and never leave half a file under its name.
import { createHash } from 'node:crypto';
import fs from 'node:fs/promises';
import { basename, dirname, extname, join } from 'node:path';
import { codeOf } from '../../model/errors.ts';
import { DiskError } from './errors.ts';
import { foldName, isSamePath, isWithin, ON_WINDOWS } from './paths.ts';
import { areTwins, exists, statOf } from './reading.ts';

/** The same for the same path, so that what a crash left behind can be found. */
function beside(path: string, extension: string): string {
  const mark = createHash('sha256').update(basename(path)).digest('hex').slice(0, 16);
  return join(dirname(path), `.steward-${mark}${extension}`);
}

/** Where a file grows until it is whole. Stash does not scan that name. */
export const draftOf = (path: string): string => beside(path, '.part');

/** The name that a file bears between two that a disk may take for one. */
export const detourOf = (path: string): string => beside(path, extname(path));

export const differsInCaseAlone = (from: string, to: string): boolean =>
  foldName(from) === foldName(to);

export const discardDraft = (path: string): Promise<void> => removeFile(draftOf(path));

export async function removeFile(path: string): Promise<void> {
  if (await exists(path)) await fs.unlink(path);
}

/** Windows refuses to make the root of a drive, even though it is there. */
export async function ensureFolder(folder: string): Promise<void> {
  if (folder !== dirname(folder)) await fs.mkdir(folder, { recursive: true });
}

/** Makes a file in its draft's place, and only then gives it its name, replacing what had it. */
export async function replaceWith(
  path: string,
  make: (draft: string) => Promise<void>,
): Promise<void> {
  const draft = draftOf(path);
  await ensureFolder(dirname(path));
  await discardDraft(path);
  try {
    await make(draft);
    await flush(draft);
    await fs.rename(draft, path);
  } catch (error) {
    await discardDraft(path);
    // A failed write names no file, and the draft's name means nothing to the user.
    const fault = error as NodeJS.ErrnoException;
    if (fault.syscall && (fault.path ?? draft) === draft) fault.path = path;
    throw error;
  }
  // Not every system can flush a folder.
  await sync(dirname(path), 'r').catch(() => undefined);
}

/** The copy is read back and compared before it gets its name. */
export function copyFile(from: string, to: string): Promise<void> {
  return replaceWith(to, async (draft) => {
    const { atime, mtime } = await fs.stat(from);
    await fs.copyFile(from, draft, fs.constants.COPYFILE_FICLONE);
    await fs.utimes(draft, atime, mtime);
    if (!(await areTwins(from, draft)))
      throw new DiskError(`The copy of ${from} differs from it. Check the disk, and try again.`);
    await refuseIfTaken(to);
  });
}

export async function linkFile(from: string, to: string): Promise<void> {
  await ensureFolder(dirname(to));
  await fs.link(from, to);
}

export async function moveFile(from: string, to: string): Promise<void> {
  if (!differsInCaseAlone(from, to)) return moveDirectly(from, to);
  await moveDirectly(from, detourOf(from));
  await moveDirectly(detourOf(from), to);
}

async function moveDirectly(from: string, to: string): Promise<void> {
  await ensureFolder(dirname(to));
  await refuseIfTaken(to);
  try {
    await fs.rename(from, to);
  } catch (error) {
    if (codeOf(error) !== 'EXDEV') throw error;
    await copyFile(from, to);
    await fs.unlink(from);
  }
}

/** New folders get the owner and permissions of the one above, so the same users can write in them. */
export async function makeFolders(folder: string): Promise<void> {
  // The root of a drive that is not connected does not exist, and has nothing above it.
  if (folder === dirname(folder) || (await exists(folder))) return;
  await makeFolders(dirname(folder));
  const { uid, gid, mode } = await fs.stat(dirname(folder));
  await fs.mkdir(folder, { recursive: true });
  // Not every user or file system may set these.
  await fs
    .chown(folder, uid, gid)
    .catch(() => fs.chown(folder, -1, gid))
    .catch(() => undefined);
  await fs.chmod(folder, mode | 0o700).catch(() => undefined);
}

/** Removes a folder and those above it while they are empty, up to one that stays. */
export async function removeEmptyFolders(folder: string, upTo: string): Promise<void> {
  for (let at = folder; !isSamePath(at, upTo) && isWithin(upTo, at); at = dirname(at)) {
    if (await exists(at)) await fs.rmdir(at).catch(() => undefined);
  }
}

async function refuseIfTaken(path: string): Promise<void> {
  if (await statOf(path))
    throw new DiskError(`${path} exists already, and nothing is overwritten.`);
}

async function flush(path: string): Promise<void> {
  if (!ON_WINDOWS) return sync(path, 'r');
  // Windows flushes only what is open for writing, and the copy of a read-only file is read-only.
  const { mode } = await fs.stat(path);
  if (mode & 0o200) return sync(path, 'r+');
  await fs.chmod(path, mode | 0o200);
  await sync(path, 'r+').finally(() => fs.chmod(path, mode));
}

async function sync(path: string, flags: 'r' | 'r+'): Promise<void> {
  const handle = await fs.open(path, flags);
  await handle.sync().finally(() => handle.close());
}
