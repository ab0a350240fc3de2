// Converts a scraper's result to the model's values. Stash's `stored_id` is not used: it is matched
// by name alone, and so mixes up entities with the same name.
import { isPresent, uniqueBy } from '../../model/collections.ts';
import { foldText, refKey, urlKey } from '../../model/compare.ts';
import { isEmpty, textOf, textsOf } from '../../model/items.ts';
import type { Draft } from '../../model/statement.ts';
import type { Fields, Kind, Picture, Ref } from '../../model/values.ts';
import type * as gql from './generated.ts';
import {
  isWebAddress,
  readClearDate,
  readDuration,
  readGender,
  readHeight,
  readWeight,
} from './scraped-values.ts';

export interface ScrapedRows {
  scene: gql.ScrapedSceneFragment;
  performer: gql.ScrapedPerformerFragment;
  group: gql.ScrapedGroupFragment;
  gallery: gql.ScrapedGalleryFragment;
}

export interface Scraped {
  /** Only what the scraper stated: nothing here is empty. */
  fields: Fields;
  drafts: Draft[];
  /** A scene's length in seconds, and the hashes that the site knows it by. */
  duration?: number;
  fingerprints: {
    algorithm: 'OSHASH' | 'PHASH';
    hash: string;
    duration: number;
    submissions: number;
    reports: number;
  }[];
  /** The values that were left out, and why. */
  warnings: string[];
}

type Maybe<T> = T | null | undefined;
type Studio = gql.ScrapedStudioFragment & { parent?: Maybe<gql.ScrapedStudioFragment> };

const ALGORITHMS = ['OSHASH', 'PHASH'] as const;
const QUOTED_LENGTH = 60;

export function toScraped<K extends keyof ScrapedRows>(kind: K, row: ScrapedRows[K]): Scraped {
  const reader = new Reader();
  const readers: { [Each in keyof ScrapedRows]: (row: ScrapedRows[Each]) => Fields } = reader;
  const fields = withoutEmptyFields(readers[kind](row));
  const scene = kind === 'scene' ? (row as ScrapedRows['scene']) : undefined;
  return {
    fields,
    drafts: uniqueBy(reader.drafts, (draft) => draft.kind + refKey(draft.ref)),
    ...(scene?.duration && { duration: scene.duration }),
    fingerprints: (scene?.fingerprints ?? []).flatMap(({ algorithm: name, hash, duration }) => {
      const algorithm = ALGORITHMS.find((each) => each === name.toUpperCase());
      return algorithm ? { algorithm, hash, duration, submissions: 1, reports: 0 } : [];
    }),
    warnings: [...new Set(reader.warnings)],
  };
}

/** Drops the empty fields: a scraper that found no value does not say that the field is empty. */
export const withoutEmptyFields = (fields: Fields): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => !isEmpty(value)));

/** Reads one result, and collects its related entities and its unreadable values on the way. */
class Reader {
  readonly drafts: Draft[] = [];
  readonly warnings: string[] = [];

  scene(row: ScrapedRows['scene']): Fields {
    return {
      ...this.release(row),
      director: row.director?.trim(),
      groups: distinct(row.groups?.map((group) => this.related('group', this.group(group)))),
      cover: this.picture(row.image),
    };
  }

  gallery(row: ScrapedRows['gallery']): Fields {
    return { ...this.release(row), photographer: row.photographer?.trim() };
  }

  performer(row: ScrapedRows['performer']): Fields {
    return {
      ...namesOf(row),
      disambiguation: row.disambiguation?.trim(),
      gender: this.read('gender', row.gender, readGender),
      birthdate: this.read('clear date', row.birthdate, readClearDate),
      death_date: this.read('clear date', row.death_date, readClearDate),
      country: row.country?.trim(),
      ethnicity: row.ethnicity?.trim(),
      eye_color: row.eye_color?.trim(),
      hair_color: row.hair_color?.trim(),
      height_cm: this.read('height', row.height, readHeight),
      weight: this.read('weight', row.weight, readWeight),
      measurements: row.measurements?.trim(),
      fake_tits: row.fake_tits?.trim(),
      career_length: row.career_length?.trim(),
      tattoos: row.tattoos?.trim(),
      piercings: row.piercings?.trim(),
      details: row.details?.trim(),
      tags: tagsOf(row.tags),
      urls: this.urls(row.urls),
      image: this.picture(row.images?.[0]),
    };
  }

