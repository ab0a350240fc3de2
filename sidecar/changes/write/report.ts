// What became of each step of a batch, and the totals.
import { newestFirst } from '../../model/collections.ts';
import { hasFailed, type Outcome, type UndoTotals, type WriteReport } from '../../model/history.ts';
import { kindOf, reportedType } from '../../model/step.ts';
import type { Checked } from '../steps/step-type.ts';
import { undoOutcome } from './completion.ts';

export class Report {
  private readonly outcomes: Outcome[] = [];
  private readonly fieldLists = new Map<string, string[]>();

  add({ step, writes, skipped }: Checked): Outcome {
    const { name, entityId = null } = step;
    const written = writes ? Object.keys({ ...step.before, ...step.after }) : [];
    return this.note({
      ...{ kind: kindOf(step), entityId, name, action: reportedType(step), written, skipped },
      ...(step.reverses !== undefined && { undo: undoOutcome(skipped, writes) }),
    });
  }

  note(outcome: Outcome): Outcome {
    // A batch may have an outcome for every scene, and few lists of fields among them.
    const key = outcome.written.join();
    outcome.written = this.fieldLists.get(key) ?? outcome.written;
    this.fieldLists.set(key, outcome.written);
    this.outcomes.push(outcome);
    return outcome;
  }

  of(batchId: string | null, undoes: string | null): WriteReport {
    return reportOf(this.outcomes, batchId, undoes === null ? undefined : [undoes]);
  }
}

/** `undoes` makes it the report of an undo. */
export function reportOf(
  outcomes: Outcome[],
  batchId: string | null,
  undoes?: string[],
): WriteReport {
  const count = (test: (outcome: Outcome) => boolean): number => outcomes.filter(test).length;
  const countDone = (type: string): number =>
    count(({ action, written }) => action === type && written.length > 0);
  const written = count((outcome) => outcome.written.length > 0);
  return {
    batchId: written > 0 ? batchId : null,
    written,
    skipped: count((outcome) => outcome.skipped.length > 0 && !hasFailed(outcome)),
    failed: count(hasFailed),
    created: countDone('create'),
    irreversible: countDone('merge'),
    unknown: count(({ skipped }) => skipped.some(({ reason }) => reason === 'unknown')),
    ...(undoes && { undo: undoTotalsOf(outcomes, undoes) }),
    outcomes,
  };
}

function undoTotalsOf(outcomes: readonly Outcome[], batchIds: string[]): UndoTotals {
  const totals = { restored: 0, blocked: 0, kept: 0, impossible: 0 };
  for (const { undo } of outcomes) if (undo) totals[undo] += 1;
  const ids = outcomes.flatMap(({ skipped }) => skipped.flatMap(({ batchIds = [] }) => batchIds));
  return { ...totals, batchIds, blockedBy: newestFirst(ids) };
}
