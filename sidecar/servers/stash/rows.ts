// Converts Stash's rows to the model's values, and those to Stash's inputs, using the field table.
import {
  fileNameOf,
  picturePath,
  type Entity,
  type Listing,
  type VideoFile,
} from '../../model/entity.ts';
import { fieldOf, FIELDS, type Field } from '../../model/fields.ts';
import { isLink, isRef, itemsOf, textOf } from '../../model/items.ts';
import type { Fields, Item, Kind, Link, Ref, Value } from '../../model/values.ts';
import type { FileFragment, LinkFragment, SceneFragment } from './generated.ts';
import type { ListingRow, Row } from './operations.ts';

export function toEntity(kind: Kind, row: Row): Entity {
  const files = 'files' in row ? row.files.map(toFile) : [];
  const fields = Object.fromEntries(
    FIELDS[kind].map((field) => [field.name, readField(kind, field, row)]),
  );
  const path = ('folder' in row ? (row.folder ?? row.archives[0]) : files[0])?.path;
  const name = nameOf({ kind, id: row.id }, fields, path);
  return { kind, id: row.id, createdAt: row.created_at, name, fields, files };
}

const nameOf = ({ kind, id }: Pick<Entity, 'kind' | 'id'>, fields: Fields, path = ''): string =>
  textOf(fields.name ?? fields.title) || fileNameOf(path) || `${kind} ${id}`;

export function toListing(row: ListingRow): Listing {
  return {
    id: row.id,
    createdAt: row.created_at,
    name: row.name ?? '',
    disambiguation: row.disambiguation ?? '',
    aliases: row.aliases ?? [],
    urls: row.urls ?? [],
    gender: row.gender ?? undefined,
    parentIds: (row.parent ? [row.parent] : row.parents)?.map(({ id }) => id),
    links: row.stash_ids?.map(toLink) ?? [],
  };
}

/** Related entities need their `id`, and pictures a data URL. */
export function toInput(kind: Kind, fields: Fields): Record<string, unknown> {
  const input: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(fields)) {
    if (value === undefined) continue;
    const field = fieldOf(kind, name);
    const items = itemsOf(value).map((item) => writeItem(field, item));
    input[field.write ?? name] = field.list ? items : (items[0] ?? emptyOf(field));
  }
  return input;
}

const emptyOf = (field: Field): false | null => (field.type === 'boolean' ? false : null);

function readField(kind: Kind, field: Field, row: Row): Value {
  const raw = (row as Record<string, unknown>)[field.read ?? field.name];
  if (field.type === 'picture') {
    // A scene's row does not show whether it has a cover; `Stash.picture` finds out.
    return String(raw).includes('default=true') ? null : { url: picturePath(kind, row.id) };
  }
  if (field.list) return ((raw ?? []) as unknown[]).map((item) => readItem(field, item));
  return raw === null || raw === undefined || raw === '' ? null : readItem(field, raw);
}

function readItem(field: Field, raw: unknown): Item {
  if (field.type === 'link') return toLink(raw as LinkFragment);
  if (field.type !== 'ref') return raw as Item;
  if (field.to === 'group') {
    const { group, scene_index } = raw as SceneFragment['groups'][number];
    return scene_index === null ? group : { ...group, position: scene_index };
  }
  const { id, name, disambiguation } = raw as Ref;
  return disambiguation ? { id, name, disambiguation } : { id, name };
}

function writeItem(field: Field, item: Item): unknown {
  if (typeof item !== 'object') return item;
  // Without its time, Stash would date an untouched link to now.
  if (isLink(item))
    return { endpoint: item.endpoint, stash_id: item.id, updated_at: item.linkedAt };
  if (!isRef(item)) return item.url;
  if (!item.id) throw new Error(`"${item.name}" was not looked up before writing.`);
  return field.to === 'group' ? { group_id: item.id, scene_index: item.position } : item.id;
}

export function toLink(link: LinkFragment): Link {
  return { endpoint: link.endpoint, id: link.stash_id, linkedAt: link.updated_at };
}

export function toFile({ id, path, duration, fingerprints }: FileFragment): VideoFile {
  const hash = (type: string): string | undefined =>
    fingerprints.find((fingerprint) => fingerprint.type === type)?.value;
  return { id, path, duration, oshash: hash('oshash'), phash: hash('phash')?.padStart(16, '0') };
}
