// What became of fields that were sent. Other plugins' hooks run inside a write, and may edit it.
import { identityCheckOf, type Entity } from '../../model/entity.ts';
import { fieldOf } from '../../model/fields.ts';
import type { Skip } from '../../model/history.ts';
import type { SetStep } from '../../model/step.ts';
import type { Fields } from '../../model/values.ts';
import { isExactly, pick, rebase } from '../library/edits.ts';
import { withUnwrittenFields } from '../merge/base-update.ts';
import { storedOf } from './shared.ts';
import type { Done } from './step-type.ts';

/**
 * The result of a step that Stash answered. The answer shows the entity after the hooks have run.
 */
export function asAnswered(step: SetStep, entity: Entity): Done<SetStep> {
  const stored = storedOf(step, entity, Object.keys(step.after));
  const differing = Object.keys(stored).filter(
    (name) => !isExactly(stored[name], step.after[name]),
  );
  // An undo counts as written, whatever a hook does to the value afterwards.
  const notStored = differing.filter(
    (name) => step.reverses === undefined && isExactly(stored[name], step.before[name]),
  );
  const written = Object.keys(stored).filter((name) => !notStored.includes(name));
  const edited = differing.filter((name) => written.includes(name));
  const { settlement } = withUnwrittenFields(step, notStored);
  return {
    step: {
      ...on(entity, step),
      before: pick(step.before, written),
      after: pick(stored, written),
      sent: edited.length > 0 ? pick(step.after, edited) : undefined,
      settlement: settlement && notStored.length > 0 ? { ...settlement, notStored } : settlement,
    },
    entity,
    skipped: skipsOf(
      step,
      notStored,
      'not-stored',
      "Stash kept the old value. Another plugin's hook may have put it back.",
    ),
  };
}

/**
 * The result of a step that got no answer, judged from the entity as it is now. That may include
 * later edits, so the journal keeps what was sent. Undefined while nothing has changed.
 */
export function asFound(
  step: SetStep,
  lastKnown: Fields,
  entity: Entity,
): Done<SetStep> | undefined {
  const names = Object.keys(step.after);
  const fieldsWith = (value: Found): string[] =>
    names.filter((name) => valueIn(entity, step, name) === value);
  const [sent, third] = [fieldsWith('sent'), fieldsWith('third')];
  if (sent.length + third.length === 0) return undefined;
  const done = { ...on(entity, step), unconfirmed: third.length > 0 ? third : undefined };
  // An update is all or nothing, so one field proves the whole.
  if (sent.length > 0) return { step: { ...done, before: pick(lastKnown, names) }, entity };

  const message =
    'Stash did not answer, and now has a value that is neither the old nor the new one.';
  if (step.reverses === undefined) {
    const skipped = skipsOf(step, third, 'edited-since', message);
    return { step: withUnwrittenFields(done, fieldsWith('old')), entity, skipped };
  }
  // Nothing shows that the old values are back, so the next undo must still be able to try.
  const skipped = [
    ...skipsOf(step, third, 'edited-since', message),
    ...skipsOf(step, fieldsWith('old'), 'edited-since', 'It is not undone yet. Undo it again.'),
  ];
  const unproven = {
    ...withUnwrittenFields(done, names),
    skipped: [...(step.skipped ?? []), ...skipped],
  };
  return { step: unproven, entity, skipped };
}

/**
 * Like `asFound`, where `later` steps have written those fields since. A late request counts as
 * arrived only if every field is as it would leave it, and was not so before.
 */
export function asFoundLate(
  step: SetStep,
  later: readonly SetStep[],
  lastKnown: Fields,
  entity: Entity,
): Done<SetStep> | undefined {
  const sent = { ...step.after, ...step.sent };
  const isNow = (name: string, fields: Fields): boolean =>
    isExactly(entity.fields[name], fields[name]);
  // A hook will have done to the value what it did when another step sent it.
  const wasEditedAlike = (name: string): boolean =>
    later.some(
      (each) =>
        each.sent &&
        name in each.sent &&
        isExactly(each.sent[name], sent[name]) &&
        isNow(name, each.after),
    );
  const names = Object.keys(sent).filter((name) => !(name === 'cover' && sent.cover === null));
  const changed = names.filter((name) => !isNow(name, lastKnown));
  if (changed.length === 0 || !names.every((name) => isNow(name, sent) || wasEditedAlike(name)))
    return undefined;
  const late = { before: pick(lastKnown, changed), after: pick(entity.fields, changed) };
  return {
    step: { ...on(entity, step), ...late, sent: undefined, unconfirmed: undefined },
    entity,
    overwrites: true,
  };
}

type Found = 'old' | 'sent' | 'third';

function valueIn({ fields }: Entity, step: SetStep, name: string): Found {
  const field = fieldOf(step.kind, name);
  const [now, before, after] = [
    fields[name] ?? null,
    step.before[name] ?? null,
    step.after[name] ?? null,
  ];
  // A list is judged by the items that the step adds and removes.
  const isAt = (from: typeof now, to: typeof now): boolean =>
    isExactly(now, field.list ? rebase(field, from, to, now) : to);
  if (isAt(after, before)) return 'old';
  // In place of no cover, Stash makes one from the video.
  return isAt(before, after) || (name === 'cover' && after === null) ? 'sent' : 'third';
}

const on = (entity: Entity, step: SetStep): SetStep => ({
  ...step,
  name: entity.name,
  witness: identityCheckOf(entity),
  lastSeen: undefined,
});

const skipsOf = (step: SetStep, names: string[], reason: Skip['reason'], why: string): Skip[] =>
  names.map((field) => ({ field, reason, message: `${fieldOf(step.kind, field).label}: ${why}` }));
