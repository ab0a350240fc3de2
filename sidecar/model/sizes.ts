// Helpers for the size limits that docs/reference/limits.md lists.
export const MEGABYTE = 1024 * 1024;

const MOST_SIGNS = 10_000_000;

/** Describes JSON that `isTooDense` refuses, for messages. */
export const TOO_DENSE = 'over 10 million brackets and commas';

/**
 * Whether JSON holds too many values to parse safely: millions of empty objects take gigabytes. It
 * counts the characters that come before a value.
 */
export function isTooDense(json: Uint8Array): boolean {
  if (json.length <= MOST_SIGNS) return false;
  let count = 0;
  for (const sign of new TextEncoder().encode('{[,'))
    for (let at = json.indexOf(sign); at >= 0; at = json.indexOf(sign, at + 1))
      if (++count > MOST_SIGNS) return true;
  return false;
}
