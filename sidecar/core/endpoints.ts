import { meansNoStash } from '../changes/library/without-stash.ts';
import type { CoreSettings } from '../config/settings.ts';
import { foldText, sameEndpoint } from '../model/compare.ts';
import { InputError, StewardError } from '../model/errors.ts';
import type { EndpointQueues } from '../servers/stash-box/endpoints.ts';
import type { StashBox } from '../servers/stash-box/stash-box.ts';
import type { Stash } from '../servers/stash/stash.ts';
import {
  DEFAULT_PER_MINUTE,
  readConfiguration,
  type EndpointAccess,
} from '../servers/stash/system.ts';

export interface Endpoint {
  box: StashBox;
  endpoint: string;
  sync: boolean;
  identify: boolean;
}

export const NO_ENDPOINT =
  'No Stash-Box is set up in Stash. Add one under Settings > Metadata Providers in Stash.';

/** The Stash-Boxes that Stash or the settings give, and what the user chose for each. */
export class Endpoints {
  constructor(
    private readonly stash: Stash,
    private readonly settings: () => CoreSettings,
    private readonly queues: EndpointQueues,
  ) {}

  /** In order of priority. */
  async list(): Promise<Endpoint[]> {
    return this.mergeWithSettings((await readConfiguration(this.stash)).endpoints);
  }

  /**
   * Those that are switched on for identifying. If Stash does not answer, it uses those that have a
   * key in Steward's settings.
   */
  async forFiles(): Promise<StashBox[]> {
    const all = await this.list().catch((error: unknown) => {
      if (!meansNoStash(error, this.settings())) throw error;
      const own = this.mergeWithSettings([]);
      if (own.length > 0) return own;
      const advice = 'To work without Stash, add a Stash-Box and its API key to `endpoints`.';
      throw new StewardError(error.code, `${error.message} ${advice}`);
    });
    if (all.length === 0) throw new StewardError('no-endpoint', NO_ENDPOINT);
    return all.filter(({ identify }) => identify).map(({ box }) => box);
  }

  /** Stash's own Stash-Boxes, and those that only Steward's settings have a key for, in order. */
  private mergeWithSettings(fromStash: readonly EndpointAccess[]): Endpoint[] {
    const configured = this.settings().endpoints;
    const own = configured.flatMap(({ endpoint, api_key: apiKey, name }): EndpointAccess | [] => {
      if (!apiKey || fromStash.some((each) => sameEndpoint(each.endpoint, endpoint))) return [];
      const where = "under `endpoints` in Steward's settings";
      return {
        name: name ?? new URL(endpoint).host,
        endpoint,
        apiKey,
        perMinute: DEFAULT_PER_MINUTE,
        where,
      };
    });
    return [...fromStash, ...own]
      .map((access) => {
        const position = configured.findIndex(({ endpoint }) =>
          sameEndpoint(endpoint, access.endpoint),
        );
        const {
          sync = true,
          identify = true,
          max_requests_per_minute: perMinute = access.perMinute,
        } = configured[position] ?? {};
        const box = this.queues.connect({ ...access, perMinute }, this.stash.graphql.options, this);
        return {
          position: position < 0 ? configured.length : position,
          entry: { box, endpoint: access.endpoint, sync, identify },
        };
      })
      .sort((a, b) => a.position - b.position)
      .map(({ entry }) => entry);
  }

  close(): void {
    this.queues.release(this);
  }

  /** By its name in Stash, or its address. */
  async named(name: string): Promise<Endpoint> {
    const all = await this.list();
    const found = all.find(
      ({ box }) => foldText(box.name) === foldText(name) || sameEndpoint(box.endpoint, name),
    );
    if (found) return found;
    const known = all.map(({ box }) => box.name).join(', ');
    throw new InputError(
      known ? `Stash has no Stash-Box called "${name}". It has: ${known}.` : NO_ENDPOINT,
    );
  }

  /** The setting `endpoints`, with one of them changed. One that Stash no longer lists keeps its entry. */
  async rearranged(
    name: string,
    change: { sync?: boolean; identify?: boolean; position?: number },
  ): Promise<CoreSettings['endpoints']> {
    const own = await this.named(name);
    const configured = this.settings().endpoints;
    const entries = (await this.list()).map(({ endpoint, sync, identify }) => ({
      ...configured.find((each) => sameEndpoint(each.endpoint, endpoint)),
      endpoint,
      sync: (endpoint === own.endpoint ? change.sync : undefined) ?? sync,
      identify: (endpoint === own.endpoint ? change.identify : undefined) ?? identify,
    }));
    if (change.position) {
      const from = entries.findIndex(({ endpoint }) => endpoint === own.endpoint);
      entries.splice(change.position - 1, 0, ...entries.splice(from, 1));
    }
    const absent = configured.filter(
      (each) => !entries.some(({ endpoint }) => sameEndpoint(endpoint, each.endpoint)),
    );
    return [...entries, ...absent];
  }
}
