// What a template may do to a value. The names and their meanings are Jinja's, as namer uses those.
type Value = string | string[];
/** An argument that was not given is empty. */
type Filter = (value: Value, first: string, second: string) => Value;

const segmenter = new Intl.Segmenter();

/** What people see as characters: an accent or a flag is never cut in two. */
export const charactersOf = (text: string): string[] =>
  Array.from(segmenter.segment(text), ({ segment }) => segment);

export const asText = (value: Value): string => (Array.isArray(value) ? value.join(', ') : value);

const asList = (value: Value): string[] => (Array.isArray(value) ? value : charactersOf(value));

const onText =
  (change: (text: string, first: string, second: string) => string): Filter =>
  (value, ...given) =>
    change(asText(value), ...given);

const capitalize = (text: string): string =>
  text.toLowerCase().replace(/^./u, (first) => first.toUpperCase());

export const FILTERS = new Map<
  string,
  { takes: ('text' | 'number')[]; needs?: number; apply: Filter }
>(
  Object.entries({
    lower: { takes: [], apply: onText((text) => text.toLowerCase()) },
    upper: { takes: [], apply: onText((text) => text.toUpperCase()) },
    capitalize: { takes: [], apply: onText(capitalize) },
    title: { takes: [], apply: onText((text) => text.replace(/[^\s([{<-]+/gu, capitalize)) },
    trim: { takes: [], apply: onText((text) => text.trim()) },
    replace: {
      takes: ['text', 'text'],
      needs: 2,
      apply: onText((text, old, by) => (old ? text.split(old).join(by) : text)),
    },
    truncate: {
      takes: ['number'],
      needs: 1,
      apply: (value, most) =>
        asList(value)
          .slice(0, Number(most))
          .join(Array.isArray(value) ? ', ' : '')
          .trimEnd(),
    },
    default: {
      takes: ['text'],
      needs: 1,
      apply: (value, other) => (asText(value) ? value : other),
    },
    split: { takes: ['text'], apply: (value, at) => asText(value).split(at || /\s+/) },
    join: { takes: ['text'], apply: (value, by) => asList(value).join(by) },
    first: { takes: [], apply: (value) => asList(value)[0] ?? '' },
    last: { takes: [], apply: (value) => asList(value).at(-1) ?? '' },
    sort: {
      takes: [],
      apply: (value) => asList(value).toSorted((a, b) => a.localeCompare(b, 'en')),
    },
  }),
);
