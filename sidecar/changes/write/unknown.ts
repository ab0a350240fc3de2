// Steps whose outcome is not known. Their process died, or their request got no answer, and a
// proxy may deliver such a request much later.
import { groupBy, zip } from '../../model/collections.ts';
import { isFileStep, type Step } from '../../model/step.ts';
import type { JournalEntry } from '../../store/journal.ts';
import { isReachable } from '../steps/files/file-type.ts';
import { typeOf } from '../steps/registry.ts';
import type { Done } from '../steps/step-type.ts';
import type { WorkContext } from '../work-context.ts';
import { complete } from './completion.ts';
import { doneSince, lastKnownOf, rememberValues } from './last-seen.ts';

/** In milliseconds. */
const WATCH_TIME = 24 * 3_600_000;

const UNKNOWN = 'Stash did not answer. The write may still arrive.';

/** The steps that turned out to have gone through, by the id that they had in the journal. */
type Landed = Map<number, Done>;

/**
 * Under the lock. Settles the steps that were interrupted, and looks again for the unknown steps on
 * the entities of `about`: before a write, they must not be mistaken for someone's edit.
 */
export async function settleUnknown(
  context: WorkContext,
  about: readonly Step[] | 'all',
): Promise<Landed> {
  const landed: Landed = new Map();
  const unfinished = await reachableAmong(context, context.store.journal.unfinished());
  const watched = context.files.hasStash
    ? await reachableAmong(context, watchedOn(context, about))
    : [];
  for (const entries of alike(unfinished)) await settleInterrupted(context, entries, landed);
  const others = watched.filter(({ id }) => !unfinished.some((each) => each.id === id));
  for (const entries of alike(others)) await lookAgain(context, entries, landed);
  return landed;
}

/** An unknown step whose work a later step has done is no longer shown as unknown. */
export function noteReplaced(context: WorkContext, done: readonly Step[]): void {
  for (const { id, state, step } of watchedOn(context, done)) {
    const replaces = (later: Step): boolean =>
      later.type === step.type &&
      subjectOf(later) === subjectOf(step) &&
      (step.type !== 'set' || Object.keys(step.after).every((name) => name in later.after));
    if (state === 'intended' && done.some(replaces))
      context.store.journal.fail(id, 'Stash did not answer, and a later write took its place.');
  }
}

async function settleInterrupted(
  context: WorkContext,
  entries: JournalEntry[],
  landed: Landed,
): Promise<void> {
  const { journal } = context.store;
  const steps = entries.map(({ step }) => step);
  const [first] = steps as [Step];
  const results = await typeOf(first).settle(context, first.kind, steps);
  const until = new Date(Date.now() + WATCH_TIME).toISOString();
  context.store.transaction(() => {
    for (const [{ id, step }, done] of zip(entries, results)) {
      if (done) {
        // A third value may be a person's edit, and the request may then still be on its way.
        const mayStillArrive = done.step.type === 'set' && done.step.unconfirmed !== undefined;
        if (mayStillArrive) journal.watch(id, until, UNKNOWN);
        complete(context, id, done);
        if (mayStillArrive) rememberValues(context, id, done.entity);
        landed.set(id, done);
      } else if (goesThroughStash(step)) journal.watch(id, until, UNKNOWN);
      else journal.fail(id, 'It was interrupted, and changed nothing.');
    }
  });
}

async function lookAgain(
  context: WorkContext,
  entries: JournalEntry[],
  landed: Landed,
): Promise<void> {
  const { journal } = context.store;
  const watched = entries.map((entry) => ({
    step: entry.step,
    since: doneSince(context, entry.step, entry.id),
    lastKnown: lastKnownOf(context, entry),
  }));
  const [{ step: first }] = entries as [JournalEntry];
  const results = await typeOf(first).findLate(context, first.kind, watched);
  const ownBatches = new Map<string, string>();
  context.store.transaction(() => {
    for (const [entry, found] of zip(entries, results)) {
      let watchedId = entry.id;
      if (found?.step) {
        const lateId = recordLate(context, entry, found, ownBatches, landed);
        if (entry.state !== 'done') watchedId = lateId;
      } else if (Date.parse(entry.watchUntil ?? '') < Date.now()) {
        journal.stopWatching(entry.id);
        if (entry.state === 'intended') journal.fail(entry.id, 'It never arrived in Stash.');
      }
      rememberValues(context, watchedId, found?.entity);
    }
  });
}

/** Gives the id of the late write. `ownBatches` are those opened for outdated undos, by label. */
function recordLate(
  context: WorkContext,
  entry: JournalEntry,
  done: Done,
  ownBatches: Map<string, string>,
  landed: Landed,
): number {
  const { journal } = context.store;
  let [step, batchId] = [done.step, entry.batchId];
  if (isOutdatedUndo(context, done)) {
    const label = `A write of batch ${entry.batchId} that arrived late`;
    batchId = ownBatches.get(label) ?? journal.openBatch(label, null);
    ownBatches.set(label, batchId);
    step = { ...step, reverses: undefined, settlement: undefined };
  } else {
    landed.set(entry.id, done);
  }
  const id = journal.intendLate(entry, step, batchId);
  complete(context, id, { ...done, step });
  return id;
}

/**
 * An undo that arrives too late takes nothing back. It is a change of its own, which can be undone.
 */
const isOutdatedUndo = (
  { store }: WorkContext,
  { step: { reverses }, overwrites }: Done,
): boolean =>
  reverses !== undefined &&
  (overwrites === true || store.journal.stillInForce([reverses]).length === 0);

function watchedOn({ store }: WorkContext, about: readonly Step[] | 'all'): JournalEntry[] {
  const watched = store.journal.watched();
  if (about === 'all' || watched.length === 0) return watched;
  const subjects = new Set(about.map(subjectOf));
  return watched.filter(({ step }) => subjects.has(subjectOf(step)));
}

/** What is to be created has no id yet. */
const subjectOf = ({ type, kind, name, entityId }: Step): string =>
  `${kind} ${type === 'create' ? name : String(entityId)}`;

/** Steward makes every other change to a file itself, so none can come late. */
const goesThroughStash = (step: Step): boolean =>
  !isFileStep(step) || (step.type === 'move' && step.entityId !== undefined);

/** Nothing can be found out about a file while its disk is offline. */
async function reachableAmong(
  context: WorkContext,
  entries: JournalEntry[],
): Promise<JournalEntry[]> {
  const reachable: JournalEntry[] = [];
  for (const entry of entries)
    if (!isFileStep(entry.step) || (await isReachable(context, entry.step))) reachable.push(entry);
  return reachable;
}

/** Groups of one type and kind. Steps on one entity go in turn, newest first, so that each sees what was found for the one before. */
function alike(entries: readonly JournalEntry[]): JournalEntry[][] {
  const bySubject = [...groupBy(entries, ({ step }) => subjectOf(step)).values()];
  const numbered = bySubject.flatMap((own) =>
    own.reverse().map((entry, turn) => ({ entry, turn })),
  );
  const groups = groupBy(
    numbered.sort((a, b) => a.turn - b.turn),
    ({ entry: { step }, turn }) => `${String(turn)} ${step.type} ${step.kind}`,
  );
  return [...groups.values()].map((group) => group.map(({ entry }) => entry));
}
