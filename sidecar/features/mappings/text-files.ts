// Reads and writes mapping files, which users also edit by hand.
import fs from 'node:fs/promises';
import { isAccessible } from '../../lib/disk/reading.ts';
import { refuse, statOfFile, writeUserFile } from '../../lib/disk/user-files.ts';
import { decodeText, UTF_8 } from '../../lib/text/decode.ts';
import type { TextFile } from '../../lib/text/text-file.ts';
import { InputError } from '../../model/errors.ts';
import { MEGABYTE } from '../../model/sizes.ts';

export const MAX_FILE_BYTES = 64 * MEGABYTE;

export const isMappingName = (name: string): boolean => /\.ya?ml$/i.test(name);

export async function readBytes(path: string, advice: string): Promise<Buffer> {
  if ((await statOfFile(path)).size > MAX_FILE_BYTES)
    throw new InputError(`${path} is over ${String(MAX_FILE_BYTES / MEGABYTE)} MB. ${advice}`);
  return fs.readFile(path).catch(refuse('read', path));
}

export async function readTextFile(path: string): Promise<TextFile> {
  const bytes = await readBytes(path, 'Split it up.');
  return { ...decodeText(bytes, path), path, bytes };
}

/** Without its bytes, for a file that will not be rewritten. */
export async function readText(path: string): Promise<TextFile> {
  return { ...(await readTextFile(path)), bytes: undefined };
}

export const readOrStart = async (path: string): Promise<TextFile> =>
  (await isAccessible(path)) ? readTextFile(path) : { path, text: '', encoding: UTF_8 };

/** Writes a whole file. If it had other content, that is kept as a `.bak` file, whose path is returned. */
export async function replace(path: string, bytes: Uint8Array): Promise<string | undefined> {
  const old = (await isAccessible(path)) ? await readBytes(path, 'Move it.') : undefined;
  if (old?.equals(bytes)) return undefined;
  let backup: string | undefined;
  await writeUserFile(path, bytes, async () => {
    if (!old?.length) return;
    backup = `${path}.bak`;
    for (let n = 2; await isAccessible(backup); n += 1) backup = `${path}.${String(n)}.bak`;
    await fs.copyFile(path, backup, fs.constants.COPYFILE_EXCL);
  });
  return backup;
}
