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
  const partOf = (fields: Fields): Fields => moved(claim.kind, {}, keys, fields);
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
  const { settlement } = step;
  if (!settlement || fields.length === 0) return step;
  const spared = [...(settlement.spared ?? []), ...fields];
  return { ...step, settlement: { ...settlement, spared } };
}

export function advanced(claim: Claim, settlement: BaseUpdate): Claim {
  const { keys, to, notStored = [] } = settlement;
  const decided = decidedIn(settlement);
  const undecided = <Value>(byKey: Record<string, Value>): Record<string, Value> =>
    Object.fromEntries(Object.entries(byKey).filter(([key]) => !decided.includes(key)));
  const held = keys.filter((key) => notStored.includes(fieldNameOf(key)));
  const holds = { ...undecided(claim.holds), ...holdsOf(held, 'not-stored') };
  const base = moved(claim.kind, claim.base, decided, to);
  return { ...claim, base, holds, offers: undecided(claim.offers) };
}

export function rewound(claim: Claim, settlement: BaseUpdate, holds: Claim['holds']): Claim {
  const base = moved(claim.kind, claim.base, decidedIn(settlement), settlement.from);
  return { ...claim, ...settlement.speaker, base, holds: { ...claim.holds, ...holds } };
}

/**
 * Stores what a write, or its undo, means for its claim and for the other candidates of that match.
 */
export function recordBaseUpdate(store: Store, settlement: BaseUpdate): void {
  const claim = store.claims.get(settlement.claimId);
  if (!claim) return;
  const { picks, rewinds = false } = settlement;
  const holds = holdsOf(decidedIn(settlement), 'undone');
  const next = rewinds ? rewound(claim, settlement, holds) : advanced(claim, settlement);
  // A claim that was retired because its link was removed is active again once the link is back. So
  // is a claim on a placeholder id, once its entity has been removed again.
  const retired = claim.retired && claim.origin.type !== 'link' && !isPlaceholderId(claim.entityId);
  store.claims.save({ ...next, retired, ...(picks && { picked: !rewinds }) }, { dirty: true });
  if (!picks) return;
  for (const rival of store.claims.find({ kind: claim.kind, entityIds: [claim.entityId] })) {
    if (rival.id === claim.id || !rival.match || rival.match.contest !== claim.match?.contest)
      continue;
    store.claims.save({ ...rival, outvoted: !rewinds }, { dirty: true });
  }
}

/** `fields`, with what the keys stand for taken from `source` instead. */
function moved(kind: Kind, fields: Fields, keys: readonly string[], source: Fields): Fields {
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
