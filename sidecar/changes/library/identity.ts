// A full import renumbers Stash's ids, so an id that Steward has stored may mean another entity now.
import { groupBy, plural } from '../../model/collections.ts';
import { passesIdentityCheck, type Entity } from '../../model/entity.ts';
import { StewardError } from '../../model/errors.ts';
import type { Claim } from '../../model/statement.ts';
import type { Kind } from '../../model/values.ts';
import type { Store } from '../../store/store.ts';
import { retireClaims } from './retire.ts';

/** An entity as it is now, with all the claims about it. */
export interface EntityWithClaims {
  entity: Entity;
  claims: Claim[];
  /** Its id meant another entity when its claims were last checked. */
  isReusedId?: boolean;
}

interface PairingOptions {
  retires?: boolean;
  isRestated?: (claim: Claim) => boolean;
}

/** With this many reused ids, it must be another library, and the work stops. */
const MOST_REUSED_IDS = 20;

/** Keeps what was stored about one entity from being used for another. */
export class IdentityGuard {
  /** Entities whose id meant another entity when something was stored about it. */
  readonly reusedIds = new Map<string, Entity>();

  constructor(private readonly store: Store) {}

  recordReusedId(entity: Entity): void {
    this.reusedIds.set(`${entity.kind} ${entity.id}`, entity);
    if (this.reusedIds.size < MOST_REUSED_IDS) return;
    throw new StewardError(
      'other-library',
      `${plural(this.reusedIds.size, 'id')} in Stash now mean other entries than they did, so Steward stopped. ` +
        'If this is another Stash, correct STASH_URL. If the library was imported again, which changes all its ids, ' +
        'set STEWARD_DATA to a new folder.',
    );
  }

  /**
   * Pairs entities with their claims. It retires the claims of an entity that is gone, or whose id
   * is reused.
   */
  withClaims(
    kind: Kind,
    ids: readonly string[],
    entities: ReadonlyMap<string, Entity>,
    { retires = true, isRestated }: PairingOptions = {},
  ): EntityWithClaims[] {
    const all = this.store.claims.find({ kind, entityIds: ids, withRetired: true });
    const byEntity = groupBy(all, (claim) => claim.entityId);
    const outdated: Claim[] = [];
    const pairs = [...new Set(ids)].flatMap((id): EntityWithClaims[] => {
      const [entity, claims = []] = [entities.get(id), byEntity.get(id)];
      const active = claims.filter(({ retired }) => !retired);
      const isSameEntity = (claim: Claim): boolean =>
        entity !== undefined && passesIdentityCheck(claim.witness, entity, isRestated?.(claim));
      if (entity && (active.length === 0 || active.some(isSameEntity))) return [{ entity, claims }];
      outdated.push(...active);
      if (entity) this.recordReusedId(entity);
      return entity ? [{ entity, claims: [], isReusedId: true }] : [];
    });
    if (retires) retireClaims(this.store, outdated);
    return pairs;
  }
}
