// Prints a long list page by page, so that the whole list is never in memory.

export interface ListFormat<Item> {
  /** The line above the items. */
  first?: string;
  each: (item: Item) => string;
  /** The line below them. */
  last?: (count: number) => string;
  /** Leaves an empty line after each. */
  spaced?: boolean;
  /** The JSON value that holds the list, as its last member. By default the list stands alone. */
  within?: (items: readonly Item[]) => unknown;
}

export function* pagesInWords<Item>(
  pages: Iterable<readonly Item[]>,
  { first, each, last, spaced }: ListFormat<Item>,
): Generator<string> {
  if (first) yield `${first}\n`;
  let count = 0;
  for (const page of pages) {
    count += page.length;
    yield page.map((item) => each(item) + (spaced ? '\n\n' : '\n')).join('');
  }
  const ending = last?.(count);
  if (ending) yield `${ending}\n`;
}

/** Together, the pieces are what `JSON.stringify` would make of the whole. */
export function* pagesAsJson<Item>(
  pages: Iterable<readonly Item[]>,
  { within = (items) => items }: ListFormat<Item>,
): Generator<string> {
  const textOf = (items: readonly Item[]): string => JSON.stringify(within(items), null, 2);
  const empty = textOf([]);
  const start = empty.lastIndexOf('[') + 1;
  let [before, after] = ['', empty.slice(start)];
  yield empty.slice(0, start);
  for (const page of pages) {
    if (page.length === 0) continue;
    const text = textOf(page);
    const end = text.lastIndexOf('\n', text.lastIndexOf(']'));
    yield before + text.slice(start, end);
    [before, after] = [',', text.slice(end)];
  }
  yield `${after}\n`;
}
