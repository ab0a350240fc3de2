// Errors in plain words, for files that a user has named.
import type { Stats } from 'node:fs';
import fs from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { codeOf, InputError, messageOf, NotFoundError, StewardError } from '../../model/errors.ts';

/** Refuses what is not a file that may be read. */
export async function statOfFile(path: string): Promise<Stats> {
  const stats = await fs.stat(path).catch(refuse('read', path));
  if (!stats.isFile()) throw new InputError(`${path} is not a file.`);
  await fs.access(path, fs.constants.R_OK).catch(refuse('read', path));
  return stats;
}

const CAUSES: Partial<Record<string, string>> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'its disk is read-only',
  ENOSPC: 'its disk is full',
  ENOTDIR: 'a part of that path is not a folder',
  ENAMETOOLONG: 'the name is too long',
  ELOOP: 'its links go round in a circle',
};

/** Turns what the system says of a path into words. */
export const refuse =
  (verb: 'read' | 'write', path: string) =>
  (error: unknown): never => {
    if (error instanceof StewardError) throw error;
    if (codeOf(error) === 'ENOENT') {
      const missing =
        verb === 'read' ? path : `The folder for ${basename(path)}, ${dirname(path)},`;
      throw new NotFoundError(`${missing} does not exist.`);
    }
    throw new InputError(
      `Cannot ${verb} ${path}: ${CAUSES[codeOf(error) ?? ''] ?? messageOf(error)}.`,
    );
  };
