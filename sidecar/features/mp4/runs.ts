import type { z } from 'zod';
import type { RunDefinition } from '../../core/runs.ts';
import type { Services } from '../../core/services.ts';
import { isMp4Name } from '../../lib/media/mp4/file.ts';
import { planTags } from '../../shared/mp4-tags/plan.ts';
import { OutputOptions, OutputRun } from '../../shared/record/output-run.ts';
import { outputContextOf } from '../../shared/record/output.ts';
import { chosenScenes } from '../../shared/scenes/choice.ts';
import type { Settings } from './settings.ts';

const tagRun: RunDefinition<Services<Settings>, z.infer<typeof OutputOptions>> = {
  kind: 'mp4-tag',
  label: 'Write mp4 tags',
  options: OutputOptions,
  async execute(steward, { apply, ...choice }, reporter) {
    const context = outputContextOf(steward, reporter);
    const output = await OutputRun.open(steward, reporter, {
      label: tagRun.label,
      apply,
      takes: isMp4Name,
      plan: (scene, video) => planTags(context, scene, video),
    });
    return output.run(await chosenScenes(steward, choice));
  },
};

export const runs = [tagRun];
