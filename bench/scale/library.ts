// One library on its Stash, and how to put it into the state that a measurement starts from.
import { mkdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { packagePath } from '../../sidecar/lib/system/package.ts';
import type { Environment } from '../kit/product.ts';
import { Server } from '../kit/server.ts';
import { KINDS, nameOf, sceneAt, type Related } from './fiction.ts';
import { seed, type Site } from './seed.ts';

export const RATES = { default: 240, unlimited: 600_000 };

const PAGE_SIZE = 1000;
const UNSTATED = { details: null, code: null, urls: [] };

function setting(name: string): string {
  const value = process.env[name];
  if (!value) throw new Error(`This benchmark needs ${name}. See docs/performance.md.`);
  return value;
}

export const hasStashFor = (size: number) => Boolean(process.env[`STASH_${size}_URL`]);

export class Library {
  private constructor(
    readonly site: Site,
    /** The Stash-Box's id of each scene. */
    readonly upstreamIds: string[],
    private readonly relatedIds: Map<string, string>,
  ) {}

  static async open(size: number): Promise<Library> {
    const url = new URL('graphql', setting(`STASH_${size}_URL`).replace(/\/?$/, '/'));
    const stash = new Server(url.href, setting(`STASH_${size}_API_KEY`));
    const box = new Server(setting('STASH_BOX_URL'), setting('STASH_BOX_API_KEY'));
    const kept = resolve(process.env.BENCH_FOLDER ?? packagePath('.bench'));
    mkdirSync(kept, { recursive: true });
    const { configuration } = await stash.ask('{ configuration { general { stashes { path } } } }');
    const site = { size, stash, box, kept, folder: configuration.general.stashes[0].path };
    const upstreamIds = await seed(site, (done) => console.error(`Built ${done} of ${size}.`));

    const named = await stash.ask(`{
      tag: findTags(filter: { per_page: -1 }) { items: tags { id name } }
      studio: findStudios(filter: { per_page: -1 }) { items: studios { id name } }
      performer: findPerformers(filter: { per_page: -1 }) { items: performers { id name } }
    }`);
    const ids = KINDS.flatMap((kind) => named[kind].items.map(({ id, name }) => [name, id]));
    return new Library(site, upstreamIds, new Map(ids));
  }

  /** For a Steward that knows nothing yet. */
  newSteward(name: string): Environment {
    const { stash, kept, size } = this.site;
    const data = join(kept, `${name}-${size}`);
    rmSync(data, { recursive: true, force: true });
    const url = stash.endpoint.replace(/\/graphql$/, '');
    return { STASH_URL: url, STASH_API_KEY: stash.apiKey, STEWARD_DATA: data, STEWARD_PORT: '0' };
  }

  async setEndpoint(perMinute: number, endpoint = this.site.box.endpoint) {
    const { stash, box } = this.site;
    const access = { name: 'Bench', endpoint, api_key: box.apiKey };
    await stash.ask(
      'mutation ($input: ConfigGeneralInput!) { configureGeneral(input: $input) { username } }',
      { input: { stashBoxes: [{ ...access, max_requests_per_minute: perMinute }] } },
    );
  }

  /** Pages of scenes, each with its number in the fiction. */
  async *scenes(selection: string, where = {}) {
    for (let lastId = 0; ;) {
      const { findScenes } = await this.site.stash.ask(
        `query ($where: SceneFilterType) {
          findScenes(scene_filter: $where, filter: { per_page: ${PAGE_SIZE}, sort: "id" }) {
            scenes { id files { path } ${selection} }
          }
        }`,
        { where: { ...where, id: { value: lastId, modifier: 'GREATER_THAN' } } },
      );
      const { scenes } = findScenes;
      yield scenes.map((each) => ({
        ...each,
        n: Number(/(\d+)\.mp4$/.exec(each.files[0].path)[1]),
      }));
      if (scenes.length < PAGE_SIZE) return;
      lastId = Number(scenes.at(-1).id);
    }
  }

  async update(inputAt: (n: number) => object, { selection = '', where = {} } = {}) {
    for await (const page of this.scenes(selection, where)) {
      const inputs = page.map(({ id, n }) => ({ id, ...inputAt(n) }));
      await this.site.stash.each('sceneUpdate', 'SceneUpdateInput', inputs);
    }
  }

  async count(where: object): Promise<number> {
    const query = 'query ($where: SceneFilterType) { findScenes(scene_filter: $where) { count } }';
    return (await this.site.stash.ask(query, { where })).findScenes.count;
  }

  /** A scene of the fiction, as an update. */
  inputOf({ title, date, studio, performers, tags }: ReturnType<typeof sceneAt>) {
    const idOf = (kind: Related) => (at: number) => this.relatedIds.get(nameOf(kind, at));
    return {
      ...{ title, date, studio_id: idOf('studio')(studio) },
      performer_ids: performers.map(idOf('performer')),
      tag_ids: tags.map(idOf('tag')),
    };
  }

  /** As it was built. Whatever changes a scene here gives it details, or takes its title. */
  async reset() {
    const { endpoint } = this.site.box;
    const built = (n: number) => ({
      ...{ ...this.inputOf(sceneAt(n)), ...UNSTATED },
      stash_ids: [{ endpoint, stash_id: this.upstreamIds[n] }],
    });
    await this.update(built, { where: DESCRIBED });
    await this.update(built, { where: { title: { value: '', modifier: 'IS_NULL' } } });
    await this.setEndpoint(RATES.unlimited);
  }

  /** As a scan leaves it. */
  blank() {
    const relations = { studio_id: null, performer_ids: [], tag_ids: [], stash_ids: [] };
    return this.update(() => ({ title: null, date: null, ...UNSTATED, ...relations }));
  }
}

export const DESCRIBED = { details: { value: '', modifier: 'NOT_NULL' } };