  group(row: ScrapedRows['group']): Fields {
    return {
      name: row.name?.trim(),
      aliases: row.aliases?.trim(),
      date: this.read('clear date', row.date, readClearDate),
      duration: this.read('duration', row.duration, readDuration),
      director: row.director?.trim(),
      details: row.synopsis?.trim(),
      studio: this.studio(row.studio),
      tags: tagsOf(row.tags),
      urls: this.urls(row.urls),
      image: this.picture(row.front_image),
    };
  }

  /** What scenes and galleries have in common. */
  private release(row: ScrapedRows['scene' | 'gallery']): Fields {
    return {
      title: row.title?.trim(),
      date: this.read('clear date', row.date, readClearDate),
      code: row.code?.trim(),
      details: row.details?.trim(),
      studio: this.studio(row.studio),
      performers: this.cast(row.performers ?? []),
      tags: tagsOf(row.tags),
      urls: this.urls(row.urls),
    };
  }

  private cast(rows: ScrapedRows['performer'][]): Ref[] {
    const cast = rows.map((row) => this.performer(row));
    // A URL that two performers share is the site's own, or a mistake, and would make them one
    // person.
    const isOwn = (url: string, owner: Fields): boolean =>
      cast.every((other) => other.name === owner.name || !textsOf(other.urls).includes(url));
    return distinct(
      cast.map((fields) => {
        const urls = textsOf(fields.urls).filter((url) => isOwn(url, fields));
        return this.related('performer', { ...fields, urls });
      }),
    );
  }

  private studio(row: Maybe<Studio>): Ref | undefined {
    if (!row) return undefined;
    const isOwnParent = foldText(row.parent?.name ?? '') === foldText(row.name);
    return this.related('studio', {
      ...namesOf(row),
      parent: isOwnParent ? undefined : this.studio(row.parent),
      details: row.details?.trim(),
      urls: this.urls(row.urls),
      image: this.picture(row.image),
    });
  }

  private related(kind: Kind, all: Fields): Ref | undefined {
    const fields = withoutEmptyFields(all);
    if (!fields.name) return undefined;
    const ref: Ref = { name: textOf(fields.name) };
    if (fields.disambiguation) ref.disambiguation = textOf(fields.disambiguation);
    if (fields.gender) ref.gender = textOf(fields.gender);
    // The sites of a network are often given one address, so it does not tell studios apart.
    if (fields.urls && kind !== 'studio') ref.urls = textsOf(fields.urls);
    this.drafts.push({ kind, ref, fields });
    return ref;
  }

  private urls(texts: Maybe<string[]>): string[] {
    const read = (text: string): string | undefined => (isWebAddress(text) ? text : undefined);
    const urls = (texts ?? []).map((text) => this.read('web address', text, read));
    return uniqueBy(urls.filter(isPresent), urlKey);
  }

  private picture(text: Maybe<string>): Picture | undefined {
    return this.read('picture', text, (url) =>
      isWebAddress(url) || /^data:(?!text\/html)[^,]*;base64,./.test(url) ? { url } : undefined,
    );
  }

  private read<T>(what: string, raw: Maybe<string>, read: (text: string) => T): T | undefined {
    const text = raw?.trim();
    if (!text) return undefined;
    const value = read(text);
    if (value === undefined) {
      this.warnings.push(`"${text.slice(0, QUOTED_LENGTH)}" is not a ${what}, and was left out.`);
    }
    return value;
  }
}

function namesOf(row: { name: Maybe<string>; aliases: Maybe<string> }): Fields {
  const name = row.name?.trim() ?? '';
  const aliases = row.aliases?.split(',').map((alias) => alias.trim()) ?? [];
  return { name, aliases: uniqueBy([name, ...aliases.filter(Boolean)], foldText).slice(1) };
}

const tagsOf = (tags: Maybe<{ name: string }[]>): Ref[] =>
  distinct(tags?.map(({ name }) => ({ name: name.trim() })));

function distinct(refs: (Ref | undefined)[] = []): Ref[] {
  const named = refs.filter(isPresent).filter((ref) => ref.name);
  return uniqueBy(named, refKey);
}
