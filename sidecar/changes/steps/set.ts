// Sets fields of an entity.
import { isPresent, zip } from '../../model/collections.ts';
import { witnessOf, type Entity } from '../../model/entity.ts';
import { fieldOf } from '../../model/fields.ts';
import type { Skip } from '../../model/history.ts';
import type { SetStep } from '../../model/step.ts';
import type { Fields } from '../../model/values.ts';
import type { Desk } from '../desk.ts';
import { isExactly, pick, rebase } from '../library/edits.ts';
import { needsNamesakes, validate } from '../library/validate.ts';
import {
  absenceOf,
  concurrently,
  payloadOf,
  readCurrent,
  storedOf,
  unlessRefused,
  withPicture,
  withPresentRefs,
  type Current,
} from './shared.ts';
import type { Checked, Done, StepType } from './step-type.ts';

export const setType: StepType<SetStep> = {
  async check(desk, kind, steps, known) {
    const fetched = await concurrently(steps, (step) => withPicture(desk, step));
    const ready: Checked<SetStep>[] = [];
    for (const each of fetched) ready.push(await withPresentRefs(desk, each));
    if (
      needsNamesakes(
        kind,
        steps.flatMap((step) => Object.keys(step.after)),
      )
    )
      await desk.directory.load([kind]);
    const current = await readCurrent(desk, kind, steps, known);
    return ready.map((each) => {
      const now = current.get(each.step.entityId);
      return absenceOf(desk, each.step, now?.entity) ?? ontoCurrent(desk, each, now as Current);
    });
  },

  async perform(desk, kind, checked) {
    const updates = checked.map((each) => ({
      id: each.step.entityId,
      fields: payloadOf(each),
    }));
    const results = zip(checked, await desk.stash.update(kind, updates)).map(
      ([{ step }, written]) =>
        written.error ? { error: written.error.message } : done(step, written.entity),
    );
    for (const result of results) if ('step' in result) await clearCover(desk, result.step);
    return results;
  },

  async settle(desk, kind, steps) {
    const current = await readCurrent(desk, kind, steps);
    const results = steps.map((step) => {
      const entity = current.get(step.entityId)?.entity;
      // An update is all or nothing, so any trace of it proves the whole.
      const hasTrace = (name: string): boolean => {
        const now = entity?.fields[name] ?? null;
        const undone = rebase(
          fieldOf(kind, name),
          step.after[name] ?? null,
          step.before[name] ?? null,
          now,
        );
        return undone !== undefined && !isExactly(undone, now);
      };
      if (!entity || !Object.keys(step.after).some(hasTrace)) return undefined;
      // What is there now may include later edits, so the journal keeps what was sent.
      return { step: { ...step, witness: witnessOf(entity) }, entity };
    });
    for (const { step, entity } of results.filter(isPresent))
      if (isExactly(entity.fields.cover, step.before.cover))
        await clearCover(desk, step).catch(unlessRefused);
    return results;
  },

  invert: (step) => ({ ...step, before: step.after, after: step.before }),
};

/** Stash ignores a null cover. The nearest thing to none is the frame that it would have made. */
async function clearCover(desk: Desk, { entityId, after }: SetStep): Promise<void> {
  if (after.cover === null) await desk.stash.generateCover(entityId);
}

function ontoCurrent(
  desk: Desk,
  checked: Checked<SetStep>,
  { entity, image }: Current,
): Checked<SetStep> {
  const { step } = checked;
  const skipped: Skip[] = [...checked.skipped];
  const wanted: Fields = {};
  for (const [name, after = null] of Object.entries(step.after)) {
    const field = fieldOf(step.kind, name);
    const value = rebase(field, step.before[name] ?? null, after, entity.fields[name] ?? null);
    if (value === undefined) {
      skipped.push({
        field: name,
        reason: 'edited-since',
        message: `${field.label} has been changed since.`,
      });
    } else if (name === 'cover' && value === null && entity.files.length === 0) {
      const message = 'Stash cannot clear a cover, and there is no video to make another from.';
      skipped.push({ field: name, reason: 'irreversible', message });
    } else if (!isExactly(value, entity.fields[name])) {
      wanted[name] = value;
    }
  }
  const { valid, objections } = validate(entity, wanted, desk.directory);
  skipped.push(
    ...objections.map(({ field, message }) => ({ field, reason: 'invalid' as const, message })),
  );
  const names = Object.keys(valid).filter((name) => !isExactly(valid[name], entity.fields[name]));
  const next = {
    ...step,
    name: entity.name,
    before: pick(entity.fields, names),
    after: pick(valid, names),
  };
  // The next step of this request must not take the same name.
  desk.directory.note({ ...entity, fields: { ...entity.fields, ...next.after } });
  return {
    ...checked,
    step: next,
    writes: names.length > 0,
    skipped,
    outgoing: image,
    current: entity,
  };
}

const done = (step: SetStep, entity: Entity): Done<SetStep> => ({
  step: {
    ...step,
    name: entity.name,
    witness: witnessOf(entity),
    after: storedOf(step, entity, Object.keys(step.after)),
  },
  entity,
});
