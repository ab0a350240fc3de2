// What Steward stores once a step is through.
import { identityCheckOf } from '../../model/entity.ts';
import { isFailure, undoOutcomeOf, type Skip, type UndoOutcome } from '../../model/history.ts';
import type { Step } from '../../model/step.ts';
import { recordBaseUpdate, withUnwrittenFields } from '../merge/base-update.ts';
import { isBlockedUndo, type Checked, type Done } from '../steps/step-type.ts';
import type { WorkContext } from '../work-context.ts';

/** Records the skips in the step itself, in case another process has to complete it. */
export function decided(checked: Checked): Checked {
  const { step, skipped } = checked;
  if (skipped.length === 0) return checked;
  const fieldsOf = (skips: Skip[]): string[] =>
    skips.flatMap(({ field }) => field ?? Object.keys(step.settlement?.to ?? {}));
  if (step.reverses === undefined)
    return { ...checked, step: withUnwrittenFields(step, fieldsOf(skipped)) };
  const writes = checked.writes && !isBlockedUndo(step, skipped);
  return {
    ...checked,
    writes,
    step: { ...withUnwrittenFields(step, fieldsOf(skipped.filter(isLeft))), skipped },
  };
}

export function complete(context: WorkContext, id: number, { step, entity, skipped }: Done): void {
  const { journal } = context.store;
  const isUnchanged = step.type === 'set' && Object.keys(step.after).length === 0;
  if (isUnchanged) journal.fail(id, skipped?.map(({ message }) => message).join(' ') ?? '');
  else journal.complete(id, step);
  if (step.settlement) recordBaseUpdate(context.store, step.settlement);
  noteUndo(context, step, step.skipped ?? [], true);
  if (entity) context.library.index.note(entity);
  else if (entity === null && step.entityId)
    context.library.index.noteGone(step.kind, step.entityId);
  if (step.type === 'set')
    context.store.claims.updateIdentityChecks(step.kind, step.entityId, step.witness);
  // A created entity starts with a base, so that the next sync proposes nothing for it.
  if (step.type !== 'create' || !step.claim || !entity) return;
  const defaults = { holds: {}, offers: {}, notes: {}, muted: [], retired: false };
  const identity = {
    id: 0,
    kind: step.kind,
    entityId: entity.id,
    witness: identityCheckOf(entity),
  };
  context.store.claims.save(
    { ...identity, ...step.claim, ...defaults, base: step.claim.stated },
    { dirty: false },
  );
}

/** A step with nothing left to write still advances its base, unless trying again may work. */
export function recordUnwritten(context: WorkContext, { step, skipped }: Checked): void {
  const isOpen = skipped.some(isFailure) || isBlockedUndo(step, skipped);
  if (step.settlement && !isOpen) recordBaseUpdate(context.store, step.settlement);
  noteUndo(context, step, skipped, false);
}

/** The most serious skip decides. A step that put back all that it could counts as restored. */
export function undoOutcome(skipped: readonly Skip[], hasWritten: boolean): UndoOutcome {
  const outcomes = skipped.map(undoOutcomeOf);
  if (outcomes.includes('blocked')) return 'blocked';
  if (outcomes.includes('kept')) return 'kept';
  return outcomes.length > 0 && !hasWritten ? 'impossible' : 'restored';
}

/** The undo goes on without this field, and a later undo may try it again. */
const isLeft = (skip: Skip): boolean =>
  undoOutcomeOf(skip) === 'kept' || skip.reason === 'too-large';

function noteUndo(
  { store }: WorkContext,
  { reverses }: Step,
  reasons: Skip[],
  hasWritten: boolean,
): void {
  if (reverses === undefined) return;
  const outcome = undoOutcome(reasons, hasWritten);
  const fields = reasons.filter(isLeft).map(({ field }) => field);
  const isInPart = outcome === 'kept' || (outcome === 'blocked' && hasWritten);
  const left = isInPart && fields.every((field) => field !== undefined) ? fields : undefined;
  store.journal.noteUndo(reverses, { outcome, reasons }, left);
}
