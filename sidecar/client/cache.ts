import type { Identified } from '../servers/stash/table.ts';

/** How many entities of each kind stay cached even when the script holds no reference to them. */
const KEPT = 2000;

/**
 * Decides whether a cached answer is still fresh. Times come from `now`, which never repeats one.
 */
export class Expiry {
  private last = 0;
  private expiredAt = 0;

  constructor(private readonly lifetime: number) {}

  now(): number {
    this.last = Math.max(performance.now(), this.last + 1e-4);
    return this.last;
  }

  isFresh(askedAt: number): boolean {
    return askedAt > this.expiredAt && this.now() - askedAt < this.lifetime;
  }

  expire(): void {
    this.expiredAt = this.now();
  }
}

/** One object for each entity, for as long as anything holds it. Newer answers change it in place. */
export class Cache<Entity extends Identified> {
  private readonly entries = new Map<string, { entity: WeakRef<Entity>; askedAt: number }>();
  private readonly recent = new Set<Entity>();
  private readonly collected = new FinalizationRegistry<string>((id) => {
    if (!this.entries.get(id)?.entity.deref()) this.entries.delete(id);
  });

  constructor(readonly expiry: Expiry) {}

  fresh(id: string): Entity | undefined {
    const entry = this.entries.get(id);
    return entry && this.expiry.isFresh(entry.askedAt) ? entry.entity.deref() : undefined;
  }

  /** The entity's one object. A slow answer never overwrites one that was asked for later. */
  keep(row: Entity, askedAt: number): Entity {
    const entry = this.entries.get(row.id);
    const known = entry?.entity.deref();
    if (!entry || !known) {
      this.entries.set(row.id, { entity: new WeakRef(row), askedAt });
      this.collected.register(row, row.id);
      return this.hold(row);
    }
    if (askedAt > entry.askedAt) {
      Object.assign(known, row);
      entry.askedAt = askedAt;
    }
    return this.hold(known);
  }

  forget(id: string): void {
    this.entries.delete(id);
  }

  private hold(entity: Entity): Entity {
    this.recent.delete(entity);
    this.recent.add(entity);
    const [oldest = entity] = this.recent;
    if (this.recent.size > KEPT) this.recent.delete(oldest);
    return entity;
  }
}
