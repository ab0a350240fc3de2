// The checks that turn a change into a conflict, although the three-way merge found it safe.
import { asConflict, explain, isSafe } from '../../model/change.ts';
import { foldText, sameValue } from '../../model/compare.ts';
import type { Entity } from '../../model/entity.ts';
import { fieldOf } from '../../model/fields.ts';
import { describe, isEmpty, isPicture, isRef, itemOf, itemsOf, textOf } from '../../model/items.ts';
import type { Change } from '../../model/proposal.ts';
import { isUsersOwnFile, type Claim } from '../../model/statement.ts';
import { afterEdits } from '../library/edits.ts';
import type { EntityIndex } from '../library/entity-index.ts';
import type { Resolver } from '../library/resolver.ts';
import { validate } from '../library/validate.ts';
import type { MergePolicy } from './policy.ts';

/** What reconciling may consult, all of it in memory. */
export interface Lookups {
  index: Pick<EntityIndex, 'of'>;
  resolver: Resolver;
  policy: MergePolicy;
}

const NAME_TAKEN =
  'You have a performer of this name, but it is someone else. The new one gets a disambiguation if Stash needs one.';

/** Says which entity of the library an incoming one is, or that this is not clear. */
export function withResolution(change: Change, claim: Claim, { resolver, index }: Lookups): Change {
  const { incoming } = change;
  if (!isRef(incoming)) return change;
  const field = fieldOf(claim.kind, change.field);
  const resolution = resolver.resolveIn(field, incoming);
  // Under the name that the library knows it by, so that a person sees what would be written.
  if (resolution.status === 'found')
    return { ...change, incoming: { ...incoming, disambiguation: undefined, ...resolution.ref } };
  if (resolution.status === 'missing') {
    const note = `No ${field.to} of your library has this URL, and the source gives no name to create one with.`;
    if (!incoming.name.trim()) return asConflict(change, 'ambiguous', note);
    const isNameTaken =
      field.to === 'performer' &&
      incoming.link &&
      index.of(field.to).named(incoming.name).length > 0;
    return isNameTaken ? { ...change, note: explain(change) ?? NAME_TAKEN } : change;
  }
  const { status, candidates } = resolution;
  const note =
    status === 'namesake'
      ? `Your ${field.to} "${describe(candidates)}" has this name, but is linked to a different entry on the Stash-Box. Accepting uses yours.`
      : undefined;
  return { ...asConflict(change, 'ambiguous', note), candidates };
}

/**
 * Keeps two origins from overwriting each other in turn. The change of the one with the lower
 * priority becomes a conflict. If they are equal, the changes of both do.
 */
export function withOtherClaims(
  change: Change,
  claim: Claim,
  otherClaims: readonly Claim[],
  { resolver, policy }: Lookups,
): Change {
  const field = fieldOf(claim.kind, change.field);
  const contradicts = (other: Claim): boolean => {
    const theirs = other.stated[field.name];
    if (!policy.isFieldEnabled(other, field) || isEmpty(theirs)) return false;
    if (field.list)
      return itemsOf(theirs).some(
        (item) => resolver.counterpart(field, change.local, item) !== undefined,
      );
    return !resolver.same(field, itemOf(theirs), change.incoming);
  };
  const rank = policy.rankOf(claim);
  // All of the user's own files count as one place.
  const isPeer = ({ origin }: Claim): boolean =>
    origin.type === claim.origin.type &&
    (isUsersOwnFile(origin) || origin.place === claim.origin.place);
  const other = otherClaims.find(
    (each) => (policy.rankOf(each) < rank || isPeer(each)) && contradicts(each),
  );
  if (!other) return change;
  const theirs = other.stated[field.name];
  const disagreement = field.list
    ? 'still lists this'
    : isPicture(theirs)
      ? 'has another picture'
      : `says "${describe(theirs)}"`;
  return isPeer(other)
    ? asConflict(change, 'disputed', `${other.origin.id} in ${other.origin.place} ${disagreement}.`)
    : asConflict(
        change,
        'outranked',
        `${other.origin.place} has a higher priority, and ${disagreement}.`,
      );
}

/** An alias that is the present name can only come together with a new name. */
export function withNameAsAlias(changes: Change[], entity: Entity): Change[] {
  const rename = changes.find(({ field }) => field === 'name');
  const isName = ({ field, incoming }: Change): boolean =>
    field === 'aliases' &&
    incoming !== null &&
    foldText(textOf(incoming)) === foldText(entity.name);
  return changes.flatMap((change) => {
    if (!isName(change)) return [change];
    if (!rename) return [];
    return [
      rename.reason
        ? asConflict(change, rename.reason, 'This change belongs with the new name.')
        : change,
    ];
  });
}

export function withCollisions(changes: Change[], entity: Entity, { index }: Lookups): Change[] {
  // The safe changes must be valid by themselves, and the others on top of them.
  const objections = [changes.filter(isSafe), changes].flatMap((edits, pass) => {
    if (pass > 0 && changes.every(isSafe)) return [];
    const found = validate(entity, afterEdits(entity.kind, entity.fields, edits), index).objections;
    return found.map((objection) => ({ ...objection, concernsSafe: pass === 0 }));
  });
  return changes.map((change) => {
    const objection = objections.find(
      ({ field, item, concernsSafe }) =>
        field === change.field &&
        concernsSafe === isSafe(change) &&
        (item === undefined || sameValue(fieldOf(entity.kind, field), item, change.incoming)),
    );
    if (!objection) return change;
    return isSafe(change)
      ? asConflict(change, 'collision', objection.message)
      : { ...change, note: objection.message };
  });
}
