import { z } from 'zod';
import { Fields, Kind } from './values.ts';

/** One user action that changed something. */
export const Batch = z.object({
  id: z.string(),
  label: z.string(),
  createdAt: z.string(),
  undoes: z.string().nullable().describe('For an undo, the batch that it undid'),
  undone: z.boolean(),
  steps: z.number().describe('Writes that went through'),
  merges: z.number().describe('Those of them that are merges, which cannot be undone'),
  unfinished: z.number().describe('Writes whose outcome is not known yet'),
});
export type Batch = z.infer<typeof Batch>;

export const StepState = z.enum(['intended', 'done', 'failed']);
export type StepState = z.infer<typeof StepState>;

const StepType = z
  .string()
  .describe(
    '`set`, `create`, `remove`, `merge`; of files `move`, `copy`, `discard`, `write`, `tag`, `permit`',
  );

/** What each type of step has done, in a word. */
export const DONE: Partial<Record<string, string>> = {
  set: 'changed',
  create: 'created',
  remove: 'removed',
  merge: 'merged',
  move: 'moved',
  copy: 'copied',
  discard: 'removed',
  write: 'written',
  tag: 'tagged',
  permit: 'permitted',
};

/** One write of a batch, as people see it. */
export const HistoryEntry = z.object({
  id: z.string(),
  batchId: z.string(),
  createdAt: z.string(),
  type: StepType,
  kind: Kind.nullable(),
  entityId: z.string().nullable(),
  name: z.string(),
  state: StepState,
  undone: z.boolean(),
  error: z.string().nullable(),
  before: Fields,
  after: Fields,
  companions: z
    .array(z.object({ from: z.string(), to: z.string() }))
    .optional()
    .describe('The files that went with a video'),
});
export type HistoryEntry = z.infer<typeof HistoryEntry>;

/** The files that an entry concerns: each with its one path, or with where it was and where it went. */
export function pathsOf({ before, after, companions = [] }: HistoryEntry): string[][] {
  const own = [...new Set([before.path, after.path])].filter((path) => typeof path === 'string');
  return own.length > 0 ? [own, ...companions.map(({ from, to }) => [from, to])] : [];
}

const SkipReason = z.enum([
  'edited-since',
  'entity-deleted',
  'other-entity',
  'invalid',
  'ambiguous',
  'in-use',
  'unavailable',
  'irreversible',
  'superseded',
  'failed',
]);

/** Something that was asked for and not written. */
export const Skip = z.object({
  field: z.string().optional(),
  reason: SkipReason,
  message: z.string(),
});
export type Skip = z.infer<typeof Skip>;

/** Unlike other skips, these decide nothing: trying again may work. */
export const isFailure = ({ reason }: Skip): boolean =>
  reason === 'failed' || reason === 'other-entity';

/** What an apply or an undo did to one entity. */
export const Outcome = z.object({
  proposalId: z.string().optional(),
  kind: Kind.nullable(),
  entityId: z.string().nullable(),
  name: z.string(),
  action: StepType,
  written: z.array(z.string()).describe('The fields that were written'),
  skipped: z.array(Skip),
  remainingId: z.string().optional().describe('The proposal that holds what is still open'),
});
export type Outcome = z.infer<typeof Outcome>;

export const WriteReport = z.object({
  batchId: z.string().nullable().describe('Null when nothing was written'),
  written: z.number().describe('Entities changed, created or removed'),
  skipped: z.number(),
  failed: z.number(),
  created: z.number().optional().describe('Of those written, the entities that are new'),
  irreversible: z.number().describe('Of those written, the merges, which no undo takes back'),
  outcomes: z.array(Outcome),
});
export type WriteReport = z.infer<typeof WriteReport>;
