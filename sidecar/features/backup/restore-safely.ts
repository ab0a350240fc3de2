import type { Changer } from '../../config/view.ts';
import { missingPicturesInWords, type Restoration } from '../../model/backup.ts';
import { messageOf } from '../../model/errors.ts';
import type { BackupServices } from './services.ts';

/** Restores while no run is at work, and brings Review up to date afterwards. */
export async function restore(
  steward: BackupServices,
  file: string,
  changer: Changer = 'command',
  force = false,
): Promise<Restoration> {
  const { runs, backups, changes, log } = steward;
  // A move that a crash left half made is known to the present journal alone.
  if (steward.store.journal.unfinished().length > 0)
    await changes.catchUp().catch((error: unknown) => log.warn(messageOf(error)));
  const restoration = await runs.whileNoneRuns(() => backups.restore(file, changer, force));
  const { createdAt, previous, missingPictures } = restoration;
  // A command prints its own account.
  if (changer === 'api') {
    log.info(`Restored the backup of ${createdAt}. The data as it was is in ${previous}.`);
    if (missingPictures > 0) log.warn(missingPicturesInWords(missingPictures));
  }
  // Review catches up with Stash. With Stash away, the next piece of work sees to it.
  await changes.catchUp().catch((error: unknown) => log.debug(messageOf(error)));
  return restoration;
}
