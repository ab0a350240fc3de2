import type { GraphqlClient } from '../lib/http/client.ts';
import { isRemoteError } from '../lib/http/errors.ts';
import { RequestSize } from '../lib/http/request-size.ts';
import { isPresent } from '../model/collections.ts';
import { NotFoundError } from '../model/errors.ts';
import { Table, type Operation, type Stored } from '../servers/stash/table.ts';
import { alone, inBulk, type BulkOptions, type Outcome, type Send } from './bulk.ts';
import { Cache, type Expiry } from './cache.ts';
import { idOf, type Target } from './ids.ts';
import type { CreatableKind, Kind, Shape } from './kinds.ts';
import { kept, resultsOf, type FindOptions, type Results } from './results.ts';

export interface Context {
  graphql: GraphqlClient;
  expiry: Expiry;
  /** Expires whatever a write to this kind can outdate. */
  onWrite: () => void;
}

type Update<S extends Shape> = S['changes'] & { id: string };

/** Other plugins' hooks may take seconds for each item. */
const WRITES = { first: 10, most: 100 };
const ONE = { first: 1, most: 1 };

/** Only its id is sent, whatever else a target holds. */
const bytesOfTarget = (target: Target): number => idOf(target).length;

/** The key under which Stash's bulk update takes the items of this list. */
function memberOf(list: string): string {
  if (list.endsWith('_ids')) return 'ids';
  return list.endsWith('_groups') ? 'groups' : 'values';
}

/** All entities of one kind. */
export class Collection<S extends Shape> {
  readonly #kind: Kind<S['entity']>;
  readonly #table: Table<S['entity']>;
  readonly #cache: Cache<S['entity']>;
  readonly #onWrite: () => void;
  readonly #deletions: RequestSize;
  protected readonly writes: RequestSize;

  constructor(kind: Kind<S['entity']>, { graphql, expiry, onWrite }: Context) {
    this.#kind = kind;
    this.#table = new Table(graphql, kind);
    this.#cache = new Cache(expiry);
    this.#onWrite = onWrite;
    this.#deletions = new RequestSize(ONE, graphql.options.timeout);
    this.writes = new RequestSize(WRITES, graphql.options.timeout);
  }

  /** From the cache while that is fresh. Undefined if there is no such entity. */
  async get(target: Target): Promise<S['entity'] | undefined> {
    return (await this.getMany([target]))[0];
  }

