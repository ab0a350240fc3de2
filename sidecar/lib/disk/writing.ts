// Writes, copies, links and moves the library's files. Only `replaceWith` overwrites a file.
import { createHash } from 'node:crypto';
import fs from 'node:fs/promises';
import { basename, dirname, extname, join } from 'node:path';
import { codeOf } from '../../model/errors.ts';
import { DiskError } from './errors.ts';
import { foldName, isSamePath, isWithin } from './paths.ts';
import { areTwins, exists, statOf } from './reading.ts';
import { removeFile, writeSafely } from './safe-write.ts';

/** It follows from the file's own name, so that what a crash left behind can be found. */
function temporaryPathOf(path: string, extension: string): string {
  const hash = createHash('sha256').update(basename(path)).digest('hex').slice(0, 16);
  return join(dirname(path), `.steward-${hash}${extension}`);
}

/** Where a file is written until it is complete. Stash does not scan this extension. */
export const draftOf = (path: string): string => temporaryPathOf(path, '.part');

/** A rename that changes only letter case goes through this path, as some disks ignore case. */
export const detourOf = (path: string): string => temporaryPathOf(path, extname(path));

export const differsInCaseAlone = (from: string, to: string): boolean =>
  foldName(from) === foldName(to);

export const discardDraft = (path: string): Promise<void> => removeFile(draftOf(path));

/** Windows refuses to make the root of a drive, even though it is there. */
export async function ensureFolder(folder: string): Promise<void> {
  if (folder !== dirname(folder)) await fs.mkdir(folder, { recursive: true });
}

/** Writes a file in the library, and makes its folder. `discardDraft` cleans up after a crash. */
export async function replaceWith(
  path: string,
  fill: (draft: string) => Promise<void>,
): Promise<void> {
  await ensureFolder(dirname(path));
  await writeSafely(path, { draft: draftOf(path), fill });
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

/** Removes a folder and those above it while they are empty, but never `upTo` itself. */
export async function removeEmptyFolders(folder: string, upTo: string): Promise<void> {
  for (let at = folder; !isSamePath(at, upTo) && isWithin(upTo, at); at = dirname(at)) {
    if (await exists(at)) await fs.rmdir(at).catch(() => undefined);
  }
}

async function refuseIfTaken(path: string): Promise<void> {
  if (await statOf(path))
    throw new DiskError(`${path} exists already, and nothing is overwritten.`);
}
