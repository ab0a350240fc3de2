// Every kind of run: one for each source, and applying and undoing in bulk.
import { z } from 'zod';
import { UndoOptions } from '../model/history.ts';
import { Decision, Filter } from '../model/proposal.ts';
import { isUnattended } from '../model/run.ts';
import type { RunType } from '../runs/run-type.ts';
import { SOURCES } from '../sources/registry.ts';
import type { Source } from './source.ts';
import { backupRun } from '../features/backup/runs.ts';
import { performersRun } from '../features/mappings/runs.ts';
import { outputRuns } from '../features/nfo/runs.ts';
import { organizeRun } from '../features/organize/runs.ts';
import { SourceRun } from './source-run.ts';
import type { Services } from './services.ts';
import { watchRun } from '../features/watch/runs.ts';

const ApplyOptions = z.union([
  z.strictObject({ filter: Filter, conflicts: z.boolean().optional() }),
  z.strictObject({ decisions: z.array(Decision).min(1) }),
]);

const UndoRunOptions = z.strictObject({ batchId: z.string(), ...UndoOptions.shape });

export function runTypesOf(steward: Services): RunType[] {
  const apply: RunType<z.infer<typeof ApplyOptions>> = {
    kind: 'apply',
    label: 'Apply changes',
    options: ApplyOptions,
    once: true,
    execute: async (options, reporter) => ({
      proposals: 0,
      applied: await steward.changes.apply(options, reporter),
    }),
  };
  const undo: RunType<z.infer<typeof UndoRunOptions>> = {
    kind: 'undo',
    label: 'Undo a batch',
    options: UndoRunOptions,
    execute: async (options, reporter) => ({
      proposals: 0,
      applied: await steward.changes.undo(options, reporter),
    }),
  };
  return [
    ...SOURCES.map((source) => sourceRun(steward, source)),
    performersRun(steward),
    organizeRun(steward),
    watchRun(steward),
    ...outputRuns(steward),
    apply,
    undo,
    backupRun(steward),
  ];
}

/** Asks a source, and with the option `apply` writes the safe changes among what it brought up. */
function sourceRun(steward: Services, source: Source): RunType<{ apply: boolean; own: unknown }> {
  const options = source.options
    .safeExtend({ apply: z.boolean().default(false).describe('Write the safe changes') })
    .transform(({ apply, ...own }) => ({ apply: apply === true, own }));
  return {
    kind: source.run,
    label: source.label,
    options,
    scheduled: source.scheduled,
    isIdle: () => source.isIdle?.(steward.contextOf(source)) ?? false,
    async execute({ apply: isAsked, own }, reporter) {
      const apply =
        isAsked || (reporter.trigger !== 'command' && source.isTrusted?.(steward.settings));
      const gathering = new SourceRun(steward, reporter);
      await gathering.open();
      await source.gather(gathering.contextOf(source.name), own);
      await gathering.reportReusedIds();

      const claimIds = [...gathering.claimIds];
      const byPolicy = !apply && isUnattended(reporter.trigger) && source.followsPolicies;
      const request = { filter: {}, claimIds, byPolicy, label: source.label };
      const applied =
        apply || byPolicy ? await steward.changes.apply(request, reporter) : undefined;
      return { proposals: steward.store.proposals.countAmong(claimIds), claimIds, applied };
    },
  };
}
