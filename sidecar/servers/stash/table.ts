// Paging and batching for any kind. Steward and `stash-steward/client` both read and write through this.
import { randomInt } from 'node:crypto';
import type { TypedDocumentNode } from '@graphql-typed-document-node/core';
import { visit, type DocumentNode } from 'graphql';
import type { GraphqlClient, Part, Sizing } from '../../lib/http/client.ts';
import { isRemoteError, RemoteError } from '../../lib/http/errors.ts';
import { readFrom } from '../../lib/http/paging.ts';
import { isPresent } from '../../model/collections.ts';
import type { FindFilterType } from './generated.ts';

/** One piece of code serves all kinds, so each kind's variables are left open. */
export type Operation<Data> = TypedDocumentNode<Data, never>;

export const withOpenVariables = <Data>(
  operation: Operation<Data>,
): TypedDocumentNode<Data, object> => operation as TypedDocumentNode<Data, object>;

export interface Page<Item> {
  result: { count: number; items: Item[] };
}

interface Items<Item> {
  result: { items: Item[] };
}

export interface Identified {
  id: string;
}

export interface TableOperations<Row> {
  find: Operation<{ result: Row | null }>;
  findMany: Operation<Page<Row>>;
  list: Operation<Page<Identified>>;
  destroy: Operation<{ result: boolean }>;
  /** Stash can filter this kind by id. */
  hasIdFilter?: boolean;
}

/** What Stash stored, or why it would not. */
export type Stored<Row> = { row: Row; error?: undefined } | { error: RemoteError };

export interface ListOptions {
  /** Words to search for. */
  text?: string;
  /** The most items in one request. */
  size?: number;
  sort?: string;
  direction?: 'ASC' | 'DESC';
  /** How many items to pass over. */
  from?: number;
}

const PAGE_SIZE = 1000;
const FIRST_PAGE_SIZE = 250;
/** Stash reads a write back in a second transaction, so these may come after it was made. */
const DATABASE_TROUBLE = /database is (locked|closed)|disk I\/O error|context canceled/;

const pagesUpTo = (most: number): Sizing => ({ first: Math.min(FIRST_PAGE_SIZE, most), most });

const withoutCount = new WeakMap<DocumentNode, DocumentNode>();

/** Counting goes through the whole library, and would do so again for every page. */
function uncounted<Data>(operation: Operation<Data>): Operation<Data> {
  const document =
    withoutCount.get(operation) ??
    visit(operation, { Field: ({ name }) => (name.value === 'count' ? null : undefined) });
  withoutCount.set(operation, document);
  return document;
}

/** One kind of entity in Stash, as the rows that its operations select. */
export class Table<Row extends Identified> {
  constructor(
    private readonly graphql: GraphqlClient,
    private readonly operations: TableOperations<Row>,
  ) {}

  /** The rows that still exist, a page at a time. */
  async *read(ids: readonly string[], size = PAGE_SIZE): AsyncGenerator<Row[]> {
    const unique = [...new Set(ids)];
    for (let start = 0; start < unique.length;) {
      const { count, result } = await this.readSome(unique.slice(start, start + size));
      start += count;
      yield result;
    }
  }

  /** Paging by id stays fast, and misses nothing while the entities change. */
  canPageById(where: object): boolean {
    return this.operations.hasIdFilter === true && !['id', 'OR'].some((key) => key in where);
  }

  /** What a filter matches; unless told otherwise, in order of id. */
  async *pages<Item extends Identified>(
    operation: Operation<Items<Item>>,
    where: object = {},
    { text, size = PAGE_SIZE, sort = 'id', direction = 'ASC', from = 0 }: ListOptions = {},
  ): AsyncGenerator<Item[]> {
    const byId = sort === 'id' && direction === 'ASC' && from === 0 && this.canPageById(where);
    // Without a seed, Stash would shuffle again for each page.
    const order = {
      sort: sort === 'random' ? `random_${String(randomInt(1e8))}` : sort,
      direction,
    };
    const list = {
      document: withOpenVariables(uncounted(operation)),
      sizing: pagesUpTo(size),
      itemsIn: ({ result }: Items<Item>) => result.items,
    };
    for (let offset = from, lastId = 0; ;) {
      const variablesFor = (page: number, per_page: number): object => ({
        where: byId ? { ...where, id: { value: lastId, modifier: 'GREATER_THAN' } } : where,
        page: { q: text, page, per_page, ...order },
      });
      const { items, isLast } = await readFrom(this.graphql, { ...list, variablesFor }, offset);
      if (items.length > 0) yield items;
      if (isLast) return;
      if (byId) lastId = Number(items.at(-1)?.id);
      else offset += items.length;
    }
  }

  /** The first `size` items of such a listing. */
  async some<Item extends Identified>(
    operation: Operation<Page<Item>>,
    where: object,
    options: ListOptions & { size: number },
  ): Promise<Item[]> {
    const items: Item[] = [];
    for await (const page of this.pages(operation, where, options))
      if (items.push(...page) >= options.size) break;
    return items.slice(0, options.size);
  }

  async page<Item>(
    operation: Operation<Page<Item>>,
    where: object | undefined,
    page: FindFilterType,
  ): Promise<Page<Item>['result']> {
    return (await this.graphql.request(withOpenVariables(operation), { where, page })).result;
  }

  async count(where?: object, text?: string): Promise<number> {
    return (await this.page(this.operations.list, where, { q: text, per_page: 1 })).count;
  }

  /** Sends all inputs in one request. Each has its own outcome. */
  async write<Result>(
    operation: Operation<{ result: Result | null }>,
    inputs: readonly object[],
  ): Promise<Stored<Result>[]> {
    const answers = await this.graphql.requestEach(
      withOpenVariables(operation),
      inputs.map((input) => ({ input })),
    );
    return answers.map(({ data, error }) => {
      if (data.result) return { row: data.result };
      // An error below the mutation's own field comes from reading back a write that was made.
      const wasRefused = error?.details.complaints?.every(({ path }) => path?.length === 1);
      if (error && wasRefused && !DATABASE_TROUBLE.test(error.message)) return { error };
      throw new RemoteError(
        'not-graphql',
        `Stash did not say what it stored. ${error?.message ?? ''}`,
      );
    });
  }

  /** One at a time: in a request with several, one failure would make the others' answers null. */
  async destroy(id: string): Promise<void> {
    await this.graphql.request(withOpenVariables(this.operations.destroy), { id });
  }

  private async readSome(ids: string[]): Promise<Part<Row[]>> {
    const { findMany, find } = this.operations;
    try {
      const { count, result } = await this.graphql.requestSome(
        withOpenVariables(findMany),
        ids.length,
        pagesUpTo(PAGE_SIZE),
        (n) => ({ ids: ids.slice(0, n) }),
      );
      return { count, result: result.result.items };
    } catch (error) {
      if (!isRemoteError(error, 'refused')) throw error;
    }
    // One missing id fails the whole list, so ask for each by itself.
    const answers = await this.graphql.requestEach(
      withOpenVariables(find),
      ids.map((id) => ({ id })),
    );
    const rows = answers.map(({ data, error }) => {
      if (error) throw error;
      return data.result;
    });
    return { count: ids.length, result: rows.filter(isPresent) };
  }
}
