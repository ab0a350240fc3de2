import { InputError } from '../model/errors.ts';
import type { Identified, Table } from '../servers/stash/table.ts';
import type { Cache } from './cache.ts';
import type { Kind } from './kinds.ts';

export interface FindOptions {
  /** Words to search for, as in Stash's search box. */
  text?: string;
  /** One of Stash's orders, such as `date` or `name`. By default, the id. */
  sort?: string;
  direction?: 'ASC' | 'DESC';
  /** The most entities to ask for at a time; 250 by default. */
  pageSize?: number;
}

/** What a filter matches. Nothing is asked until it is needed. */
export interface Results<Entity> extends AsyncIterable<Entity> {
  all(): Promise<Entity[]>;
  first(): Promise<Entity | undefined>;
  count(): Promise<number>;
}

interface Dependencies<Entity extends Identified> {
  kind: Kind<Entity>;
  table: Table<Entity>;
  cache: Cache<Entity>;
}

/** Stash sorts everything again for each page of ids, so those pages may grow large. */
const MOST_IDS = 50_000;

/** Puts each row into the cache, and yields the cache's object for that entity. */
export async function* kept<Entity extends Identified>(
  pages: AsyncIterable<Entity[]>,
  cache: Cache<Entity>,
): AsyncGenerator<Entity> {
  let askedAt = cache.expiry.now();
  for await (const rows of pages) {
    yield* rows.map((row) => cache.keep(row, askedAt));
    askedAt = cache.expiry.now();
  }
}

export function resultsOf<Entity extends Identified>(
  { kind, table, cache }: Dependencies<Entity>,
  where: object,
  { text, sort = 'id', direction = 'ASC', pageSize: size = 250 }: FindOptions,
): Results<Entity> {
  if (!Number.isInteger(size) || size < 1)
    throw new InputError('pageSize must be a whole number above zero.');
  const order = { q: text, sort, direction };

  // Numbered pages would skip entities whenever a script's writes take some out of the filter.
  async function* each(): AsyncGenerator<Entity> {
    if (sort === 'id' && direction === 'ASC' && table.canPageById(where)) {
      yield* kept(table.pages(kind.findMany, where, { text, size }), cache);
    } else {
      const ids: string[] = [];
      const listing = { text, sort, direction, size: MOST_IDS };
      for await (const page of table.pages(kind.list, where, listing))
        for (const { id } of page) ids.push(id);
      yield* kept(table.read(ids, size), cache);
    }
  }

  return {
    [Symbol.asyncIterator]: each,
    async all() {
      const entities: Entity[] = [];
      for await (const entity of each()) entities.push(entity);
      return entities;
    },
    async first() {
      const askedAt = cache.expiry.now();
      const [row] = (await table.page(kind.findMany, where, { ...order, per_page: 1 })).items;
      return row && cache.keep(row, askedAt);
    },
    count: () => table.count(where, text),
  };
}
