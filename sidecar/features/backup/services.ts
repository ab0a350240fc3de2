import { LibraryFiles } from '../../changes/library/files.ts';
import type { Services } from '../../core/services.ts';
import { Backups } from './backups.ts';
import { finishRestore } from './restore.ts';
import type { Settings } from './settings.ts';
import { backUpBeforeMigrating } from './write.ts';

export function createServices(steward: Services<Settings>): { backups: Backups } {
  const { store, stash, configuration } = steward;
  // A restore that was interrupted may still have files to put in place.
  finishRestore(store);
  const offlineFolderOf = (path: string): Promise<string | undefined> =>
    new LibraryFiles(stash, steward.settings.paths, store.journal).offlineFolderOf(path);
  return { backups: new Backups(store, stash, configuration, offlineFolderOf) };
}

export type BackupServices = Services<Settings> & ReturnType<typeof createServices>;

export const beforeMigrating = (dataFolder: string, { stash }: Settings): Promise<void> =>
  backUpBeforeMigrating(dataFolder, stash.url);
