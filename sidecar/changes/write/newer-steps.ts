// Finds the newer steps that block an undo. Undoing a step before them would leave a state that
// never existed, and they could no longer be undone themselves.
import { changeKey } from '../../model/change.ts';
import { newestFirst } from '../../model/collections.ts';
import { fieldOf } from '../../model/fields.ts';
import type { Skip } from '../../model/history.ts';
import { isRef, itemsOf } from '../../model/items.ts';
import { isFileStep, type MoveStep, type SetStep, type Step } from '../../model/step.ts';
import type { JournalEntry } from '../../store/journal.ts';
import { lacking } from '../library/edits.ts';
import { followingMoves } from '../steps/files/later-moves.ts';
import type { WorkContext } from '../work-context.ts';

export class NewerSteps {
  /** For each thing that the journal has no index of, the ids of the steps that changed it. */
  private readonly stepsByThing = new Map<string, number[]>();
  private readUpTo?: number;
  private undos?: { ids: Set<string>; asOf: number };

  constructor(
    private readonly context: WorkContext,
    private readonly batchId: string,
  ) {}

  /** Under the lock. It names the batches that block those batches too. */
  async obstacleTo(entry: JournalEntry): Promise<Skip | undefined> {
    const blockers = new Map<number, JournalEntry>();
    for (const each of await this.blockersOf(entry)) blockers.set(each.id, each);
    if (blockers.size === 0) return undefined;
    // A map visits what is added while it is walked.
    for (const blocker of blockers.values())
      for (const each of await this.blockersOf(blocker)) blockers.set(each.id, each);

    const all = [...blockers.values()];
    const batchIds = newestFirst(all.map(({ batchId }) => batchId)).filter(
      (id) => id !== this.batchId,
    );
    const message =
      batchIds.length === 0
        ? 'It waits for a later step of this batch, which is blocked.'
        : batchIds.length === 1
          ? `Batch ${String(batchIds[0])} has changed this since. Undo that batch first.`
          : `Batches ${batchIds.join(', ')} have changed this since. Undo those first.`;
    return { reason: 'newer-batch', message, batchIds };
  }

  private async blockersOf({ id, step, undo }: JournalEntry): Promise<JournalEntry[]> {
    const { journal } = this.context.store;
    const needed = await this.neededBy(step, id, undo?.left);
    if (needed.length === 0) return [];
    const candidates = [
      ...(step.entityId ? journal.doneOn(step.kind, step.entityId, id + 1) : []),
      ...(step.type === 'set' ? [] : journal.stillInForce(this.stepsChanging(needed))),
    ];
    return candidates.filter(
      (later) =>
        later.id > id &&
        this.counts(later) &&
        changedBy(later.step, later.undo?.left).some((thing) => needed.includes(thing)),
    );
  }

  /**
   * Whether a later step blocks. The batch's own were just undone or tried: only a blocked one
   * counts.
   */
  private counts({ id, batchId, undone, undo }: JournalEntry): boolean {
    if (undone) return false;
    if (batchId === this.batchId) return undo?.outcome === 'blocked';
    const { journal } = this.context.store;
    if (!this.undos || id > this.undos.asOf)
      this.undos = { ids: journal.undos(this.batchId), asOf: journal.newestStepId() };
    return !this.undos.ids.has(batchId);
  }

  private stepsChanging(things: readonly string[]): number[] {
    const { journal } = this.context.store;
    const from = this.readUpTo ?? journal.firstStepId(this.batchId);
    this.readUpTo = journal.newestStepId();
    for (const { id, step } of journal.inForceAfter(from, this.batchId)) {
      for (const thing of step.type === 'set' ? removedBy(step) : changedBy(step))
        this.stepsByThing.set(thing, [...(this.stepsByThing.get(thing) ?? []), id]);
    }
    return things.flatMap((thing) => this.stepsByThing.get(thing) ?? []);
  }

  /** The things that must be as the step left them, for it to be undone. */
  private async neededBy(step: Step, id: number, left?: string[]): Promise<string[]> {
    if (step.type === 'set') return valuesOf(step, left);
    if (!isFileStep(step)) return step.type === 'create' ? [entryOf(step.kind, step.entityId)] : [];
    const { path } = step.after;
    if (step.type === 'permit') return [`permissions ${path}`, `place ${path}`];
    if (step.type === 'write' || step.type === 'tag') {
      const inverse = { ...step, before: step.after, reverses: id } as typeof step;
      const moved = (await followingMoves(this.context, inverse)).after.path;
      return [`content ${moved}`, ...changedBy(step).filter((thing) => !thing.startsWith('place'))];
    }
    return [
      ...placesOf(step),
      `copied ${path}`,
      ...(step.type === 'copy' ? [`content ${path}`] : []),
    ];
  }
}

/** The things that a step has changed, each as a text. */
function changedBy(step: Step, left?: string[]): string[] {
  if (step.type === 'set')
    return [entryOf(step.kind, step.entityId), ...valuesOf(step, left), ...removedBy(step)];
  if (!isFileStep(step)) return [];
  const { path } = step.after;
  switch (step.type) {
    case 'permit':
      return [`permissions ${path}`];
    case 'tag':
      return [`content ${path}`, ...(step.fileId ? [`content of file ${step.fileId}`] : [])];
    case 'write':
      return [`content ${path}`, ...(step.after.digest ? [] : [`place ${path}`])];
    case 'copy':
      return [`place ${path}`, `copied ${step.before.path}`];
    default:
      return placesOf(step);
  }
}

const entryOf = (kind: string, id: string | undefined): string => `${kind} ${String(id)}`;

/** A single value counts as a whole, and a list by the items that came and went. */
function valuesOf(step: SetStep, left = Object.keys(step.after)): string[] {
  return left.flatMap((name) => {
    const field = fieldOf(step.kind, name);
    const [before, after] = [itemsOf(step.before[name]), itemsOf(step.after[name])];
    const items = field.list ? [...lacking(before, after), ...lacking(after, before)] : [null];
    return items.map(
      (item) => `value ${isRef(item) ? `${name} ${String(item.id)}` : changeKey(field, item)}`,
    );
  });
}

/** An undo of the step will need these entities, so they must not be removed before it. */
function removedBy({ kind, before, after }: SetStep): string[] {
  return Object.keys(before).flatMap((name) => {
    const { to } = fieldOf(kind, name);
    const removed = lacking(itemsOf(before[name]), itemsOf(after[name])).filter(isRef);
    return to ? removed.map(({ id }) => entryOf(to, id)) : [];
  });
}

function placesOf({ before, after, companions = [] }: MoveStep): string[] {
  const moved = companions.filter(({ stays }) => !stays).flatMap(({ from, to }) => [from, to]);
  return [before.path, after.path, ...moved].map((path) => `place ${path}`);
}
