import { z } from 'zod';
import type { RunDefinition } from '../../core/runs.ts';
import type { Services } from '../../core/services.ts';
import { UndoOptions } from '../../model/history.ts';

const UndoRunOptions = z.strictObject({ batchId: z.string(), ...UndoOptions.shape });

export const runs: RunDefinition<Services, z.infer<typeof UndoRunOptions>>[] = [
  {
    kind: 'undo',
    label: 'Undo a batch',
    options: UndoRunOptions,
    execute: async ({ changes }, options, reporter) => ({
      proposals: 0,
      applied: await changes.undo(options, reporter),
    }),
  },
];
