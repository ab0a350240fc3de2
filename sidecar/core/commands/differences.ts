// Values, and what differs between two of them, for a terminal. Colour is never the only signal.
import { diffWordsWithSpace } from 'diff';
import type { Colors } from 'picocolors/types.js';
import { without } from '../../model/compare.ts';
import type { Field } from '../../model/fields.ts';
import { describe, isEmpty, isPicture, textOf } from '../../model/items.ts';
import type { Value } from '../../model/values.ts';
import { printable } from './terminal.ts';

/** How much unchanged prose is shown on each side of a difference. */
const CONTEXT = 30;

export const oneLine = (text: string): string => printable(text).replace(/\s*\n\s*/g, ' ⏎ ');

export function inWords(value: Value | undefined): string {
  if (value !== false && isEmpty(value)) return '(empty)';
  return isPicture(value) && !value.url.startsWith('http')
    ? '(a picture)'
    : oneLine(describe(value));
}

export function difference(
  colors: Colors,
  field: Field,
  before: Value | undefined,
  after: Value | undefined,
): string {
  if (field.list) {
    const removed = without(field, before, after).map((item) => colors.red(`- ${inWords(item)}`));
    const added = without(field, after, before).map((item) => colors.green(`+ ${inWords(item)}`));
    return [...removed, ...added].join('  ');
  }
  const parts =
    field.type === 'prose' &&
    before &&
    after &&
    diffWordsWithSpace(textOf(before), textOf(after), { timeout: 200 });
  if (!parts) return `${colors.red(inWords(before))} → ${colors.green(inWords(after))}`;
  return parts
    .map(({ value, added, removed }) => {
      const text = oneLine(value);
      if (added) return colors.green(`{+${text}+}`);
      if (removed) return colors.red(`[-${text}-]`);
      return text.length > 3 * CONTEXT
        ? `${text.slice(0, CONTEXT)} … ${text.slice(-CONTEXT)}`
        : text;
    })
    .join('');
}
