// Applying or dismissing a change advances its base, for that field or item alone. An undo moves it
// back.
import { changeKey, fieldNameOf } from '../../model/change.ts';
import { groupBy } from '../../model/collections.ts';
import { fieldOf } from '../../model/fields.ts';
import { isLink, itemsOf } from '../../model/items.ts';
import { isPlaceholderId } from '../../model/placeholder-id.ts';
import type { Change } from '../../model/proposal.ts';
import type { Claim, Hold } from '../../model/statement.ts';
import type { BaseUpdate, Step } from '../../model/step.ts';
import type { Fields, Item, Kind } from '../../model/values.ts';
import type { Store } from '../../store/store.ts';

export function baseUpdateOf(claim: Claim, changes: readonly Change[]): BaseUpdate {
  const keys = changes.flatMap(({ key, field, base }) => {
    // A relink is one change, but two items.
    const former = isLink(base) ? changeKey(fieldOf(claim.kind, field), base) : key;
    return former === key ? [key] : [key, former];
  });
  const partOf = (fields: Fields): Fields => withKeysFrom(claim.kind, {}, keys, fields);
  const { id, source, trust } = claim;
  return {
    claimId: id,
    speaker: { source, trust },
    keys,
    from: partOf(claim.base),
    to: partOf(claim.stated),
  };
}

/** The keys of the fields that were written in full. */
const decidedIn = ({ keys, spared = [] }: BaseUpdate): string[] =>
  keys.filter((key) => !spared.includes(fieldNameOf(key)));

const holdsOf = (keys: readonly string[], hold: Hold): Claim['holds'] =>
  Object.fromEntries(keys.map((key) => [key, hold]));

/** The step, changed so that the base does not advance for these fields. */
export function withUnwrittenFields<S extends Step>(step: S, fields: readonly string[]): S {
  const { settlement: update } = step;
  if (!update || fields.length === 0) return step;
  const spared = [...(update.spared ?? []), ...fields];
  return { ...step, settlement: { ...update, spared } };
}

export function advanced(claim: Claim, update: BaseUpdate): Claim {
  const { keys, to, notStored = [] } = update;
  const decided = decidedIn(update);
  const undecided = <Value>(byKey: Record<string, Value>): Record<string, Value> =>
    Object.fromEntries(Object.entries(byKey).filter(([key]) => !decided.includes(key)));
  const held = keys.filter((key) => notStored.includes(fieldNameOf(key)));
  const holds = { ...undecided(claim.holds), ...holdsOf(held, 'not-stored') };
  const base = withKeysFrom(claim.kind, claim.base, decided, to);
  return { ...claim, base, holds, offers: undecided(claim.offers) };
}

export function rewound(claim: Claim, update: BaseUpdate, holds: Claim['holds']): Claim {
  const base = withKeysFrom(claim.kind, claim.base, decidedIn(update), update.from);
  return { ...claim, ...update.speaker, base, holds: { ...claim.holds, ...holds } };
}

/**
 * Stores what a write, or its undo, means for its claim and for the other candidates of that match.
 */
export function recordBaseUpdate(store: Store, update: BaseUpdate): void {
  const claim = store.claims.get(update.claimId);
  if (!claim) return;
  const { picks, rewinds = false } = update;
  const holds = holdsOf(decidedIn(update), 'undone');
  const next = rewinds ? rewound(claim, update, holds) : advanced(claim, update);
  // A claim that was retired because its link was removed is active again once the link is back. So
  // is a claim on a placeholder id, once its entity has been removed again.
  const retired = claim.retired && claim.origin.type !== 'link' && !isPlaceholderId(claim.entityId);
  store.claims.save({ ...next, retired, ...(picks && { picked: !rewinds }) }, { dirty: true });
  if (!picks) return;
  for (const other of store.claims.find({ kind: claim.kind, entityIds: [claim.entityId] })) {
    if (other.id === claim.id || !other.match || other.match.contest !== claim.match?.contest)
      continue;
    store.claims.save({ ...other, outvoted: !rewinds }, { dirty: true });
  }
}

/** `fields`, with what the keys stand for taken from `source` instead. */
function withKeysFrom(kind: Kind, fields: Fields, keys: readonly string[], source: Fields): Fields {
  const result = { ...fields };
  for (const [name, own] of groupBy(keys, fieldNameOf)) {
    const field = fieldOf(kind, name);
    const isMoved = (item: Item): boolean => own.includes(changeKey(field, item));
    result[name] = field.list
      ? itemsOf(fields[name])
          .filter((item) => !isMoved(item))
          .concat(itemsOf(source[name]).filter(isMoved))
      : source[name];
  }
  return result;
}
