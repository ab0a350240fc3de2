// A backup is written as a draft, and gets its real name only when it is complete.
import { writeSafely } from '../../lib/disk/safe-write.ts';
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

/** The folder must exist. `fill` writes the draft, and returns the path that the backup is to have. */
export const throughDraft = (
  file: string,
  fill: (draft: string) => Promise<string>,
): Promise<string> =>
  writeSafely(file, { draft: file + DRAFT, fill }).catch((error: unknown) => {
    throw cannotWrite(file, error);
  });
