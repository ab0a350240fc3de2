import { readdirSync, rmSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { BackupReason, type Backup } from '../../model/backup.ts';
import { uniqueBy } from '../../model/collections.ts';
import { now } from '../../model/dates.ts';
import { codeOf, NotFoundError } from '../../model/errors.ts';
import { SHARED_FOLDER } from './archive.ts';
import { DRAFT } from './drafts.ts';
import type { BackupSettings } from './settings.ts';

const NAME = /^steward-(\d{4}-\d\d-\d\dT\d\d)(\d\d)(\d\d\.\d{3}Z)-([a-z-]+)\.zip$/;
const AUTOMATIC: BackupReason[] = ['scheduled', 'before-migration', 'before-restore'];

export const nameOf = (reason: BackupReason, createdAt: string): string =>
  `steward-${createdAt.replaceAll(':', '')}-${reason}.zip`;

/** The backups on disk. Each file's name has its date and reason. Other files are left alone. */
export class BackupFolder {
  /** Where new ones go. */
  readonly folder: string;
  /** Backups made before a migration go here, since the settings cannot be read until after it. */
  readonly ownFolder: string;

  constructor(dataFolder: string, { folder }: Pick<BackupSettings, 'folder'> = {}) {
    this.ownFolder = resolve(dataFolder, 'backups');
    this.folder = resolve(dataFolder, folder ?? this.ownFolder);
  }

  get folders(): string[] {
    return [...new Set([this.folder, this.ownFolder])];
  }

  /** Whether the folder for new backups holds some, or the folder for their pictures. */
  isInUse(): boolean {
    return this.files([this.folder]).some(({ name }) => name === SHARED_FOLDER || NAME.test(name));
  }

  /** Newest first. */
  list(): Backup[] {
    const backups = this.files().flatMap(({ name, path }) => {
      const [, hour, minute, second, word] = NAME.exec(name) ?? [];
      const reason = BackupReason.safeParse(word).data;
      const stats = reason && statSync(path, { throwIfNoEntry: false });
      if (!reason || !stats?.isFile()) return [];
      return { name, path, reason, createdAt: `${hour}:${minute}:${second}`, size: stats.size };
    });
    return uniqueBy(backups, ({ name }) => name).sort((a, b) => (a.name < b.name ? 1 : -1));
  }

  named(name: string): Backup {
    const backup = this.list().find((each) => each.name === name);
    if (!backup) throw new NotFoundError(`There is no backup called ${name}.`);
    return backup;
  }

  remove(name: string): Backup {
    const backup = this.named(name);
    rmSync(backup.path);
    return backup;
  }

  /**
   * Removes old automatic backups, and returns them. One dated in the future is removed first, or
   * it would count as the newest for years.
   */
  prune(keep: number): Backup[] {
    const isInFuture = ({ createdAt }: Backup): number => Number(createdAt > now());
    const all = this.list().sort((a, b) => isInFuture(a) - isInFuture(b));
    const old = AUTOMATIC.flatMap((sort) =>
      all.filter(({ reason }) => reason === sort).slice(keep),
    );
    for (const { path } of old) rmSync(path, { force: true });
    return old;
  }

  /** Removes what a crash left half written. */
  sweep(): void {
    for (const { name, path } of this.files())
      if (name.endsWith(DRAFT) && NAME.test(name.slice(0, -DRAFT.length))) rmSync(path);
  }

  private files(folders = this.folders): { name: string; path: string }[] {
    return folders.flatMap((folder) => {
      try {
        return readdirSync(folder).map((name) => ({ name, path: join(folder, name) }));
      } catch (error) {
        // A folder that cannot be read is skipped, so that the other's backups are still listed.
        // The error is reported when a backup is written there.
        if (codeOf(error)) return [];
        throw error;
      }
    });
  }
}
