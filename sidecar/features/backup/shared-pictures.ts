// Automatic backups keep each picture once, in a folder beside them, under its SHA-256 digest.
// Whoever writes or removes pictures holds the lock for backups.
import fs from 'node:fs/promises';
import { join } from 'node:path';
import { digestOf } from '../../changes/library/pictures.ts';
import { flushFolder, writeSafely } from '../../lib/disk/safe-write.ts';
import { ensureFolder } from '../../lib/disk/writing.ts';
import type { Amount } from '../../model/backup.ts';
import { codeOf, messageOf, StewardError } from '../../model/errors.ts';
import { picturesSharedBy, SHARED_FOLDER } from './archive.ts';
import { DRAFT } from './drafts.ts';

const NAME = /^[0-9a-f]{64}(\.partial)?$/;

export class SharedPictures {
  readonly folder: string;

  constructor(private readonly backupFolder: string) {
    this.folder = join(backupFolder, SHARED_FOLDER);
  }

  async makeFolder(): Promise<void> {
    await ensureFolder(this.backupFolder);
    await fs.mkdir(this.folder, { recursive: true, mode: 0o700 });
  }

  /**
   * False if the bytes do not have that digest; they then stay in the backup itself. A file that is
   * there already is compared, because damage to it would otherwise spoil every later backup too.
   */
  async keep(digest: string, bytes: Buffer): Promise<boolean> {
    if (digestOf(bytes) !== digest) return false;
    if ((await this.read(digest))?.equals(bytes)) return true;
    const file = join(this.folder, digest);
    await writeSafely(file, {
      draft: file + DRAFT,
      fill: (draft) => fs.writeFile(draft, bytes, { mode: 0o600 }),
      flushesFolder: false,
    });
    return true;
  }

  /** Syncs the folder to disk, so that new pictures survive a power cut. */
  flush(): Promise<void> {
    return flushFolder(this.folder);
  }

  /** The caller checks the bytes against the digest. */
  read(digest: string): Promise<Buffer | undefined> {
    return fs.readFile(join(this.folder, digest)).catch(() => undefined);
  }

  async hasAll(digests: readonly string[]): Promise<boolean> {
    const present = new Set(await this.names());
    return digests.every((digest) => present.has(digest));
  }

  async amount(): Promise<Amount> {
    const names = await this.names();
    let size = 0;
    for (const name of names)
      size += (await fs.stat(join(this.folder, name)).catch(() => undefined))?.size ?? 0;
    return { count: names.length, size };
  }

  /**
   * Removes the pictures that no zip in the folder needs. Every zip is read, because a user may
   * rename a backup to keep it. If one cannot be read, nothing is removed.
   */
  async removeUnused(): Promise<void> {
    const unused = new Set(await this.names());
    if (unused.size === 0) return;
    try {
      for (const entry of await fs.readdir(this.backupFolder, { withFileTypes: true })) {
        if (entry.isDirectory() || !/\.zip$/i.test(entry.name)) continue;
        const zip = join(this.backupFolder, entry.name);
        const needed = await picturesSharedBy(zip, entry.name).catch(() => {
          throw new Error(`${zip} may need them, and cannot be read. Repair or delete that file.`);
        });
        for (const digest of needed) unused.delete(digest);
      }
      for (const name of unused) await fs.rm(join(this.folder, name), { force: true });
    } catch (error) {
      const message = `Old pictures stay in ${this.folder} for now. ${messageOf(error)}`;
      throw new StewardError('backup-failed', message);
    }
  }

  /** Files that Steward did not put here are left alone. */
  private async names(): Promise<string[]> {
    const names = await fs.readdir(this.folder).catch((error: unknown) => {
      if (codeOf(error)) return [];
      throw error;
    });
    return names.filter((name) => NAME.test(name));
  }
}
