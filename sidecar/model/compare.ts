import type { Field } from './fields.ts';
import { isEmpty, isLink, isPicture, isRef, itemsOf } from './items.ts';
import type { Item, Link, Picture, Ref, Value } from './values.ts';

/** Trims the text, and normalises its line endings and Unicode form, so that it can be compared. */
export const cleanText = (text: string): string =>
  (/[^ -~]/.test(text) ? text.replace(/\r\n?/g, '\n').normalize() : text).trim();

export const foldText = (text: string): string => cleanText(text).toLowerCase();

export function urlKey(url: string): string {
  const clean = cleanText(url);
  let end = clean.length;
  while (clean[end - 1] === '/') end -= 1;
  return clean.slice(0, end);
}

/** Older Stashes pad `1988` to `1988-01-01`, and some servers add a time. */
export const dateKey = (date: string): string => `${date.trim().slice(0, 10)}-01-01`.slice(0, 10);

export const linkKey = (link: Link): string => `${urlKey(link.endpoint)}#${foldText(link.id)}`;

export const sameEndpoint = (a: string, b: string): boolean => urlKey(a) === urlKey(b);

/** Identifies a related entity by what the reference itself says, without a look in the library. */
export function refKey(ref: Ref): string {
  if (ref.link) return linkKey(ref.link);
  if (ref.id) return `id:${ref.id}`;
  return JSON.stringify([
    foldText(ref.name),
    foldText(ref.disambiguation ?? ''),
    urlKey(ref.urls?.[0] ?? ''),
  ]);
}

/** Two items of a field are the same when their keys are. Pictures have `samePicture`. */
export function itemKey(field: Field, item: Item): string {
  if (isRef(item)) return refKey(item);
  if (isLink(item)) return linkKey(item);
  if (isPicture(item)) return item.url;
  if (typeof item !== 'string') return String(item);
  switch (field.type) {
    case 'word':
      return foldText(item);
    case 'url':
      return urlKey(item);
    case 'date':
      return dateKey(item);
    case 'years':
      return item.replace(/\s/g, '');
    case 'marks':
      // Stash-Box lists tattoos and piercings in no fixed order.
      return item.split(';').map(cleanText).sort().join(';');
    default:
      return cleanText(item);
  }
}

/**
 * How many of the hash's 256 bits may differ between two copies of one picture. Resizing and
 * recompressing flip a few; another picture flips about half.
 */
const MAX_LIKENESS_DISTANCE = 16;

export function hammingDistance(hexA: string, hexB: string): number {
  return (BigInt(`0x${hexA}`) ^ BigInt(`0x${hexB}`)).toString(2).replaceAll('0', '').length;
}

export function samePicture(a: Picture, b: Picture): boolean {
  if (a.likeness && b.likeness) {
    return hammingDistance(a.likeness, b.likeness) <= MAX_LIKENESS_DISTANCE;
  }
  return a.digest && b.digest ? a.digest === b.digest : a.url === b.url;
}

export function sameValue(field: Field, a: Value | undefined, b: Value | undefined): boolean {
  if (a === b) return true;
  if (isEmpty(a) || isEmpty(b)) return isEmpty(a) && isEmpty(b);
  if (isPicture(a) && isPicture(b)) return samePicture(a, b);
  const [keysA, keysB] = [keysOf(field, a), keysOf(field, b)];
  return keysA.size === keysB.size && [...keysA].every((key) => keysB.has(key));
}

function keysOf(field: Field, value: Value | undefined): Set<string> {
  return new Set(itemsOf(value).map((item) => itemKey(field, item)));
}

export function hasItem(field: Field, value: Value | undefined, item: Item): boolean {
  const key = itemKey(field, item);
  return itemsOf(value).some((other) => itemKey(field, other) === key);
}

/** The items of `value` that `others` lacks. */
export function without(field: Field, value: Value | undefined, others: Value | undefined): Item[] {
  const keys = keysOf(field, others);
  return itemsOf(value).filter((item) => !keys.has(itemKey(field, item)));
}

/** `value`, followed once by each item of `others` that it lacks. */
export function union(field: Field, value: Value | undefined, others: Value | undefined): Item[] {
  const keys = keysOf(field, value);
  const added = itemsOf(others).filter((item) => {
    const key = itemKey(field, item);
    return !keys.has(key) && keys.add(key);
  });
  return [...itemsOf(value), ...added];
}
