import PQueue from 'p-queue';
import type { Instance, Instances } from '../app/settings/instances.ts';
import { settingsOf } from '../app/settings/layers.ts';
import type { Settings } from '../app/settings/schema.ts';
import { Steward, type StewardOptions } from '../app/steward.ts';
import { Inputs, type Environment } from '../config/inputs.ts';
import { stampOf, steadyStamps } from '../lib/system/stamps.ts';
import { messageOf, StewardError } from '../model/errors.ts';
import { EndpointQueues } from '../servers/stash-box/endpoints.ts';
import { HttpListener } from './http-listener.ts';

interface InstanceHostOptions extends Pick<StewardOptions, 'log' | 'backOff' | 'pollInterval'> {
  env: Environment;
  /** The working folder. */
  folder: string;
  read: (inputs: Inputs) => Instances;
}

/**
 * An instance that is being served. When its `restartKey` changes, it is closed and opened again.
 */
interface OpenInstance {
  steward: Steward;
  restartKey: string;
  connected?: Promise<void>;
}

const WATCH_INTERVAL = 400;

function restartKeyOf({ name, layers }: Instance): string {
  const { stash, data, request_timeout, host, port, url, public_url } = settingsOf(layers);
  return JSON.stringify([name, stash, data, request_timeout, host, port, url, public_url]);
}

/** Serves every instance of a configuration, and follows that as it changes. */
export class InstanceHost {
  private readonly listener = new HttpListener();
  private readonly queues = new EndpointQueues();
  private readonly queue = new PQueue({ concurrency: 1 });
  private readonly closing = new PQueue();
  private readonly stopping = new AbortController();
  private open: OpenInstance[] = [];
  /** Used only for the settings that belong to the whole process, such as the port. */
  private settings?: Settings;
  /** What was last read, even if it was invalid. */
  private inputs: Inputs;

  constructor(private readonly options: InstanceHostOptions) {
    this.inputs = new Inputs(options.env, options.folder);
  }

  get stewards(): Steward[] {
    return this.open.map(({ steward }) => steward);
  }

  /**
   * Fails if the only instance cannot start. If one of several cannot, that is logged and the rest
   * go on.
   */
  async start(): Promise<{ url: string; connected: Promise<void> }> {
    const instances = this.options.read(this.inputs);
    await this.queue.add(() => this.switchTo(instances));
    void this.watch();
    const connected = instances.length === 1 ? this.open[0]?.connected : undefined;
    return { url: this.listener.url, connected: connected ?? Promise.resolve() };
  }

  /** It never rejects: a bad reload keeps the old settings, and says so. */
  reload(): Promise<void> {
    return this.queue.add(async () => {
      if (this.stopping.signal.aborted) return;
      try {
        this.inputs = this.inputs.forReload();
        await this.switchTo(this.options.read(this.inputs));
        for (const { log } of this.stewards) log.info('Reloaded the settings.');
      } catch (error) {
        for (const { configuration, log } of this.stewards) {
          configuration.refusal = messageOf(error);
          log.error(`The settings were not reloaded, so the old ones stay. ${messageOf(error)}`);
        }
      }
    });
  }

  /** Finishes the writes in flight first. */
  async stop(): Promise<void> {
    this.stopping.abort();
    await this.queue.add(() => {
      this.close(this.open.splice(0));
      return this.listener.close();
    });
    await this.closing.onIdle();
  }

  private async watch(): Promise<void> {
    const readStamps = (): string =>
      this.settings?.watch_config ? [...this.inputs.files.keys()].map(stampOf).join() : '';
    const interval = this.options.pollInterval?.(WATCH_INTERVAL) ?? WATCH_INTERVAL;
    for await (const stamp of steadyStamps(readStamps, interval, this.stopping.signal))
      if (stamp && stamp !== [...this.inputs.files.values()].join()) await this.reload();
  }

  /** Switches to these instances. All that can fail comes first, so that the old ones can stay. */
  private async switchTo(instances: Instances): Promise<void> {
    const settings = settingsOf(instances[0].layers);
    const hasNewAddress =
      settings.host !== this.settings?.host || settings.port !== this.settings.port;
    const wanted = new Map(instances.map((instance) => [restartKeyOf(instance), instance]));
    const kept = this.open.filter(({ restartKey }) => wanted.has(restartKey));
    const opened: OpenInstance[] = [];
    const errors: string[] = [];
    try {
      for (const [restartKey, instance] of wanted) {
        if (kept.some((each) => each.restartKey === restartKey)) continue;
        try {
          opened.push({
            restartKey,
            steward: await this.openInstance([...kept, ...opened], instance),
          });
        } catch (error) {
          const isServed = this.stewards.some(({ name }) => name === instance.name);
          const haveAllFailed = errors.length === instances.length - 1;
          if (isServed || haveAllFailed || !(error instanceof StewardError)) throw error;
          errors.push(`The instance "${instance.name}" is not served. ${error.message}`);
        }
      }
      if (hasNewAddress) await this.listener.listenAt(settings.host, settings.port);
    } catch (error) {
      this.close(opened);
      throw error;
    }

    this.settings = settings;
    this.close(this.open.filter((each) => !kept.includes(each)));
    this.open = [...kept, ...opened];
    for (const { steward, restartKey } of kept)
      void steward.reload(wanted.get(restartKey)?.layers ?? []);
    for (const each of opened) {
      each.steward.log.info(`Steward is listening at ${this.listener.url}.`);
      each.connected = this.listener.add(each.steward).connected;
    }
    for (const message of errors) this.stewards[0]?.log.error(message);
  }

  /**
   * Refuses an instance that has another's token, which would send changes to the wrong library.
   */
  private async openInstance(others: OpenInstance[], instance: Instance): Promise<Steward> {
    const { log, backOff, pollInterval } = this.options;
    const steward = await Steward.open({
      ...instance,
      queues: this.queues,
      log,
      backOff,
      pollInterval,
    });
    const duplicate = others.find((other) => other.steward.token === steward.token)?.steward;
    if (!duplicate) return steward;
    await steward.close();
    throw new StewardError(
      'data-in-use',
      `${steward.store.folder} is a copy of the data of "${duplicate.name}". Give it an empty folder.`,
    );
  }

  /** Nothing waits for this but `stop`: the old Stash may be one that never answers. */
  private close(open: OpenInstance[]): void {
    for (const { steward } of open) {
      void this.closing
        .add(() => this.listener.remove(steward).then(() => steward.close()))
        .catch((error: unknown) =>
          steward.log.error({ err: error }, 'Could not close an instance.'),
        );
    }
  }
}
