// The built-in ways to read a name. Each gives the name's parts as they were written.
import { readDate, type DateOrder } from '../text/dates.ts';
import { spaced, withoutBracketedJunk, withoutJunk } from './junk.ts';

export interface Parts {
  /** The pattern that fitted, to show to the user. */
  form: string;
  studio?: string;
  performers?: string;
  title?: string;
  date?: string;
  /** Set if the form fixes the order of day, month and year. */
  order?: DateOrder;
  code?: string;
}

type Form = (stem: string) => Parts | undefined;

const RELEASE =
  /^(?<studio>[^[(]*?[^\s._[(-]|\[[^\]]+\])[\s._-]+(?<date>(?:\d\d){1,2}[\s._-]+\d\d[\s._-]+\d\d|\d\d[._-]\d\d[._-]\d{4}|\d{8})(?:[\s._-]+(?<rest>.*))?$/su;
const STUDIO = /^\[(?<studio>[^\]]+)\]\s*/u;
const DATE = /\s*\((?<date>[^()]+)\)$/u;
const DATE_SHAPE = /^(\d{1,4}[.-]){2}\d{1,4}$/;
const DASH = /(?:^|\s)[-–—]\s/u;
const CODE = /(?<![\p{L}\p{N}])(?:[A-Za-z]{2,6}[-_]?\d{3,6}|[A-Z]{2,6}-\d\d)(?![\p{L}\p{N}])/gu;
const WORD_AND_YEAR = /[a-z][-_]?(19|20)\d\d$/;
const COUNTER = /^(img|vid|mov|mvi|dscf?|pxl|gopr|video|clip|file|scene|part|ep|vol|take)[^a-z]/i;

/** namer's `Site.YY.MM.DD.[TS.]title.or.performers.junk`. */
const release: Form = (stem) => {
  const { studio, date, rest = '' } = RELEASE.exec(stem)?.groups ?? {};
  if (!studio || !/\p{L}/u.test(studio) || !date || !readDate(date).readings[0]) return undefined;
  const title = spaced(withoutJunk(rest.replace(/^TS[\s._-]/, '')));
  // With nothing after the date, words that spaces set apart are more likely a title.
  if (!title && /\s/.test(studio)) return undefined;
  if (!title && /^[^[\s]+\s/.test(stem))
    return { form: '{title} {date}', title: spaced(studio), date };
  const site = spaced(studio.replace(/^\[|\]$/g, ''));
  return { form: '{site}.{date}.{title}', studio: site, date, order: 'ymd', title };
};

/**
 * The mapping patterns. Taking the studio and the date off the ends first gives the same result as
 * trying all seven in their order, without a pattern that could backtrack.
 */
const mapping: Form = (stem) => {
  const name = withoutBracketedJunk(stem);
  const studio = STUDIO.exec(name)?.groups?.studio;
  const bracketed = DATE.exec(name)?.groups?.date ?? '';
  const isDated = DATE_SHAPE.test(bracketed) || readDate(bracketed).date?.length === 10;
  const middle = (isDated ? name.replace(DATE, '') : name).replace(STUDIO, '');
  const dash = DASH.exec(middle);
  if (!studio && !dash && !isDated) return undefined;

  const performers = dash ? middle.slice(0, dash.index) : studio && middle;
  const title = dash ? middle.slice(dash.index + dash[0].length) : studio ? undefined : middle;
  const form = [
    studio && '{studio}',
    dash ? '{performers} - {title}' : studio ? '{performers}' : '{title}',
    isDated && '{date}',
  ];
  const date = isDated ? bracketed : undefined;
  return { form: form.filter(Boolean).join(' '), studio, performers, title, date };
};

/** `LF-204`, perhaps with a title after it. */
const coded: Form = (stem) => {
  const code = codeIn(stem);
  if (!code || !stem.replace(/^[[(]/, '').startsWith(code)) return undefined;
  const rest = stem.slice(stem.indexOf(code) + code.length).replace(/^[\])]/, '');
  return { form: '{code} {title}', code, title: spaced(withoutJunk(rest)) };
};

export const FORMS: readonly Form[] = [release, mapping, coded];

/** What looks like a studio's code, wherever it stands. */
export function codeIn(text: string): string | undefined {
  const words = withoutJunk(text).match(CODE);
  return words?.find((word) => !COUNTER.test(word) && !WORD_AND_YEAR.test(word));
}
