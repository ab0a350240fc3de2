// Text as words, so that two spellings of one title or name come out the same.

/** A number in a title, with the word that says what it counts: `part 2`. */
export interface Numbering {
  marker?: string;
  value: string;
}

// prettier-ignore
const LETTERS = new Map(Object.entries({ ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ð: 'd', þ: 'th', ı: 'i', '&': ' and ' }));
// prettier-ignore
const MARKERS = new Map(Object.entries({
  part: 'part', pt: 'part', episode: 'episode', ep: 'episode', e: 'episode', season: 'season', s: 'season',
  volume: 'volume', vol: 'volume', chapter: 'chapter', ch: 'chapter', scene: 'scene', sc: 'scene',
  disc: 'disc', disk: 'disc', cd: 'disc', act: 'act',
}));
// prettier-ignore
const SPELT = ['zero', 'one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine', 'ten', 'eleven', 'twelve'];
// prettier-ignore
const ROMAN = ['', 'i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix', 'x', 'xi', 'xii', 'xiii', 'xiv', 'xv'];
// prettier-ignore
const FILLERS = new Set(['a', 'an', 'and', 'the', 'in', 'by', 'with', 'feat', 'ft', 'featuring', 'starring']);
// prettier-ignore
const EDITIONS = new Set([
  'trailer', 'teaser', 'preview', 'sample', 'bts', 'behind', 'interview', 'bonus', 'extras', 'outtakes',
  'bloopers', 'remastered', 'compilation',
]);

/** Lower case, without accents and apostrophes. */
function plain(text: string): string {
  const bare = text.normalize('NFKD').replace(/[\u0300-\u036f'’`]/g, '');
  return bare.toLowerCase().replace(/[^\w\s]/gu, (letter) => LETTERS.get(letter) ?? letter);
}

/** Letters and digits alone, as a site is written in a release's name. */
export const squash = (text: string): string => plain(text).replace(/[^\p{L}\p{M}\p{N}]/gu, '');

export const splitCamelCase = (text: string): string => text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');

/** `Pt. II` and `part 02` both give `part`, `2`. A part's letter counts as a number: `#b`. */
export function wordsOf(text: string): string[] {
  const words = plain(splitCamelCase(text)).match(/\d+|[\p{L}\p{M}]+/gu) ?? [];
  const numbered = words.map((word, index) => asNumber(word, words[index - 1]) ?? word);
  return numbered.map((word, index) =>
    isNumber(numbered[index + 1]) ? (MARKERS.get(word) ?? word) : word,
  );
}

function asNumber(word: string, previous = ''): string | undefined {
  if (isNumber(word)) return word.replace(/^0+(?=.)/, '');
  if (SPELT.includes(word)) return String(SPELT.indexOf(word));
  const isCounted = previous.length > 1 && MARKERS.has(previous);
  if (ROMAN.includes(word) && (word.length > 1 || isCounted)) return String(ROMAN.indexOf(word));
  return isCounted && /^[a-h]$/.test(word) ? `#${word}` : undefined;
}

export const isNumber = (word = ''): boolean => /^[\d#]/.test(word);

export const isMarker = (word = ''): boolean => MARKERS.has(word);

export const isFiller = (word: string): boolean => FILLERS.has(word);

/** Whether the word tells a scene from its trailer, its making-of and the like. */
export const isEdition = (word: string): boolean => EDITIONS.has(word);

export const numberingsOf = (words: readonly string[]): Numbering[] =>
  words.flatMap((value, index) => {
    const marker = words[index - 1];
    return isNumber(value) ? [{ value, marker: isMarker(marker) ? marker : undefined }] : [];
  });

export const withoutNumberings = (words: readonly string[]): string[] =>
  words.filter((word, index) => !isNumber(word) && !(isMarker(word) && isNumber(words[index + 1])));

/** Removes each sequence of words that spells the phrase, ignoring where the spaces are. */
export function withoutPhrase(words: readonly string[], phrase: readonly string[]): string[] {
  const wanted = phrase.join('');
  const kept: string[] = [];
  for (let start = 0; start < words.length;) {
    let [end, run] = [start, ''];
    while (end < words.length && run.length < wanted.length) run += words[end++] ?? '';
    if (wanted && run === wanted) start = end;
    else kept.push(...words.slice(start, ++start));
  }
  return kept;
}

export const hasPhrase = (words: readonly string[], phrase: readonly string[]): boolean =>
  withoutPhrase(words, phrase).length < words.length;

/**
 * One letter added or dropped inside a word, or two swapped. A changed letter or another ending too
 * often makes another word: `Maria`, `Marta`, `Marian`.
 */
export function isMisspelling(a: string, b: string): boolean {
  if (Math.max(a.length, b.length) < 5 || a[0] !== b[0] || a.at(-1) !== b.at(-1)) return false;
  let same = 0;
  while (same < a.length && a[same] === b[same]) same += 1;
  const [x, y] = [a.slice(same), b.slice(same)];
  const swapped = x.charAt(1) + x.charAt(0) + x.slice(2);
  return x.slice(1) === y || x === y.slice(1) || swapped === y;
}
