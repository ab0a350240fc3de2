import { picturePath, type Entity, type Listing } from '../model/entity.ts';
import type { Fields, Kind } from '../model/values.ts';
import { DEFAULT_OPTIONS, type ClientOptions, type GraphqlClient } from '../remote/client.ts';
import { Downloader, imageTypeOf, type Image } from '../remote/download.ts';
import type { RemoteError } from '../remote/errors.ts';
import type { Server } from '../remote/server.ts';
import { baseUrlOf, connectToStash } from './connection.ts';
import * as gql from './generated.ts';
import { OPERATIONS, type Row, type Where } from './operations.ts';
import { toEntity, toInput, toListing } from './rows.ts';
import { Table, type Identified, type Operation, type Page, type Stored } from './table.ts';

/** What Stash stored, or why it would not. */
export type Written = { entity: Entity; error?: undefined } | { error: RemoteError };

interface Update {
  id: string;
  fields: Fields;
}

function adviceFor(instance: string | undefined): Server['advice'] {
  const [url, key] = instance
    ? ['url', 'api_key'].map((name) => `instances.${instance}.stash.${name}`)
    : ['STASH_URL', 'STASH_API_KEY'];
  return {
    address: `Check that Stash is running, and that ${url} is the address where you open it.`,
    key: `Set ${key} to the key under Settings > Security in Stash.`,
  };
}

/** A Stash library, in the model's terms. */
export class Stash {
  readonly url: string;
  readonly graphql: GraphqlClient;
  private readonly downloader: Downloader;

  constructor(
    url: string,
    apiKey: string,
    options: ClientOptions = DEFAULT_OPTIONS,
    instance?: string,
  ) {
    this.url = baseUrlOf(url);
    this.graphql = connectToStash({ url, apiKey, advice: adviceFor(instance) }, options);
    this.downloader = new Downloader(options.timeout);
  }

  /** The entities that still exist, by id. */
  async read(kind: Kind, ids: readonly string[]): Promise<Map<string, Entity>> {
    const entities = new Map<string, Entity>();
    for await (const rows of this.table(kind).read(ids)) {
      for (const row of rows) entities.set(row.id, toEntity(kind, row));
    }
    return entities;
  }

  async *entities<K extends Kind>(kind: K, where?: Where[K]): AsyncGenerator<Entity[]> {
    for await (const rows of this.pages(kind, OPERATIONS[kind].findMany, where)) {
      yield rows.map((row) => toEntity(kind, row));
    }
  }

  async *listings<K extends Kind>(kind: K, where?: Where[K]): AsyncGenerator<Listing[]> {
    for await (const rows of this.pages(kind, OPERATIONS[kind].list, where)) {
      yield rows.map(toListing);
    }
  }

  async *scenePaths(where?: Where['scene']): AsyncGenerator<{ id: string; paths: string[] }[]> {
    for await (const rows of this.pages('scene', gql.ListSceneFilesDocument, where)) {
      yield rows.map(({ id, files }) => ({ id, paths: files.map((file) => file.path) }));
    }
  }

  count<K extends Kind>(kind: K, where?: Where[K]): Promise<number> {
    return this.table(kind).count(where);
  }

  /** Zero if there is no entity of that kind. Stash never uses an id twice. */
  async newestId(kind: Kind): Promise<number> {
    const page = { per_page: 1, sort: 'id', direction: 'DESC' } as const;
    const { items } = await this.table(kind).page(OPERATIONS[kind].list, undefined, page);
    return Number(items[0]?.id ?? 0);
  }

  async create(kind: Kind, each: readonly Fields[]): Promise<Written[]> {
    const inputs = each.map((fields) => toInput(kind, fields));
    const stored = await this.table(kind).write(OPERATIONS[kind].create, inputs);
    return written(kind, stored);
  }

  /** Sends only the given fields, all entities in one request, each with its own outcome. */
  async update(kind: Kind, each: readonly Update[]): Promise<Written[]> {
    const inputs = each.map(({ id, fields }) => ({ id, ...toInput(kind, fields) }));
    const stored = await this.table(kind).write(OPERATIONS[kind].update, inputs);
    return written(kind, stored);
  }

  destroy(kind: Kind, id: string): Promise<void> {
    return this.table(kind).destroy(id);
  }

  /** An entity's own picture, byte for byte, or null where Stash would serve a placeholder. */
  async picture(entity: Pick<Entity, 'kind' | 'id' | 'fields'>): Promise<Image | null> {
    const { kind, id, fields } = entity;
    if (fields.image === null) return null;
    const bytes = await this.download(picturePath(kind, id));
    const type = imageTypeOf(bytes) ?? 'application/octet-stream';
    const mayBePlaceholder = kind === 'scene' && type === 'image/svg+xml';
    return mayBePlaceholder && (await this.lacksCover(id)) ? null : { type, bytes };
  }

  /** Whatever Stash serves at a path below its own address. */
  download(path: string): Promise<Buffer> {
    const headers = { ApiKey: this.graphql.server.apiKey };
    return this.downloader.bytes(this.url + path, { headers, redirect: 'error' });
  }

  /** Stash cannot clear a cover; this replaces it with a frame of the video, as a queued job. */
  async generateCover(id: string): Promise<void> {
    await this.graphql.request(gql.GenerateCoverDocument, { id });
  }

  private async lacksCover(id: string): Promise<boolean> {
    const where = { id: { value: Number(id), modifier: 'EQUALS' }, is_missing: 'cover' } as const;
    return (await this.count('scene', where)) > 0;
  }

  /** The rows of any listing operation, in order of id. */
  pages<Item extends Identified>(
    kind: Kind,
    operation: Operation<Page<Item>>,
    where?: object,
  ): AsyncGenerator<Item[]> {
    return this.table(kind).pages(operation, where);
  }

  private table(kind: Kind): Table<Row> {
    return new Table(this.graphql, OPERATIONS[kind]);
  }
}

const written = (kind: Kind, stored: Stored<Row>[]): Written[] =>
  stored.map((each) => (each.error ? each : { entity: toEntity(kind, each.row) }));
