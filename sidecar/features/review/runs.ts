import { z } from 'zod';
import type { RunDefinition } from '../../core/runs.ts';
import type { Services } from '../../core/services.ts';
import { Decision, Filter } from '../../model/proposal.ts';

const ApplyOptions = z.union([
  z.strictObject({ filter: Filter, conflicts: z.boolean().optional() }),
  z.strictObject({ decisions: z.array(Decision).min(1) }),
]);

export const runs: RunDefinition<Services, z.infer<typeof ApplyOptions>>[] = [
  {
    kind: 'apply',
    label: 'Apply changes',
    options: ApplyOptions,
    once: true,
    task: {
      name: 'Apply safe changes',
      description: 'Writes every open change that is not a conflict. Can be undone in Steward.',
      options: { filter: {} },
    },
    execute: async ({ changes }, options, reporter) => ({
      proposals: 0,
      applied: await changes.apply(options, reporter),
    }),
  },
];
