import { DEFAULT_OPTIONS, type ClientOptions, type GraphqlClient } from '../../lib/http/client.ts';
import type { RemoteError } from '../../lib/http/errors.ts';
import type { Server } from '../../lib/http/server.ts';
import type { Entity } from '../../model/entity.ts';
import type { Fields, Kind } from '../../model/values.ts';
import { baseUrlOf, connectToStash } from './connection.ts';
import * as gql from './generated.ts';
import { OPERATIONS, type Row } from './operations.ts';
import { ReadOnlyStash } from './read-only.ts';
import { toEntity, toInput } from './rows.ts';
import type { Stored } from './table.ts';

/** What Stash stored, or why it would not. */
export type Written = { entity: Entity; error?: undefined } | { error: RemoteError };

interface Update {
  id: string;
  fields: Fields;
}

/** How to fix the connection, for an instance of `steward.yml` or for the only one. */
export function adviceFor(instance?: string): Server['advice'] {
  const [url, key] = instance
    ? ['url', 'api_key'].map((name) => `\`instances.${instance}.stash.${name}\``)
    : ['STASH_URL', 'STASH_API_KEY'];
  const setup = `"steward setup${instance ? ` --instance ${instance}` : ''}"`;
  return {
    address: `Check that Stash is running. If it has another address, run ${setup}, or set ${url}.`,
    key: `Run ${setup}, or set ${key} to the key under Settings > Security in Stash.`,
  };
}

/** A Stash library that can be written to. */
export class Stash extends ReadOnlyStash {
  readonly graphql: GraphqlClient;

  constructor(
    url: string,
    apiKey: string,
    options: ClientOptions = DEFAULT_OPTIONS,
    advice = adviceFor(),
  ) {
    const graphql = connectToStash({ url, apiKey, advice }, options);
    super(baseUrlOf(url), graphql);
    this.graphql = graphql;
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

  /** Stash cannot clear a cover; this replaces it with a frame of the video, as a queued job. */
  async generateCover(id: string): Promise<void> {
    await this.graphql.request(gql.GenerateCoverDocument, { id });
  }
}

const written = (kind: Kind, stored: Stored<Row>[]): Written[] =>
  stored.map((each) => (each.error ? each : { entity: toEntity(kind, each.row) }));
