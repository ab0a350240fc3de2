// Turns changes into new field values, and applies those to an entity that may have been edited
// since.
import { linkKey, samePicture } from '../../model/compare.ts';
import { fieldOf, type Field } from '../../model/fields.ts';
import { isEmpty, isLink, isPicture, isRef, itemOf, itemsOf } from '../../model/items.ts';
import type { Change } from '../../model/proposal.ts';
import type { Fields, Item, Kind, Value } from '../../model/values.ts';

export type Edit = Pick<Change, 'field' | 'local' | 'incoming'>;

/** The fields that the edits touch, as they would leave them. */
export function afterEdits(kind: Kind, current: Fields, edits: readonly Edit[]): Fields {
  const after: Fields = {};
  for (const { field: name, local, incoming } of edits) {
    if (!fieldOf(kind, name).list) {
      after[name] = incoming;
      continue;
    }
    const kept = lacking(itemsOf(after[name] ?? current[name]), itemsOf(local));
    after[name] = [...kept, ...lacking(itemsOf(incoming), kept)];
  }
  return after;
}

/**
 * The value that takes a field from `before` to `after`, given that it now holds `current`. A list
 * gains and loses only the items that differ. Undefined if someone has edited a single value.
 */
export function rebase(
  field: Field,
  before: Value,
  after: Value,
  current: Value,
): Value | undefined {
  // A picture without a digest was never read, as with a placeholder, so it matches whatever is
  // there.
  const isUnseen = isPicture(before) && before.digest === undefined;
  if (!field.list)
    return isUnseen || isExactly(current, before) || isExactly(current, after) ? after : undefined;
  const [from, to] = [itemsOf(before), itemsOf(after)];
  const result = lacking(itemsOf(current), lacking(from, to));
  const added = new Set(lacking(to, [...from, ...result]));
  for (const [position, item] of to.entries())
    if (added.has(item)) result.splice(position, 0, item);
  return result;
}

/** Stricter than `sameValue`: to a write, even a change of letter case is somebody's edit. */
export function isExactly(a: Value | undefined, b: Value | undefined): boolean {
  if (a === b) return true;
  if (isEmpty(a) || isEmpty(b)) return isEmpty(a) && isEmpty(b);
  if (typeof a !== 'object' && typeof b !== 'object') return false;
  const [first, second] = [itemOf(a), itemOf(b)];
  if (isPicture(first) && isPicture(second)) {
    return samePicture({ ...first, likeness: undefined }, second);
  }
  return lacking(itemsOf(a), itemsOf(b)).length + lacking(itemsOf(b), itemsOf(a)).length === 0;
}

export const pick = (fields: Fields, names: readonly string[]): Fields =>
  Object.fromEntries(names.map((name) => [name, fields[name] ?? null]));

/** The items that `others` lacks. */
export function lacking(items: readonly Item[], others: readonly Item[]): Item[] {
  if (items.length === 0 || others.length === 0) return [...items];
  const identities = new Set(others.map(identityOf));
  return items.filter((item) => !identities.has(identityOf(item)));
}

function identityOf(item: Item): unknown {
  if (isRef(item)) return item.id ?? item;
  return isLink(item) ? linkKey(item) : item;
}
