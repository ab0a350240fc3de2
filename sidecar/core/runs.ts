// How a feature describes a kind of run.
import { z } from 'zod';
import type { Schedule } from '../config/schedules.ts';
import type { CoreSettings } from '../config/settings.ts';
import { isUnattended } from '../model/run.ts';
import type { Reporter, RunOutcome, RunType } from '../runs/run-type.ts';
import type { Services } from './services.ts';
import { SourceRun } from './source-run.ts';
import type { Source } from './source.ts';

type Options = Record<string, unknown>;

export interface RunDefinition<S = Services, Own = unknown> extends Omit<
  RunType<Own>,
  'scheduled' | 'isIdle' | 'execute'
> {
  schedule?: {
    /** Its section under `schedules`, from `scheduleSettings`. */
    settings: z.ZodType<Schedule>;
    /** The options of a scheduled run, where they are not the defaults. */
    options?: Options;
  };
  /** A button under Settings > Tasks in Stash. */
  task?: { name: string; description: string; options?: Options };
  /** While this is true there is nothing to do, so the schedule skips the run. */
  isIdle?: (services: S) => boolean;
  execute(services: S, options: Own, reporter: Reporter): Promise<RunOutcome>;
}

/** The run as the queue takes it, for one instance. */
export function runTypeOf<S>(services: S, definition: RunDefinition<S>): RunType {
  const { schedule, task, isIdle, ...plain } = definition;
  return {
    ...plain,
    scheduled: schedule?.options,
    isIdle: () => isIdle?.(services) ?? false,
    execute: (options, reporter) => definition.execute(services, options, reporter),
  };
}

/** Asks a source, and with the option `apply` writes the safe changes among what it proposed. */
export function sourceRun<Settings extends CoreSettings>(
  source: Source<Settings>,
  run: Omit<RunDefinition<Services<Settings>>, 'options' | 'execute'>,
): RunDefinition<Services<Settings>, { apply: boolean; own: unknown }> {
  const options = source.options
    .safeExtend({ apply: z.boolean().default(false).describe('Write the safe changes') })
    .transform(({ apply, ...own }) => ({ apply: apply === true, own }));
  return {
    ...run,
    options,
    async execute(steward, { apply: isAsked, own }, reporter) {
      const apply =
        isAsked || (reporter.trigger !== 'command' && source.isTrusted?.(steward.settings));
      const work = new SourceRun(steward, reporter);
      await work.open();
      await source.gather(work.contextOf(source.name), own);
      await work.reportReusedIds();

      const claimIds = [...work.claimIds];
      const byPolicy = !apply && isUnattended(reporter.trigger) && source.followsPolicies;
      const request = { filter: {}, claimIds, byPolicy, label: run.label };
      const applied =
        apply || byPolicy ? await steward.changes.apply(request, reporter) : undefined;
      return { proposals: steward.store.proposals.countAmong(claimIds), claimIds, applied };
    },
  };
}
