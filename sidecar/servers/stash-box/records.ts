// Converts a Stash-Box's records to fields, exactly as Stash imports them. Any other way would show
// a freshly imported entity as changed.
import { isPresent, uniqueBy } from '../../model/collections.ts';
import { foldText } from '../../model/compare.ts';
import { isDate } from '../../model/dates.ts';
import type { Draft } from '../../model/statement.ts';
import type { Fields, LinkedKind, Picture, Ref, Value } from '../../model/values.ts';
import type * as gql from './generated.ts';

/** A server may lack any field, or give null where its schema promises otherwise. */
type Loose<T> = T extends (infer Member)[]
  ? (Loose<Member> | null)[]
  : T extends object
    ? { [Key in keyof T]?: Loose<T[Key]> | null }
    : T;

type Maybe<T> = T | null | undefined;

export interface Records {
  scene: Loose<gql.SceneFragment & gql.SceneRelationsFragment>;
  performer: Loose<gql.PerformerFragment>;
  studio: Loose<gql.StudioFragment>;
  tag: Loose<gql.TagFragment>;
}

const TO_FIELDS: { [K in LinkedKind]: (record: Records[K], endpoint: string) => Fields } = {
  scene: (scene, endpoint) => ({
    title: scene.title,
    details: scene.details,
    date: dateOf(scene.release_date),
    director: scene.director,
    code: scene.code,
    urls: completeList(scene.urls, (item) => item.url),
    studio: scene.studio && refOf(scene.studio, endpoint),
    performers: completeList(scene.performers, ({ performer, as }) => {
      const ref = performer && refOf(performer, endpoint);
      return ref && as?.trim() ? { ...ref, creditedAs: as.trim() } : ref;
    }),
    tags: completeList(scene.tags, (tag) => refOf(tag, endpoint)),
    cover: pictureOf(scene.images),
  }),
  performer: (performer) => ({
    ...namesOf(performer),
    disambiguation: performer.disambiguation,
    gender: performer.gender,
    birthdate: dateOf(performer.birth_date),
    death_date: dateOf(performer.death_date),
    country: performer.country,
    ethnicity: titleCase(performer.ethnicity),
    eye_color: titleCase(performer.eye_color),
    hair_color: titleCase(performer.hair_color),
    height_cm: isPresent(performer.height) && performer.height <= 0 ? null : performer.height,
    measurements: measurementsOf(performer),
    fake_tits: titleCase(performer.breast_type),
    career_length: careerOf(performer),
    tattoos: bodyMarksOf(performer.tattoos),
    piercings: bodyMarksOf(performer.piercings),
    urls: completeList(performer.urls, (item) => item.url),
    image: pictureOf(performer.images),
  }),
  studio: (studio, endpoint) => ({
    ...namesOf(studio),
    parent: studio.parent && refOf(studio.parent, endpoint),
    urls: completeList(studio.urls, (item) => item.url),
    image: pictureOf(studio.images),
  }),
  tag: (tag) => ({ ...namesOf(tag), description: tag.description }),
};

export function fieldsOf<K extends LinkedKind>(
  kind: K,
  record: Records[K],
  endpoint: string,
): Fields {
  const fields = Object.entries(TO_FIELDS[kind](record, endpoint));
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined));
}

/** The related entities that a record describes in full. */
export function draftsOf(record: Records['scene'] & Records['studio'], endpoint: string): Draft[] {
  const draft = <K extends LinkedKind>(kind: K, related: Maybe<Records[K] & Named>): Draft[] => {
    const ref = related && refOf(related, endpoint);
    return ref ? [{ kind, ref, fields: fieldsOf(kind, related, endpoint) }] : [];
  };
  const withAncestors = (studio: Maybe<Records['studio']>): Draft[] =>
    studio ? [...draft('studio', withoutDeleted(studio)), ...withAncestors(studio.parent)] : [];
  return [
    ...withAncestors(record.fullStudio ?? record.parent),
    ...(record.fullPerformers ?? []).flatMap((credit) => draft('performer', credit?.performer)),
    ...(record.fullTags ?? []).flatMap((tag) => draft('tag', tag)),
  ];
}

/** A record can still point at a studio that was deleted or merged. Such a field is left out. */
export function withoutDeleted<R extends Records['scene'] & Records['studio']>(record: R): R {
  if (record.parent?.deleted) return { ...record, parent: undefined };
  return record.studio?.deleted ? { ...record, studio: undefined } : record;
}

type Named = Loose<gql.PerformerNameFragment>;

function refOf({ id, name, disambiguation, gender }: Named, endpoint: string): Ref | undefined {
  if (!id || !name) return undefined;
  return {
    name: name.trim(),
    link: { endpoint, id },
    ...(disambiguation && { disambiguation }),
    ...(gender && { gender }),
  };
}

/** Undefined if any item is missing, because a missing item would look like a removal. */
function completeList<T, R>(
  list: Maybe<(T | null)[]>,
  convert: (item: T) => Maybe<R>,
): R[] | undefined {
  const items = list?.map((item) => (item === null ? null : convert(item)));
  return items?.every(isPresent) ? items : undefined;
}

/** Stash joins aliases with commas and splits them again. */
function namesOf({ name, aliases }: Pick<Records['tag'], 'name' | 'aliases'>): Fields {
  const parts = completeList(aliases, (alias) =>
    alias.split(',').map((part) => part.trim()),
  )?.flat();
  const others = parts?.filter((alias) => alias && foldText(alias) !== foldText(name ?? ''));
  return { name: name?.trim() ? name : undefined, aliases: others && uniqueBy(others, foldText) };
}

function dateOf(text: Maybe<string>): Value | undefined {
  if (!text) return text === undefined ? undefined : null;
  const date = text.trim().slice(0, 10);
  return isDate(date) ? date : undefined;
}

function pictureOf(images: Records['scene']['images']): Picture | null | undefined {
  if (images?.length === 0) return null;
  const url = images?.[0]?.url;
  return url ? { url } : undefined;
}

function titleCase(constant: Maybe<string>): Maybe<string> {
  const words = constant?.toLowerCase().split('_');
  return words?.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join(' ') ?? constant;
}

function measurementsOf(performer: Records['performer']): Maybe<string> {
  const { band_size: band, cup_size: cup, waist_size: waist, hip_size: hip } = performer;
  const parts = [band, cup, waist, hip];
  if (parts.includes(undefined)) return undefined;
  return parts.includes(null) ? null : `${band}${cup}-${waist}-${hip}`;
}

function careerOf(performer: Records['performer']): Maybe<string> {
  const { career_start_year: start, career_end_year: end } = performer;
  if (start === undefined || end === undefined) return undefined;
  return start === null && end === null ? null : `${start ?? ''} - ${end ?? ''}`.trim();
}

function bodyMarksOf(marks: Records['performer']['tattoos']): Maybe<string> {
  if (marks === null || marks?.length === 0) return null;
  const describe = ({ location, description }: Loose<gql.BodyMarkFragment>): Maybe<string> =>
    location && isPresent(description) ? `${location}, ${description}` : location;
  return completeList(marks, describe)?.join('; ');
}
