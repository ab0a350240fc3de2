import { groupBy } from '../../model/collections.ts';
import type { Entity } from '../../model/entity.ts';
import { emptyEntity, isPlaceholderId } from '../../model/placeholder-id.ts';
import type { Kind } from '../../model/values.ts';
import type { Stash } from '../../servers/stash/stash.ts';
import type { Store } from '../../store/store.ts';
import { EntityIndex } from './entity-index.ts';
import { Resolver } from './resolver.ts';

/** What one piece of work knows of the library's names and links. Each read keeps that up to date. */
export class LibraryCache {
  readonly index: EntityIndex;
  readonly resolver: Resolver;
  /** The newest step of the journal that the index knows of. */
  private knownStep: number;

  constructor(
    private readonly stash: Stash,
    private readonly store: Store,
  ) {
    this.index = new EntityIndex(stash, (link) => store.claims.successorOf(link));
    this.resolver = new Resolver(this.index, store.claims);
    this.knownStep = store.journal.newestStepId();
  }

  /**
   * Call it under the write lock. It first updates the index with what other work has written
   * meanwhile.
   */
  async whileCurrent<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const { journal } = this.store;
    for (const [kind, touched] of groupBy(journal.touchedSince(this.knownStep), (e) => e.kind))
      if (this.index.has(kind))
        await this.read(
          kind,
          touched.map(({ id }) => id),
        );
    const result = await work();
    this.knownStep = journal.newestStepId();
    return result;
  }

  /** Always asks Stash. It leaves out the entities that are gone. */
  async read(kind: Kind, ids: readonly string[]): Promise<Map<string, Entity>> {
    const [placeholders, real] = [
      ids.filter(isPlaceholderId),
      ids.filter((id) => !isPlaceholderId(id)),
    ];
    const entities = await this.stash.read(kind, real);
    for (const id of real) {
      const entity = entities.get(id);
      if (entity) this.index.note(entity);
      else this.index.noteGone(kind, id);
    }
    if (placeholders.length > 0) await this.index.load([kind]);
    // A placeholder id reads as deleted once an entity has its name.
    for (const empty of placeholders.map((id) => emptyEntity(kind, id)))
      if (this.resolver.resolve(kind, { name: empty.name }).status === 'missing')
        entities.set(empty.id, empty);
    return entities;
  }
}
