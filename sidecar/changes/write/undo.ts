// An undo is another batch: the inverse of each step, newest first, through the same writer.
import { yieldToOtherWork } from '../../lib/system/pause.ts';
import { fieldNameOf } from '../../model/change.ts';
import { sameInstant } from '../../model/dates.ts';
import { fieldOf } from '../../model/fields.ts';
import type { Outcome, Skip } from '../../model/history.ts';
import { isRef, itemsOf } from '../../model/items.ts';
import type { Proposal } from '../../model/proposal.ts';
import type { Monitor } from '../../model/run.ts';
import { entityIdOf } from '../../model/statement.ts';
import { isFileStep, kindOf, type EntityStep, type SetStep, type Step } from '../../model/step.ts';
import type { JournalEntry, StepInForce, StepQuery } from '../../store/journal.ts';
import { isExactly, pick } from '../library/edits.ts';
import { typeOf } from '../steps/registry.ts';
import type { WorkContext } from '../work-context.ts';
import { writeInTurns } from './locking.ts';
import { NewerSteps } from './newer-steps.ts';
import type { Writer } from './writer.ts';

/** The undo of one batch: of all its steps that are in force, or of those on one entity. */
export class Undo {
  private readonly context: WorkContext;
  private readonly newer: NewerSteps;

  constructor(
    private readonly writer: Writer,
    private readonly query: StepQuery & { batchId: string },
    private readonly force: boolean,
  ) {
    this.context = writer.context;
    this.newer = new NewerSteps(this.context, query.batchId);
  }

  async run(monitor: Monitor): Promise<void> {
    const { query } = this;
    const { journal } = this.context.store;
    const whole = { batchId: query.batchId };
    const hadEdits = query.kind && journal.inForce(query, 'set').length > 0;
    const steps = journal.inForce(query);
    await this.undoAll(
      steps.filter(({ makesScene }) => !makesScene),
      monitor,
    );
    // What the batch created is removed with the last of the edits that it was created for.
    if (hadEdits && journal.inForce(whole, 'set').length === 0) {
      const created = journal.inForce(whole, 'create');
      await this.undoAll(
        created.filter(
          ({ id, makesScene }) => !makesScene && !steps.some((each) => each.id === id),
        ),
        monitor,
      );
    }
    // A scene that the batch made for a video can be removed only after the video has been moved
    // back.
    if (!query.kind)
      await this.undoAll(
        steps.filter(({ makesScene }) => makesScene),
        monitor,
      );
    this.noteUnknown();
  }

  private undoAll(steps: StepInForce[], monitor: Monitor): Promise<void> {
    const work = {
      label: 'Undoing',
      groups: steps.map((step) => [step]),
      // A step on a file may copy a whole video, so it has a turn to itself.
      mayShareTurn: (first: StepInForce, next: StepInForce) => !first.onFile && !next.onFile,
      doTurn: (page: StepInForce[]) => this.undoPage(page.map(({ id }) => id)),
    };
    return writeInTurns(this.writer, work, monitor);
  }

  private async undoPage(stepIds: number[]): Promise<void> {
    for (const group of independentGroups(this.context.store.journal.stillInForce(stepIds))) {
      const inverses: Step[] = [];
      for (const entry of group) {
        const inverse = this.inverseOf(entry);
        const obstacle = inverse ? await this.obstacleTo(entry) : irreversible(entry.step);
        const step = inverse ?? { ...entry.step, reverses: entry.id, settlement: undefined };
        if (obstacle) this.writer.leave(step, obstacle);
        else inverses.push(step);
      }
      await this.writer.write(inverses);
    }
  }

  private inverseOf(entry: JournalEntry): Step | undefined {
    const step = entry.step.type === 'set' ? this.remainderOf(entry, entry.step) : entry.step;
    const { settlement } = step;
    const inverse = typeOf(step).invert(step);
    return (
      inverse && {
        ...inverse,
        reverses: entry.id,
        forced: this.force || undefined,
        skipped: undefined,
        settlement: settlement && { ...settlement, rewinds: !settlement.rewinds },
      }
    );
  }

