// Reads and writes mapping files, which users also edit by hand.
import fs from 'node:fs/promises';
import { isAccessible } from '../../lib/disk/reading.ts';
import { refuse, statOfFile, writeUserFile } from '../../lib/disk/user-files.ts';
import { decodeText, encodeText, UTF_8, type DecodedText } from '../../lib/text/decode.ts';
import { InputError, type StewardError } from '../../model/errors.ts';
import { MEGABYTE } from '../../model/sizes.ts';

export interface TextFile extends DecodedText {
  /** Absolute. */
  path: string;
  /** As they were read; undefined for a file that does not exist yet. */
  bytes?: Buffer;
}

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

/** Writes new text in the file's own encoding, unless someone has saved the file meanwhile. */
export async function rewrite(file: TextFile, text: string): Promise<void> {
  const { path, bytes, encoding } = file;
  if (bytes && text === file.text) return;
  if (bytes && !encodeText(file.text, encoding).equals(bytes)) {
    throw new InputError(
      `${path} has bytes that are not ${encoding.name}, which an edit would lose. Save it as UTF-8 first.`,
    );
  }
  await writeUserFile(path, encodeText(text, encoding), async () => {
    const current = await fs.readFile(path).catch(() => undefined);
    if (current && !bytes?.equals(current)) throw changedMeanwhile(path);
  });
}

export const changedMeanwhile = (path: string): StewardError =>
  new InputError(`${path} was changed meanwhile, so it was left as it is. Try again.`, 'changed');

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
