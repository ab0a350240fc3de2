// Helpers for the size limits that docs/reference/limits.md lists.
export const MEGABYTE = 1024 * 1024;

const MOST_VALUES = 10_000_000;

/** Describes JSON that `isTooDense` refuses, for messages. */
export const TOO_DENSE = 'over 10 million brackets and commas';

/**
 * Whether JSON holds too many values to parse safely: millions of empty objects take gigabytes. It
 * counts the characters that come before a value.
 */
export function isTooDense(json: Uint8Array): boolean {
  if (json.length <= MOST_VALUES) return false;
  let count = 0;
  for (const character of new TextEncoder().encode('{[,'))
    for (let at = json.indexOf(character); at >= 0; at = json.indexOf(character, at + 1))
      if (++count > MOST_VALUES) return true;
  return false;
}
