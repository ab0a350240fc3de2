import { basename } from 'node:path';
import { z } from 'zod';
import { OfflineReports } from '../../changes/library/offline.ts';
import { scheduleSettings } from '../../config/schedules.ts';
import type { RunDefinition } from '../../core/runs.ts';
import type { Services } from '../../core/services.ts';
import { chosenScenes, SceneChoice } from '../../shared/scenes/choice.ts';
import { Organizer } from './organizer.ts';
import type { Settings } from './settings.ts';
import { OrganizeOverrides, type Placement } from './views.ts';

const OrganizeOptions = SceneChoice.extend({
  ...OrganizeOverrides.shape,
  apply: z.boolean().default(false),
});
type OrganizeOptions = z.infer<typeof OrganizeOptions>;

const COUNTS: Record<Placement['status'], string> = {
  planned: 'planned',
  done: 'organized',
  'in-place': 'inPlace',
  skipped: 'skipped',
  failed: 'failed',
};

export const organizerOf = (
  { stash, settings, store, disks }: Services<Settings>,
  overrides: OrganizeOverrides,
): Organizer =>
  new Organizer(stash, disks.refresh(), settings.organize, store.memory('first-names'), overrides);

/** Its details are the placements. */
const organizeRun: RunDefinition<Services<Settings>, OrganizeOptions> = {
  kind: 'organize',
  label: 'Organise files',
  options: OrganizeOptions,
  schedule: { settings: scheduleSettings('Organise files'), options: { apply: true } },
  task: {
    name: 'Organise files',
    description:
      'Moves videos to where the template under Steward > Files puts them. Can be undone in Steward.',
    options: { apply: true },
  },
  async execute(steward, { apply, path, ids, ...overrides }, reporter) {
    const filter = overrides.filter ?? steward.settings.organize.saved_filter;
    const { files, applied } = await organizerOf(steward, overrides).organize(
      await chosenScenes(steward, { path, ids, filter }),
      reporter,
      apply ? steward.changes : undefined,
    );
    const offline = new OfflineReports(reporter.report);
    for (const { status, from, to, reason = '', offlineFolder } of files) {
      reporter.count(COUNTS[status], 1, basename(to ?? from));
      if (offlineFolder) offline.add(offlineFolder);
      // A move that failed while it was made is in the report of the writes already.
      if (!reason || to || offlineFolder) continue;
      reporter.report({
        severity: status === 'failed' ? 'error' : 'warning',
        subject: from,
        message: reason,
      });
    }
    return { proposals: 0, applied, details: files };
  },
};

export const runs = [organizeRun];
