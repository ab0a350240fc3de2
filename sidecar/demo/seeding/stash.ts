import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chunks, isPresent, zip } from '../../model/collections.ts';
import type { Entity } from '../../model/entity.ts';
import type { Fields, Kind } from '../../model/values.ts';
import type { Stash, Written } from '../../servers/stash/stash.ts';
import type { EndpointAccess } from '../../servers/stash/system.ts';
import * as gql from '../generated/stash.ts';
import { makeVideo } from '../video.ts';
import { BATCH_SIZE, only, requestAll } from './batches.ts';

export interface SeedVideo {
  /** Inside the library folder. */
  path: string;
  /** In seconds; ten minutes unless stated. */
  duration?: number;
  /** There is none unless stated, as after a plain scan. */
  phash?: string;
  fields?: Fields;
}

/** Does to a Stash, real or not, what its user would, through the public API. */
export class StashSeeder {
  constructor(
    readonly stash: Stash,
    readonly folder: string,
  ) {}

  /** A related entity is given as anything with its `id` and `name`, such as another's result. */
  async create(kind: Kind, fields: Fields): Promise<Entity> {
    return only(await this.createMany(kind, [fields]));
  }

  createMany(kind: Kind, each: Fields[]): Promise<Entity[]> {
    return inBatches(each, (batch) => this.stash.create(kind, batch));
  }

  async update(kind: Kind, id: string, fields: Fields): Promise<Entity> {
    return only(await inBatches([{ id, fields }], (batch) => this.stash.update(kind, batch)));
  }

  async read(kind: Kind, id: string): Promise<Entity> {
    return only([...(await this.stash.read(kind, [id])).values()]);
  }

  async all(kind: Kind): Promise<Entity[]> {
    const entities: Entity[] = [];
    for await (const page of this.stash.entities(kind)) entities.push(...page);
    return entities;
  }

  destroy(kind: Kind, id: string): Promise<void> {
    return this.stash.destroy(kind, id);
  }

  /** Writes a tiny video into the library folder, has it scanned, and gives its scene. */
  async video(video: SeedVideo | string): Promise<Entity> {
    return only(await this.videos([video]));
  }

  async videos(each: (SeedVideo | string)[]): Promise<Entity[]> {
    const videos = each.map((video) => (typeof video === 'string' ? { path: video } : video));
    const paths = videos.map((video) => this.writeVideo(video));
    await this.scan();
    const scenes = await this.all('scene');
    const files = new Map(
      scenes.flatMap((scene) => scene.files.map((file) => [file.path, { scene, file }])),
    );
    const scanned = zip(videos, paths.map((path) => files.get(path)).filter(isPresent));
    const hashes = scanned.flatMap(([{ phash: value }, { file }]) =>
      value ? [{ input: { id: file.id, fingerprints: [{ type: 'phash', value }] } }] : [],
    );
    await requestAll(this.stash.graphql, gql.SeedHashesDocument, hashes);
    const updates = scanned.map(([{ fields = {} }, { scene }]) => ({ id: scene.id, fields }));
    return inBatches(updates, (batch) => this.stash.update('scene', batch));
  }

  /** A video that Stash has not scanned yet. Gives its whole path. */
  writeVideo({ path, duration = 600 }: SeedVideo): string {
    const whole = join(this.folder, path);
    mkdirSync(dirname(whole), { recursive: true });
    writeFileSync(whole, makeVideo(path, duration));
    return whole;
  }

  async scan(): Promise<void> {
    await this.stash.graphql.request(gql.SeedScanDocument, {});
    await this.jobsDone();
  }

  async jobsDone(): Promise<void> {
    while ((await this.stash.graphql.request(gql.SeedJobsDocument, {})).jobQueue?.length) {
      await sleep(20);
    }
  }

  async setEndpoints(endpoints: EndpointAccess[]): Promise<void> {
    const stashBoxes = endpoints.map(({ name, endpoint, apiKey, perMinute }) => ({
      name,
      endpoint,
      api_key: apiKey,
      max_requests_per_minute: perMinute,
    }));
    await this.stash.graphql.request(gql.SeedSettingsDocument, { input: { stashBoxes } });
  }

  /** The new saved filter's id. */
  async saveFilter(input: gql.SaveFilterInput): Promise<string> {
    return (await this.stash.graphql.request(gql.SeedFilterDocument, { input })).saveFilter.id;
  }
}

async function inBatches<T>(
  items: T[],
  write: (batch: T[]) => Promise<Written[]>,
): Promise<Entity[]> {
  const entities: Entity[] = [];
  for (const batch of chunks(items, BATCH_SIZE)) {
    for (const written of await write(batch)) {
      if (written.error) throw written.error;
      entities.push(written.entity);
    }
  }
  return entities;
}
