// Checks that each video can be moved, before anything moves.
import fs from 'node:fs/promises';
import { dirname } from 'node:path';
import { refuseOffline, type OfflineLookup } from '../../changes/library/offline.ts';
import { DiskError } from '../../lib/disk/errors.ts';
import { realPathOf, withinAnyOf } from '../../lib/disk/paths.ts';
import { nearestFolder, statOf } from '../../lib/disk/reading.ts';
import { PATHS_ADVICE } from '../../lib/system/library-paths.ts';
import { codeOf } from '../../model/errors.ts';
import type { OrganizeMode } from './settings.ts';

const MOST_REMEMBERED = 2000;

export class MoveChecker {
  private readonly isInLibrary: (realPath: string) => Promise<boolean>;
  /** Bytes that the plan will copy, by device. */
  private readonly needed = new Map<number, number>();

  constructor(
    libraryFolders: readonly string[],
    private readonly mode: OrganizeMode,
    private readonly disks: OfflineLookup,
  ) {
    this.isInLibrary = withinAnyOf(libraryFolders);
  }

  /** Throws if the video cannot be moved, linked or copied into that folder. */
  async check(from: string, folder: string): Promise<void> {
    const video = await statOf(from);
    if (!video) throw new DiskError(`Steward cannot see this file. ${PATHS_ADVICE}`);
    if (!video.isFile()) throw new DiskError('It is a symbolic link, and those are not moved.');
    await this.checkSource(dirname(from));
    const { existing, device } = await this.checkTarget(folder);
    const crossesFileSystems = device !== video.dev;
    if (crossesFileSystems && this.mode === 'link')
      throw new DiskError('A hard link cannot be made on another file system. Copy instead.');
    if (crossesFileSystems || this.mode === 'copy')
      await this.reserve(existing, device, video.size);
  }

  private readonly checkSource = cachedByFolder(async (folder) => {
    await this.checkWithinLibrary(folder);
    if (this.mode === 'move') await checkWritable(folder);
  });

  private readonly checkTarget = cachedByFolder(async (folder) => {
    await refuseOffline(this.disks, folder);
    await this.checkWithinLibrary(folder);
    const existing = await nearestFolder(folder);
    const target = await fs.stat(existing);
    if (!target.isDirectory())
      throw new DiskError(`The file ${existing} is in the way of its folder.`);
    await checkWritable(existing);
    return { existing, device: target.dev };
  });

  private async checkWithinLibrary(folder: string): Promise<void> {
    const real = await realPathOf(folder);
    if (await this.isInLibrary(real)) return;
    throw new DiskError(
      real === folder
        ? `${folder} is not in Stash's library. Choose a destination that is.`
        : `A symbolic link leads ${folder} out of the library, to ${real}. Add that to Stash's library folders.`,
    );
  }

  private async reserve(folder: string, device: number, bytes: number): Promise<void> {
    const { bavail, bsize } = await fs.statfs(folder);
    const needed = (this.needed.get(device) ?? 0) + bytes;
    if (needed > bavail * bsize)
      throw new DiskError(
        `The disk that holds ${folder} has no room for it. Make room, and try again.`,
      );
    this.needed.set(device, needed);
  }
}

/**
 * Caches an answer by folder. Many videos share a folder, and nothing moves while a plan is made.
 */
function cachedByFolder<Answer>(ask: (folder: string) => Answer): (folder: string) => Answer {
  const answers = new Map<string, Answer>();
  return (folder) => {
    if (answers.size >= MOST_REMEMBERED) answers.clear();
    const answer = answers.get(folder) ?? ask(folder);
    answers.set(folder, answer);
    return answer;
  };
}

async function checkWritable(folder: string): Promise<void> {
  await fs.access(folder, fs.constants.W_OK).catch((error: unknown) => {
    throw new DiskError(
      codeOf(error) === 'EROFS'
        ? `${folder} is read-only. Mount it for writing, and try again.`
        : `Steward may not write in ${folder}. Give its user that right, and try again.`,
    );
  });
}
