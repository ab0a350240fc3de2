// The journal's rows, and what they are read as.
import type { Batch, LastUndo, StepState } from '../model/history.ts';
import type { Step } from '../model/step.ts';

export interface JournalEntry {
  id: number;
  batchId: string;
  state: StepState;
  /** For an unknown step: an undo has found nothing to take back so far. */
  undone: boolean;
  /** `left` are the fields that are still to undo, if only some are. */
  undo?: LastUndo & { left?: string[] };
  error: string | null;
  createdAt: string;
  watchUntil: string | null;
  step: Step;
}

export interface StepRow {
  id: number;
  batch_id: number;
  state: StepState;
  undone: number;
  undo: string | null;
  error: string | null;
  created_at: string;
  watch_until: string | null;
  body: string;
}

export type BatchRow = Omit<Batch, 'undone'> & { isOpen: number };

export const stepsThat = (condition: string): string =>
  `FROM steps WHERE batch_id = b.id AND ${condition}`;

export const IN_FORCE = "state = 'done' AND undone = 0";
export const WROTE = `EXISTS (SELECT 1 ${stepsThat("state != 'failed'")})`;

const leftAs = (outcome: string): string =>
  `SELECT count(*) ${stepsThat(`undo IS NOT NULL AND undone = 0 AND undo ->> 'outcome' = '${outcome}'`)}`;

export const BATCH = `CAST(id AS TEXT) AS id, label, created_at AS createdAt, CAST(undoes AS TEXT) AS undoes,
  (SELECT count(*) ${stepsThat("state = 'done'")}) AS steps,
  (SELECT count(*) ${stepsThat("state = 'done' AND body ->> 'type' = 'merge'")}) AS merges,
  (SELECT count(*) ${stepsThat("state = 'intended'")}) AS unfinished,
  (${leftAs('blocked')}) AS blocked,
  (${leftAs('kept')}) AS kept,
  EXISTS (SELECT 1 ${stepsThat("state IN ('done', 'intended') AND undone = 0")}) AS isOpen`;

export const toBatch = ({ isOpen, ...batch }: BatchRow): Batch => ({ ...batch, undone: !isOpen });

export const toEntry = (row: StepRow): JournalEntry => ({
  id: row.id,
  batchId: String(row.batch_id),
  state: row.state,
  undone: row.undone === 1,
  undo: row.undo === null ? undefined : (JSON.parse(row.undo) as JournalEntry['undo']),
  error: row.error,
  createdAt: row.created_at,
  watchUntil: row.watch_until,
  step: JSON.parse(row.body) as Step,
});
