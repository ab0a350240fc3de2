// A backup has its name only once it is written to the end.
import fs from 'node:fs/promises';
import { dirname } from 'node:path';
import { codeOf, messageOf, StewardError } from '../../model/errors.ts';

/** Ends the name of a file that is still being written. */
export const DRAFT = '.partial';

const CAUSES: [code: RegExp, cause: string][] = [
  [/^(ENOSPC|EDQUOT)/, 'its disk is full. Free some space'],
  [/^(EACCES|EPERM|EROFS)/, 'its folder is not writable. Give this user write access'],
  [/^(EEXIST|ENOTDIR|ENOENT)/, 'its folder cannot be made. Check the path'],
];

export function cannotWrite(file: string, error: unknown): StewardError {
  if (error instanceof StewardError) return error;
  const [, cause] = CAUSES.find(([code]) => code.test(codeOf(error) ?? '')) ?? [];
  const advice = cause ? `${cause}, or choose another folder` : messageOf(error);
  return new StewardError('backup-failed', `Cannot write ${file}: ${advice}.`);
}

/** The folder must be there. `write` fills the draft, and gives the name that it is to have. */
export async function throughDraft(
  file: string,
  write: (draft: string) => Promise<string>,
): Promise<string> {
  const draft = file + DRAFT;
  try {
    const final = await write(draft);
    await fs.rename(draft, final);
    await flush(dirname(final));
    return final;
  } catch (error) {
    await fs.rm(draft, { force: true }).catch(() => undefined);
    throw cannotWrite(file, error);
  }
}

/** The data may be replaced next, so a new name must outlast a power cut. Not every system can. */
export async function flush(folder: string): Promise<void> {
  const handle = await fs.open(folder).catch(() => undefined);
  await handle?.sync().catch(() => undefined);
  await handle?.close();
}
