import { Downloader, toDataUrl } from '../../lib/http/download.ts';
import type { Entity } from '../../model/entity.ts';
import { fieldOf } from '../../model/fields.ts';
import { isRef, itemsOf } from '../../model/items.ts';
import type { Fields, Item, LinkedKind, Picture } from '../../model/values.ts';
import type { StashBox } from '../../servers/stash-box/stash-box.ts';
import type { StashSeeder } from './stash.ts';

export interface TagOptions {
  /** An entity of the library to fill, such as a scanned video's scene. Otherwise one is created. */
  onto?: Pick<Entity, 'id'>;
  /** The user's own values, in place of upstream's. */
  fields?: Fields;
  linkedAt?: string;
}

/** Copies entities from a Stash-Box into a library and links them, as Stash's tagger does. */
export class Tagger {
  private readonly copies = new Map<string, Entity>();
  private readonly downloader = new Downloader(30_000);

  /** Links name `endpoint`, which may be another address than the one that `box` is read at. */
  constructor(
    private readonly library: StashSeeder,
    private readonly box: StashBox,
    private readonly endpoint = box.endpoint,
  ) {}

  /** Related entities come along, each only once. */
  async copy(kind: LinkedKind, id: string, options: TagOptions = {}): Promise<Entity> {
    const lookup = (await this.box.find(kind, [id], false)).get(id);
    if (lookup?.status !== 'found') throw new Error(`${this.box.name} has no ${kind} ${id}.`);
    const { onto, linkedAt } = options;
    const fields: Fields = { stash_ids: [{ endpoint: this.endpoint, id, linkedAt }] };
    for (const [name, value] of Object.entries(lookup.upstream.fields)) {
      if (options.fields && name in options.fields) continue;
      const { type, to, list } = fieldOf(kind, name);
      const items: Item[] = [];
      for (const item of itemsOf(value)) {
        if (type === 'picture') items.push(await this.download(item as Picture));
        else if (isRef(item) && item.link)
          items.push(await this.related(to as LinkedKind, item.link.id, linkedAt));
        else items.push(item);
      }
      fields[name] = list ? items : items[0];
    }
    Object.assign(fields, options.fields);
    const entity = await (onto
      ? this.library.update(kind, onto.id, fields)
      : this.library.create(kind, fields));
    this.copies.set(id, entity);
    return entity;
  }

  /** The library's copy of an upstream entity, made now if there is none yet. */
  async related(kind: LinkedKind, id: string, linkedAt?: string): Promise<Entity> {
    return this.copies.get(id) ?? this.copy(kind, id, { linkedAt });
  }

  private async download({ url }: Picture): Promise<Picture> {
    return { url: toDataUrl(await this.downloader.picture(url)) };
  }
}
