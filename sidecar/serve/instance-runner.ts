import { setMaxListeners } from 'node:events';
import type { Steward } from '../app/steward.ts';
import { NO_ENDPOINT } from '../core/endpoints.ts';
import { RemoteError } from '../lib/http/errors.ts';
import { pause } from '../lib/system/pause.ts';
import { codeOf, messageOf, StewardError } from '../model/errors.ts';
import { installPlugin, type PluginInstallation } from '../plugin/install.ts';
import { buildPackage, type PluginPackage } from '../plugin/package.ts';
import { checkStash } from '../servers/stash/system.ts';
import { BACKGROUND } from './background.ts';
import { supervise } from './supervise.ts';

const LONGEST_PAUSE = 5000;
/** The pause between tries when Stash answers but cannot be used, as with a wrong key. */
const REFUSED_PAUSE = 30_000;

export function installationOf(
  { name, settings, token }: Steward,
  port: number,
): PluginInstallation {
  const { host, url, public_url: publicUrl } = settings;
  const pluginPackage = buildPackage({ port, publicUrl });
  return { pluginPackage, token, host, port, url, publicUrl, instance: name };
}

/** Looks after one instance while it is served: its connection, its plugin and its background work. */
export class InstanceRunner {
  readonly pluginPackage: PluginPackage;
  /**
   * Resolves once Stash has answered. Rejects on an error that waiting may not fix, such as a wrong
   * key.
   */
  readonly connected: Promise<void>;
  /** Resolves once the plugin is in Stash, or the log says why it is not. */
  readonly installed: Promise<void>;
  private readonly stopping = new AbortController();
  private readonly work: Promise<void>[];

  constructor(
    readonly steward: Steward,
    port: number,
  ) {
    const { signal } = this.stopping;
    setMaxListeners(0, signal);
    const installation = installationOf(steward, port);
    this.pluginPackage = installation.pluginPackage;
    this.connected = this.connect();
    const ready = this.connected.catch((error: unknown) => this.reconnect(error));
    this.installed = ready.then(() => this.install(installation));
    this.work = BACKGROUND.map(async ({ needsStash, run, ...work }) => {
      if (needsStash) await ready;
      await supervise(steward, { ...work, run: (until) => run(steward, until, ready) }, signal);
    });
  }

  /** Finishes the write in flight first. */
  async stop(): Promise<void> {
    this.stopping.abort();
    await Promise.all([this.installed, ...this.work]);
  }

  private connect(): Promise<void> {
    const { stash, log, endpoints, changes } = this.steward;
    return this.retryUntilStashIsUp(async () => {
      const version = await checkStash(stash);
      log.info(`Connected to Stash ${version} at ${stash.url}.`);
      if ((await endpoints.list()).length === 0) log.warn(NO_ENDPOINT);
      // This also finishes whatever an earlier process left unfinished.
      await changes.catchUp().catch((error: unknown) => log.error(messageOf(error)));
    });
  }

  /** Keeps trying, since the user may still upgrade Stash or correct its key. */
  private async reconnect(cause: unknown): Promise<void> {
    const { signal } = this.stopping;
    // If `serve` exits on this error, it prints the error itself. The pause avoids printing it
    // twice.
    await pause(100, signal);
    if (!signal.aborted) this.steward.log.error(messageOf(cause));
    do await pause(REFUSED_PAUSE, signal);
    while (
      await this.connect().then(
        () => false,
        () => true,
      )
    );
  }

  /** Steward is useful without its plugin, so a failure is logged and not thrown. */
  private async install(installation: PluginInstallation): Promise<void> {
    const { stash, log } = this.steward;
    const { signal } = this.stopping;
    try {
      await this.retryUntilStashIsUp(() => installPlugin(stash, { ...installation, log, signal }));
      if (!signal.aborted) log.info(`Open ${stash.url}/plugins/steward to review.`);
    } catch (error) {
      if (!signal.aborted)
        log.error(error instanceof StewardError ? {} : { err: error }, messageOf(error));
    }
  }

  /** Retries while Stash is unreachable or still starting. It logs each cause once. */
  private async retryUntilStashIsUp(work: () => Promise<void>): Promise<void> {
    const { signal } = this.stopping;
    let lastMessage = '';
    for (let wait = 250; !signal.aborted; wait = Math.min(2 * wait, LONGEST_PAUSE)) {
      try {
        await work();
        return;
      } catch (error) {
        const isBehindProxy = error instanceof RemoteError && (error.details.status ?? 0) >= 500;
        if (!isBehindProxy && !['unreachable', 'stash-not-ready'].includes(codeOf(error) ?? ''))
          throw error;
        if (lastMessage !== messageOf(error))
          this.steward.log.warn(`${messageOf(error)} Steward waits for it.`);
        lastMessage = messageOf(error);
        await pause(wait, signal);
      }
    }
  }
}
