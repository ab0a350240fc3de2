import { z } from 'zod';
import type { Changer } from '../config/configuration.ts';
import type { Restoration } from '../model/backup.ts';
import { InputError, messageOf } from '../model/errors.ts';
import type { RunType } from '../runs/run-type.ts';
import type { Services } from './services.ts';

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
    const isScheduled = reporter.trigger === 'schedule';
    const path = file ?? backups.pathFor(isScheduled ? 'scheduled' : 'manual');
    await backups.make(path, reporter);
    reporter.log(`Wrote ${path}.`);
    const removed = isScheduled ? backups.shelf.prune(steward.settings.backups.keep) : [];
    for (const { name } of removed) reporter.log(`Removed ${name}.`);
    return { proposals: 0 };
  },
});

export async function restore(
  steward: Services,
  file: string,
  changer: Changer = 'command',
  force = false,
): Promise<Restoration> {
  const { runs, backups, changes, log } = steward;
  // A move that a crash left half made is known to the present journal alone.
  if (steward.store.journal.unfinished().length > 0)
    await changes.openDesk().catch((error: unknown) => log.warn(messageOf(error)));
  const restoration = await runs.whileNoneRuns(() => backups.restore(file, changer, force));
  const { createdAt, previous } = restoration;
  // A command prints its own account.
  if (changer === 'api')
    log.info(`Restored the backup of ${createdAt}. The data as it was is in ${previous}.`);
  // Review catches up with Stash. With Stash away, the next piece of work sees to it.
  await changes.openDesk().catch((error: unknown) => log.debug(messageOf(error)));
  return restoration;
}
