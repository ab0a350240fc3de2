import { GraphqlClient, type ClientOptions } from '../../lib/http/client.ts';
import { Downloader, imageTypeOf, type Image } from '../../lib/http/download.ts';
import { picturePath, type Entity, type Listing } from '../../model/entity.ts';
import type { Kind } from '../../model/values.ts';
import * as gql from './generated.ts';
import { OPERATIONS, type Row, type Where } from './operations.ts';
import { toEntity, toListing } from './rows.ts';
import { Table } from './table.ts';

/** A Stash library, in the model's terms. Sources get this, so that they cannot write. */
export class ReadOnlyStash {
  private readonly downloader: Downloader;

  protected constructor(
    readonly url: string,
    private readonly client: GraphqlClient,
  ) {
    this.downloader = new Downloader(this.timeout);
  }

  /** For the other reads in this folder. The linter lets sources use this class only as a type. */
  static clientOf(stash: ReadOnlyStash): GraphqlClient {
    return stash.client;
  }

  /** In milliseconds. */
  get timeout(): number {
    return this.client.options.timeout;
  }

  /** The first pause before a read is tried again, in milliseconds. */
  get backOff(): number {
    return this.client.options.backOff;
  }

  /** The same library through a queue of its own, for reads that must not wait behind a run's. */
  withOptions(options: ClientOptions): ReadOnlyStash {
    return new ReadOnlyStash(this.url, new GraphqlClient(this.client.server, options));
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
    for await (const rows of this.table(kind).pages(OPERATIONS[kind].findMany, where)) {
      yield rows.map((row) => toEntity(kind, row));
    }
  }

  async *listings<K extends Kind>(kind: K, where?: Where[K]): AsyncGenerator<Listing[]> {
    for await (const rows of this.table(kind).pages(OPERATIONS[kind].list, where)) {
      yield rows.map(toListing);
    }
  }

  /** `text` is words to search for. */
  async *scenePaths(
    where?: Where['scene'],
    text?: string,
  ): AsyncGenerator<{ id: string; paths: string[] }[]> {
    for await (const rows of this.table('scene').pages(gql.ListSceneFilesDocument, where, {
      text,
    })) {
      yield rows.map(({ id, files }) => ({ id, paths: files.map((file) => file.path) }));
    }
  }

  count<K extends Kind>(kind: K, where?: Where[K]): Promise<number> {
    return this.table(kind).count(where);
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
    const headers = { ApiKey: this.client.server.apiKey };
    return this.downloader.bytes(this.url + path, { headers, redirect: 'error' });
  }

  private async lacksCover(id: string): Promise<boolean> {
    const where = { id: { value: Number(id), modifier: 'EQUALS' }, is_missing: 'cover' } as const;
    return (await this.count('scene', where)) > 0;
  }

  protected table(kind: Kind): Table<Row> {
    return new Table(this.client, OPERATIONS[kind]);
  }
}
