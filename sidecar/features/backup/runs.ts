import { z } from 'zod';
import { scheduleSettings } from '../../config/schedules.ts';
import type { RunDefinition } from '../../core/runs.ts';
import { codeOf, InputError, messageOf, StewardError } from '../../model/errors.ts';
import type { Reporter } from '../../runs/run-type.ts';
import type { BackupServices } from './services.ts';

const Options = z.strictObject({ file: z.string().optional() });

const backupRun: RunDefinition<BackupServices, z.infer<typeof Options>> = {
  kind: 'backup',
  label: 'Back up',
  options: Options,
  withoutStash: true,
  schedule: { settings: scheduleSettings('Back up', { enabled: true }) },
  notifications: { onFailure: 'backup_failed' },
  async execute(steward, { file }, reporter) {
    const { backups } = steward;
    if (file !== undefined && reporter.trigger !== 'command')
      throw new InputError('Only "steward backup -o" chooses the file. Set `backups.folder`.');
    if (reporter.trigger === 'schedule') {
      await backUpOnSchedule(steward, reporter);
    } else {
      const path = file ?? backups.pathFor('manual');
      await backups.make(path, reporter);
      reporter.log(`Wrote ${path}.`);
    }
    return { proposals: 0 };
  },
};

export const runs = [backupRun];

/**
 * If the folder is offline, the run fails and is queued again later. A run that waited would block
 * restores and other backups.
 */
async function backUpOnSchedule(
  { backups, store }: BackupServices,
  reporter: Reporter,
): Promise<void> {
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
