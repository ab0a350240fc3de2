import fs from 'node:fs/promises';
import { InputError, type StewardError } from '../../model/errors.ts';
import { writeUserFile } from '../disk/user-files.ts';
import { encodeText, type DecodedText } from './decode.ts';

export interface TextFile extends DecodedText {
  /** Absolute. */
  path: string;
  /** As they were read; undefined for a file that does not exist yet. */
  bytes?: Buffer;
}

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
