// Finds which entity of the library a source means. If several fit, the user is asked.
import { uniqueBy } from '../../model/collections.ts';
import { foldText, itemKey, linkKey, sameEndpoint, sameValue } from '../../model/compare.ts';
import type { Listing } from '../../model/entity.ts';
import type { Field } from '../../model/fields.ts';
import { isEmpty, isRef, itemOf, itemsOf, textOf, textsOf } from '../../model/items.ts';
import type { Fields, Item, Kind, Link, Ref, Value } from '../../model/values.ts';
import type { EntityIndex } from './entity-index.ts';

export type Resolution =
  | { status: 'found'; ref: Ref }
  | { status: 'missing' }
  /** `namesake`: the name is taken by an entity that is linked to another id. */
  | { status: 'ambiguous' | 'namesake'; candidates: Ref[] };

interface ClaimLookups {
  draftOf(kind: Kind, ref: Ref): Fields | undefined;
  successorOf(link: Link): Link;
}

export class Resolver {
  constructor(
    private readonly entities: Pick<EntityIndex, 'of'>,
    private readonly claims: ClaimLookups,
  ) {}

  resolve(kind: Kind, ref: Ref, { byName = true } = {}): Resolution {
    const index = this.entities.of(kind);
    const itself = ref.id === undefined ? undefined : index.get(ref.id);
    if (itself) return resolutionOf([itself]);
    const linked = ref.link ? index.linkedTo(ref.link) : [];
    if (linked.length > 0) return resolutionOf(linked);

    const isAllowed = (listing: Listing): boolean => !this.isLinkedToAnother(listing, ref.link);
    const [named, aliased] = [index.named(ref.name), index.aliased(ref.name)];
    const namesakes = [named.filter(isAllowed), aliased.filter(isAllowed)];
    const urls = ref.urls ?? textsOf(ref.link && this.claims.draftOf(kind, ref)?.urls);
    const withUrl = urls
      .filter((url) => kind !== 'performer' || !isWholeSite(url))
      .flatMap((url) => index.withUrl(url).filter(isAllowed));
    if (withUrl.length > 0)
      return byUrl(
        uniqueBy(withUrl, ({ id }) => id),
        namesakes.flat(),
      );

    for (const listings of namesakes) {
      const resolution = byDisambiguation(ref, listings);
      if (resolution.status === 'found' && !byName)
        return { status: 'ambiguous', candidates: [resolution.ref] };
      if (resolution.status !== 'missing') return resolution;
    }
    // Only performers and groups may share a name.
    const taken = kind === 'tag' || kind === 'studio' ? [...named, ...aliased] : [];
    return taken.length > 0
      ? { status: 'namesake', candidates: taken.map(refOf) }
      : { status: 'missing' };
  }

  /**
   * Resolves a field's item. Many studios have their network's name, so a parent is not found by
   * name alone.
   */
  resolveIn(field: Field, ref: Ref): Resolution {
    if (!field.to) throw new Error(`${field.name} does not refer to entities.`);
    return this.resolve(field.to, ref, { byName: !(field.name === 'parent' && ref.link) });
  }

  /**
   * For each entity that an item may mean: one reference for its name and each alias, with its
   * gender. For an entity that is still to be created, these come from its source.
   */
  meaningsOf(field: Field, ref: Ref): Ref[][] {
    const kind = field.to;
    if (!kind) return [];
    const resolution = this.resolveIn(field, ref);
    if (resolution.status === 'missing') {
      const { name, aliases, gender } = this.claims.draftOf(kind, ref) ?? {};
      return [refsNamed([ref.name, ...textsOf(name), ...textsOf(aliases)], textOf(gender))];
    }
    return (resolution.status === 'found' ? [resolution.ref] : resolution.candidates)
      .flatMap(({ id = '' }) => this.entities.of(kind).get(id) ?? [])
      .map(({ name, aliases, gender }) => refsNamed([name, ...aliases], gender));
  }

