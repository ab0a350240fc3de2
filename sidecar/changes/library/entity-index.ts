import { foldText, linkKey, urlKey } from '../../model/compare.ts';
import { linksOf, type Entity, type Listing } from '../../model/entity.ts';
import { isRef, itemsOf, textOf, textsOf } from '../../model/items.ts';
import type { Kind, Link } from '../../model/values.ts';
import type { Stash } from '../../servers/stash/stash.ts';

type KeyType = 'link' | 'url' | 'name' | 'alias';

/** The entities of one kind, indexed by link, URL, name and alias. */
export class KindIndex {
  private readonly byId = new Map<string, Listing>();
  private readonly byKey = new Map<string, Listing[]>();

  /**
   * `latest` follows merges on the Stash-Box, so that an old link and its successor find each
   * other.
   */
  constructor(private readonly latest: (link: Link) => Link = (link) => link) {}

  get(id: string): Listing | undefined {
    return this.byId.get(id);
  }

  linkedTo(link: Link): Listing[] {
    const all = this.find('link', linkKey(this.latest(link)));
    const exact = all.filter(({ links }) => links.some((own) => linkKey(own) === linkKey(link)));
    return exact.length > 0 ? exact : all;
  }

  withUrl(url: string): Listing[] {
    return this.find('url', urlKey(url));
  }

  named(name: string): Listing[] {
    return this.find('name', foldText(name));
  }

  aliased(name: string): Listing[] {
    return this.find('alias', foldText(name));
  }

  put(listing: Listing): void {
    this.remove(listing.id);
    this.byId.set(listing.id, listing);
    for (const key of this.keysOf(listing))
      this.byKey.set(key, [...(this.byKey.get(key) ?? []), listing]);
  }

  remove(id: string): void {
    const listing = this.byId.get(id);
    this.byId.delete(id);
    for (const key of listing ? this.keysOf(listing) : []) {
      this.byKey.set(key, this.byKey.get(key)?.filter((other) => other.id !== id) ?? []);
    }
  }

  private find(keyType: KeyType, key: string): Listing[] {
    // A merge that became known after loading can leave an outdated listing under its former key.
    const found = key ? this.byKey.get(`${keyType} ${key}`) : undefined;
    return found?.filter((listing) => this.byId.get(listing.id) === listing) ?? [];
  }

  private keysOf({ links, urls, name, aliases }: Listing): Set<string> {
    return new Set([
      ...links.map((link) => `link ${linkKey(this.latest(link))}`),
      ...urls.map((url) => `url ${urlKey(url)}`),
      `name ${foldText(name)}`,
      ...aliases.map((alias) => `alias ${foldText(alias)}`),
    ]);
  }
}

/** What the library holds, read once for each kind that a piece of work turns out to need. */
export class EntityIndex {
  private readonly indexes = new Map<Kind, KindIndex>();

  constructor(
    private readonly stash: Stash,
    private readonly latest: (link: Link) => Link,
  ) {}

  of(kind: Kind): KindIndex {
    const index = this.indexes.get(kind);
    if (!index) throw new Error(`The index of each ${kind} was not loaded.`);
    return index;
  }

  has(kind: Kind): boolean {
    return this.indexes.has(kind);
  }

  async load(kinds: Iterable<Kind>): Promise<void> {
    for (const kind of kinds) {
      if (this.indexes.has(kind)) continue;
      const index = new KindIndex(this.latest);
      for await (const page of this.stash.listings(kind))
        for (const listing of page) index.put(listing);
      this.indexes.set(kind, index);
    }
  }

  /** Scenes are too many to list, and nothing names them: only those with these links are read. */
  async loadScenes(links: readonly Link[]): Promise<void> {
    const index = this.indexes.get('scene') ?? new KindIndex();
    this.indexes.set('scene', index);
    for (const { endpoint, id } of links) {
      const where = { stash_id_endpoint: { endpoint, stash_id: id, modifier: 'EQUALS' } } as const;
      for await (const page of this.stash.listings('scene', where))
        for (const listing of page) index.put(listing);
    }
  }

  /** Updates the index for an entity that was just read or written. */
  note(entity: Entity): void {
    this.indexes.get(entity.kind)?.put(listingOf(entity));
  }

  noteGone(kind: Kind, id: string): void {
    this.indexes.get(kind)?.remove(id);
  }

  forget(kind: Kind): void {
    this.indexes.delete(kind);
  }
}

function listingOf({
  id,
  createdAt,
  fields,
}: Pick<Entity, 'id' | 'createdAt' | 'fields'>): Listing {
  return {
    id,
    createdAt,
    name: textOf(fields.name),
    disambiguation: textOf(fields.disambiguation),
    aliases: Array.isArray(fields.aliases) ? textsOf(fields.aliases) : [],
    urls: textsOf(fields.urls),
    gender: textOf(fields.gender) || undefined,
    parentIds: itemsOf(fields.parent ?? fields.parents)
      .filter(isRef)
      .flatMap((parent) => parent.id ?? []),
    links: linksOf(fields),
  };
}
