// Small helpers for lists and values. es-toolkit is not used: every command loads this file, and
// that library takes tens of milliseconds to load. Its `groupBy` also turns keys into text and
// reorders numeric ones, and its `zip` accepts lists of different lengths.

export function* chunks<T>(items: readonly T[], size: number): Generator<T[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Pages with `size` keys each, in order of appearance. Items that share a key share a page. */
export function pagesBy<T>(items: Iterable<T>, keyOf: (item: T) => unknown, size: number): T[][] {
  const positions = new Map<unknown, number>();
  const pages: T[][] = [];
  for (const item of items) {
    const key = keyOf(item);
    const position = positions.get(key) ?? positions.size;
    positions.set(key, position);
    (pages[Math.floor(position / size)] ??= []).push(item);
  }
  return pages.map((page) => [...groupBy(page, keyOf).values()].flat());
}

/** A copy for text that is kept long. A slice of a string keeps the whole string in memory. */
export const detached = (text: string): string => JSON.parse(JSON.stringify(text)) as string;

/** Makes a function that returns one shared copy of equal texts, to save memory in long lists. */
export function interning(): <Text extends string>(text: Text) => Text {
  const known = new Map<string, string>();
  return (text) => {
    if (!known.has(text)) known.set(text, text);
    return known.get(text) as typeof text;
  };
}

/** The first item for each key. */
export function uniqueBy<T>(items: Iterable<T>, keyOf: (item: T) => unknown): T[] {
  return [...groupBy(items, keyOf).values()].flatMap((group) => group.slice(0, 1));
}

/** Sorts numeric ids from highest to lowest, and drops repeats. */
export const newestFirst = (ids: Iterable<string>): string[] =>
  [...new Set(ids)].sort((a, b) => Number(b) - Number(a));

/** Pairs each item with the answer at the same position. */
export function zip<A, B>(items: readonly A[], answers: readonly B[]): [A, B][] {
  if (items.length !== answers.length) {
    throw new Error(`Expected ${items.length} answers, but got ${answers.length}.`);
  }
  return items.map((item, index) => [item, answers[index] as B]);
}

export const isPresent = <T>(value: T | null | undefined): value is T =>
  value !== null && value !== undefined;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const plural = (count: number, one: string, many = `${one}s`): string =>
  `${count.toLocaleString('en')} ${count === 1 ? one : many}`;
