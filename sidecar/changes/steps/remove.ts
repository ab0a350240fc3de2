// Removes an entity that Steward created, unless it has been used or edited since.
import { exists } from '../../lib/disk/reading.ts';
import { isSurelyUnwritten, isRemoteError } from '../../lib/http/errors.ts';
import type { Entity } from '../../model/entity.ts';
import { FIELDS, pictureFieldOf } from '../../model/fields.ts';
import { isEmpty } from '../../model/items.ts';
import type { RemoveStep } from '../../model/step.ts';
import { unusedAmong } from '../../servers/stash/usage.ts';
import { isExactly } from '../library/edits.ts';
import type { WorkContext } from '../work-context.ts';
import { absenceOf, readCurrent, unlessDoneSince, type Current } from './shared.ts';
import { skip, type Checked, type Result, type StepType } from './step-type.ts';

export const removeType: StepType<RemoveStep> = {
  async check(context, kind, prepared) {
    const steps = prepared.map(({ step }) => withPictureField(step));
    const current = await readCurrent(context, kind, steps);
    const unused = await unusedAmong(context.stash, kind, [...current.keys()]);
    const checked: Checked<RemoveStep>[] = [];
    for (const step of steps) {
      const now = current.get(step.entityId);
      const absence = absenceOf(context, step, now?.entity);
      checked.push(
        absence ?? (await ontoCurrent(context, step, now as Current, unused.has(step.entityId))),
      );
    }
    return checked;
  },

  async perform(context, kind, checked) {
    const results: Result<RemoveStep>[] = [];
    for (const { step } of checked) {
      try {
        await context.stash.destroy(kind, step.entityId);
        results.push({ step, entity: null });
      } catch (error) {
        if (!isRemoteError(error, 'refused') && !isSurelyUnwritten(error)) throw error;
        // A proxy may deliver a request twice, and Stash then refuses the second.
        const [done] = await removeType.settle(context, kind, [step]);
        results.push(done ?? { error: error.message });
      }
    }
    return results;
  },

  async settle(context, kind, steps) {
    const entities = await context.library.read(
      kind,
      steps.map((step) => step.entityId),
    );
    return steps.map((step) => (entities.has(step.entityId) ? undefined : { step, entity: null }));
  },

  findLate: (context, kind, watched) =>
    unlessDoneSince(watched, (steps) => removeType.settle(context, kind, steps)),

  // Only a scan can give a scene its file.
  invert: ({ kind, name, before }) =>
    kind === 'scene' ? undefined : { type: 'create', kind, name, before: {}, after: before },
};

/** A forced removal may meet a picture that was added since, which the journal must keep. */
function withPictureField(step: RemoveStep): RemoveStep {
  const name = step.forced && pictureFieldOf(step.kind)?.name;
  return name ? { ...step, before: { [name]: null, ...step.before } } : step;
}

async function ontoCurrent(
  context: WorkContext,
  step: RemoveStep,
  { entity, image }: Current,
  isUnused: boolean,
): Promise<Checked<RemoveStep>> {
  if (await hasVideo(context, entity))
    return skip(step, 'in-use', 'It was not removed: it has a video.');
  if (!isUnused) {
    const why =
      step.kind === 'scene'
        ? 'it was played, marked or edited'
        : 'something in Stash uses it, or it was edited';
    return skip(step, 'in-use', `It was not removed: ${why}.`);
  }
  // A scene always shows a cover. It counts only where the scan made one.
  const fields = FIELDS[step.kind].filter(({ name }) => name !== 'cover' || step.before.cover);
  const edited = fields.find(({ name }) => !isExactly(entity.fields[name], step.before[name]));
  if (!edited) return { step, writes: true, skipped: [], outgoing: image };
  // Removing a scene cannot be undone, so not even force removes an edited one.
  if (!step.forced || step.kind === 'scene')
    return skip(
      step,
      'edited-since',
      `It was not removed: ${edited.label} was edited in Stash since.`,
    );
  const before = Object.fromEntries(
    Object.entries(entity.fields).filter(([, value]) => !isEmpty(value)),
  );
  return {
    step: { ...step, name: entity.name, before },
    writes: true,
    skipped: [],
    outgoing: image,
  };
}

async function hasVideo({ files }: WorkContext, entity: Entity): Promise<boolean> {
  if (entity.files.length > 1) return true;
  return entity.files[0] !== undefined && exists(files.toLocal(entity.files[0].path));
}
