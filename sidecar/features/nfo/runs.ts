import { z } from 'zod';
import { scheduleSettings } from '../../config/schedules.ts';
import { sourceRun, type RunDefinition } from '../../core/runs.ts';
import type { Services } from '../../core/services.ts';
import { NfoPlanner } from '../../shared/nfo-files/plan.ts';
import { OutputOptions, OutputRun } from '../../shared/record/output-run.ts';
import { outputContextOf } from '../../shared/record/output.ts';
import { chosenScenes } from '../../shared/scenes/choice.ts';
import { changedScenes } from './after-apply.ts';
import type { Settings } from './settings.ts';
import { source } from './source.ts';

const importRun = sourceRun(source, {
  kind: 'nfo-import',
  label: 'Import NFO files',
  schedule: { settings: scheduleSettings('Import NFO files') },
});

const ExportOptions = OutputOptions.extend({
  overwrite: z
    .boolean()
    .default(false)
    .describe('Also replace files that Steward did not write, or that were edited'),
  changed: z.boolean().default(false).describe('Only what Steward changed since the last such run'),
});

const exportRun: RunDefinition<Services<Settings>, z.infer<typeof ExportOptions>> = {
  kind: 'nfo-export',
  label: 'Export NFO files',
  options: ExportOptions,
  schedule: { settings: scheduleSettings('Export NFO files'), options: { apply: true } },
  task: {
    name: 'Export NFO files',
    description:
      'Writes an NFO file and artwork beside each video, keeping yours. Can be undone in Steward.',
    options: { apply: true },
  },
  async execute(steward, { apply, overwrite, changed, ...choice }, reporter) {
    const context = outputContextOf(steward, reporter);
    const exports = apply ? context.exports : context.exports.forDryRun();
    const planner = new NfoPlanner({ ...context, exports }, overwrite);
    const { jellyfin_folder, emby_folder } = steward.settings.nfo.export.performers;
    const edited = changed ? changedScenes(steward, apply) : undefined;
    const output = await OutputRun.open(steward, reporter, {
      label: exportRun.label,
      apply,
      isSequel: changed,
      otherFolders: [jellyfin_folder, emby_folder].flatMap((folder) => folder ?? []),
      plan: (scene, video) => planner.plan(scene, video),
      postpone: edited?.postpone,
    });
    return output.run(edited ?? (await chosenScenes(steward, choice)));
  },
};

export const runs = [importRun, exportRun];
