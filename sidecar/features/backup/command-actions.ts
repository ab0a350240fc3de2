import { existsSync, statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { dataFolderOf } from '../../config/settings.ts';
import type { Shell } from '../../core/commands/shell.ts';
import { printable } from '../../core/commands/terminal.ts';
import { formatSize, missingPicturesInWords, type Restoration } from '../../model/backup.ts';
import { InputError } from '../../model/errors.ts';
import { connectReadOnly } from '../../servers/stash/system.ts';
import { restoreOverUnusable } from './backups.ts';
import { BackupFolder } from './folder.ts';
import { restore } from './restore-safely.ts';
import { isUnusable } from './restore.ts';
import type { BackupServices } from './services.ts';

export async function backUp(shell: Shell<BackupServices>, output?: string): Promise<void> {
  const { backups } = await shell.steward();
  const named = output === undefined ? undefined : shell.pathOf(output);
  const stats = named && existsSync(named) ? statSync(named) : undefined;
  const isFile = named !== undefined && !stats?.isDirectory() && !/[/\\]$/.test(output ?? '');
  if (isFile && stats && !(stats.isFile() && (await isZipOrEmpty(named))))
    throw new InputError(`${named} is not a zip, so it was not replaced. Choose another name.`);
  const path = isFile ? named : backups.pathFor('manual', named);

  const { run } = await shell.runUnprinted('backup', { file: path });
  if (run.state !== 'done') {
    shell.print(run, () => shell.view.run(run));
    return;
  }
  const { size } = statSync(path);
  shell.print({ path, size }, () => printable(`Wrote ${path} (${formatSize(size)}).`));
}

async function isZipOrEmpty(path: string): Promise<boolean> {
  const handle = await open(path);
  const { bytesRead, buffer } = await handle.read(Buffer.alloc(2)).finally(() => handle.close());
  return bytesRead === 0 || buffer.toString() === 'PK';
}

export async function listBackups(shell: Shell<BackupServices>): Promise<void> {
  const backups = (await backupFolderOf(shell)).list();
  const lines = backups.map(({ name, size }) => `${name}  ${formatSize(size)}`);
  shell.print(backups, () => lines.join('\n') || 'There is no backup yet.');
}

export async function restoreFrom(
  shell: Shell<BackupServices>,
  given: string,
  force = false,
): Promise<void> {
  const path = shell.pathOf(given);
  const listed = (await backupFolderOf(shell)).list().find(({ name }) => name === given);
  const file = listed && !existsSync(path) ? listed.path : path;
  let restoration: Restoration;
  try {
    restoration = await restore(await shell.steward(), file, 'command', force);
  } catch (error) {
    if (!isUnusable(error)) throw error;
    await shell.close();
    const settings = shell.unsavedSettings();
    const stash = force ? undefined : connectReadOnly(settings.stash.url, settings.stash.api_key);
    restoration = await restoreOverUnusable(dataFolderOf(settings), file, stash);
  }
  const { createdAt, previous, missingPictures } = restoration;
  if (missingPictures > 0) shell.say(`warning: ${missingPicturesInWords(missingPictures)}`);
  shell.print(restoration, () =>
    printable(
      `Restored the backup of ${new Date(createdAt).toLocaleString('en-GB')}.\nThe previous data is in ${previous}.`,
    ),
  );
}

/** Backups matter most when the data, and with it the saved settings, cannot be opened. */
async function backupFolderOf(shell: Shell<BackupServices>): Promise<BackupFolder> {
  try {
    return (await shell.steward()).backups.backupFolder;
  } catch (error) {
    if (!isUnusable(error)) throw error;
    const settings = shell.unsavedSettings();
    return new BackupFolder(dataFolderOf(settings), settings.backups);
  }
}
