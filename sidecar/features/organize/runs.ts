import { basename } from 'node:path';
import { z } from 'zod';
import { OfflineReports } from '../../changes/library/offline.ts';
import { Organizer } from './organizer.ts';
import { Choices, type Placement } from './views.ts';
import type { RunType } from '../../runs/run-type.ts';
import { chosenScenes, SceneChoice } from '../../shared/scenes/choice.ts';
import type { Services } from '../../core/services.ts';

const OrganizeOptions = SceneChoice.extend({ ...Choices.shape, apply: z.boolean().default(false) });
type OrganizeOptions = z.infer<typeof OrganizeOptions>;

const COUNTS: Record<Placement['status'], string> = {
  planned: 'planned',
  done: 'organized',
  'in-place': 'inPlace',
  skipped: 'skipped',
  failed: 'failed',
};

export const organizerOf = (
  { stash, settings, store, disks }: Services,
  choices: Choices,
): Organizer =>
  new Organizer(stash, disks.refresh(), settings.organize, store.memory('first-names'), choices);

/** Its details are the placements. */
export const organizeRun = (steward: Services): RunType<OrganizeOptions> => ({
  kind: 'organize',
  label: 'Organise files',
  options: OrganizeOptions,
  scheduled: { apply: true },
  async execute({ apply, path, ids, ...choices }, reporter) {
    const filter = choices.filter ?? steward.settings.organize.saved_filter;
    const { files, applied } = await organizerOf(steward, choices).organize(
      await chosenScenes(steward, { path, ids, filter }),
      reporter,
      apply ? steward.changes : undefined,
    );
    const offline = new OfflineReports(reporter.report);
    for (const { status, from, to, reason = '', offlineFolder } of files) {
      reporter.count(COUNTS[status], 1, basename(to ?? from));
      if (offlineFolder) offline.add(offlineFolder);
      // What was refused on the way is in the report of the writes.
      if (!reason || to || offlineFolder) continue;
      reporter.report({
        severity: status === 'failed' ? 'error' : 'warning',
        subject: from,
        message: reason,
      });
    }
    return { proposals: 0, applied, details: files };
  },
});
