// Helpers that several types of step share.
import PQueue from 'p-queue';
import { toDataUrl, type Image } from '../../lib/http/download.ts';
import { isRemoteError, RemoteError } from '../../lib/http/errors.ts';
import { zip } from '../../model/collections.ts';
import { sameInstant } from '../../model/dates.ts';
import { passesIdentityCheck, type Entity } from '../../model/entity.ts';
import { fieldOf, pictureFieldOf } from '../../model/fields.ts';
import type { Skip } from '../../model/history.ts';
import { describe, isPicture, isRef, itemsOf } from '../../model/items.ts';
import type { CreateStep, EntityStep, Step } from '../../model/step.ts';
import type { Fields, Item, Kind } from '../../model/values.ts';
import { lacking, pick } from '../library/edits.ts';
import { digestOf } from '../library/pictures.ts';
import type { WorkContext } from '../work-context.ts';
import { skip, unchecked, type Checked, type Done, type Watched } from './step-type.ts';

type OnEntity = Exclude<EntityStep, CreateStep>;

/** An entity whose picture, where the step concerns it, is known by its digest. */
export interface Current {
  entity: Entity;
  image?: Image;
}

export const concurrently = <T, R>(
  items: readonly T[],
  work: (item: T) => Promise<R>,
): Promise<R[]> => new PQueue({ concurrency: 4 }).addAll(items.map((item) => () => work(item)));

/**
 * Ignores a refusal. When an interrupted step is finished, one must not hold up every later write.
 */
export function unlessRefused(error: unknown): void {
  if (!isRemoteError(error, 'refused')) throw error;
}

/** For steps that make an entity disappear, which can happen only once. */
export async function unlessDoneSince<S extends Step>(
  watched: readonly Watched<S>[],
  settle: (steps: S[]) => Promise<(Done<S> | undefined)[]>,
): Promise<(Done<S> | undefined)[]> {
  const open = watched.filter(({ step, since }) => !since.some(({ type }) => type === step.type));
  const found = new Map(zip(open, await settle(open.map(({ step }) => step))));
  return watched.map((each) => found.get(each));
}

/** The steps' entities. Pictures are slow to fetch, so the fields are read once more after them. */
export async function readCurrent(
  context: WorkContext,
  kind: Kind,
  steps: readonly OnEntity[],
): Promise<Map<string, Current>> {
  const ids = steps.map((step) => step.entityId);
  let entities = await context.library.read(kind, ids);
  const name = pictureFieldOf(kind)?.name ?? '';
  const pictured = steps.flatMap(
    (step) => (name in { ...step.before, ...step.after } && entities.get(step.entityId)) || [],
  );
  const pictures = new Map(
    await concurrently(
      pictured,
      async (entity) => [entity.id, await context.pictures.readOwn(entity)] as const,
    ),
  );
  if (pictured.length > 0) entities = await context.library.read(kind, ids);
  const current = [...entities].map(([id, entity]): [string, Current] => {
    const own = pictures.get(id);
    if (own === undefined) return [id, { entity }];
    return [
      id,
      {
        entity: { ...entity, fields: { ...entity.fields, [name]: own?.picture ?? null } },
        image: own?.image,
      },
    ];
  });
  return new Map(current);
}

/** Why a step's entity is not there to be written, if it is not. */
export function absenceOf<S extends Step & Pick<OnEntity, 'witness'>>(
  context: WorkContext,
  step: S,
  entity: Entity | undefined,
): Checked<S> | undefined {
  if (!entity) return skip(step, 'entity-deleted', 'It is no longer in the library.');
  if (passesIdentityCheck(step.witness, entity, step.forced)) return undefined;
  if (sameInstant(step.witness.createdAt, entity.createdAt)) {
    return skip(
      step,
      'edited-since',
      `It has changed so much that Steward cannot be sure it is the same ${step.kind}. It is now "${entity.name}".`,
    );
  }
  context.identity.recordReusedId(entity);
  return skip(step, 'other-entity', `Its id now means another ${step.kind}, "${entity.name}".`);
}

/** Fetches the picture that a step would write. One that cannot be had is left out. */
export async function withPicture<S extends EntityStep>(
  context: WorkContext,
  step: S,
): Promise<Checked<S>> {
  const name = pictureFieldOf(step.kind)?.name ?? '';
  const { [name]: picture, ...others } = context.pictures.interned({ fields: step.after }).fields;
  if (!isPicture(picture)) return unchecked(step);
  const incoming = await context.pictures.bytesOf(picture);
  if (incoming instanceof RemoteError) {
    const skipped: Skip[] = [{ field: name, reason: 'unavailable', message: incoming.message }];
    return { step: { ...step, after: others }, writes: true, skipped };
  }
  const after = { ...others, [name]: { url: picture.url, digest: digestOf(incoming.bytes) } };
  return { step: { ...step, after }, writes: true, skipped: [], incoming };
}

/** An undo may bring back related entities that were deleted, merged or made anew since. */
export async function withPresentRefs<S extends EntityStep>(
  context: WorkContext,
  checked: Checked<S>,
): Promise<Checked<S>> {
  const { step } = checked;
  if (step.reverses === undefined) return checked;
  const after = { ...step.after };
  const skipped = [...checked.skipped];
  for (const [name, value] of Object.entries(step.after)) {
    const field = fieldOf(step.kind, name);
    const returning = lacking(itemsOf(value), itemsOf(step.before[name]));
    const kind = field.to;
    if (!kind || returning.length === 0) continue;
    await context.library.index.load([kind]);
    const present = itemsOf(value).flatMap((item): Item[] => {
      if (!isRef(item) || !returning.includes(item)) return [item];
      const resolution = context.library.resolver.resolve(kind, item);
      if (resolution.status === 'found') return [{ ...item, ...resolution.ref }];
      skipped.push({
        field: name,
        reason: 'entity-deleted',
        message: `"${describe(item)}" is no longer in the library.`,
      });
      return [];
    });
    after[name] = field.list ? present : (present[0] ?? null);
  }
  return { ...checked, step: { ...step, after }, skipped };
}

/** What to send for a step. */
export function payloadOf({ step, incoming }: Checked<EntityStep>): Fields {
  const name = pictureFieldOf(step.kind)?.name ?? '';
  return incoming && isPicture(step.after[name])
    ? { ...step.after, [name]: { url: toDataUrl(incoming) } }
    : step.after;
}

/** Those fields as Stash stored them. It stores a picture byte for byte. */
export function storedOf(step: EntityStep, entity: Entity, names: readonly string[]): Fields {
  const picture = pictureFieldOf(step.kind)?.name ?? '';
  return {
    ...pick(entity.fields, names),
    ...(picture in step.after && { [picture]: step.after[picture] }),
  };
}
