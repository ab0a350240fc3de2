// Checks and writes files that a user has named, with errors in plain words.
import { randomUUID } from 'node:crypto';
import type { Stats } from 'node:fs';
import fs from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { codeOf, InputError, messageOf, NotFoundError, StewardError } from '../../model/errors.ts';
import { writeSafely } from './safe-write.ts';

/** Throws unless the path is a file that Steward may read. */
export async function statOfFile(path: string): Promise<Stats> {
  const stats = await fs.stat(path).catch(refuse('read', path));
  if (!stats.isFile()) throw new InputError(`${path} is not a file.`);
  await fs.access(path, fs.constants.R_OK).catch(refuse('read', path));
  return stats;
}

/** An existing file keeps its owner and mode, and a symbolic link to it stays a link. */
export async function writeUserFile(
  path: string,
  bytes: Uint8Array,
  beforeRename?: () => Promise<void>,
): Promise<void> {
  const target = await fs.realpath(path).catch(() => path);
  const old = await fs.stat(target).catch(() => undefined);
  if (old && !old.isFile()) throw new InputError(`${path} is not a file.`);
  if (old) await fs.access(target, fs.constants.W_OK).catch(refuse('write', path));
  await writeSafely(target, {
    // No lock covers these files, so two writes at once must not share a draft.
    draft: join(dirname(target), `.steward-${randomUUID()}`),
    async fill(draft) {
      const handle = await fs.open(draft, 'wx', old?.mode);
      try {
        await handle.writeFile(bytes);
        // Only root may change a file's owner, and some disks have neither owners nor modes.
        if (old) await Promise.allSettled([handle.chown(old.uid, old.gid), handle.chmod(old.mode)]);
      } finally {
        await handle.close();
      }
    },
    beforeRename,
  }).catch(refuse('write', path));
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

/** For `.catch`: throws the system's error again, with a message that names the path and the cause. */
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
