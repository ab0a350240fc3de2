import { createHash } from 'node:crypto';
import { createReadStream, type Stats } from 'node:fs';
import fs from 'node:fs/promises';
import { dirname } from 'node:path';
import { codeOf } from '../../model/errors.ts';

export const isAbsent = (error: unknown): boolean =>
  ['ENOENT', 'ENOTDIR'].includes(codeOf(error) ?? '');

/** Does not follow a symbolic link. Undefined if nothing is there. */
export async function statOf(path: string): Promise<Stats | undefined> {
  try {
    return await fs.lstat(path);
  } catch (error) {
    if (isAbsent(error)) return undefined;
    throw error;
  }
}

/** Whether the name is taken, even by a broken symbolic link. Throws if the disk cannot tell. */
export const exists = async (path: string): Promise<boolean> => (await statOf(path)) !== undefined;

/** Unlike `exists`, this follows symbolic links, and any error counts as no. */
export const isAccessible = (path: string): Promise<boolean> =>
  fs.access(path).then(
    () => true,
    () => false,
  );

export async function isEmptyFolder(path: string): Promise<boolean> {
  const folder = await fs.opendir(path).catch(() => undefined);
  return folder !== undefined && (await folder.read().finally(() => folder.close())) === null;
}

/** The folder itself, or else its nearest parent that exists. */
export async function nearestFolder(folder: string): Promise<string> {
  return folder === dirname(folder) || (await exists(folder))
    ? folder
    : nearestFolder(dirname(folder));
}

/** SHA-256 of all its bytes. */
async function digestOfFile(path: string): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(path, { highWaterMark: 1 << 20 }))
    hash.update(chunk as Buffer);
  return hash.digest('hex');
}

/** Whether two paths name one file. On Windows, a file's id can be too large for a number. */
export async function isSameFile(one: string, other: string): Promise<boolean> {
  if (!(await exists(one)) || !(await exists(other))) return false;
  const [a, b] = await Promise.all([
    fs.lstat(one, { bigint: true }),
    fs.lstat(other, { bigint: true }),
  ]);
  return a.ino === b.ino && a.dev === b.dev;
}

/**
 * Whether two plain files have the same bytes, so that either could be deleted. False if both paths
 * lead to one file through a symbolic link; two hard links do count.
 */
export async function areTwins(one: string, other: string): Promise<boolean> {
  const [a, b] = await Promise.all([statOf(one), statOf(other)]);
  if (!a?.isFile() || !b?.isFile() || a.size !== b.size) return false;
  if (await isSameFile(one, other))
    return a.nlink > 1 && (await fs.realpath(one)) !== (await fs.realpath(other));
  return (await digestOfFile(one)) === (await digestOfFile(other));
}

/** Whether a file would have to be copied to get there. */
export async function crossesFileSystems(from: string, to: string): Promise<boolean> {
  const [a, b] = await Promise.all([fs.stat(from), nearestFolder(dirname(to)).then(fs.stat)]);
  return a.dev !== b.dev;
}
