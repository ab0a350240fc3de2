import type { Entity } from '../../model/entity.ts';
import type { Fields, LinkedKind } from '../../model/values.ts';
import { landscape, logo, portrait } from '../art/pictures.ts';
import type { Details, StashBoxSeeder } from '../seeding/stash-box.ts';
import type { StashSeeder } from '../seeding/stash.ts';
import type { Tagger } from '../seeding/tagger.ts';
import { durationOf, PERFORMERS, SCENES, STUDIOS, TAGS } from './catalogue.ts';
import type { Performer, Studio, Tag, Title } from './catalogue.ts';

interface Names {
  scene: Title;
  performer: Performer;
  studio: Studio;
  tag: Tag;
}

const DAY = 24 * 60 * 60 * 1000;

export const keysOf = <T extends object>(table: T): (keyof T)[] =>
  Object.keys(table) as (keyof T)[];

export const address = (...parts: string[]): string =>
  `https://example.com/${parts
    .join('/')
    .toLowerCase()
    .replace(/[^a-z/]+/g, '-')}`;

/** The clock of the stand-in servers. The demo sets it back to give the library a past. */
export class Clock {
  daysAgo = 0;
  readonly now = (): Date => new Date(Date.now() - this.daysAgo * DAY);
}

/** The two servers, with every entity known by the name that it has in the catalogue. */
export class DemoServers {
  private readonly ids = new Map<string, string>();

  constructor(
    readonly library: StashSeeder,
    readonly upstream: StashBoxSeeder,
    readonly tagger: Tagger,
    readonly clock: Clock,
  ) {}

  readonly id = (name: Names[LinkedKind]): string => this.ids.get(name) ?? '';

  async publishCatalogue(): Promise<void> {
    for (const name of TAGS) await this.publish('tag', name, { name });
    for (const name of keysOf(STUDIOS)) {
      const parent = STUDIOS[name];
      const details = { name, parent_id: parent && this.id(parent), urls: [address(name)] };
      await this.publish('studio', name, details, logo(name));
    }
    for (const name of keysOf(PERFORMERS)) {
      await this.publish('performer', name, { name, ...PERFORMERS[name] }, portrait(name));
    }
    for (const title of keysOf(SCENES)) {
      const [studio, date, cast, tags, details] = SCENES[title];
      const scene = {
        title,
        date,
        details,
        duration: durationOf(title),
        urls: [address(studio, title)],
        studio_id: this.id(studio),
        performers: cast.map(this.id),
        tag_ids: tags.map(this.id),
      };
      await this.publish('scene', title, scene, landscape(title));
    }
  }

  /** Someone corrects the Stash-Box. */
  async correct<K extends LinkedKind>(
    kind: K,
    name: Names[K],
    changes: Details[K],
    comment: string,
  ): Promise<void> {
    await this.upstream.edit(kind, this.id(name), changes, comment);
  }

  async merge<K extends LinkedKind>(
    kind: K,
    name: Names[K],
    into: Names[K],
    comment: string,
  ): Promise<void> {
    await this.upstream.merge(kind, [this.id(name)], this.id(into), comment);
  }

  /** The library's copy. */
  local<K extends LinkedKind>(kind: K, name: Names[K]): Promise<Entity> {
    return this.tagger.related(kind, this.id(name));
  }

  /** The user edits their library. */
  async edit<K extends LinkedKind>(kind: K, name: Names[K], fields: Fields): Promise<void> {
    await this.library.update(kind, (await this.local(kind, name)).id, fields);
  }

  private async publish<K extends LinkedKind>(
    kind: K,
    name: Names[K],
    details: Details[K],
    picture?: Buffer,
  ): Promise<void> {
    const images = picture && { image_ids: [await this.upstream.image(picture)] };
    this.ids.set(name, await this.upstream.create(kind, { ...details, ...images }));
  }
}
