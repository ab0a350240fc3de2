import { dirname } from 'node:path';
import { codeOf, messageOf, StewardError } from '../../model/errors.ts';

/** A file could not be read, moved or written. It concerns that file alone. */
export class DiskError extends StewardError {
  constructor(message: string) {
    super('disk', message);
  }
}

const noRight = (path: string): string =>
  `Steward may not change ${path}. Give its user the right to write in ${dirname(path)}.`;

const CAUSES: Partial<Record<string, (path: string) => string>> = {
  ENOSPC: (path) => `The disk that holds ${dirname(path)} is full. Make room, and try again.`,
  EDQUOT: (path) => `The quota for ${dirname(path)} is used up. Make room, and try again.`,
  EROFS: (path) => `${dirname(path)} is read-only. Mount it for writing, and try again.`,
  EACCES: noRight,
  EPERM: noRight,
  ENOENT: (path) => `${path} is not there any more.`,
  ENOTDIR: (path) => `A file is in the way of the folder ${dirname(path)}.`,
  EEXIST: (path) => `${path} exists already, and nothing is overwritten.`,
  ENAMETOOLONG: (path) => `${path} is too long a name for its disk.`,
  EXDEV: () => 'A hard link cannot lead to another file system. Copy instead.',
  EBUSY: (path) => `${path} is in use. Try again later.`,
};

/** The message to show for a failure of the disk, or undefined for any other error. */
export function diskFaultOf(error: unknown): string | undefined {
  if (error instanceof DiskError) return error.message;
  if (!(error instanceof Error && 'syscall' in error)) return undefined;
  const { dest, path } = error as NodeJS.ErrnoException & { dest?: string };
  const place = codeOf(error) === 'ENOENT' ? path : (dest ?? path);
  return CAUSES[codeOf(error) ?? '']?.(place ?? 'the file') ?? messageOf(error);
}
