// Scrapers and NFO files give every value as free text. These parse it, or give undefined.
import { readDate } from '../../lib/text/dates.ts';
import { GENDERS } from '../../model/fields.ts';

export const isWebAddress = (text: string): boolean =>
  /^https?:\/\/\S/i.test(text) && URL.canParse(text);

/** Undefined for an ambiguous date such as `04/03/2021`. */
export const readClearDate = (text: string): string | undefined => readDate(text).date;

export function readGender(text: string): string | undefined {
  const word = text.toUpperCase().replace(/[ -]+/g, '_');
  return GENDERS.find((gender) => gender === word);
}

/** In centimetres. Stash's own form would take `5'7"` for 5. */
export function readHeight(text: string): number | undefined {
  const [, feet, inches = 0] = /^(\d) ?(?:['’′]|ft\.?) ?(\d{1,2})?/i.exec(text) ?? [];
  if (feet) return within(50, 275, (Number(feet) * 12 + Number(inches)) * 2.54);
  const number = leadingNumber(text);
  return within(50, 275, number < 3 ? number * 100 : number);
}

/** In kilograms. */
export function readWeight(text: string): number | undefined {
  const perUnit = /^[\d.,]+ ?(lb|pound)/i.test(text) ? 0.4536 : 1;
  return within(20, 500, leadingNumber(text) * perUnit);
}

/** Seconds, from `5400`, `90:00`, `1:30:00` or `90 min`. */
export function readDuration(text: string): number | undefined {
  const seconds = /^\d+(:\d\d?){0,2}(\.\d+)?$/.test(text)
    ? text.split(':').reduce((sum, part) => sum * 60 + Number(part), 0)
    : Number(/^(\d+) ?min/i.exec(text)?.[1]) * 60;
  return within(1, 1e7, seconds);
}

const leadingNumber = (text: string): number => Number.parseFloat(text.replace(',', '.'));

const within = (least: number, most: number, number: number): number | undefined =>
  number >= least && number <= most ? Math.round(number) : undefined;
