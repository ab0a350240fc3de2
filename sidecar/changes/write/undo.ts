// An undo is another batch: the inverse of each step, newest first, through the same writer.
import { fieldOf } from '../../model/fields.ts';
import type { Outcome } from '../../model/history.ts';
import { isRef, itemsOf } from '../../model/items.ts';
import type { Proposal } from '../../model/proposal.ts';
import type { Monitor } from '../../model/run.ts';
import { entityIdOf } from '../../model/statement.ts';
import { isFileStep, type EntityStep, type SetStep, type Step } from '../../model/step.ts';
import type { JournalEntry, StepInForce, StepQuery } from '../../store/journal.ts';
import { giveWay } from '../../system/pause.ts';
import type { Desk } from '../desk.ts';
import { typeOf } from '../steps/registry.ts';
import { inTurns } from './turns.ts';
import { partsOf, STEPS_PER_REQUEST, type Writer } from './writer.ts';

/** Takes back the steps of a batch that are in force: all of them, or those of one entity. */
export async function undoSteps(
  desk: Desk,
  writer: Writer,
  query: StepQuery,
  monitor: Monitor,
): Promise<void> {
  const { journal } = desk.store;
  const undoAll = (steps: StepInForce[]): Promise<void> =>
    inTurns(desk, 'Undoing', pagesOf(steps), monitor, (page, next) =>
      undoPage(desk, writer, page, next),
    );
  const whole = { batchId: query.batchId };
  const hadEdits = query.kind && journal.inForce(query, 'set').length > 0;
  await undoAll(journal.inForce(query));
  // What the batch created goes with the last of the entities that it was created for.
  if (hadEdits && journal.inForce(whole, 'set').length === 0)
    await undoAll(journal.inForce(whole, 'create'));
}

/** A step on a file may copy a whole video, so it has a page to itself. */
function pagesOf(steps: readonly StepInForce[]): number[][] {
  const pages: number[][] = [];
  for (const [index, { id, onFile }] of steps.entries()) {
    const last = onFile || steps[index - 1]?.onFile ? undefined : pages.at(-1);
    if (last && last.length < STEPS_PER_REQUEST) last.push(id);
    else pages.push([id]);
  }
  return pages;
}

async function undoPage(
  desk: Desk,
  writer: Writer,
  stepIds: readonly number[],
  nextIds: readonly number[],
): Promise<void> {
  const { journal } = desk.store;
  const inverses = journal
    .stillInForce(stepIds)
    .flatMap((entry) => inverseOf(desk, writer, entry) ?? []);
  const groups = independentGroups(inverses);
  for (const group of groups) {
    if (!group.every(setsScene)) {
      await writer.write(group);
      continue;
    }
    const next = group === groups.at(-1) ? journal.stillInForce(nextIds) : [];
    const entities = await desk.read('scene', group.map(entityIdOf));
    const known = { entities, readAt: Date.now() };
    await writer.posting(next.map(({ step }) => step).filter(setsScene), async () => {
      for (const part of partsOf('scene', group)) await writer.post(part, known);
    });
  }
}

const setsScene = (step: Step): step is SetStep => step.type === 'set' && step.kind === 'scene';

function inverseOf(desk: Desk, writer: Writer, { id, step }: JournalEntry): Step | undefined {
  const inverse = typeOf(step).invert(step);
  if (inverse) {
    const { settlement } = step;
    return {
      ...inverse,
      reverses: id,
      settlement: settlement && { ...settlement, rewinds: !settlement.rewinds },
    };
  }
  desk.store.journal.markUndone(id);
  const { kind, name, type, entityId = null } = step;
  const skipped = [{ reason: 'irreversible' as const, message: `A ${type} cannot be undone.` }];
  writer.note({ kind, entityId, name, action: type, written: [], skipped });
  return undefined;
}

/** Runs of steps that can share a request: alike, and none about an entity that another mentions. */
function independentGroups(steps: readonly Step[]): Step[][] {
  const groups: Step[][] = [];
  let mentioned = new Set<string>();
  for (const step of steps) {
    const last = groups.at(-1);
    const marks = isFileStep(step) ? [] : marksOf(step);
    const isAlike =
      !isFileStep(step) && last?.[0]?.type === step.type && last[0].kind === step.kind;
    if (last && isAlike && !marks.some((mark) => mentioned.has(mark))) {
      last.push(step);
    } else {
      groups.push([step]);
      mentioned = new Set();
    }
    for (const mark of marks) mentioned.add(mark);
  }
  return groups;
}

/** By name too, since an entity that is to be created again has no id yet. */
function marksOf({ kind, type, entityId, name, before, after }: EntityStep): string[] {
  if (type === 'set') return [entityId];
  const related = Object.entries({ ...before, ...after }).flatMap(([field, value]) =>
    fieldOf(kind, field).to === kind ? itemsOf(value).filter(isRef) : [],
  );
  return [name, ...related.map((ref) => ref.name)];
}

/** The ids of the entities whose proposals name one that an undo has removed. */
export async function namingRemoved(desk: Desk, outcomes: readonly Outcome[]): Promise<string[]> {
  const removed = new Set(
    outcomes
      .filter(({ action, written }) => action === 'remove' && written.length > 0)
      .map(({ kind, entityId }) => `${kind} ${entityId}`),
  );
  if (removed.size === 0) return [];
  const namesOne = ({ kind, changes }: Proposal): boolean =>
    changes.some(
      ({ field, incoming }) =>
        isRef(incoming) && removed.has(`${fieldOf(kind, field).to} ${incoming.id}`),
    );
  const entityIds: string[] = [];
  for (const page of desk.store.proposals.pages({})) {
    entityIds.push(...page.filter(namesOne).map(entityIdOf));
    await giveWay();
  }
  return entityIds;
}