  /** What earlier undos have left of the step, with the values that its entity should have now. */
  private remainderOf({ id, undo }: JournalEntry, step: SetStep): SetStep {
    const names = undo?.left ?? Object.keys(step.after);
    const after = pick(step.after, names);
    const witness = { ...step.witness };
    for (const { step: later } of this.context.store.journal.doneOn(
      step.kind,
      step.entityId,
      id + 1,
    )) {
      if (later.type !== 'set' || !sameInstant(later.witness.createdAt, witness.createdAt))
        continue;
      witness.marks = [...new Set([...witness.marks, ...later.witness.marks])];
      // When an undo wrote this step's value back, a hook may have changed it.
      for (const [name, sent] of Object.entries(later.reverses ? (later.sent ?? {}) : {}))
        if (names.includes(name) && isExactly(sent, after[name])) after[name] = later.after[name];
    }
    const keys = step.settlement?.keys.filter(
      (key) => undo?.left?.includes(fieldNameOf(key)) ?? true,
    );
    const settlement = step.settlement && keys && { ...step.settlement, keys };
    return { ...step, before: pick(step.before, names), after, witness, settlement };
  }

  private async obstacleTo(entry: JournalEntry): Promise<Skip | undefined> {
    const { journal } = this.context.store;
    const { type, kind } = entry.step;
    const hasVideo =
      type === 'create' &&
      kind === 'scene' &&
      journal.inForce({ batchId: entry.batchId }, 'move').length > 0;
    return (
      (await this.newer.obstacleTo(entry)) ??
      (hasVideo
        ? { reason: 'in-use', message: 'It stays until its video has been moved back.' }
        : undefined)
    );
  }

  /**
   * Reports the unanswered writes that have not arrived. If one does, the batch is in force again.
   */
  private noteUnknown(): void {
    const { journal } = this.context.store;
    const message =
      'Stash never answered this write, and has not made it so far. If it does, undo the batch again.';
    for (const { id, step } of journal.unknownAmong(this.query)) {
      journal.noteUndo(id, { outcome: 'restored', reasons: [] });
      const { name, type: action, entityId = null } = step;
      const skipped = [{ reason: 'superseded' as const, message }];
      this.writer.note({ kind: kindOf(step), entityId, name, action, written: [], skipped });
    }
  }
}

function irreversible({ type }: Step): Skip {
  const message =
    type === 'merge'
      ? 'A merge cannot be undone.'
      : "A scene that was removed comes back with Stash's next scan of its video.";
  return { reason: 'irreversible', message };
}

/**
 * Groups consecutive steps that can share a request: those of one type and kind, where none is
 * about an entity that another mentions.
 */
function independentGroups(entries: readonly JournalEntry[]): JournalEntry[][] {
  const groups: JournalEntry[][] = [];
  let mentioned = new Set<string>();
  for (const entry of entries) {
    const { step } = entry;
    const last = groups.at(-1);
    const subjects = isFileStep(step) ? [] : subjectsOf(step);
    const first = last?.[0]?.step;
    const isAlike = !isFileStep(step) && first?.type === step.type && first.kind === step.kind;
    if (last && isAlike && !subjects.some((subject) => mentioned.has(subject))) {
      last.push(entry);
    } else {
      groups.push([entry]);
      mentioned = new Set();
    }
    for (const subject of subjects) mentioned.add(subject);
  }
  return groups;
}

/** By name too, since an entity that is to be created again has no id yet. */
function subjectsOf({ kind, type, entityId, name, before, after }: EntityStep): string[] {
  if (type === 'set') return [entityId];
  const related = Object.entries({ ...before, ...after }).flatMap(([field, value]) =>
    fieldOf(kind, field).to === kind ? itemsOf(value).filter(isRef) : [],
  );
  return [name, ...related.map((ref) => ref.name)];
}

/** The ids of the entities whose proposals name one that an undo has removed. */
export async function namingRemoved(
  context: WorkContext,
  outcomes: readonly Outcome[],
): Promise<string[]> {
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
  for (const page of context.store.proposals.pages({})) {
    entityIds.push(...page.filter(namesOne).map(entityIdOf));
    await yieldToOtherWork();
  }
  return entityIds;
}
