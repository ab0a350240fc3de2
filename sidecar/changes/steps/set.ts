// Sets fields of an entity.
import { zip } from '../../model/collections.ts';
import { sameInstant } from '../../model/dates.ts';
import type { Entity } from '../../model/entity.ts';
import { fieldOf } from '../../model/fields.ts';
import type { Skip } from '../../model/history.ts';
import { describe, isEmpty } from '../../model/items.ts';
import type { SetStep } from '../../model/step.ts';
import type { Fields, Value } from '../../model/values.ts';
import { isExactly, pick, rebase } from '../library/edits.ts';
import { needsOwnIndex, validate } from '../library/validate.ts';
import type { WorkContext } from '../work-context.ts';
import { asAnswered, asFound, asFoundLate } from './set-results.ts';
import {
  absenceOf,
  payloadOf,
  readCurrent,
  unlessRefused,
  withPicture,
  withPresentRefs,
  type Current,
} from './shared.ts';
import {
  asRefusal,
  isBlockedUndo,
  type Checked,
  type Done,
  type NotArrived,
  type StepType,
  type Watched,
} from './step-type.ts';

/** A value in a message is cut to this many characters. */
const LONGEST_QUOTE = 200;

export const setType: StepType<SetStep> = {
  prepare: withPicture,

  async check(context, kind, prepared) {
    const steps = prepared.map(({ step }) => step);
    const ready: Checked<SetStep>[] = [];
    for (const each of prepared) ready.push(await withPresentRefs(context, each));
    const names = steps.flatMap((step) => Object.keys(step.after));
    if (needsOwnIndex(kind, names)) await context.library.index.load([kind]);
    const current = await readCurrent(context, kind, steps);
    return ready.map((each) => {
      const now = current.get(each.step.entityId);
      const absence = absenceOf(context, each.step, now?.entity);
      return absence
        ? withValues(absence, now?.entity)
        : ontoCurrent(context, each, now as Current);
    });
  },

  async perform(context, kind, checked) {
    const updates = checked.map((each) => ({ id: each.step.entityId, fields: payloadOf(each) }));
    const answers = await context.stash.update(kind, updates).catch(asRefusal);
    const results = zip(checked, answers).map(([{ step }, written]) =>
      written.error ? { error: written.error.message } : asAnswered(step, written.entity),
    );
    for (const result of results) if ('step' in result) await clearCover(context, result.step);
    return results;
  },

  async settle(context, kind, steps) {
    const watched = steps.map((step) => ({ step, since: [], lastKnown: step.before }));
    const results = await setType.findLate(context, kind, watched);
    return results.map((result) => (result?.step ? result : undefined));
  },

  async findLate(context, kind, watched) {
    const steps = watched.map(({ step }) => step);
    const current = await readCurrent(context, kind, steps);
    const results = watched.map((each) => found(each, current.get(each.step.entityId)?.entity));
    for (const done of results)
      if (done?.step && done.entity && isExactly(done.entity.fields.cover, done.step.before.cover))
        await clearCover(context, done.step).catch(unlessRefused);
    return results;
  },

  invert: (step) => ({
    ...step,
    before: step.after,
    after: step.before,
    sent: undefined,
    lastSeen: undefined,
  }),
};

function found(
  { step, since, lastKnown }: Watched<SetStep>,
  entity?: Entity,
): Done<SetStep> | NotArrived | undefined {
  if (!entity || !sameInstant(entity.createdAt, step.witness.createdAt)) return undefined;
  const later = since
    .filter((each) => each.type === 'set')
    .filter(({ after }) => Object.keys(after).some((name) => name in step.after));
  const done =
    later.length > 0
      ? asFoundLate(step, later, lastKnown, entity)
      : asFound(step, lastKnown, entity);
  return done ?? { entity };
}

/** Stash ignores a null cover. The nearest thing to none is the frame that it would have made. */
async function clearCover(context: WorkContext, { entityId, after }: SetStep): Promise<void> {
  if (after.cover === null) await context.stash.generateCover(entityId);
}

function ontoCurrent(
  context: WorkContext,
  checked: Checked<SetStep>,
  { entity, image }: Current,
): Checked<SetStep> {
  const { step } = checked;
  const skipped: Skip[] = [...checked.skipped];
  const wanted: Fields = {};
  for (const name of Object.keys(step.after)) {
    const value = valueToWrite(step, name, entity.fields[name] ?? null);
    if (value === undefined) {
      skipped.push(editedSince(step, name, entity));
    } else if (isExactly(value, entity.fields[name])) {
      continue;
    } else if (name === 'cover' && value === null && entity.files.length === 0) {
      const message = 'Stash cannot clear a cover, and there is no video to make another from.';
      skipped.push({ field: name, reason: 'irreversible', message });
    } else {
      wanted[name] = value;
    }
  }
  const { valid, objections } = validate(entity, wanted, context.library.index);
  skipped.push(
    ...objections.map(({ field, message }) => ({ field, reason: 'invalid' as const, message })),
  );
  const names = Object.keys(valid).filter((name) => !isExactly(valid[name], entity.fields[name]));
  const next = {
    ...step,
    name: entity.name,
    before: pick(entity.fields, names),
    after: pick(valid, names),
    unconfirmed: undefined,
  };
  const writes = names.length > 0 && !isBlockedUndo(step, skipped);
  // The next step of this request must not take the same name.
  if (writes)
    context.library.index.note({ ...entity, fields: { ...entity.fields, ...next.after } });
  return { ...checked, step: next, writes, skipped, outgoing: image, current: entity };
}

/** Undefined where writing would lose someone's edit. */
function valueToWrite(step: SetStep, name: string, current: Value): Value | undefined {
  const [before, after] = [step.before[name] ?? null, step.after[name] ?? null];
  const value = rebase(fieldOf(step.kind, name), before, after, current);
  if (step.forced) return value === undefined ? after : value;
  // A list merges with any edit, but here its new items may be the edit.
  const isInDoubt =
    step.unconfirmed?.includes(name) && ![before, value].some((each) => isExactly(each, current));
  return isInDoubt ? undefined : value;
}

function editedSince(step: SetStep, name: string, { fields }: Entity): Skip {
  const { label, type } = fieldOf(step.kind, name);
  const skip = { field: name, reason: 'edited-since' } as const;
  if (step.reverses === undefined) return { ...skip, message: `${label} has been changed since.` };
  const [current, old] = [fields[name] ?? null, step.after[name] ?? null];
  const why = step.unconfirmed?.includes(name)
    ? `${label} may have been edited since: Stash never confirmed the write.`
    : `${label} has been changed since.`;
  const values = type === 'picture' ? '' : ` It is now ${quoted(current)}, and was ${quoted(old)}.`;
  return { ...skip, message: why + values, current, old };
}

function quoted(value: Value): string {
  if (isEmpty(value)) return 'empty';
  const words = describe(value);
  return `"${words.length > LONGEST_QUOTE ? `${words.slice(0, LONGEST_QUOTE)}…` : words}"`;
}

/** An entity that is known only by its name is not recognised after a rename. The undo shows why. */
function withValues(absence: Checked<SetStep>, entity?: Entity): Checked<SetStep> {
  const { step, skipped } = absence;
  if (!entity || step.reverses === undefined || skipped[0]?.reason !== 'edited-since')
    return absence;
  const edited = Object.keys(step.after).filter(
    (name) => valueToWrite(step, name, entity.fields[name] ?? null) === undefined,
  );
  return {
    ...absence,
    skipped: [...edited.map((name) => editedSince(step, name, entity)), ...skipped],
  };
}
