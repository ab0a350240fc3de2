// What Steward stores once a step is through.
import { witnessOf } from '../../model/entity.ts';
import type { Step } from '../../model/step.ts';
import type { Desk } from '../desk.ts';
import { recordSettlement } from '../merge/settlement.ts';
import type { Done } from '../steps/step-type.ts';

export function complete(desk: Desk, id: number, { step, entity }: Done): void {
  desk.store.journal.complete(id, step);
  conclude(desk, step);
  if (entity) desk.directory.note(entity);
  else if (entity === null && step.entityId) desk.directory.noteGone(step.kind, step.entityId);
  if (step.type === 'set') desk.store.claims.rewitness(step.kind, step.entityId, step.witness);
  // A created entity starts with a base, so that the next sync is quiet.
  if (step.type !== 'create' || !step.claim || !entity) return;
  const unsettled = { holds: {}, offers: {}, notes: {}, muted: [], retired: false };
  const identity = { id: 0, kind: step.kind, entityId: entity.id, witness: witnessOf(entity) };
  desk.store.claims.save(
    { ...identity, ...step.claim, ...unsettled, base: step.claim.stated },
    { dirty: false },
  );
}

/** What follows from a step, whether it was written or there was nothing left to write. */
export function conclude({ store }: Desk, { settlement, reverses }: Step): void {
  if (settlement) recordSettlement(store, settlement);
  if (reverses !== undefined) store.journal.markUndone(reverses);
}
