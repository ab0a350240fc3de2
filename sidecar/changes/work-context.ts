import PQueue from 'p-queue';
import { groupBy, plural } from '../model/collections.ts';
import { passesIdentityCheck, identityCheckOf, type Entity } from '../model/entity.ts';
import { StewardError } from '../model/errors.ts';
import { pictureFieldOf } from '../model/fields.ts';
import { isPicture } from '../model/items.ts';
import type { Claim } from '../model/statement.ts';
import { emptyEntity, isPlaceholderId } from '../model/placeholder-id.ts';
import type { Kind } from '../model/values.ts';
import type { Stash } from '../servers/stash/stash.ts';
import type { Store } from '../store/store.ts';
import type { Lookups } from './merge/conflicts.ts';
import { EntityIndex } from './library/entity-index.ts';
import type { LibraryFiles } from './library/files.ts';
import type { Pictures } from './library/pictures.ts';
import { isPlaceholderPicture, openFields, reconcile } from './merge/reconcile.ts';
import { Resolver } from './library/resolver.ts';
import type { MergePolicy } from './merge/policy.ts';
import { needsNamesakes } from './library/validate.ts';

/** An entity as it is now, with all that is claimed of it. */
export interface EntityWithClaims {
  entity: Entity;
  claims: Claim[];
  /** Its id meant another entity when a claim was last held against it. */
  isReusedId?: boolean;
}

interface PairingOptions {
  retires?: boolean;
  isRestated?: (claim: Claim) => boolean;
}

/** This many ids that mean another entity than they did are no accident. */
const MOST_REUSED_IDS = 20;

/** One piece of work's view of the library: what it has looked up, and the rules that it goes by. */
export class WorkContext implements Lookups {
  readonly index: EntityIndex;
  readonly resolver: Resolver;
  /** Entities whose id meant another entity when something was stored about it. */
  readonly reusedIds = new Map<string, Entity>();
  /** The newest step of the journal that the directory knows of. */
  private knownStep: number;

  constructor(
    readonly stash: Stash,
    readonly store: Store,
    readonly policy: MergePolicy,
    readonly pictures: Pictures,
    readonly files: LibraryFiles,
  ) {
    this.index = new EntityIndex(stash, (link) => store.claims.successorOf(link));
    this.resolver = new Resolver(this.index, store.claims);
    this.knownStep = store.journal.newestStepId();
  }

