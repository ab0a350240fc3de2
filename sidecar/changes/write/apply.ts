// Applies a page of proposals of one kind.
import { isSafe } from '../../model/change.ts';
import { groupBy } from '../../model/collections.ts';
import type { Skip } from '../../model/history.ts';
import { itemsOf } from '../../model/items.ts';
import type { Change, Proposal } from '../../model/proposal.ts';
import { isUncertain } from '../../model/statement.ts';
import { isVacancy } from '../../model/placeholder-id.ts';
import type { StoredProposal } from '../../store/proposals.ts';
import type { Desk, Dossier } from '../work-context.ts';
import { dismissChanges } from '../dismiss.ts';
import { afterEdits } from '../library/edits.ts';
import { isCandidate } from '../merge/links.ts';
import { reconcile } from '../merge/reconcile.ts';
import { decide } from './decide.ts';
import { carryOut, type Plan } from './plan.ts';
import type { Selection } from './selection.ts';
import type { Writer } from './writer.ts';

interface Task extends StoredProposal {
  selection: Selection;
}

export async function applyPage(
  desk: Desk,
  writer: Writer,
  selections: readonly Selection[],
): Promise<void> {
  const [{ kind }] = selections as [Selection];
  const tasks = selections.flatMap((selection): Task[] => {
    const stored = desk.store.proposals.get(selection.id);
    if (stored) return [{ ...stored, selection }];
    const skipped: Skip[] = [
      { reason: 'superseded', message: 'It was settled or has changed meanwhile.' },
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
    await applyRound(desk, writer, round);
  }
}

async function applyRound(desk: Desk, writer: Writer, tasks: Task[]): Promise<void> {
  const { kind } = (tasks as [Task])[0].proposal;
  const ids = tasks.map(entityOf);
  const dossiers = desk.dossiers(kind, ids, await desk.read(kind, ids));
  await carryOut(desk, writer, plansOf(desk, writer, tasks, await desk.prepare(dossiers)));
}

const entityOf = ({ proposal }: Task): string => proposal.entityId;

/** What the user keeps is dismissed on the way. */
function plansOf(desk: Desk, writer: Writer, tasks: Task[], prepared: Dossier[]): Plan[] {
  const dossiers = new Map(prepared.map((each) => [each.entity.id, each]));
  const plans = tasks.flatMap(
    (task) => planOf(desk, writer, task, dossiers.get(entityOf(task))) ?? [],
  );
  desk.store.transaction(() => {
    for (const { claim, proposal, kept } of plans) {
      if (kept.length > 0) dismissChanges(desk.store, claim, proposal, kept);
    }
  });
  return plans;
}

function planOf(
  desk: Desk,
  writer: Writer,
  { claimId, proposal, selection }: Task,
  dossier: Dossier | undefined,
): (Plan & { proposal: Proposal; kept: Change[] }) | undefined {
  const { id, kind, entityId, name } = proposal;
  const stored = dossier?.claims.find((claim) => claim.id === claimId);
  if (!dossier || !stored) {
    const skip: Skip = dossier
      ? {
          reason: 'other-entity',
          message: `Its id now means another ${kind}, "${dossier.entity.name}".`,
        }
      : isVacancy(entityId)
        ? { reason: 'superseded', message: 'The library has it by now.' }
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
  const { entity, claims } = dossier;
  const mayPick = selection.isPersonal && (isUncertain(stored) || isCandidate(stored));
  const siblings = claims.filter((other) => other !== stored);
  const { claim, changes } = reconcile(
    mayPick ? { ...stored, picked: true } : stored,
    entity,
    siblings,
    desk,
  );
  const decided = decide(selection, proposal, changes, (field) => itemsOf(entity.fields[field]));
  // Two that were merged into one upstream must not both take its link.
  const relink =
    claim.fate && decided.accepted.find((change) => change.field === 'stash_ids' && isSafe(change));
  if (relink)
    desk.directory.note({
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
