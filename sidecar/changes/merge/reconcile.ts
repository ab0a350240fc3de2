// Works out the changes to propose from one claim and its entity. It does no I/O.
import { asConflict, fieldNameOf } from '../../model/change.ts';
import { cleanText, sameValue } from '../../model/compare.ts';
import { fileNameOf, linksOf, withoutExtension, type Entity } from '../../model/entity.ts';
import { fieldOf, FIELDS, type Field } from '../../model/fields.ts';
import { textOf } from '../../model/items.ts';
import { isPlaceholderId } from '../../model/placeholder-id.ts';
import type { Change } from '../../model/proposal.ts';
import { EVERYTHING, isUncertain, type Claim, type Hold } from '../../model/statement.ts';
import {
  withCollisions,
  withNameAsAlias,
  withResolution,
  withOtherClaims,
  type Lookups,
} from './conflicts.ts';
import { gatedByLink, isAttached, isCandidate, withUpstreamRemoval, withRelinks } from './links.ts';
import type { MergePolicy } from './policy.ts';
import { merge } from './three-way.ts';

export interface Reconciled {
  claim: Claim;
  changes: Change[];
}

/** `siblings` are the entity's other claims. */
export function reconcile(
  claim: Claim,
  entity: Entity,
  siblings: readonly Claim[],
  lookups: Lookups,
): Reconciled {
  const { policy } = lookups;
  if (claim.retired || claim.outvoted || policy.isSwitchedOff(claim)) return { claim, changes: [] };
  if (!isAttached(claim, entity) && !isCandidate(claim)) {
    // The link stays in the base, so that it is not proposed again. If the user links the entity
    // again, the claim starts with a new base.
    return {
      claim: { ...claim, base: { stash_ids: claim.base.stash_ids }, retired: true },
      changes: [],
    };
  }

  const merged = mergeFields(claim, entity, lookups);
  const otherClaims = siblings.filter((other) => isActive(other, entity, policy));
  let changes = withRelinks(merged.changes, claim, entity).filter((change) =>
    isWanted(change, claim, lookups),
  );
  changes = withUpstreamRemoval(changes, claim, lookups.index).map((change) => {
    const held = withHold(change, merged.claim.holds[change.key]);
    const edit = claim.notes[change.key];
    return {
      ...withOtherClaims(withResolution(held, claim, lookups), claim, otherClaims, lookups),
      ...(edit && { edit }),
    };
  });
  changes = gatedByLink(withNameAsAlias(withCollisions(changes, entity, lookups), entity), claim);
  // Without its name, nothing can be created.
  if (isPlaceholderId(entity.id) && !changes.some(({ field }) => field === 'name')) changes = [];
  if (isUncertain(claim)) changes = changes.map((change) => asConflict(change, 'uncertain'));
  return { claim: merged.claim, changes };
}

/** The fields in which a claim may have something to propose. Only these need look-ups. */
export function openFields(claim: Claim, policy: MergePolicy): Field[] {
  if (claim.retired) return [];
  const offered = Object.keys(claim.offers).map(fieldNameOf);
  return FIELDS[claim.kind].filter((field) => {
    const base = claim.base[field.name];
    const hasChanged = base === undefined || !sameValue(field, base, claim.stated[field.name]);
    return policy.isFieldEnabled(claim, field) && (hasChanged || offered.includes(field.name));
  });
}

/** What Stash puts there by itself: the file's name as the title, or a frame as the cover. */
export function isDefaultValue(field: Field, claim: Claim, { fields, files }: Entity): boolean {
  if (claim.trust !== 'suggestion' || claim.base[field.name] !== undefined) return false;
  if (field.name === 'cover') return !fields.organized && linksOf(fields).length === 0;
  const names = files
    .map(({ path }) => fileNameOf(path))
    .flatMap((name) => [name, withoutExtension(name)]);
  return field.name === 'title' && names.map(cleanText).includes(cleanText(textOf(fields.title)));
}

function mergeFields(claim: Claim, entity: Entity, { resolver, policy }: Lookups): Reconciled {
  const base = { ...claim.base };
  const fields = openFields(claim, policy);
  const changes = fields.flatMap((field) => {
    const { name } = field;
    const sides = {
      base: base[name],
      local: entity.fields[name] ?? null,
      incoming: claim.stated[name] ?? null,
      trust: claim.trust,
      offers: claim.offers,
      isPlaceholder: isDefaultValue(field, claim, entity),
    };
    const merged = merge(field, sides, resolver);
    base[name] = merged.base;
    return merged.changes;
  });

  // A hold or an offer lasts as long as its change does.
  const isAlive = ([key]: [string, unknown]): boolean =>
    changes.some((change) => change.key === key) ||
    !policy.isFieldEnabled(claim, fieldOf(claim.kind, fieldNameOf(key)));
  const holds = Object.fromEntries(Object.entries(claim.holds).filter(isAlive));
  const offers = Object.fromEntries(Object.entries(claim.offers).filter(isAlive));
  // Once one item of a list is decided, the list has a base. A hold remembers that the others had
  // none.
  for (const { key, field, reason } of changes)
    if (reason === 'no-base' && key !== field) holds[key] ??= reason;
  return { claim: { ...claim, base, holds, offers }, changes };
}

const NOT_STORED =
  "Steward wrote this, but Stash kept the old value. Another plugin's hook may have put it back.";

function withHold(change: Change, hold: Hold | undefined): Change {
  if (hold === 'not-stored') return asConflict(change, 'collision', NOT_STORED);
  return hold ? asConflict(change, hold) : change;
}

function isWanted(change: Change, claim: Claim, { policy, resolver }: Lookups): boolean {
  const field = fieldOf(claim.kind, change.field);
  if (claim.muted.includes(EVERYTHING) || claim.muted.includes(field.name)) return false;
  return ![change.incoming, change.local, change.base].some((item) =>
    policy.excludes(field, item, resolver),
  );
}

function isActive(claim: Claim, entity: Entity, policy: MergePolicy): boolean {
  const isDisabled = claim.retired || claim.outvoted === true || claim.muted.includes(EVERYTHING);
  const isRelevant = isAttached(claim, entity) || isCandidate(claim);
  return !isDisabled && isRelevant && !isUncertain(claim) && !policy.isSwitchedOff(claim);
}
