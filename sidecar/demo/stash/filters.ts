// The criteria of Stash's `…FilterType` inputs. One that is not here is an error, never ignored.
import { basename } from 'node:path';
import { isPresent } from '../../model/collections.ts';
import {
  idsIn,
  TEXT_COLUMNS,
  type Library,
  type Reference,
  type Row,
  type TableName,
} from './library.ts';
import { like } from './like.ts';

export type Filter = Record<string, unknown>;
type Test<T> = (subject: T) => boolean;

interface Criterion<Value> {
  modifier: string;
  value: Value;
  value2?: Value;
}

const hashes = (type: string) => (row: Row) =>
  row.files.flatMap((file) =>
    file.fingerprints.filter((each) => each.type === type).map((each) => each.value),
  );

const TEXTS: Partial<Record<string, (row: Row) => string[]>> = {
  ...Object.fromEntries(TEXT_COLUMNS.map((key) => [key, (row: Row) => [String(row[key])]])),
  aliases: (row) => row.alias_list,
  url: (row) => row.urls,
  path: (row) => row.files.map((file) => file.path),
  oshash: hashes('oshash'),
  phash: hashes('phash'),
  phash_distance: hashes('phash'),
};

const ORDERED: Partial<Record<string, (row: Row) => unknown>> = {
  id: (row) => Number(row.id),
  rating100: (row) => row.rating100,
  date: (row) => row.date,
  created_at: (row) => row.created_at,
  updated_at: (row) => row.updated_at,
  duration: (row) => row.files[0]?.duration,
  file_count: (row) => row.files.length,
  tag_count: (row) => row.tag_ids.length,
  performer_count: (row) => row.performer_ids.length,
};

const RELATIONS: Partial<Record<string, Reference>> = {
  studios: 'studio_id',
  performers: 'performer_ids',
  tags: 'tag_ids',
  groups: 'groups',
  galleries: 'gallery_ids',
};

const MISSING: Partial<Record<string, (row: Row) => unknown>> = {
  cover: (row) => row.picture,
  image: (row) => row.picture,
  url: (row) => row.urls[0],
  studio: (row) => row.studio_id,
  performers: (row) => row.performer_ids[0],
  tags: (row) => row.tag_ids[0],
  stash_id: (row) => row.stash_ids[0],
  phash: (row) => hashes('phash')(row)[0],
};

export interface Search {
  q?: string | null;
  page?: number | null;
  per_page?: number | null;
  sort?: string | null;
  direction?: string | null;
}

export function select(
  library: Library,
  kind: TableName,
  filter: Filter,
  search: Search,
): { count: number; rows: Row[] } {
  const words = textTest({ modifier: 'INCLUDES', value: search.q ?? '' });
  const isSought = (row: Row): boolean =>
    !search.q ||
    words([row.name, String(row.title), ...row.alias_list, ...(TEXTS.path?.(row) ?? [])]);
  const rows = library.all(kind).filter(compile(filter)).filter(isSought);
  const column = search.sort ?? (kind === 'scene' || kind === 'gallery' ? 'title' : 'name');
  if (column !== 'id') rows.sort((a, b) => String(a[column]).localeCompare(String(b[column])));
  if (search.direction === 'DESC') rows.reverse();
  const size = search.per_page ?? 25;
  const start = ((search.page ?? 1) - 1) * size;
  return { count: rows.length, rows: size < 0 ? rows : rows.slice(start, start + size) };
}

function compile({ AND, OR, NOT, ...criteria }: Filter): Test<Row> {
  if ([AND, OR, NOT].filter(isPresent).length > 1) {
    throw new Error('cannot have more than one of AND, OR and NOT in the same filter');
  }
  const tests = Object.entries(criteria)
    .filter(([, criterion]) => isPresent(criterion))
    .map(([key, criterion]) => criterionTest(key, criterion));
  const own: Test<Row> = (row) => tests.every((test) => test(row));
  if (!(AND ?? OR ?? NOT)) return own;
  const other = compile((AND ?? OR ?? NOT) as Filter);
  if (OR) return (row) => (tests.length > 0 && own(row)) || other(row);
  return (row) => own(row) && other(row) === Boolean(AND);
}