  /** The item of a local value that a source's item stands for, if the value has it. */
  counterpart(field: Field, local: Value | undefined, item: Item): Item | undefined {
    const items = itemsOf(local);
    if (items.length === 0) return undefined;
    if (!isRef(item)) {
      if (!field.list) return sameValue(field, local, item) ? items[0] : undefined;
      const key = itemKey(field, item);
      return items.find((own) => itemKey(field, own) === key);
    }
    const resolution = this.resolveIn(field, item);
    if (resolution.status === 'missing' || resolution.status === 'namesake') return undefined;
    const meant = resolution.status === 'found' ? [resolution.ref] : resolution.candidates;
    return items.find((own) => isRef(own) && meant.some(({ id }) => id === own.id));
  }

  /** Whether a single field holds what a source says. */
  agrees(field: Field, local: Value | undefined, incoming: Value | undefined): boolean {
    const item = itemOf(incoming);
    if (item === null || isEmpty(item)) return isEmpty(local);
    return this.counterpart(field, local, item) !== undefined;
  }

  /** Whether two items from sources mean the same thing, even under different names. */
  same(field: Field, a: Item | null, b: Item | null): boolean {
    if (sameValue(field, a, b)) return true;
    if (!isRef(a) || !isRef(b)) return false;
    const [first, second] = [this.resolveIn(field, a), this.resolveIn(field, b)];
    if (first.status === 'found')
      return second.status === 'found' && first.ref.id === second.ref.id;
    const areApart = a.link && b.link && sameEndpoint(a.link.endpoint, b.link.endpoint);
    return !areApart && second.status !== 'found' && foldText(a.name) === foldText(b.name);
  }

  private isLinkedToAnother(listing: Listing, link: Link | undefined): boolean {
    if (!link) return false;
    const latest = (each: Link): string => linkKey(this.claims.successorOf(each));
    const there = listing.links.filter(({ endpoint }) => sameEndpoint(endpoint, link.endpoint));
    return there.length > 0 && !there.map(latest).includes(latest(link));
  }
}

export const refOf = ({ id, name, disambiguation }: Listing): Ref =>
  disambiguation ? { id, name, disambiguation } : { id, name };

const refsNamed = (names: string[], gender?: string): Ref[] =>
  names.map((name) => ({ name, gender }));

function resolutionOf(listings: Listing[]): Resolution {
  if (listings.length > 1) return { status: 'ambiguous', candidates: listings.map(refOf) };
  return listings[0] ? { status: 'found', ref: refOf(listings[0]) } : { status: 'missing' };
}

/**
 * Several entities may share a URL, or one may have a wrong one. If the name points to one of them,
 * that is the answer. If it points elsewhere, all are candidates.
 */
function byUrl(withUrl: Listing[], namesakes: Listing[]): Resolution {
  const both = withUrl.filter((listing) => namesakes.includes(listing));
  return resolutionOf(both.length > 0 ? both : [...withUrl, ...namesakes]);
}

function byDisambiguation(ref: Ref, listings: Listing[]): Resolution {
  const wanted = foldText(ref.disambiguation ?? '');
  if (!wanted) return resolutionOf(listings);
  const exact = listings.filter(({ disambiguation }) => foldText(disambiguation) === wanted);
  // Users often remove a Stash-Box's disambiguation. One in the user's own file is meant as
  // written.
  const bare = ref.link ? listings.filter(({ disambiguation }) => !disambiguation) : [];
  return exact.length > 0 || bare.length === 0
    ? resolutionOf(exact)
    : { status: 'ambiguous', candidates: bare.map(refOf) };
}

/** Such as an agency's home page, which says nothing about who is meant. */
function isWholeSite(url: string): boolean {
  const parsed = URL.parse(url);
  return parsed?.pathname === '/' && !parsed.search && !parsed.hash;
}
