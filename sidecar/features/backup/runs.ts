import { z } from 'zod';
import type { Changer } from '../../app/settings/configuration.ts';
import { missingPicturesInWords, type Restoration } from '../../model/backup.ts';
import { codeOf, InputError, messageOf, StewardError } from '../../model/errors.ts';
import type { Reporter, RunType } from '../../runs/run-type.ts';
import { pause } from '../../lib/system/pause.ts';
import type { Services } from '../../core/services.ts';

/** How often a backup that waits looks for its disk, in milliseconds. */
const DISK_POLL = 5000;

const Options = z.strictObject({ file: z.string().optional() });

export const backupRun = (steward: Services): RunType<z.infer<typeof Options>> => ({
  kind: 'backup',
  label: 'Back up',
  options: Options,
  withoutStash: true,
  async execute({ file }, reporter) {
    const { backups } = steward;
    if (file !== undefined && reporter.trigger !== 'command')
      throw new InputError('Only "steward backup -o" chooses the file. Set backups.folder.');
    if (reporter.trigger === 'schedule') {
      await backUpOnSchedule(steward, reporter);
    } else {
      const path = file ?? backups.pathFor('manual');
      await backups.make(path, reporter);
      reporter.log(`Wrote ${path}.`);
    }
    return { proposals: 0 };
  },
});

/** The run ends while the disk is away: one that went on would hold up restores and other backups. */
async function backUpOnSchedule({ backups, store }: Services, reporter: Reporter): Promise<void> {
  const memory = store.memory('backups');
  memory.set({ waiting: undefined });
  const { path, removed, warnings } = await backups
    .makeScheduled(reporter)
    .catch((error: unknown) => {
      if (codeOf(error) !== 'folder-offline') throw error;
      memory.set({ waiting: true });
      const message = `The backup waits, and is made once its folder is back. ${messageOf(error)}`;
      throw new StewardError('folder-offline', message);
    });
  reporter.log(`Wrote ${path}.`);
  for (const { name } of removed) reporter.log(`Removed ${name}.`);
  for (const message of warnings)
    reporter.report({ severity: 'warning', subject: 'Old pictures', message });
}

/** Queues the scheduled backup that waits, once its folder is back. */
export async function awaitBackupFolder(steward: Services, signal: AbortSignal): Promise<void> {
  const memory = steward.store.memory('backups');
  while (!signal.aborted) {
    const isWaiting = memory.get('waiting') && steward.settings.schedules.backup.enabled;
    if (isWaiting && !(await steward.backups.disk.whyOffline())) {
      steward.runs.enqueue('backup', {}, 'schedule');
      memory.set({ waiting: undefined });
    }
    await pause(DISK_POLL, signal);
  }
}

export async function restore(
  steward: Services,
  file: string,
  changer: Changer = 'command',
  force = false,
): Promise<Restoration> {
  const { runs, backups, changes, log } = steward;
  // A move that a crash left half made is known to the present journal alone.
  if (steward.store.journal.unfinished().length > 0)
    await changes.openContext().catch((error: unknown) => log.warn(messageOf(error)));
  const restoration = await runs.whileNoneRuns(() => backups.restore(file, changer, force));
  const { createdAt, previous, missingPictures } = restoration;
  // A command prints its own account.
  if (changer === 'api') {
    log.info(`Restored the backup of ${createdAt}. The data as it was is in ${previous}.`);
    if (missingPictures > 0) log.warn(missingPicturesInWords(missingPictures));
  }
  // Review catches up with Stash. With Stash away, the next piece of work sees to it.
  await changes.openContext().catch((error: unknown) => log.debug(messageOf(error)));
  return restoration;
}
