// Creates an entity.
import { isPresent, zip } from '../../model/collections.ts';
import { foldText } from '../../model/compare.ts';
import { linksOf, identityCheckOf, type Entity, type Listing } from '../../model/entity.ts';
import { FIELDS } from '../../model/fields.ts';
import { isEmpty, textOf } from '../../model/items.ts';
import type { CreateStep } from '../../model/step.ts';
import { isExactly, pick } from '../library/edits.ts';
import type { KindIndex } from '../library/entity-index.ts';
import { validate } from '../library/validate.ts';
import type { WorkContext } from '../work-context.ts';
import { payloadOf, storedOf, withPicture, withPresentRefs } from './shared.ts';
import { asRefusal, skip, type Checked, type Done, type StepType } from './step-type.ts';

export const createType: StepType<CreateStep> = {
  prepare: withPicture,

  async check(context, kind, prepared) {
    await context.library.index.load([kind]);
    const checked: Checked<CreateStep>[] = [];
    for (const each of prepared)
      checked.push(validated(context, await withPresentRefs(context, each)));
    return checked;
  },

  async perform(context, kind, checked) {
    // Stash keeps whole seconds.
    const start = Math.floor(Date.now() / 1000) * 1000;
    const written = await context.stash.create(kind, checked.map(payloadOf)).catch(asRefusal);
    const steps = checked.map(({ step }) => step);
    // A proxy may deliver a request twice. Stash then refuses a name that the request itself took.
    const found = written.some(({ error }) => error)
      ? await createType.settle(context, kind, steps)
      : [];
    return zip(steps, written).map(([step, result], index) => {
      if (!result.error) return done(step, result.entity);
      const entity = found[index]?.entity;
      return entity && Date.parse(entity.createdAt) >= start && isAsSent(step, entity)
        ? done(step, entity)
        : { error: result.error.message };
    });
  },

  async settle(context, kind, steps) {
    context.library.index.forget(kind);
    await context.library.index.load([kind]);
    const ids = steps.map(
      (step) =>
        candidatesFor(step, context.library.index.of(kind)).findLast(
          ({ id }) => !context.store.journal.hasCreated(kind, id),
        )?.id,
    );
    const entities = await context.library.read(kind, ids.filter(isPresent));
    return zip(steps, ids).map(([step, id]) => {
      const entity = entities.get(id ?? '');
      // What is there now may include later edits, so the journal keeps what was sent.
      return (
        entity && {
          step: { ...step, entityId: entity.id, witness: identityCheckOf(entity) },
          entity,
        }
      );
    });
  },

  async findLate(context, kind, watched) {
    const steps = watched.map(({ step }) => step);
    // In a day, the user may well have made an entry of that name.
    return (await createType.settle(context, kind, steps)).map((found) =>
      found?.entity && isAsSent(found.step, found.entity) ? found : undefined,
    );
  },

  invert({ kind, name, entityId, witness, after }) {
    return entityId && witness
      ? { type: 'remove', kind, name, entityId, witness, before: after, after: {} }
      : undefined;
  },
};

/**
 * No entity had the link or the name when the step was checked. The link is the better proof: the
 * user may have renamed the entity since, or made one of that name themselves.
 */
function candidatesFor({ after }: CreateStep, index: KindIndex): Listing[] {
  const [link] = linksOf(after);
  if (link) return index.linkedTo(link);
  const disambiguation = foldText(textOf(after.disambiguation));
  return index
    .named(textOf(after.name))
    .filter((listing) => foldText(listing.disambiguation) === disambiguation);
}

const isAsSent = ({ kind, after }: CreateStep, { fields }: Entity): boolean =>
  FIELDS[kind].every(
    ({ name, type }) => type === 'picture' || isExactly(fields[name], after[name]),
  );

function validated(context: WorkContext, checked: Checked<CreateStep>): Checked<CreateStep> {
  const { step } = checked;
  const stated = Object.keys(step.after).filter((name) => !isEmpty(step.after[name]));
  const { valid, objections } = validate(
    { kind: step.kind, fields: {} },
    pick(step.after, stated),
    context.library.index,
  );
  if (!valid.name) return skip(step, 'invalid', objections[0]?.message ?? 'It has no name.');
  const skipped = objections.map(({ field, message }) => ({
    field,
    reason: 'invalid' as const,
    message,
  }));
  return { ...checked, step: { ...step, after: valid }, skipped: [...checked.skipped, ...skipped] };
}

/**
 * Records every field that Stash stored, since an undo treats any other value as the user's edit.
 */
function done(step: CreateStep, entity: Entity): Done<CreateStep> {
  const names = FIELDS[step.kind]
    .filter(({ name, type }) => type !== 'picture' && !isEmpty(entity.fields[name]))
    .map(({ name }) => name);
  const after = storedOf(step, entity, names);
  return {
    step: { ...step, entityId: entity.id, witness: identityCheckOf(entity), after },
    entity,
  };
}
