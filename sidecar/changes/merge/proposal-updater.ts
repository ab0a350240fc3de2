import PQueue from 'p-queue';
import { identityCheckOf, type Entity } from '../../model/entity.ts';
import { pictureFieldOf } from '../../model/fields.ts';
import { isPicture } from '../../model/items.ts';
import type { Claim } from '../../model/statement.ts';
import type { Kind } from '../../model/values.ts';
import type { Store } from '../../store/store.ts';
import type { LibraryCache } from '../library/cache.ts';
import type { EntityWithClaims, IdentityGuard } from '../library/identity.ts';
import type { Pictures } from '../library/pictures.ts';
import { needsOwnIndex } from '../library/validate.ts';
import type { Lookups } from './conflicts.ts';
import type { MergePolicy } from './policy.ts';
import { isDefaultValue, openFields, reconcile } from './reconcile.ts';

interface Dependencies {
  store: Store;
  policy: MergePolicy;
  pictures: Pictures;
  library: LibraryCache;
  identity: IdentityGuard;
}

/** Compares claims with the library, and saves the differences as proposals. */
export class ProposalUpdater {
  readonly lookups: Lookups;

  constructor(private readonly dependencies: Dependencies) {
    const { library, policy } = dependencies;
    this.lookups = { index: library.index, resolver: library.resolver, policy };
  }

  /** Looks up the names that reconciling these claims will ask for. */
  private async loadFor(claims: readonly Claim[]): Promise<void> {
    for (const claim of claims) {
      const fields = openFields(claim, this.dependencies.policy);
      const successor = fields.length > 0 && claim.fate?.type === 'merged' && claim.fate.into;
      const kinds = fields.flatMap((field) => field.to ?? []);
      if (successor && claim.kind === 'scene')
        await this.dependencies.library.index.loadScenes([successor]);
      else if (
        successor ||
        needsOwnIndex(
          claim.kind,
          fields.map(({ name }) => name),
        )
      )
        kinds.push(claim.kind);
      if (kinds.length > 0) await this.dependencies.library.index.load(kinds);
    }
  }

  /** Loads the names and picture hashes that `save` will compare. */
  async prepare(all: readonly EntityWithClaims[]): Promise<EntityWithClaims[]> {
    await this.loadFor(all.flatMap(({ claims }) => claims));
    if (!all.some((item) => this.comparesPictures(item))) return [...all];
    return new PQueue({ concurrency: 4 }).addAll(all.map((item) => () => this.withHashes(item)));
  }

  /** Brings the proposals of prepared entities up to date. */
  save(all: readonly EntityWithClaims[]): Claim[] {
    return this.dependencies.store.transaction(() =>
      all.flatMap(({ entity, claims }) =>
        claims
          .filter(({ retired }) => !retired)
          .map((before) => {
            const { claim, changes } = reconcile(
              before,
              entity,
              claims.filter((other) => other !== before),
              this.lookups,
            );
            const saved = this.dependencies.store.claims.save(
              { ...claim, witness: identityCheckOf(entity) },
              { dirty: false },
            );
            this.dependencies.store.proposals.save(saved, entity.name, changes);
            return saved;
          }),
      ),
    );
  }

  /** Reads entities, unless they were just written, and brings their proposals up to date. */
  async recheck(
    kind: Kind,
    ids: readonly string[],
    known?: ReadonlyMap<string, Entity>,
  ): Promise<void> {
    const entities = known ?? (await this.dependencies.library.read(kind, ids));
    this.save(await this.prepare(this.dependencies.identity.withClaims(kind, ids, entities)));
  }

  private comparesPictures({ entity, claims }: EntityWithClaims): boolean {
    const field = pictureFieldOf(entity.kind);
    const compares = (claim: Claim): boolean =>
      field !== undefined &&
      [claim.stated, claim.base].some((fields) => isPicture(fields[field.name])) &&
      openFields(claim, this.dependencies.policy).includes(field) &&
      !isDefaultValue(field, claim, entity);
    return claims.some(compares);
  }

  private async withHashes(item: EntityWithClaims): Promise<EntityWithClaims> {
    const name = pictureFieldOf(item.entity.kind)?.name;
    if (!name || !this.comparesPictures(item)) return item;
    const own = await this.dependencies.pictures.describeOwn(item.entity);
    const entity = { ...item.entity, fields: { ...item.entity.fields, [name]: own } };
    const described = async (fields: Claim['base']): Promise<Claim['base']> =>
      isPicture(fields[name])
        ? { ...fields, [name]: await this.dependencies.pictures.describe(fields[name]) }
        : fields;
    const claims: Claim[] = [];
    for (const claim of item.claims) {
      const hasNothingToCompare = claim.retired || (!own && claim.base[name] === undefined);
      claims.push(
        hasNothingToCompare
          ? claim
          : { ...claim, stated: await described(claim.stated), base: await described(claim.base) },
      );
    }
    return { entity, claims };
  }
}
