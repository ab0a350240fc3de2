// What to search for. Older servers find only scenes that have every word of a term.
import { withoutJunk } from '../../lib/names/junk.ts';
import { isFiller, isMarker, isNumber, splitCamelCase } from '../../lib/names/words.ts';
import { addDays, isWholeDate } from '../../lib/text/dates.ts';
import type { Description } from './evidence.ts';

const MOST_WORDS = 12;

/** The description's dates, each with the day before and the day after. */
export const daysOf = ({ dates }: Description): string[] =>
  dates.filter(isWholeDate).flatMap((date) => [date, addDays(date, -1), addDays(date, 1)]);

/** The words to search for, without those that are spelt in several ways, such as `Pt.` and `&`. */
function searchWords(text: string): string[] {
  const words = splitCamelCase(text).match(/[\p{L}\p{M}\p{N}]+(?:['’]\p{L}+)?/gu) ?? [];
  return words
    .map((word) => word.toLowerCase().replace(/^0+(?=\d)/, ''))
    .filter((word) => !isFiller(word) && !isMarker(word) && word !== 'or')
    .slice(0, MOST_WORDS);
}

const wordsIn = ({ text, asides, isName }: Description): string[] =>
  searchWords(text || (isName ? '' : asides));

const term = (...parts: (string | string[] | undefined)[]): string =>
  parts.flat().filter(Boolean).join(' ');

/**
 * The first search terms. They find the scene and similar ones if the description is accurate.
 * `isListed` says that the studio's releases on those days are looked up anyway.
 */
export function firstTerms(description: Description, isListed: boolean): string[] {
  const { site = '', code } = description;
  const codes = code ? [code, code.replace(/^([a-z]+)[-_]?0*(\d{3})/i, '$1-$2')] : [];
  if (isListed) return codes;
  const [words, days] = [wordsIn(description), daysOf(description)];
  const subject = site ? site.toLowerCase() : term(words);
  const dated = subject ? days.map((day) => term(subject, day)) : [];
  return [...codes, ...dated, words.length > 0 ? term(site, words) : ''].filter(Boolean);
}

/** Fewer words, in case the date is wrong, or a word is misspelt, an alias or junk. */
export function widerTerms(description: Description): string[] {
  const all = wordsIn(description);
  const words = all.filter((word) => !isNumber(word));
  const longest = words.toSorted((a, b) => b.length - a.length).slice(0, 2);
  const ends = words.toSpliced(1, words.length - 2);
  const [day] = daysOf(description);
  const pairs = words.length > 2 ? [words.slice(0, 2), words.slice(-2), ends, longest] : [];
  return [
    ...[all, words, ...pairs].map((some) => term(some)),
    day && all.length > 0 ? term(description.site, all) : '',
    ...(day ? longest.map((word) => term(word, day)) : []),
  ].filter(Boolean);
}

/** A Stash-Box id, by itself or in the address of its page. */
export const idIn = (text: string): string | undefined =>
  /[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}/i.exec(text)?.[0].toLowerCase();

/** The search terms for what the user typed or pasted. An id needs no search. */
export function typedTerms(query: string): string[] {
  if (query.toLowerCase() === idIn(query)) return [];
  const words = /^https?:\/\//i.test(query) ? '' : term(searchWords(withoutJunk(query)));
  return [...new Set([query, words])].filter(Boolean);
}
