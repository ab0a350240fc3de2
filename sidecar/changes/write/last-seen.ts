// A person may edit an entity while a write to it is unknown, and that write then overwrites the
// edit. Steward remembers what it last read, so that an undo of the late write brings the edit back.
import type { Entity } from '../../model/entity.ts';
import { pictureFieldOf } from '../../model/fields.ts';
import type { Step } from '../../model/step.ts';
import type { Fields } from '../../model/values.ts';
import type { JournalEntry } from '../../store/journal.ts';
import { isExactly, pick } from '../library/edits.ts';
import type { WorkContext } from '../work-context.ts';

/** The steps that went through on a step's entity, from the id `from` on, oldest first. */
export const doneSince = (
  { store }: WorkContext,
  { kind, entityId }: Step,
  from: number,
): Step[] => (entityId ? store.journal.doneOn(kind, entityId, from).map(({ step }) => step) : []);

/** What was last read of a watched step's fields, with all that Steward has written since. */
export function lastKnownOf(context: WorkContext, { id, step }: JournalEntry): Fields {
  if (step.type !== 'set') return step.before;
  const written = (from: number): Fields[] =>
    doneSince(context, step, from).flatMap((each) => (each.type === 'set' ? [each.after] : []));
  const seen = step.lastSeen ? [step.lastSeen.values, ...written(step.lastSeen.stepId + 1)] : [];
  return [...written(id), ...seen].reduce((all, each) => ({ ...all, ...each }), step.before);
}

/** For a watched step, with its entity as it was just read. A picture's bytes are not kept. */
export function rememberValues(context: WorkContext, id: number, entity?: Entity | null): void {
  const { journal } = context.store;
  const entry = journal.entry(id);
  if (!entity || entry?.step.type !== 'set' || !entry.watchUntil) return;
  const { kind, after } = entry.step;
  const names = Object.keys(after).filter((name) => name !== pictureFieldOf(kind)?.name);
  const known = lastKnownOf(context, entry);
  if (names.some((name) => !isExactly(entity.fields[name], known[name])))
    journal.noteLastSeen(id, {
      values: pick(entity.fields, names),
      stepId: journal.newestStepId(),
    });
}
