// What the limits of docs/reference/limits.md share.
export const MEGABYTE = 1024 * 1024;

const MOST_SIGNS = 10_000_000;

/** In words, what JSON has if it is too dense. */
export const TOO_DENSE = 'over 10 million brackets and commas';

/** Millions of empty objects take gigabytes once they are parsed, so count what starts a value. */
export function isTooDense(json: Uint8Array): boolean {
  if (json.length <= MOST_SIGNS) return false;
  let count = 0;
  for (const sign of new TextEncoder().encode('{[,'))
    for (let at = json.indexOf(sign); at >= 0; at = json.indexOf(sign, at + 1))
      if (++count > MOST_SIGNS) return true;
  return false;
}
