// Checks Stash's own rules before a write, so that one bad value does not fail an entity's whole
// write.
import { uniqueBy } from '../../model/collections.ts';
import { dateKey, foldText, sameEndpoint, without } from '../../model/compare.ts';
import { isDate } from '../../model/dates.ts';
import { linksOf, type Entity } from '../../model/entity.ts';
import { ALIASES, fieldOf, LINKS, type Field } from '../../model/fields.ts';
import {
  describe,
  isEmpty,
  isLink,
  isPicture,
  isRef,
  itemsOf,
  textOf,
  textsOf,
} from '../../model/items.ts';
import type { Fields, Item, Kind, Value } from '../../model/values.ts';
import type { EntityIndex } from './entity-index.ts';
import { refOf } from './resolver.ts';

/** What is wrong with a wanted field, or with one item of it. */
export interface Objection {
  field: string;
  item?: Item;
  message: string;
}

type Subject = Pick<Entity, 'kind' | 'fields'> & { id?: string };
type Lookup = Pick<EntityIndex, 'of'>;

const NAMING_FIELDS = ['name', 'disambiguation', 'aliases', 'parent', 'parents'];
const LARGEST_NUMBER = 2 ** 31 - 1;

/** Whether checking these fields needs the index of the entity's own kind. */
export const needsOwnIndex = (kind: Kind, fieldNames: readonly string[]): boolean =>
  kind !== 'group' && fieldNames.some((name) => NAMING_FIELDS.includes(name));

/** The wanted fields without whatever Stash would refuse, and the objections to the rest. */
export function validate(
  subject: Subject,
  wanted: Fields,
  entities: Lookup,
): { valid: Fields; objections: Objection[] } {
  const objections: Objection[] = [];
  for (let rest = trimmed(wanted); ;) {
    const tidy = withTidyAliases(subject.fields, rest);
    const found = objectionsTo(subject, tidy, entities);
    if (found.length === 0) return { valid: tidy, objections };
    objections.push(...found);
    // Leaving one change out can make another invalid, so go round again.
    rest = Object.fromEntries(
      Object.entries(rest).flatMap(([name, value]): [string, Value | undefined][] => {
        const own = found.filter(({ field }) => field === name);
        if (own.length === 0) return [[name, value]];
        if (own.some(({ item }) => item === undefined)) return [];
        return [[name, itemsOf(value).filter((each) => !own.some(({ item }) => item === each))]];
      }),
    );
  }
}

/** Stash trims text. Sent as it will be stored, a write can be recognised after a crash. */
function trimmed(fields: Fields): Fields {
  const trim = <T>(item: T): T | string => (typeof item === 'string' ? item.trim() : item);
  const entries = Object.entries(fields).map(([name, value]) => [
    name,
    Array.isArray(value) ? value.map(trim) : trim(value),
  ]);
  return Object.fromEntries(entries) as Fields;
}

/** Stash refuses an alias that repeats the name or another alias, so those are dropped silently. */
function withTidyAliases(current: Fields, wanted: Fields): Fields {
  const { name, aliases } = { ...current, ...wanted };
  if (!Array.isArray(aliases) || (wanted.name ?? wanted.aliases) === undefined) return wanted;
  const tidy = uniqueBy(textsOf(aliases), foldText).filter(
    (alias) => foldText(alias) !== foldText(textOf(name)),
  );
  return tidy.length === aliases.length ? wanted : { ...wanted, aliases: tidy };
}

function objectionsTo(subject: Subject, wanted: Fields, entities: Lookup): Objection[] {
  const malformed = Object.entries(wanted).flatMap(([name, value]) => {
    const message = problemWithValue(fieldOf(subject.kind, name), value ?? null);
    return message ? [{ field: name, message }] : [];
  });
  if (malformed.length > 0) return malformed;
  const final = { ...subject.fields, ...wanted };
  const found = [
    ...lifespanObjections(final),
    ...linkObjections(subject, final),
    ...(needsOwnIndex(subject.kind, Object.keys(wanted))
      ? [...nameObjections(subject, final, entities), ...parentObjections(subject, final, entities)]
      : []),
  ];
  return found.filter(({ field }) => field in wanted);
}

