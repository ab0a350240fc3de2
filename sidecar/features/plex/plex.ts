import { z } from 'zod';
import type { Services } from '../../core/services.ts';
import { RemoteError } from '../../lib/http/errors.ts';
import { localUrl } from '../../lib/system/addresses.ts';
import { toLocalPath } from '../../lib/system/library-paths.ts';
import { pause } from '../../lib/system/pause.ts';
import { InputError } from '../../model/errors.ts';
import type { Memory } from '../../store/memory.ts';
import { markEditedScenesDue } from './edits.ts';
import { FileFinder } from './file-finder.ts';
import { identifierOf } from './keys.ts';
import { MetadataBuilder } from './metadata.ts';
import { Misses } from './misses.ts';
import { STASH_TIMEOUT, Provider } from './provider.ts';
import { PlexPushState } from './push-state.ts';
import { canPush, isPushedWith } from './push.ts';
import { PUSH_RUN } from './runs.ts';
import { ProviderSecret } from './secret.ts';
import type { Settings } from './settings.ts';
import { source } from './source.ts';

export const PlexStatus = z.object({
  url: z.string().nullable().describe("The provider's address, while `plex.enabled` is true"),
  advice: z.string().optional().describe('Why Plex may be unable to reach that address'),
  pushes: z.boolean().describe("Steward has Plex's address and token"),
});
export type PlexStatus = z.infer<typeof PlexStatus>;

/** How often Stash is asked for edits, in milliseconds. */
const POLL = 30_000;

/** Everything between one Stash and Plex. */
export class Plex {
  readonly identifier: string;
  readonly secret: ProviderSecret;
  readonly provider: Provider;
  readonly misses: Misses;
  readonly pushState: PlexPushState;
  private readonly finder: FileFinder;
  private readonly memory: Memory;

  constructor(private readonly steward: Services<Settings>) {
    const { store, stash } = steward;
    // Plex must neither queue behind a run's requests nor wait as long as a run would.
    const options = { timeout: STASH_TIMEOUT, backOff: Math.min(stash.backOff, 100) };
    const quickStash = stash.withOptions(options);
    this.memory = store.memory(`source:${source.name}`);
    this.identifier = identifierOf(steward.name);
    this.secret = new ProviderSecret(store);
    this.misses = new Misses(this.memory);
    this.pushState = new PlexPushState(this.memory);
    this.finder = new FileFinder(quickStash, store.sceneFiles, this.memory, (path) =>
      toLocalPath(steward.settings.paths, path),
    );
    this.provider = new Provider({
      identifier: this.identifier,
      settings: () => steward.settings,
      builder: new MetadataBuilder(quickStash, this.memory, () => steward.settings.publish),
      finder: this.finder,
      misses: this.misses,
      pushState: this.pushState,
    });
  }

  status(): PlexStatus {
    const { settings } = this.steward;
    const { plex, host, port } = settings;
    if (!plex.enabled) return { url: null, pushes: false };
    const base = plex.steward_url ?? settings.public_url ?? settings.url ?? localUrl(host, port);
    const isLocal = /^(localhost|127\.|\[::1\])/.test(new URL(base).host);
    return {
      url: `${base.replace(/\/+$/, '')}/plex/${this.secret.value}`,
      advice: isLocal
        ? 'This address works only on this machine. For a Plex elsewhere or in a container, set STEWARD_HOST to 0.0.0.0, and `plex.steward_url` to an address that Plex can reach.'
        : undefined,
      pushes: canPush(settings),
    };
  }

  /** With `renew`, the old address stops working at once. */
  address({ renew = false } = {}): PlexStatus {
    if (!this.steward.settings.plex.enabled) {
      throw new InputError('The Plex provider is off. Switch on `plex.enabled`.');
    }
    if (renew) this.secret.renew();
    return this.status();
  }

  /**
   * Keeps the index of paths up to date, and queues a push whenever one is due, until told to stop.
   */
  async follow(signal: AbortSignal): Promise<void> {
    const { settings, log } = this.steward;
    if (!settings.plex.enabled) return;
    if (canPush(settings) && !isPushedWith(settings, this.memory)) this.queuePush();
    while (!signal.aborted) {
      await this.catchUp(signal).catch((error: unknown) => {
        if (!(error instanceof RemoteError)) throw error;
        log.debug(error.message);
      });
      await pause(POLL, signal);
    }
  }

  async catchUp(signal: AbortSignal): Promise<void> {
    const { stash, settings, runs } = this.steward;
    if (this.finder.needsListing) await this.finder.list(stash, signal);
    if (!canPush(settings)) return;
    await markEditedScenesDue(stash, this.memory);
    const [newest] = runs.list(PUSH_RUN, { offset: 0, limit: 1 }).items;
    if (newest?.state !== 'running' && this.pushState.ready().size > 0) this.queuePush();
  }

  private queuePush(): void {
    this.steward.runs.enqueue(PUSH_RUN, { scope: 'due' }, 'event');
  }
}
