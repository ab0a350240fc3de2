// Compares one description of a video with a candidate: studio, date, code, performers and title.
import { withoutJunk } from '../../lib/names/junk.ts';
import { hasPhrase, isNumber, withoutPhrase, wordsOf } from '../../lib/names/words.ts';
import { daysBetween, isWholeDate } from '../../lib/text/dates.ts';
import { plural } from '../../model/collections.ts';
import { isAboutScene, type Description } from './evidence.ts';
import { isSameStudio, mayMean, type Profile } from './profile.ts';
import { has, isAgainst, reason, type Reason } from './reasons.ts';
import { compareTitle } from './titles.ts';

export function compareDescription(
  description: Description,
  profile: Profile,
  isUndated: boolean,
): Reason[] {
  const reasons = [
    ...compareWords(description, profile),
    ...compareCode(description, profile),
    ...compareDates(description, profile.date, isUndated),
  ];
  if (description.isShared) {
    reasons.push(reason('shared-folder', `${description.from} may mean another video in it`));
  }
  const isRelevant = reasons.some((each) => each.weight > 0 || each.signal === 'other-number');
  return !description.isName || isAboutScene(description) || isRelevant ? reasons : [];
}

/**
 * If no title was found in the name, the words in brackets and among the release tags are tried
 * too.
 */
function compareWords(description: Description, profile: Profile): Reason[] {
  const { text, strays } = description;
  const reasons = compareSiteAndText(description, profile);
  return strays && !has(reasons, 'title', 'misspelt-title', 'similar-title', 'code')
    ? compareSiteAndText({ ...description, text: `${text} ${strays}` }, profile)
    : reasons;
}

function compareSiteAndText(description: Description, profile: Profile): Reason[] {
  const { from, site, text, isWholeSite } = description;
  const reasons = compareText(description, text, profile);
  if (!site) return reasons;
  const fits = isWholeSite ? isSameStudio : mayMean;
  const level = profile.studios.findIndex((names) => names.some((name) => fits(site, name)));
  if (level >= 0) return [studioReason(from, profile, level), ...reasons];
  // What stands before a date need not be a site.
  const asWords = compareText(description, `${site} ${text}`, profile);
  if (description.isName && !isWholeSite && !asWords.some(isAgainst)) return asWords;
  const studio = profile.studios[0]?.[0] ?? 'unknown';
  return [reason('other-studio', `${from} says ${site}, and the studio is ${studio}`), ...reasons];
}

function studioReason(from: string, { studios }: Profile, level: number): Reason {
  const role = level === 0 ? 'studio' : "studio's network";
  return reason('studio', `the ${role}, ${studios[level]?.[0]}, is in ${from}`);
}

function compareText({ from, asides }: Description, text: string, profile: Profile): Reason[] {
  const words = new RemainingWords(text, asides, profile.title);
  const reasons: Reason[] = [];
  const code = wordsOf(profile.code);
  if (isDistinctive(code) && words.take([profile.code])) {
    reasons.push(reason('code', `the studio code, ${profile.code}, is in ${from}`));
  }
  const inFull = profile.performers.map((names) => words.take(names));
  const level = profile.studios.map((names) => words.take(names)).indexOf(true);
  if (level >= 0) reasons.push(studioReason(from, profile, level));
  else if (words.takeLeadingWord(profile.studios[0]?.[0]))
    reasons.push(studioReason(from, profile, 0));
  const named = profile.performers.filter(
    ([name], index) => inFull[index] === true || words.takeFirstName(name),
  );
  words.dropYear(profile.date.slice(0, 4));

  const cast = named.map(([name]) => name).join(', ');
  if (named.length > 0 && named.length < inFull.length) {
    reasons.push(reason('part-of-cast', `${from} has part of the cast: ${cast}`));
  } else if (named.length > 0) {
    const signal = inFull.every(Boolean) ? 'cast' : 'first-names';
    const how = signal === 'cast' ? '' : ', by first name';
    reasons.push(reason(signal, `the whole cast is in ${from}${how}: ${cast}`));
  }
  return [...reasons, ...compareTitle(from, words.said, words.title)];
}

/** `LF-204` or `80412`, but not `12`. */
const isDistinctive = (code: string[]): boolean =>
  code.some(isNumber) && code.join('').length >= (code.every(isNumber) ? 5 : 3);

/** The words of a description and of a title. Names are removed from both as they are found. */
class RemainingWords {
  said: string[];
  title: string[];
  private readonly asides: string[];

  constructor(text: string, asides: string, title: string) {
    this.said = wordsOf(text);
    this.asides = wordsOf(asides);
    // Tags such as `4K` were removed from the description, so they are removed from the title too.
    this.title = wordsOf(withoutJunk(title));
  }

  /**
   * Whether the description has one of these names. If so, it is removed from the title as well.
   */
  take(names: string[]): boolean {
    const phrases = names.map(wordsOf).sort((a, b) => b.join('').length - a.join('').length);
    const isSaid = (phrase: string[]): boolean =>
      hasPhrase(this.said, phrase) || hasPhrase(this.asides, phrase);
    // An alias of one word, such as `Rose`, may as well be a word of the title.
    const usable = phrases.filter((phrase) => phrase.length > 1 || !hasPhrase(this.title, phrase));
    const wasSaid = usable.some(isSaid);
    for (const phrase of wasSaid ? usable : []) {
      this.said = withoutPhrase(this.said, phrase);
      this.title = withoutPhrase(this.title, phrase);
    }
    return wasSaid;
  }

  takeFirstName(name = ''): boolean {
    const [first = ''] = name.split(' ');
    return hasPhrase(this.said, wordsOf(first)) && this.take([first]);
  }

  /** Whether the words start with the first word of this name. */
  takeLeadingWord(name = ''): boolean {
    const [first = ''] = wordsOf(name);
    return first.length > 3 && this.said[0] === first && this.take([first]);
  }

  dropYear(year: string): void {
    if (!this.title.includes(year)) this.said = withoutPhrase(this.said, [year]);
  }
}

/** `LF-204` is not `LF-205`. A code with other letters may be no code at all. */
function compareCode({ from, code = '' }: Description, profile: Profile): Reason[] {
  const [[series, number], [theirSeries, theirNumber]] = [wordsOf(code), wordsOf(profile.code)];
  return number && theirNumber && series === theirSeries && number !== theirNumber
    ? [reason('other-number', `${from} says ${code}, and the studio code is ${profile.code}`)]
    : [];
}

function compareDates({ from, dates }: Description, date: string, isUndated: boolean): Reason[] {
  const whole = isWholeDate(date) ? dates.filter(isWholeDate) : [];
  const gap = Math.min(...whole.map((each) => daysBetween(each, date)));
  if (gap === 0) return [reason('date', `the date, ${date}, is in ${from}`)];
  if (gap === 1) return [reason('adjacent-date', `the date, ${date}, is one day off ${from}`)];
  if (isUndated) return [reason('undated', 'the studio is listed as having no dates')];
  if (!date || dates.length === 0) return [];
  if (dates.some((each) => each.startsWith(date) || date.startsWith(each))) {
    return [reason('vague-date', `the date, ${date}, agrees with ${from} as far as it goes`)];
  }
  const off = whole.length > 0 ? `${plural(gap, 'day')} off` : 'another';
  return [
    reason('other-date', `the date is ${off}: ${date}, and ${dates.join(' or ')} in ${from}`),
  ];
}