/** Why the value has the wrong type or form for this field, if it has. */
export function problemWithValue(field: Field, value: Value): string | undefined {
  if (field.name === 'name' && isEmpty(value)) return 'A name cannot be empty.';
  if (value !== null && Array.isArray(value) !== Boolean(field.list)) {
    return `${field.label} takes ${field.list ? 'a list' : 'one value'}.`;
  }
  const [expected, fits] = expectationOf(field);
  const invalid = itemsOf(value).find((item) => !fits(item));
  return invalid === undefined
    ? undefined
    : `${field.label} takes ${expected}, not "${describe(invalid)}".`;
}

function expectationOf({
  type,
  options,
  to,
  max = LARGEST_NUMBER,
}: Field): [string, (item: Item) => boolean] {
  if (options) return [`one of ${options.join(', ')}`, (item) => options.includes(textOf(item))];
  switch (type) {
    case 'date':
      return ['a date such as 2021-10-11', (item) => isDate(textOf(item))];
    case 'number':
      return [
        `a whole number from 0 to ${max}`,
        (item) => typeof item === 'number' && Number.isInteger(item) && item >= 0 && item <= max,
      ];
    case 'boolean':
      return ['true or false', (item) => typeof item === 'boolean'];
    case 'ref':
      return [`a ${to}`, isRef];
    case 'link':
      return ['the address of a Stash-Box and an id', isLink];
    case 'picture':
      return ['a picture', isPicture];
    default:
      return ['text', (item) => typeof item === 'string'];
  }
}

function lifespanObjections({ birthdate, death_date: death }: Fields): Objection[] {
  if (!birthdate || !death || dateKey(textOf(death)) >= dateKey(textOf(birthdate))) return [];
  const message = 'The death date would come before the birth date.';
  return ['birthdate', 'death_date'].map((field) => ({ field, message }));
}

function linkObjections({ kind, fields }: Subject, final: Fields): Objection[] {
  if (kind === 'performer') return [];
  const links = linksOf(final);
  return without(LINKS, links, fields.stash_ids)
    .filter(isLink)
    .filter((link) =>
      links.some((other) => other !== link && sameEndpoint(other.endpoint, link.endpoint)),
    )
    .map(() => ({
      field: LINKS.name,
      message: `A ${kind} can have only one link to each Stash-Box.`,
    }));
}

function nameObjections(
  { kind, id, fields }: Subject,
  final: Fields,
  entities: Lookup,
): Objection[] {
  const index = entities.of(kind);
  const name = textOf(final.name);
  if (kind === 'performer') {
    const disambiguation = foldText(textOf(final.disambiguation));
    const duplicate = index
      .named(name)
      .find((other) => other.id !== id && foldText(other.disambiguation) === disambiguation);
    const message = duplicate && `Another performer is called "${describe(refOf(duplicate))}".`;
    return message ? ['name', 'disambiguation'].map((field) => ({ field, message })) : [];
  }
  const objectionTo = (field: string, text: string, item?: Item): Objection[] => {
    const owner = [...index.named(text), ...index.aliased(text)].find((other) => other.id !== id);
    if (!owner) return [];
    const role =
      foldText(owner.name) === foldText(text) ? 'the name of another' : 'an alias of the';
    return [{ field, item, message: `"${text}" is ${role} ${kind}, "${owner.name}".` }];
  };
  const added = textsOf(without(ALIASES, final.aliases, fields.aliases));
  return [
    ...objectionTo('name', name),
    ...added.flatMap((alias) => objectionTo('aliases', alias, alias)),
  ];
}

function parentObjections({ kind, id }: Subject, final: Fields, entities: Lookup): Objection[] {
  const field = kind === 'tag' ? 'parents' : 'parent';
  return itemsOf(final[field])
    .filter(isRef)
    .flatMap((parent) => {
      const ancestors = new Set(parent.id ? [parent.id] : []);
      for (const ancestor of ancestors)
        for (const next of entities.of(kind).get(ancestor)?.parentIds ?? []) ancestors.add(next);
      const item = kind === 'tag' ? parent : undefined;
      return id && ancestors.has(id)
        ? { field, item, message: `A ${kind} cannot be its own ancestor.` }
        : [];
    });
}