  /** Under the lock. The directory first learns what other work has written since the last turn. */
  async takeTurn<Result>(work: () => Result | Promise<Result>): Promise<Result> {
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

  async read(kind: Kind, ids: readonly string[]): Promise<Map<string, Entity>> {
    const [vacancies, real] = [
      ids.filter(isPlaceholderId),
      ids.filter((id) => !isPlaceholderId(id)),
    ];
    const entities = await this.stash.read(kind, real);
    for (const id of real) {
      const entity = entities.get(id);
      if (entity) this.index.note(entity);
      else this.index.noteGone(kind, id);
    }
    if (vacancies.length > 0) await this.index.load([kind]);
    // A vacancy is gone once an entity has its name.
    for (const empty of vacancies.map((id) => emptyEntity(kind, id)))
      if (this.resolver.resolve(kind, { name: empty.name }).status === 'missing')
        entities.set(empty.id, empty);
    return entities;
  }

  recordReusedId(entity: Entity): void {
    this.reusedIds.set(`${entity.kind} ${entity.id}`, entity);
    if (this.reusedIds.size < MOST_REUSED_IDS) return;
    throw new StewardError(
      'other-library',
      `${plural(this.reusedIds.size, 'id')} in Stash now mean other entries than they did, so Steward stopped. ` +
        'If this is another Stash, correct STASH_URL. If the library was imported anew, which renumbers it, ' +
        'set STEWARD_DATA to a new folder.',
    );
  }

  /** Pairs entities with their claims. Claims on an entity that is gone, or is another one, lapse. */
  withClaims(
    kind: Kind,
    ids: readonly string[],
    entities: ReadonlyMap<string, Entity>,
    { retires = true, isRestated }: PairingOptions = {},
  ): EntityWithClaims[] {
    const all = this.store.claims.find({ kind, entityIds: ids, withRetired: true });
    const byEntity = groupBy(all, (claim) => claim.entityId);
    const lapsed: Claim[] = [];
    const withClaims = [...new Set(ids)].flatMap((id): EntityWithClaims[] => {
      const [entity, claims = []] = [entities.get(id), byEntity.get(id)];
      const standing = claims.filter(({ retired }) => !retired);
      const knowsIt = (claim: Claim): boolean =>
        entity !== undefined && passesIdentityCheck(claim.witness, entity, isRestated?.(claim));
      if (entity && (standing.length === 0 || standing.some(knowsIt))) return [{ entity, claims }];
      lapsed.push(...standing);
      if (entity) this.recordReusedId(entity);
      return entity ? [{ entity, claims: [], isReusedId: true }] : [];
    });
    if (retires) this.retire(lapsed);
    return withClaims;
  }

  retire(claims: readonly Claim[]): void {
    if (claims.length === 0) return;
    this.store.transaction(() => {
      for (const claim of claims) {
        this.store.claims.save({ ...claim, retired: true }, { dirty: false });
        this.store.proposals.close(claim.id);
      }
    });
  }

  /** Looks up the names that reconciling these claims will ask for. */
  async loadFor(claims: readonly Claim[]): Promise<void> {
    for (const claim of claims) {
      const fields = openFields(claim, this.policy);
      const successor = fields.length > 0 && claim.fate?.type === 'merged' && claim.fate.into;
      const kinds = fields.flatMap((field) => field.to ?? []);
      if (successor && claim.kind === 'scene') await this.index.loadScenes([successor]);
      else if (
        successor ||
        needsNamesakes(
          claim.kind,
          fields.map(({ name }) => name),
        )
      )
        kinds.push(claim.kind);
      if (kinds.length > 0) await this.index.load(kinds);
    }
  }

  /** The dossiers, ready to be reconciled. */
  async prepare(withClaims: readonly EntityWithClaims[]): Promise<EntityWithClaims[]> {
    await this.loadFor(withClaims.flatMap(({ claims }) => claims));
    if (!withClaims.some((item) => this.comparesPictures(item))) return [...withClaims];
    return new PQueue({ concurrency: 4 }).addAll(
      withClaims.map((item) => () => this.withHashes(item)),
    );
  }

  /** Brings the proposals of prepared dossiers up to date. */
  propose(withClaims: readonly EntityWithClaims[]): Claim[] {
    return this.store.transaction(() =>
      withClaims.flatMap(({ entity, claims }) =>
        claims
          .filter(({ retired }) => !retired)
          .map((before) => {
            const { claim, changes } = reconcile(
              before,
              entity,
              claims.filter((other) => other !== before),
              this,
            );
            const saved = this.store.claims.save(
              { ...claim, witness: identityCheckOf(entity) },
              { dirty: false },
            );
            this.store.proposals.save(saved, entity.name, changes);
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
    const entities = known ?? (await this.read(kind, ids));
    this.propose(await this.prepare(this.withClaims(kind, ids, entities)));
  }

  private comparesPictures({ entity, claims }: EntityWithClaims): boolean {
    const field = pictureFieldOf(entity.kind);
    const compares = (claim: Claim): boolean =>
      field !== undefined &&
      [claim.stated, claim.base].some((fields) => isPicture(fields[field.name])) &&
      openFields(claim, this.policy).includes(field) &&
      !isPlaceholderPicture(field, claim, entity);
    return claims.some(compares);
  }

  private async withHashes(item: EntityWithClaims): Promise<EntityWithClaims> {
    const name = pictureFieldOf(item.entity.kind)?.name;
    if (!name || !this.comparesPictures(item)) return item;
    const own = await this.pictures.describeOwn(item.entity);
    const entity = { ...item.entity, fields: { ...item.entity.fields, [name]: own } };
    const described = async (fields: Claim['base']): Promise<Claim['base']> =>
      isPicture(fields[name])
        ? { ...fields, [name]: await this.pictures.describe(fields[name]) }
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
