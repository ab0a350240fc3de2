import PQueue from 'p-queue';
import { groupBy, plural } from '../model/collections.ts';
import { isWitnessed, witnessOf, type Entity } from '../model/entity.ts';
import { StewardError } from '../model/errors.ts';
import { pictureFieldOf } from '../model/fields.ts';
import { isPicture } from '../model/items.ts';
import type { Claim } from '../model/statement.ts';
import { emptyEntity, isVacancy } from '../model/placeholder-id.ts';
import type { Kind } from '../model/values.ts';
import type { Stash } from '../servers/stash/stash.ts';
import type { Store } from '../store/store.ts';
import type { Lookups } from './merge/conflicts.ts';
import { Directory } from './library/entity-index.ts';
import type { LibraryFiles } from './library/files.ts';
import type { Pictures } from './library/pictures.ts';
import { isPlaceholder, openFields, reconcile } from './merge/reconcile.ts';
import { Resolver } from './library/resolver.ts';
import type { Rules } from './merge/policy.ts';
import { needsNamesakes } from './library/validate.ts';

/** An entity as it is now, with all that is claimed of it. */
export interface Dossier {
  entity: Entity;
  claims: Claim[];
  /** Its id meant another entity when a claim was last held against it. */
  isStranger?: boolean;
}

interface DossierOptions {
  retires?: boolean;
  isRestated?: (claim: Claim) => boolean;
}

/** This many ids that mean another entity than they did are no accident. */
const MOST_STRANGERS = 20;

/** One piece of work's view of the library: what it has looked up, and the rules that it goes by. */
export class Desk implements Lookups {
  readonly directory: Directory;
  readonly resolver: Resolver;
  /** Entities whose id meant another entity when something was stored about it. */
  readonly strangers = new Map<string, Entity>();
  /** The newest step of the journal that the directory knows of. */
  private knownStep: number;

  constructor(
    readonly stash: Stash,
    readonly store: Store,
    readonly rules: Rules,
    readonly pictures: Pictures,
    readonly files: LibraryFiles,
  ) {
    this.directory = new Directory(stash, (link) => store.claims.successorOf(link));
    this.resolver = new Resolver(this.directory, store.claims);
    this.knownStep = store.journal.newestStepId();
  }

  /** Under the lock. The directory first learns what other work has written since the last turn. */
  async takeTurn<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const { journal } = this.store;
    for (const [kind, touched] of groupBy(journal.touchedSince(this.knownStep), (e) => e.kind))
      if (this.directory.has(kind))
        await this.read(
          kind,
          touched.map(({ id }) => id),
        );
    const result = await work();
    this.knownStep = journal.newestStepId();
    return result;
  }

  async read(kind: Kind, ids: readonly string[]): Promise<Map<string, Entity>> {
    const [vacancies, real] = [ids.filter(isVacancy), ids.filter((id) => !isVacancy(id))];
    const entities = await this.stash.read(kind, real);
    for (const id of real) {
      const entity = entities.get(id);
      if (entity) this.directory.note(entity);
      else this.directory.noteGone(kind, id);
    }
    if (vacancies.length > 0) await this.directory.load([kind]);
    // A vacancy is gone once an entity has its name.
    for (const empty of vacancies.map((id) => emptyEntity(kind, id)))
      if (this.resolver.resolve(kind, { name: empty.name }).status === 'missing')
        entities.set(empty.id, empty);
    return entities;
  }

  noteStranger(entity: Entity): void {
    this.strangers.set(`${entity.kind} ${entity.id}`, entity);
    if (this.strangers.size < MOST_STRANGERS) return;
    throw new StewardError(
      'other-library',
      `${plural(this.strangers.size, 'id')} in Stash now mean other entries than they did, so Steward stopped. ` +
        'If this is another Stash, correct STASH_URL. If the library was imported anew, which renumbers it, ' +
        'set STEWARD_DATA to a new folder.',
    );
  }

  /** Pairs entities with their claims. Claims on an entity that is gone, or is another one, lapse. */
  dossiers(
    kind: Kind,
    ids: readonly string[],
    entities: ReadonlyMap<string, Entity>,
    { retires = true, isRestated }: DossierOptions = {},
  ): Dossier[] {
    const all = this.store.claims.find({ kind, entityIds: ids, withRetired: true });
    const byEntity = groupBy(all, (claim) => claim.entityId);
    const lapsed: Claim[] = [];
    const dossiers = [...new Set(ids)].flatMap((id): Dossier[] => {
      const [entity, claims = []] = [entities.get(id), byEntity.get(id)];
      const standing = claims.filter(({ retired }) => !retired);
      const knowsIt = (claim: Claim): boolean =>
        entity !== undefined && isWitnessed(claim.witness, entity, isRestated?.(claim));
      if (entity && (standing.length === 0 || standing.some(knowsIt))) return [{ entity, claims }];
      lapsed.push(...standing);
      if (entity) this.noteStranger(entity);
      return entity ? [{ entity, claims: [], isStranger: true }] : [];
    });
    if (retires) this.retire(lapsed);
    return dossiers;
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
      const fields = openFields(claim, this.rules);
      const successor = fields.length > 0 && claim.fate?.type === 'merged' && claim.fate.into;
      const kinds = fields.flatMap((field) => field.to ?? []);
      if (successor && claim.kind === 'scene') await this.directory.loadScenes([successor]);
      else if (
        successor ||
        needsNamesakes(
          claim.kind,
          fields.map(({ name }) => name),
        )
      )
        kinds.push(claim.kind);
      if (kinds.length > 0) await this.directory.load(kinds);
    }
  }

  /** The dossiers, ready to be reconciled. */
  async prepare(dossiers: readonly Dossier[]): Promise<Dossier[]> {
    await this.loadFor(dossiers.flatMap(({ claims }) => claims));
    if (!dossiers.some((dossier) => this.comparesPictures(dossier))) return [...dossiers];
    return new PQueue({ concurrency: 4 }).addAll(
      dossiers.map((dossier) => () => this.withHashes(dossier)),
    );
  }

  /** Brings the proposals of prepared dossiers up to date. */
  propose(dossiers: readonly Dossier[]): Claim[] {
    return this.store.transaction(() =>
      dossiers.flatMap(({ entity, claims }) =>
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
              { ...claim, witness: witnessOf(entity) },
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
    this.propose(await this.prepare(this.dossiers(kind, ids, entities)));
  }

  private comparesPictures({ entity, claims }: Dossier): boolean {
    const field = pictureFieldOf(entity.kind);
    const compares = (claim: Claim): boolean =>
      field !== undefined &&
      [claim.stated, claim.base].some((fields) => isPicture(fields[field.name])) &&
      openFields(claim, this.rules).includes(field) &&
      !isPlaceholder(field, claim, entity);
    return claims.some(compares);
  }

  private async withHashes(dossier: Dossier): Promise<Dossier> {
    const name = pictureFieldOf(dossier.entity.kind)?.name;
    if (!name || !this.comparesPictures(dossier)) return dossier;
    const own = await this.pictures.describeOwn(dossier.entity);
    const entity = { ...dossier.entity, fields: { ...dossier.entity.fields, [name]: own } };
    const described = async (fields: Claim['base']): Promise<Claim['base']> =>
      isPicture(fields[name])
        ? { ...fields, [name]: await this.pictures.describe(fields[name]) }
        : fields;
    const claims: Claim[] = [];
    for (const claim of dossier.claims) {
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
