// The one place that knows how alike two texts are.
import stringSimilarity from 'string-similarity';

/** From 0 to 1, by shared letter pairs, ignoring case and spaces. Numbers need a check of their own. */
export function similarity(a: string, b: string): number {
  if (!a.trim() || !b.trim()) return 0;
  return stringSimilarity.compareTwoStrings(a.toLowerCase(), b.toLowerCase());
}

const NEAR_ENOUGH = 0.4;

/** The word that a misspelt one was probably meant to be. */
export function nearest(word: string, words: readonly string[]): string | undefined {
  // Two swapped letters leave few pairs in common, but the same letters.
  const sorted = (text: string): string => Array.from(text.toLowerCase()).sort().join('');
  const score = (other: string): number =>
    sorted(word) === sorted(other) ? 1 : similarity(`^${word}$`, `^${other}$`);
  const [best] = words.toSorted((a, b) => score(b) - score(a));
  return best !== undefined && score(best) >= NEAR_ENOUGH ? best : undefined;
}
