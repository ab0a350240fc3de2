// Merges one entity of the library into another. This cannot be undone.
import { toDataUrl, type Image } from '../../lib/http/download.ts';
import { isRemoteError, RemoteError } from '../../lib/http/errors.ts';
import { linkKey, sameEndpoint, union } from '../../model/compare.ts';
import { linksOf, type Entity } from '../../model/entity.ts';
import { ALIASES, FIELDS, LINKS, pictureFieldOf } from '../../model/fields.ts';
import { isEmpty, isRef, itemsOf } from '../../model/items.ts';
import type { MergeStep } from '../../model/step.ts';
import type { Fields } from '../../model/values.ts';
import { MERGE_INTO } from '../../servers/stash/merging.ts';
import type { Written } from '../../servers/stash/stash.ts';
import { validate } from '../library/validate.ts';
import type { WorkContext } from '../work-context.ts';
import { removeType } from './remove.ts';
import { absenceOf, readCurrent, unlessDoneSince, unlessRefused, type Current } from './shared.ts';
import { skip, type Result, type StepType } from './step-type.ts';

export const mergeType: StepType<MergeStep> = {
  async check(context, kind, prepared) {
    const steps = prepared.map(({ step }) => step);
    if (kind !== 'scene') await context.library.index.load([kind]);
    const current = await readCurrent(context, kind, steps);
    const survivors = await context.library.read(
      kind,
      steps.map((step) => step.into),
    );
    return steps.map((step) => {
      const absence = absenceOf(context, step, current.get(step.entityId)?.entity);
      if (absence) return absence;
      const survivor = survivors.get(step.into);
      if (!survivor) return skip(step, 'entity-deleted', 'The entry to merge it into is gone.');
      const { entity, image } = current.get(step.entityId) as Current;
      const whole = { ...step, before: entity.fields };
      const kept = linksOf({ ...survivor.fields, ...inherited(whole, survivor) }).map(linkKey);
      const deadLinks = linksOf(entity.fields)
        .map(linkKey)
        .filter((key) => !kept.includes(key));
      return {
        step: { ...whole, deadLinks },
        writes: true,
        skipped: [],
        outgoing: image,
      };
    });
  },

  async perform(context, kind, checked) {
    const results: Result<MergeStep>[] = [];
    for (const { step, outgoing } of checked) {
      try {
        await merge(context, step, outgoing);
        results.push({ step, entity: null });
      } catch (error) {
        const remains =
          isRemoteError(error, 'refused') &&
          (await context.library.read(kind, [step.entityId])).size > 0;
        if (!remains) throw error;
        results.push({ error: error.message });
      }
    }
    return results;
  },

  async settle(context, kind, steps) {
    const removals = await removeType.settle(
      context,
      kind,
      steps.map((step) => ({ ...step, type: 'remove' })),
    );
    await context.library.index.load(kind === 'scene' ? [] : [kind]);
    for (const [index, step] of steps.entries())
      if (removals[index]) await finish(context, step).catch(unlessRefused);
    return steps.map((step, index) => removals[index] && { step, entity: null });
  },

  findLate: (context, kind, watched) =>
    unlessDoneSince(watched, (steps) => mergeType.settle(context, kind, steps)),

  invert: () => undefined,
};

async function merge(
  context: WorkContext,
  step: MergeStep,
  picture: Image | undefined,
): Promise<void> {
  const { kind, entityId } = step;
  // The survivor takes the data first, so that an interruption loses nothing.
  await updateSurvivor(context, step, async (survivor) => {
    const name = pictureFieldOf(kind)?.name;
    const takesPicture = name && picture && !(await context.stash.picture(survivor));
    return {
      ...inherited(step, survivor),
      ...(takesPicture && { [name]: { url: toDataUrl(picture) } }),
    };
  });
  await MERGE_INTO[kind](context.stash, entityId, step.into);
  context.library.index.noteGone(kind, entityId);
  await finish(context, step);
}

/**
 * Adds the merged entity's names as aliases, which Stash allows only once it is gone. Also removes
 * its dead links, which Stash's own merge may have passed on.
 */
async function finish(context: WorkContext, step: MergeStep): Promise<void> {
  const { before, deadLinks = [] } = step;
  const names = [before.name ?? [], before.aliases ?? []].flat();
  await updateSurvivor(context, step, ({ fields }) => ({
    stash_ids: linksOf(fields).filter((link) => !deadLinks.includes(linkKey(link))),
    ...(names.length > 0 && { aliases: union(ALIASES, fields.aliases, names) }),
  }));
}

async function updateSurvivor(
  context: WorkContext,
  { kind, into }: MergeStep,
  wanted: (survivor: Entity) => Fields | Promise<Fields>,
): Promise<void> {
  const survivor = (await context.library.read(kind, [into])).get(into);
  if (!survivor) throw new RemoteError('refused', 'The entry to merge it into is gone.');
  const { valid } = validate(survivor, await wanted(survivor), context.library.index);
  const [written] = (await context.stash.update(kind, [{ id: into, fields: valid }])) as [Written];
  if (written.error) throw written.error;
  context.library.index.note(written.entity);
}

/** The survivor's own values win; it gains what it lacks. */
function inherited({ kind, before }: MergeStep, survivor: Entity): Fields {
  const fields: Fields = {};
  for (const field of FIELDS[kind]) {
    const [own, other] = [survivor.fields[field.name], before[field.name]];
    const isItself =
      field.to === kind && itemsOf(other).some((item) => isRef(item) && item.id === survivor.id);
    if (
      isEmpty(other) ||
      isItself ||
      field.type === 'picture' ||
      ['aliases', 'disambiguation'].includes(field.name)
    )
      continue;
    if (field === LINKS) {
      const isNew = ({ endpoint }: { endpoint: string }): boolean =>
        !linksOf(survivor.fields).some((link) => sameEndpoint(link.endpoint, endpoint));
      fields[field.name] = union(field, own, linksOf(before).filter(isNew));
    } else if (field.list) {
      fields[field.name] = union(field, own, other);
    } else if (isEmpty(own)) {
      fields[field.name] = other;
    }
  }
  return fields;
}
