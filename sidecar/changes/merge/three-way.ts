// The three-way merge. It compares what an origin says now with the base (what it said when the
// field was last decided) and with the library. See docs/architecture.md.
import { changeKey } from '../../model/change.ts';
import { hasItem, sameValue, union, without } from '../../model/compare.ts';
import type { Field } from '../../model/fields.ts';
import { isEmpty, isRef, itemOf, itemsOf } from '../../model/items.ts';
import type { Change, ConflictReason } from '../../model/proposal.ts';
import type { Claim, Trust } from '../../model/statement.ts';
import type { Item, Value } from '../../model/values.ts';
import type { Resolver } from '../library/resolver.ts';

export interface Sides {
  /** Undefined until the field has been decided once, or has agreed with the library. */
  base: Value | undefined;
  local: Value;
  incoming: Value;
  trust: Trust;
  /** The local value is only a placeholder, and so counts as empty. */
  isPlaceholder?: boolean;
  offers?: Claim['offers'];
}

export interface Merged {
  /** Advanced wherever the library already agrees. */
  base: Value | undefined;
  changes: Change[];
}

type Verdict = 'update' | 'fill' | ConflictReason;

export function merge(field: Field, sides: Sides, resolver: Resolver): Merged {
  return field.list ? mergeList(field, sides, resolver) : mergeSingle(field, sides, resolver);
}

function mergeSingle(field: Field, sides: Sides, resolver: Resolver): Merged {
  const { base, local, incoming, trust, offers = {} } = sides;
  const agreed = { base: incoming, changes: [] };
  const isOffered = field.name in offers && sameValue(field, offers[field.name], local);
  if (base !== undefined && !isOffered) {
    // The base keeps a related entity's earlier name, since the library may know it by no other.
    if (sameValue(field, base, incoming)) return isRef(base) ? { base, changes: [] } : agreed;
    if (resolver.same(field, itemOf(base), itemOf(incoming))) return agreed;
  }
  if (resolver.agrees(field, local, incoming)) return agreed;

  const isLocalEmpty = isEmpty(local) || sides.isPlaceholder;
  const isCleared = incoming !== false && isEmpty(incoming);
  let verdict: Verdict;
  if (base === undefined || isOffered) {
    if (isCleared) return agreed;
    if (isLocalEmpty) verdict = 'fill';
    else verdict = isOffered || trust === 'own-word' ? 'update' : 'no-base';
  } else if (isCleared) {
    verdict = 'cleared';
  } else {
    verdict = resolver.agrees(field, local, base) ? 'update' : 'both-changed';
  }
  const values = {
    base: itemOf(base),
    local: itemOf(local),
    incoming: isCleared ? null : itemOf(incoming),
  };
  return { base, changes: [changeOf(field, null, verdict, values)] };
}

function mergeList(field: Field, sides: Sides, resolver: Resolver): Merged {
  const { base, local, incoming, trust, offers = {} } = sides;
  const stated = union(field, [], incoming);
  const dropped = without(field, union(field, [], base), stated);
  const fresh = new Set(without(field, stated, base));
  const changes: Change[] = [];
  const pending: Item[] = [];

  for (const item of stated) {
    const isOffered = changeKey(field, item) in offers;
    if (!isOffered && !fresh.has(item)) continue;
    const isRenamed = isRef(item) && dropped.some((old) => resolver.same(field, old, item));
    if ((isRenamed && !isOffered) || resolver.counterpart(field, local, item) !== undefined)
      continue;
    let verdict: Verdict = 'update';
    if (isEmpty(local) && (base === undefined || isOffered)) verdict = 'fill';
    else if (base === undefined && trust === 'unverified') verdict = 'no-base';
    changes.push(changeOf(field, item, verdict, { base: null, local: null, incoming: item }));
    if (fresh.has(item)) pending.push(item);
  }

  const stillThere = dropped.filter((item) => {
    const own = resolver.counterpart(field, local, item);
    const isWanted = stated.some((other) => resolver.counterpart(field, own, other) !== undefined);
    if (own === undefined || isWanted) return false;
    changes.push(changeOf(field, item, 'update', { base: item, local: own, incoming: null }));
    return true;
  });

  const agreed = without(field, stated, pending).map((item) =>
    isRef(item) ? (itemsOf(base).find((old) => hasItem(field, old, item)) ?? item) : item,
  );
  const hasNoBaseYet = base === undefined && agreed.length === 0 && changes.length > 0;
  return { base: hasNoBaseYet ? undefined : [...agreed, ...stillThere], changes };
}

function changeOf(
  field: Field,
  item: Item | null,
  verdict: Verdict,
  values: Pick<Change, 'base' | 'local' | 'incoming'>,
): Change {
  const key = changeKey(field, item);
  return verdict === 'update' || verdict === 'fill'
    ? { key, field: field.name, status: verdict, ...values }
    : { key, field: field.name, status: 'conflict', ...values, reason: verdict };
}
