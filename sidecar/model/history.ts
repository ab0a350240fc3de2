import { z } from 'zod';
import { Fields, Kind, Value } from './values.ts';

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
  blocked: z.number().describe('Writes that the last undo could not take back yet'),
  kept: z.number().describe('Writes that the last undo left, because of a later edit or use'),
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
  'not-stored',
  'unknown',
  'offline',
  'missing',
  'newer-batch',
  'too-large',
]);

/** Something that was asked for and not written. */
export const Skip = z.object({
  field: z.string().optional(),
  reason: SkipReason,
  message: z.string(),
  current: Value.optional().describe('For a field that an undo kept: its value now'),
  old: Value.optional().describe('For that field: the value that `force` would put back'),
  batchIds: z
    .array(z.string())
    .optional()
    .describe('For `newer-batch`: the batches to undo first, newest first'),
});
export type Skip = z.infer<typeof Skip>;

const FAILURES: Skip['reason'][] = [
  'failed',
  'other-entity',
  'unknown',
  'offline',
  'missing',
  'newer-batch',
  'too-large',
];

/** A failure leaves the change open, unlike other skips, since trying again may work. */
export const isFailure = ({ reason }: Skip): boolean => FAILURES.includes(reason);

export const UndoOutcome = z
  .enum(['restored', 'blocked', 'kept', 'impossible'])
  .describe('A write that is `blocked` or `kept` is still in force, and can be undone later');
export type UndoOutcome = z.infer<typeof UndoOutcome>;

/** What a skip in an undo means for the write that was to be undone. */
export function undoOutcomeOf({ reason }: Skip): UndoOutcome {
  if (reason === 'edited-since' || reason === 'in-use') return 'kept';
  return reason === 'entity-deleted' || reason === 'irreversible' ? 'impossible' : 'blocked';
}

/** How the last undo of a write ended. */
export const LastUndo = z.object({ outcome: UndoOutcome, reasons: z.array(Skip) });
export type LastUndo = z.infer<typeof LastUndo>;

/** One write of a batch, as people see it. */
export const HistoryEntry = z.object({
  id: z.string(),
  batchId: z.string(),
  createdAt: z.string(),
  type: StepType,
  kind: Kind.nullable(),
  entityId: z.string().nullable(),
  name: z.string(),
  state: StepState.describe('`intended` while it is unknown whether the write arrived'),
  undone: z.boolean(),
  undo: LastUndo.optional(),
  error: z.string().nullable(),
  before: Fields,
  after: Fields,
  sent: Fields.optional().describe('What was sent, for the fields that Stash stored differently'),
  unconfirmed: z
    .array(z.string())
    .optional()
    .describe('Stash did not answer, and these fields then had neither the old value nor the new'),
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
  undo: UndoOutcome.optional(),
});
export type Outcome = z.infer<typeof Outcome>;

export const hasFailed = ({ undo, skipped }: Outcome): boolean =>
  undo ? undo === 'blocked' : skipped.some(isFailure);

const UndoTotals = z.object({
  restored: z.number(),
  blocked: z.number(),
  kept: z.number(),
  impossible: z.number(),
  batchIds: z.array(z.string()).describe('The batches that it was to undo, newest first'),
  blockedBy: z.array(z.string()).describe('The newer batches to undo first, newest first'),
});
export type UndoTotals = z.infer<typeof UndoTotals>;

/** The options of an undo, apart from which batch it is. */
export const UndoOptions = z.object({
  force: z.boolean().optional().describe('Put old values back, even over later edits'),
  newer: z.array(z.string()).optional().describe('More batches to undo. The newest goes first'),
});
export type UndoOptions = z.infer<typeof UndoOptions>;

export const WriteReport = z.object({
  batchId: z.string().nullable().describe('Null when nothing was written'),
  written: z.number().describe('Entries changed, created or removed'),
  skipped: z.number(),
  failed: z.number(),
  created: z.number().optional().describe('Of those written, the entries that are new'),
  irreversible: z.number().describe('Of those written, the merges, which no undo takes back'),
  unknown: z.number().optional().describe('Writes that got no answer, and may still arrive'),
  undo: UndoTotals.optional().describe('For an undo: how its steps ended'),
  outcomes: z.array(Outcome),
});
export type WriteReport = z.infer<typeof WriteReport>;
