import type { Background } from '../../core/background.ts';
import { pause } from '../../lib/system/pause.ts';
import type { BackupServices } from './services.ts';

/** How often to check whether the folder for backups is back online, in milliseconds. */
const DISK_POLL = 5000;

export const background: Background<BackupServices>[] = [
  { name: 'The backup that waits for its disk', run: awaitBackupFolder },
];

/** Queues a scheduled backup that was postponed, once its folder is back online. */
async function awaitBackupFolder(steward: BackupServices, signal: AbortSignal): Promise<void> {
  const memory = steward.store.memory('backups');
  while (!signal.aborted) {
    const isWaiting = memory.get('waiting') && steward.settings.schedules.backup?.enabled;
    if (isWaiting && !(await steward.backups.disk.whyOffline())) {
      steward.runs.enqueue('backup', {}, 'schedule');
      memory.set({ waiting: undefined });
    }
    await pause(steward.pollInterval(DISK_POLL), signal);
  }
}
