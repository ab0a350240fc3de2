// Parses dates as people write them. The result never depends on today's date.
import { isDate } from '../../model/dates.ts';

export const DATE_ORDERS = ['ymd', 'dmy', 'mdy'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export interface DateReading {
  /**
   * `YYYY`, `YYYY-MM` or `YYYY-MM-DD`, if the text can be read in one way or the order is known.
   */
  date?: string;
  /** Every date that the text may mean: none if it is no date, and several if it is ambiguous. */
  readings: string[];
}

// prettier-ignore
const MONTHS = ['january', 'february', 'march', 'april', 'may', 'june', 'july', 'august', 'september', 'october', 'november', 'december'];
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const TIME = /(t|,? |, at )\d\d?:\d\d(:\d\d(\.\d+)?)? ?([ap]m)? ?(z|utc|gmt|[+-]\d\d?(:?\d\d)?)?$/;
const MONTH = `(?:${MONTHS.map((month) => month.slice(0, 3)).join('|')})[a-z]*`;
const SPELLINGS = [
  '\\d{4}[ ._-]\\d\\d?[ ._-]\\d\\d?',
  '\\d\\d?[._-]\\d\\d?[._-]\\d{4}',
  '\\d\\d[._-]\\d\\d[._-]\\d\\d(?![._-]\\d\\d(?!\\w))',
  '\\d{8}',
  `\\d\\d?(?:st|nd|rd|th)?[ ._-]${MONTH}[ .,_-]+\\d{4}`,
  `${MONTH}[ ._-]+\\d\\d?(?:st|nd|rd|th)?[ .,_-]+\\d{4}`,
];
const DATE_IN_TEXT = new RegExp(`(?<![a-z\\d])(?:${SPELLINGS.join('|')})(?![a-z\\d])`, 'gi');
const LONGEST = 60;
/** As in POSIX: `69` is 1969, and `68` is 2068. */
const FIRST_SHORT_YEAR = 69;

export function readDate(text: string, order?: DateOrder): DateReading {
  const parts = text.length > LONGEST ? [] : partsOf(text);
  const stated = order && inOrder(parts, order);
  const all = stated ? [stated] : DATE_ORDERS.flatMap((each) => inOrder(parts, each) ?? []);
  const readings = [...new Set(all)];
  return readings.length === 1 ? { date: readings[0], readings } : { readings };
}

/** The first whole date anywhere in a text, as it is written there. */
export function findDate(text: string): string | undefined {
  return text.match(DATE_IN_TEXT)?.find((found) => readDate(found).readings.length > 0);
}

/** Whole days between two `YYYY-MM-DD`. */
export const daysBetween = (a: string, b: string): number =>
  Math.abs(Math.round((Date.parse(a) - Date.parse(b)) / 86_400_000));

export const addDays = (date: string, days: number): string =>
  new Date(Date.parse(date) + days * 86_400_000).toISOString().slice(0, 10);

export const isWholeDate = (date: string): boolean => date.length === 10;

function partsOf(text: string): string[] {
  const bare = text
    .normalize('NFKC')
    .trim()
    .toLowerCase()
    .replace(WEEKDAY, '')
    .replace(TIME, '')
    .replace(/(?<=\d)(st|nd|rd|th)\b( of)?/, '');
  const compact = /^((?:19|20)\d\d)(\d\d)(\d\d)$/.exec(bare);
  return compact ? compact.slice(1) : bare.split(/[\s.,/_\-‐–年月日]+/).filter(Boolean);
}

function inOrder(parts: string[], order: DateOrder): string | undefined {
  const layout = { 1: 'y', 2: order.replace('d', ''), 3: order }[parts.length];
  if (!layout) return undefined;
  const [year = '', month, day] = ['y', 'm', 'd'].map((unit) => parts[layout.indexOf(unit)]);
  // Without a day, two digits are too little to go on; and nobody writes `21 Oct 25` year first.
  const mayBeShort = day !== undefined && !(order === 'ymd' && /\D/.test(month ?? ''));
  if (!(mayBeShort ? /^(19|20)?\d\d$/ : /^(19|20)\d\d$/).test(year)) return undefined;
  const century = year.length === 4 ? '' : Number(year) < FIRST_SHORT_YEAR ? '20' : '19';
  const rest = [month && monthNumber(month), day].flatMap((part) => part?.padStart(2, '0') ?? []);
  const date = [century + year, ...rest].join('-');
  return isDate(date) ? date : undefined;
}

function monthNumber(month: string): string {
  const index = month.length < 3 ? -1 : MONTHS.findIndex((name) => name.startsWith(month));
  return index < 0 ? month : String(index + 1);
}
