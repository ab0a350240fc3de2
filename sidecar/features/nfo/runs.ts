// The runs that write beside or into the library's videos: NFO files, and mp4 tags.
import { z } from 'zod';
import { planTags } from '../../shared/mp4-tags/plan.ts';
import { NfoPlanner } from '../../shared/nfo-files/plan.ts';
import { outputDependenciesOf, type OutputContext } from '../../shared/record/output.ts';
import { isMp4Name } from '../../lib/media/mp4/file.ts';
import type { Reporter, RunType } from '../../runs/run-type.ts';
import { changedScenes } from './after-apply.ts';
import { OutputRun } from '../../shared/record/output-run.ts';
import { chosenScenes, SceneChoice } from '../../shared/scenes/choice.ts';
import type { Services } from '../../core/services.ts';

const TagOptions = SceneChoice.extend({ apply: z.boolean().default(false) });

const ExportOptions = TagOptions.extend({
  overwrite: z.boolean().default(false).describe('Also replace foreign and edited files'),
  changed: z.boolean().default(false).describe('Only what Steward changed since the last such run'),
});

export function outputRuns(steward: Services): RunType[] {
  const contextOf = ({ report }: Reporter): OutputContext => ({
    ...outputDependenciesOf(steward),
    warn: (message) => report({ severity: 'warning', message }),
  });

  const nfo: RunType<z.infer<typeof ExportOptions>> = {
    kind: 'nfo-export',
    label: 'Export NFO files',
    options: ExportOptions,
    scheduled: { apply: true },
    async execute({ apply, overwrite, changed, ...choice }, reporter) {
      const context = contextOf(reporter);
      const exports = apply ? context.exports : context.exports.forRehearsal();
      const planner = new NfoPlanner({ ...context, exports }, overwrite);
      const { jellyfin_folder, emby_folder } = steward.settings.nfo.export.performers;
      const edited = changed ? changedScenes(steward, apply) : undefined;
      const round = await OutputRun.open(steward, reporter, {
        label: nfo.label,
        apply,
        isSequel: changed,
        otherFolders: [jellyfin_folder, emby_folder].flatMap((folder) => folder ?? []),
        plan: (scene, video) => planner.plan(scene, video),
        putOff: edited?.putOff,
      });
      return round.carryOut(edited ?? (await chosenScenes(steward, choice)));
    },
  };
  const mp4: RunType<z.infer<typeof TagOptions>> = {
    kind: 'mp4-tag',
    label: 'Write mp4 tags',
    options: TagOptions,
    async execute({ apply, ...choice }, reporter) {
      const context = contextOf(reporter);
      const round = await OutputRun.open(steward, reporter, {
        label: mp4.label,
        apply,
        takes: isMp4Name,
        plan: (scene, video) => planTags(context, scene, video),
      });
      return round.carryOut(await chosenScenes(steward, choice));
    },
  };
  return [nfo, mp4];
}
