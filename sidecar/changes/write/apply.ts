// Applies a page of proposals of one kind.
import { isSafe } from '../../model/change.ts';
import { groupBy } from '../../model/collections.ts';
import type { Skip } from '../../model/history.ts';
import { itemsOf } from '../../model/items.ts';
import { isPlaceholderId } from '../../model/placeholder-id.ts';
import type { Change, Proposal } from '../../model/proposal.ts';
import { isUncertain } from '../../model/statement.ts';
import type { StoredProposal } from '../../store/proposals.ts';
import { dismissChanges } from '../dismiss.ts';
import { afterEdits } from '../library/edits.ts';
import type { EntityWithClaims } from '../library/identity.ts';
import { isCandidate } from '../merge/links.ts';
import { reconcile } from '../merge/reconcile.ts';
import type { WorkContext } from '../work-context.ts';
import { decide } from './decide.ts';
import { writePlans, type Plan } from './plan.ts';
import type { Selection } from './selection.ts';
import type { Writer } from './writer.ts';

interface Task extends StoredProposal {
  selection: Selection;
}

export async function applyPage(
  context: WorkContext,
  writer: Writer,
  selections: readonly Selection[],
): Promise<void> {
  const [{ kind }] = selections as [Selection];
  const tasks = selections.flatMap((selection): Task[] => {
    const stored = context.store.proposals.get(selection.id);
    if (stored) return [{ ...stored, selection }];
    const skipped: Skip[] = [
      { reason: 'superseded', message: 'It was applied, dismissed or changed meanwhile.' },
    ];
    writer.note({
      proposalId: selection.id,
      kind,
      entityId: selection.entityId,
      name: `Proposal ${selection.id}`,
      action: 'set',
      written: [],
      skipped,
    });
    return [];
  });
  // An entity's proposals take turns, so that each sees what the one before it wrote.
  const queues = [...groupBy(tasks, entityOf).values()];
  const rounds = Math.max(0, ...queues.map((queue) => queue.length));
  for (let turn = 0; turn < rounds; turn += 1) {
    const round = queues.flatMap((queue) => queue[turn] ?? []);
    await applyRound(context, writer, round);
  }
}

async function applyRound(context: WorkContext, writer: Writer, tasks: Task[]): Promise<void> {
  const { kind } = (tasks as [Task])[0].proposal;
  const ids = tasks.map(entityOf);
  const withClaims = context.identity.withClaims(kind, ids, await context.library.read(kind, ids));
  await writePlans(
    context,
    writer,
    plansOf(context, writer, tasks, await context.proposals.prepare(withClaims)),
  );
}

const entityOf = ({ proposal }: Task): string => proposal.entityId;

/** Also dismisses the changes for which the user keeps their own value. */
function plansOf(
  context: WorkContext,
  writer: Writer,
  tasks: Task[],
  prepared: EntityWithClaims[],
): Plan[] {
  const withClaims = new Map(prepared.map((each) => [each.entity.id, each]));
  const plans = tasks.flatMap(
    (task) => planOf(context, writer, task, withClaims.get(entityOf(task))) ?? [],
  );
  context.store.transaction(() => {
    for (const { claim, proposal, kept } of plans) {
      if (kept.length > 0) dismissChanges(context.store, claim, proposal, kept);
    }
  });
  return plans;
}

function planOf(
  context: WorkContext,
  writer: Writer,
  { claimId, proposal, selection }: Task,
  item: EntityWithClaims | undefined,
): (Plan & { proposal: Proposal; kept: Change[] }) | undefined {
  const { id, kind, entityId, name } = proposal;
  const stored = item?.claims.find((claim) => claim.id === claimId);
  if (!item || !stored) {
    const skip: Skip = item
      ? {
          reason: 'other-entity',
          message: `Its id now means another ${kind}, "${item.entity.name}".`,
        }
      : isPlaceholderId(entityId)
        ? { reason: 'superseded', message: 'It is already in the library.' }
        : { reason: 'entity-deleted', message: 'It is no longer in the library.' };
    writer.note({
      proposalId: id,
      kind,
      entityId,
      name,
      action: 'set',
      written: [],
      skipped: [skip],
    });
    return undefined;
  }
  const { entity, claims } = item;
  const mayPick = selection.isPersonal && (isUncertain(stored) || isCandidate(stored));
  const siblings = claims.filter((other) => other !== stored);
  const { claim, changes } = reconcile(
    mayPick ? { ...stored, picked: true } : stored,
    entity,
    siblings,
    context.proposals.lookups,
  );
  const decided = decide(selection, proposal, changes, (field) => itemsOf(entity.fields[field]));
  // Two entities that were merged on the Stash-Box must not both get the new link.
  const relink =
    claim.fate && decided.accepted.find((change) => change.field === 'stash_ids' && isSafe(change));
  if (relink)
    context.library.index.note({
      ...entity,
      fields: { ...entity.fields, ...afterEdits(kind, entity.fields, [relink]) },
    });
  return {
    ...decided,
    proposal,
    proposalId: id,
    entity,
    claim: { ...claim, picked: stored.picked },
    picks: mayPick && decided.accepted.length > 0,
  };
}
