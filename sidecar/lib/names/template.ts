// Text with fields, in namer's notation: `{title}`, `{date:_1s}`, `{studio:|lower|replace(' ', '')}`.
import { InputError } from '../../model/errors.ts';
import { nearest } from '../text/similarity.ts';
import { asText, FILTERS } from './filters.ts';

export type TemplateValue = string | string[] | undefined;

interface Slot {
  field: string;
  filter: (value: string | string[]) => string | string[];
  before: string;
  after: string;
}

const LONGEST = { template: 1000, value: 10_000 };
const QUOTED = String.raw`'[^']*'|"[^"]*"`;
const PART = new RegExp(String.raw`\{\{|\}\}|\{((?:${QUOTED}|[^{}'"])*)\}|[{}]`, 'g');
const FILTER = new RegExp(String.raw`\s*\|\s*(\w+)\s*(?:\(((?:${QUOTED}|[^()'"])*)\))?\s*`, 'y');
const PADDING = /^(.)(\d{1,2})([psi])$/u;

// While separators are tidied, each value is replaced by one private-use character, so that the
// separators inside values are left alone.
const [FULL, EMPTY] = ['\uE000', '\uE001'];
const SEPARATORS = String.raw`[\s_.,;:|+~&–—-]*`;
const GAP = String.raw`(${SEPARATORS})${EMPTY}(?:${SEPARATORS}${EMPTY})*(${SEPARATORS})`;
const EMPTY_BRACKETS = new RegExp(String.raw`[([{]${GAP}[)\]}]`, 'g');
const GAPS = new RegExp(GAP, 'g');

export class Template {
  private readonly slots: Slot[] = [];
  /** The text, with `FULL` for each slot. */
  private readonly frame: string;

  /** Throws an `InputError` for anything but these fields and the known filters. */
  constructor(
    readonly text: string,
    known: readonly string[],
  ) {
    if (text.length > LONGEST.template)
      throw new InputError(`A template may have ${String(LONGEST.template)} characters at most.`);
    this.frame = text.replace(/[\uE000\uE001]/g, '').replace(PART, (part, inside?: string) => {
      if (part === '{{' || part === '}}') return part.slice(1);
      if (inside === undefined)
        throw new InputError(
          `The template has a "${part}" without a matching bracket. Write a field as {title}.`,
        );
      this.slots.push(slotOf(inside, known));
      return FULL;
    });
  }

  get fields(): string[] {
    return this.slots.map(({ field }) => field);
  }

  /**
   * Fills in the fields. The brackets and the separator around an empty field are removed. `clean`
   * is applied to each value after its filters.
   */
  render(
    valueOf: (field: string) => TemplateValue,
    clean = (text: string): string => text,
  ): string {
    const texts = this.slots.map(({ field, filter, before, after }) => {
      const text = clean(asText(filter(valueOf(field) ?? '')));
      return text && before + text + after;
    });
    const [marks, filled] = [texts.map((text) => (text ? FULL : EMPTY)), texts.filter(Boolean)];
    const marked = this.frame.replaceAll(FULL, () => marks.shift() ?? '');
    return tidied(marked).replaceAll(FULL, () => filled.shift() ?? '');
  }
}

function tidied(marked: string): string {
  const shorter = marked.replace(EMPTY_BRACKETS, EMPTY);
  if (shorter !== marked) return tidied(shorter);
  return marked.replace(GAPS, (gap: string, left: string, right: string, at: number) => {
    const [previous = '/', next = '/'] = [marked[at - 1], marked[at + gap.length]];
    if (/[/\\([{]/.test(previous) || /[/\\)\]}]/.test(next)) return '';
    // Keep the longer separator (" - " rather than " "). Before a bracket keep the right one, so
    // that no comma is left there.
    return right && (right.length > left.length || /[([{]/.test(next)) ? right : left;
  });
}

function slotOf(inside: string, known: readonly string[]): Slot {
  const [, name = '', format = ''] = /^([^:|]*):?(.*)$/s.exec(inside) ?? [];
  const field = name.trim();
  if (!known.includes(field)) throw unknown('field', field, known);
  const [, character = '', times, side] = PADDING.exec(format) ?? [];
  const padding = character.repeat(Number(times ?? 0));
  // `.20` is Python's way to cut a value short.
  const filters = side ? '' : format.replace(/^\.(\d+)$/, '|truncate($1)');
  return {
    field,
    filter: filterOf(filters, inside),
    before: side === 's' ? '' : padding,
    after: side === 'p' ? '' : padding,
  };
}

function filterOf(text: string, inside: string): Slot['filter'] {
  const chain: Slot['filter'][] = [];
  for (let at = 0; at < text.length; at = FILTER.lastIndex) {
    FILTER.lastIndex = at;
    const [, name, list = ''] = FILTER.exec(text) ?? [];
    if (!name)
      throw new InputError(
        `Cannot read {${inside}}. Write a filter as {title|lower}, and padding as {date:_1s}.`,
      );
    const filter = FILTERS.get(name);
    if (!filter) throw unknown('filter', name, [...FILTERS.keys()]);
    const words = list.match(new RegExp(String.raw`${QUOTED}|[^\s,]+`, 'g')) ?? [];
    const fits = (word: string, index: number): boolean =>
      filter.takes[index] === (/^\d+$/.test(word) ? 'number' : /^['"]/.test(word) && 'text');
    if (words.length < (filter.needs ?? 0) || !words.every(fits)) {
      const example = filter.takes.map((each) => (each === 'text' ? "'text'" : '20')).join(', ');
      throw new InputError(
        `In {${inside}}, write the filter as ${name}${example && `(${example})`}.`,
      );
    }
    const [first = '', second = ''] = words.map((word) => word.replace(/^['"]|['"]$/g, ''));
    chain.push((value) => filter.apply(value, first, second).slice(0, LONGEST.value));
  }
  return (value) => chain.reduce((each, filter) => filter(each), value);
}

function unknown(what: string, name: string, known: readonly string[]): InputError {
  const meant = nearest(name, known);
  const advice = meant ? `Did you mean "${meant}"?` : `There are: ${known.join(', ')}.`;
  return new InputError(`The template has no ${what} called "${name}". ${advice}`);
}
