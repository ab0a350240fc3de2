// The one way to write a file safely: fill a draft, flush it to the disk, and then rename it.
// A reader, or Steward after a crash, finds the old file or the new one, and never half of one.
import fs from 'node:fs/promises';
import { dirname } from 'node:path';
import { ON_WINDOWS } from './paths.ts';
import { exists } from './reading.ts';

interface SafeWrite {
  /** The temporary path, on the same disk as the file. A file that is already there is deleted. */
  draft: string;
  /** Writes the draft. If the file's name depends on its content, this returns the path to use. */
  fill: (draft: string) => Promise<void> | Promise<string>;
  /** Runs when the draft is on the disk. If it throws, the old file stays. */
  beforeRename?: () => Promise<void>;
  /** False for a caller that writes many files into one folder, and then calls `flushFolder`. */
  flushesFolder?: boolean;
}

/** Replaces whatever is at the path, even a symbolic link. Returns the path that was written. */
export async function writeSafely(
  path: string,
  { draft, fill, beforeRename, flushesFolder = true }: SafeWrite,
): Promise<string> {
  try {
    await removeFile(draft);
    const target = (await fill(draft)) ?? path;
    await flush(draft);
    await beforeRename?.();
    await fs.rename(draft, target);
    if (flushesFolder) await flushFolder(dirname(target));
    return target;
  } catch (error) {
    await removeFile(draft).catch(() => undefined);
    // The error names the draft or no file at all, but the user knows only the real file.
    const fault = error as NodeJS.ErrnoException;
    if (fault.syscall && (fault.path ?? draft) === draft) fault.path = path;
    throw error;
  }
}

/** Makes the folder's new names survive a power cut, on the systems that can flush a folder. */
export const flushFolder = (folder: string): Promise<void> =>
  sync(folder, 'r').catch(() => undefined);

export async function removeFile(path: string): Promise<void> {
  if (await exists(path)) await fs.unlink(path);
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
