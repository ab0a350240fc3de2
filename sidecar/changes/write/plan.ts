// Turns accepted edits into steps, and first creates the related entities that they need.
import { groupBy, zip } from '../../model/collections.ts';
import { identityCheckOf, type Entity } from '../../model/entity.ts';
import { fieldOf } from '../../model/fields.ts';
import type { Outcome } from '../../model/history.ts';
import { describe, isRef, textOf } from '../../model/items.ts';
import { isPlaceholderId } from '../../model/placeholder-id.ts';
import type { Claim } from '../../model/statement.ts';
import type { Step } from '../../model/step.ts';
import type { LinkedKind } from '../../model/values.ts';
import { afterEdits, pick, type Edit } from '../library/edits.ts';
import { advanced, baseUpdateOf } from '../merge/base-update.ts';
import type { WorkContext } from '../work-context.ts';
import { createMissing, type Wanted } from './creation.ts';
import type { Decided } from './decide.ts';
import type { Writer } from './writer.ts';

/** What is to be written to one entity, for one claim. */
export interface Plan extends Omit<Decided, 'kept'> {
  entity: Entity;
  claim: Claim;
  proposalId?: string;
  picks?: boolean;
}

/** Under the lock. The plans share a kind, and no entity. */
export async function writePlans(context: WorkContext, writer: Writer, all: Plan[]): Promise<void> {
  const plans = all.filter(({ entity }) => !isPlaceholderId(entity.id));
  const creations = all.filter(({ entity }) => isPlaceholderId(entity.id));
  const wanted = [
    ...creations.flatMap((plan) => entityToCreate(writer, plan)),
    ...plans.flatMap(wantedBy),
  ];
  await createMissing(context, writer, wanted);
  await context.library.index.load(new Set(wanted.map(({ kind }) => kind)));

  const planned = plans.map((plan) => ({ plan, step: stepOf(context, plan) }));
  for (const group of groupBy(planned, ({ step }) => step.type).values()) {
    const outcomes = await writer.write(group.map(({ step }) => step));
    for (const [{ plan }, outcome] of zip(group, outcomes)) {
      outcome.proposalId = plan.proposalId;
      outcome.skipped = [...plan.skipped, ...outcome.skipped];
      outcome.remainingId = context.store.proposals.idOf(plan.claim.id);
    }
  }
}

/** The entity to create for a placeholder id. The accepted fields become its first base. */
function entityToCreate(
  writer: Writer,
  { entity, claim, edits, accepted, skipped, proposalId }: Plan,
): Wanted[] {
  const { kind, origin, source, trust } = claim;
  const after = afterEdits(kind, {}, edits);
  const name = textOf(after.name);
  if (!name) {
    if (edits.length > 0)
      skipped.push({ reason: 'invalid', message: 'To create it, accept its name too.' });
    writer.note({
      proposalId,
      kind,
      entityId: null,
      name: entity.name,
      action: 'create',
      written: [],
      skipped,
    });
    return [];
  }
  const settlement = baseUpdateOf(claim, accepted);
  const onOutcome = (outcome: Outcome): void =>
    void Object.assign(outcome, { proposalId, skipped: [...skipped, ...outcome.skipped] });
  const first = { origin, source, trust, stated: advanced(claim, settlement).base };
  return [
    { kind, ref: { name }, source, proposed: { after, settlement, claim: first, onOutcome } },
  ];
}

function wantedBy({ edits, claim }: Plan): Wanted[] {
  return edits.flatMap(({ field, incoming }) => {
    const kind = fieldOf(claim.kind, field).to;
    return kind && isRef(incoming) ? { kind, ref: incoming, source: claim.source } : [];
  });
}

function stepOf(context: WorkContext, plan: Plan): Step {
  const { entity, claim, accepted, picks } = plan;
  const { kind, id: entityId, name, fields } = entity;
  const witness = identityCheckOf(entity);
  const into = accepted.find((change) => change.irreversible)?.candidates?.[0]?.id;
  if (into) {
    const merged = { name, entityId, witness, into, before: fields, after: {} };
    return { type: 'merge', kind: kind as LinkedKind, ...merged };
  }

  const after = afterEdits(
    kind,
    fields,
    plan.edits.flatMap((edit) => resolved(context, plan, edit)),
  );
  const spared = plan.skipped.flatMap(({ field }) => field ?? []);
  const settlement = {
    ...baseUpdateOf(claim, accepted),
    ...(spared.length > 0 && { spared }),
    ...(picks && { picks }),
  };
  return {
    type: 'set',
    kind,
    name,
    entityId,
    witness,
    before: pick(fields, Object.keys(after)),
    after,
    settlement,
  };
}

/** The edit with Stash's id for the entity that it brings, or nothing if there is none. */
function resolved(context: WorkContext, { claim, skipped }: Plan, edit: Edit): Edit[] {
  const { field, incoming } = edit;
  const kind = fieldOf(claim.kind, field).to;
  if (!kind || !isRef(incoming)) return [edit];
  const resolution = context.library.resolver.resolve(kind, incoming);
  if (resolution.status === 'found')
    return [{ ...edit, incoming: { position: incoming.position, ...resolution.ref } }];
  const isMissing = resolution.status === 'missing';
  const message = isMissing
    ? `"${describe(incoming)}" could not be created.`
    : `It is not clear which ${kind} "${describe(incoming)}" is.`;
  skipped.push({ field, reason: isMissing ? 'invalid' : 'ambiguous', message });
  return [];
}
