import { basename, join } from 'node:path';
import type { Changer } from '../config/configuration.ts';
import type { BackupSettings } from '../config/sections/backups.ts';
import type { Backup, BackupReason, Restoration } from '../model/backup.ts';
import { now } from '../model/dates.ts';
import { codeOf } from '../model/errors.ts';
import type { Monitor } from '../model/run.ts';
import type { Stash } from '../stash/stash.ts';
import { setAside } from '../store/set-aside.ts';
import { Store, storageError } from '../store/store.ts';
import { save } from './archive.ts';
import { clearStage, finishRestore, stage, takeOver, withStaged, type Staged } from './restore.ts';
import { nameOf, Shelf } from './shelf.ts';
import { throughDraft, writeBackup } from './write.ts';

/** Makes, receives and restores backups, one at a time in any process. */
export class Backups {
  constructor(
    private readonly store: Store,
    private readonly stash: Stash,
    private readonly settings: () => BackupSettings,
  ) {}

  get shelf(): Shelf {
    return new Shelf(this.store.folder, this.settings());
  }

  /** Where a backup made now would go. */
  pathFor(reason: BackupReason, folder = this.shelf.folder): string {
    return join(folder, nameOf(reason, now()));
  }

  make(file: string, { signal, progress }: Monitor = {}): Promise<void> {
    const { folder, locks } = this.store;
    return this.inTurn(
      () => writeBackup(folder, this.stash.url, file, { locks, signal, progress }),
      signal,
    );
  }

  /** Shelves an upload, if it could be restored. */
  receive(bytes: AsyncIterable<Buffer>): Promise<Backup> {
    return this.inTurn(async () => {
      const { shelf } = this;
      const path = await throughDraft(this.pathFor('uploaded'), async (draft) => {
        await save(bytes, draft);
        const { store, createdAt } = await stage(this.store.folder, draft, 'The file');
        store.close();
        return join(shelf.folder, nameOf('uploaded', createdAt));
      });
      return shelf.named(basename(path));
    });
  }

  /** The caller sees to it that no run is at work. `force` takes another Stash's backup too. */
  restore(file: string, changer: Changer, force = false): Promise<Restoration> {
    const { store } = this;
    // No write may fall between the last backup of the present data and its end.
    const replace = (staged: Staged): Promise<string> =>
      store.locks.writing(async () => {
        const previous = await this.keepPresent();
        takeOver(store, staged, changer);
        return previous;
      });
    return this.inTurn(() =>
      store.alone(() => withStaged(store.folder, file, force ? undefined : this.stash, replace)),
    );
  }

  /** The disk for backups may be the one that has failed, which must not stop a restore. */
  private async keepPresent(): Promise<string> {
    const into = async (folder: string): Promise<string> => {
      const file = this.pathFor('before-restore', folder);
      await writeBackup(this.store.folder, this.stash.url, file);
      return file;
    };
    const { folder, ownFolder } = this.shelf;
    return into(folder).catch((error: unknown) => {
      if (codeOf(error) !== 'backup-failed' || folder === ownFolder) throw error;
      return into(ownFolder);
    });
  }

  private async inTurn<Result>(work: () => Promise<Result>, signal?: AbortSignal): Promise<Result> {
    const { store } = this;
    const tidy = (): void => {
      finishRestore(store);
      clearStage(store.folder);
    };
    const release = await store.locks.acquire('backup', signal);
    try {
      tidy();
      this.shelf.sweep();
      return await work().finally(tidy);
    } catch (error) {
      throw storageError(store.folder, error) ?? error;
    } finally {
      release();
    }
  }
}

/**
 * Restores where the data is damaged or too new to be backed up. Its file is kept as it is instead.
 * With a Stash, the backup must be of it.
 */
export async function restoreOverUnusable(
  folder: string,
  file: string,
  stash?: Stash,
): Promise<Restoration> {
  const previous = join(folder, `steward-${now().replaceAll(':', '')}-set-aside.sqlite`);
  let mayOweFiles = false;
  async function replace(staged: Staged): Promise<string> {
    const secrets = setAside(folder, previous);
    const store = await Store.open(folder);
    try {
      store.memory('secrets').set(secrets);
      mayOweFiles = true;
      await store.alone(() => takeOver(store, staged, 'command'));
      finishRestore(store);
      mayOweFiles = false;
    } finally {
      store.close();
    }
    return previous;
  }
  clearStage(folder);
  return withStaged(folder, file, stash, replace).finally(() => {
    if (!mayOweFiles) clearStage(folder);
  });
}
