import type { Changer } from '../../config/view.ts';
import { missingPicturesInWords, type Restoration } from '../../model/backup.ts';
import { messageOf } from '../../model/errors.ts';
import type { BackupServices } from './services.ts';

/** Restores while no run is active, and brings Review up to date afterwards. */
export async function restore(
  steward: BackupServices,
  file: string,
  changer: Changer = 'command',
  force = false,
): Promise<Restoration> {
  const { runs, backups, changes, log } = steward;
  // Finish interrupted moves first: only the current journal knows of them.
  if (steward.store.journal.unfinished().length > 0)
    await changes.catchUp().catch((error: unknown) => log.warn(messageOf(error)));
  const restoration = await runs.whileNoneRuns(() => backups.restore(file, changer, force));
  const { createdAt, previous, missingPictures } = restoration;
  // A command prints its own report.
  if (changer === 'api') {
    log.info(`Restored the backup of ${createdAt}. The previous data is in ${previous}.`);
    if (missingPictures > 0) log.warn(missingPicturesInWords(missingPictures));
  }
  // Bring Review up to date with Stash. If Stash is down, the next run or apply does it.
  await changes.catchUp().catch((error: unknown) => log.debug(messageOf(error)));
  return restoration;
}