  /** Those that exist, in the order given. */
  async getMany(targets: readonly Target[]): Promise<S['entity'][]> {
    const ids = targets.map(idOf);
    const known = new Map(ids.map((id) => [id, this.#cache.fresh(id)]));
    const wanted = ids.filter((id) => !known.get(id));
    for await (const entity of kept(this.#table.read(wanted), this.#cache)) {
      known.set(entity.id, entity);
    }
    return ids.map((id) => known.get(id)).filter(isPresent);
  }

  /** Reads an entity again, into the same object. */
  async refresh(target: Target): Promise<S['entity']> {
    const id = idOf(target);
    for await (const entity of kept(this.#table.read([id]), this.#cache)) return entity;
    this.#cache.forget(id);
    throw new NotFoundError(`Stash has no ${this.#kind.name} ${id}.`);
  }

  /** What one of Stash's filters matches; without one, everything. This always asks Stash. */
  find(filter: S['filter'] = {}, options: FindOptions = {}): Results<S['entity']> {
    return resultsOf({ kind: this.#kind, table: this.#table, cache: this.#cache }, filter, options);
  }

  /** Changes only the fields given. Null clears one, and a list replaces the whole list. */
  async update(target: Target, changes: S['changes']): Promise<S['entity']> {
    return alone({ ...changes, id: idOf(target) }, this.sender(this.#kind.update));
  }

  async updateMany(
    each: readonly Update<S>[],
    options?: BulkOptions,
  ): Promise<Outcome<Update<S>, S['entity']>[]> {
    each.forEach(idOf);
    return inBulk<Update<S>, S['entity']>(
      each,
      this.writes,
      this.sender(this.#kind.update),
      options,
    );
  }

  /** Adds to an entity's lists, and leaves what they hold alone. */
  add(target: Target, lists: S['lists']): Promise<S['entity']> {
    return alone(target, this.#relater('ADD', lists));
  }

  async addMany<Item extends Target>(
    targets: readonly Item[],
    lists: S['lists'],
    options?: BulkOptions,
  ): Promise<Outcome<Item, S['entity']>[]> {
    targets.forEach(idOf);
    return inBulk<Item, S['entity']>(
      targets,
      this.writes,
      this.#relater('ADD', lists),
      options,
      bytesOfTarget,
    );
  }

  /** Takes items out of an entity's lists. */
  remove(target: Target, lists: S['lists']): Promise<S['entity']> {
    return alone(target, this.#relater('REMOVE', lists));
  }

  async removeMany<Item extends Target>(
    targets: readonly Item[],
    lists: S['lists'],
    options?: BulkOptions,
  ): Promise<Outcome<Item, S['entity']>[]> {
    targets.forEach(idOf);
    return inBulk<Item, S['entity']>(
      targets,
      this.writes,
      this.#relater('REMOVE', lists),
      options,
      bytesOfTarget,
    );
  }

  /** Takes an entity out of Stash. Its files stay on the disk. */
  async delete(target: Target): Promise<void> {
    const id = idOf(target);
    await this.#table.destroy(id).finally(this.#onWrite);
    this.#cache.forget(id);
  }

  async deleteMany<Item extends Target>(
    targets: readonly Item[],
    options?: BulkOptions,
  ): Promise<Outcome<Item, undefined>[]> {
    targets.forEach(idOf);
    const attempt = (target: Item): Promise<Stored<undefined>> =>
      this.delete(target).then(
        () => ({ row: undefined }),
        (error: unknown) => {
          if (isRemoteError(error, 'refused')) return { error };
          throw error;
        },
      );
    return inBulk(
      targets,
      this.#deletions,
      (batch) => Promise.all(batch.map(attempt)),
      options,
      bytesOfTarget,
    );
  }

  protected sender(
    operation: Operation<{ result: S['entity'] | S['entity'][] | null }>,
  ): Send<object, S['entity']> {
    return async (inputs) => {
      const answers = await this.#table.write(operation, inputs).finally(this.#onWrite);
      return answers.map((stored) => {
        if (stored.error) return stored;
        const [row] = [stored.row].flat() as [S['entity']];
        return { row: this.#cache.keep(row, this.#cache.expiry.now()) };
      });
    };
  }

  /** Sends one bulk update for each entity, so that each succeeds or fails alone. */
  #relater(mode: 'ADD' | 'REMOVE', lists: S['lists']): Send<Target, S['entity']> {
    const changes = Object.entries(lists)
      .filter(([, items]) => isPresent(items))
      .map(
        ([list, items]: [string, unknown]) => [list, { [memberOf(list)]: items, mode }] as const,
      );
    const send = this.sender(this.#kind.relate);
    return (targets) =>
      send(targets.map((target) => ({ ...Object.fromEntries(changes), ids: [idOf(target)] })));
  }
}

/** Every kind but images, which only a scan creates. */
export class CreatableCollection<S extends Shape> extends Collection<S> {
  readonly #create: Send<object, S['entity']>;

  constructor(kind: CreatableKind<S['entity']>, context: Context) {
    super(kind, context);
    this.#create = this.sender(kind.create);
  }

  create(fields: S['creation']): Promise<S['entity']> {
    return alone(fields, this.#create);
  }

  createMany(
    each: readonly S['creation'][],
    options?: BulkOptions,
  ): Promise<Outcome<S['creation'], S['entity']>[]> {
    return inBulk<S['creation'], S['entity']>(each, this.writes, this.#create, options);
  }
}
