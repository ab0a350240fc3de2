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

/** For text that is kept long: as a slice or a join, it would keep all that it was made from. */
export const detached = (text: string): string => JSON.parse(JSON.stringify(text)) as string;

/** Gives the first copy of each text, so that a long list need not hold thousands of one. */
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

/** Ids that count up, each once. */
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