function criterionTest(key: string, criterion: unknown): Test<Row> {
  const [texts, ordered, relation] = [TEXTS[key], ORDERED[key], RELATIONS[key]];
  const through =
    <T>(read: (row: Row) => T, test: Test<T>): Test<Row> =>
    (row) =>
      test(read(row));
  if (texts) return through(texts, textTest(criterion as Criterion<string>));
  if (ordered) return through(ordered, orderTest(criterion as Criterion<number>));
  if (relation) return through((row) => idsIn(row, relation), idTest(criterion as IdCriterion));
  if (key === 'organized' || key === 'favorite') return (row) => row[key] === criterion;
  if (key === 'files_filter') {
    const { basename: name, ...others } = criterion as { basename: Criterion<string> };
    if (Object.keys(others).length > 0) throw new Error('The stand-in filters files by name only.');
    return through((row) => row.files.map(({ path }) => basename(path)), textTest(name));
  }
  if (key === 'is_missing') {
    const column = criterion as string;
    return through(MISSING[column] ?? ((row) => row[column]), (value) => !value);
  }
  if (key !== 'stash_id_endpoint') throw new Error(`The stand-in cannot filter by ${key}.`);
  const { endpoint, stash_id: value, modifier } = criterion as Partial<Record<string, string>>;
  const links = (row: Row): string[] =>
    row.stash_ids.filter((link) => !endpoint || link.endpoint === endpoint).map((l) => l.stash_id);
  return through(links, textTest({ modifier: modifier ?? '', value: value ?? '' }));
}

function textTest({ modifier, value }: Criterion<string>): Test<string[]> {
  const [, phrase] = /^"(.*)"$/s.exec(value) ?? [];
  const words = (phrase ? [phrase] : value.trim().split(' ')).map((word) => like(`%${word}%`));
  const equals = like(value);
  const tests: Record<string, Test<string>> = {
    EQUALS: equals,
    INCLUDES: (text) => words.some((fits) => fits(text)),
    MATCHES_REGEX: (text) =>
      new RegExp(value.replace('(?i)', ''), value.includes('(?i)') ? 'i' : '').test(text),
    NOT_NULL: (text) => text.trim() !== '',
  };
  const opposites: Record<string, string> = {
    NOT_EQUALS: 'EQUALS',
    EXCLUDES: 'INCLUDES',
    NOT_MATCHES_REGEX: 'MATCHES_REGEX',
    IS_NULL: 'NOT_NULL',
  };
  const test = known(tests, opposites[modifier] ?? modifier);
  return (texts) => texts.some(test) !== modifier in opposites;
}

/** Dates and times compare as text, which the same operators do. */
function orderTest({ modifier, value, value2 = value }: Criterion<number>): Test<unknown> {
  if (modifier.endsWith('_NULL')) return (held) => isPresent(held) === (modifier === 'NOT_NULL');
  const test = known<Test<number>>(
    {
      EQUALS: (held) => held === value,
      NOT_EQUALS: (held) => held !== value,
      GREATER_THAN: (held) => held > value,
      LESS_THAN: (held) => held < value,
      BETWEEN: (held) => held >= value && held <= value2,
      NOT_BETWEEN: (held) => held < value || held > value2,
    },
    modifier,
  );
  return (held) => isPresent(held) && test(held as number);
}

type IdCriterion = Criterion<string[] | null | undefined> & { excludes?: string[] | null };

function idTest({ modifier, value, excludes }: IdCriterion): Test<string[]> {
  const wanted = value ?? [];
  const test = known<Test<string[]>>(
    {
      INCLUDES: (ids) => wanted.length === 0 || wanted.some((id) => ids.includes(id)),
      INCLUDES_ALL: (ids) => wanted.every((id) => ids.includes(id)),
      EQUALS: (ids) => ids.length === wanted.length && wanted.every((id) => ids.includes(id)),
      EXCLUDES: (ids) => !wanted.some((id) => ids.includes(id)),
      IS_NULL: (ids) => ids.length === 0,
      NOT_NULL: (ids) => ids.length > 0,
    },
    modifier,
  );
  return (ids) => test(ids) && !excludes?.some((id) => ids.includes(id));
}

function known<T>(tests: Partial<Record<string, T>>, modifier: string): T {
  const test = tests[modifier];
  if (!test) throw new Error(`The stand-in cannot use the modifier ${modifier} here.`);
  return test;
}
