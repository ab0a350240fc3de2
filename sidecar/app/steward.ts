import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import type { Logger } from 'pino';
import { Changes } from '../changes/changes.ts';
import { History } from '../changes/history.ts';
import { MergePolicy } from '../changes/merge/policy.ts';
import { Review } from '../changes/review.ts';
import { dataFolderOf } from '../config/settings.ts';
import type { Changer, SettingsView } from '../config/view.ts';
import { Disks } from '../core/disks.ts';
import { Endpoints } from '../core/endpoints.ts';
import type { RunsPart, ServicesPart, SourcePart } from '../core/feature.ts';
import { runTypeOf } from '../core/runs.ts';
import type { Services } from '../core/services.ts';
import { SourceRun } from '../core/source-run.ts';
import type { SourceContext } from '../core/source.ts';
import { DEFAULT_OPTIONS } from '../lib/http/client.ts';
import { LogFiles } from '../lib/system/log-files.ts';
import { createLogger } from '../lib/system/log.ts';
import type { PollInterval } from '../lib/system/pause.ts';
import { messageOf } from '../model/errors.ts';
import type { Reporter } from '../runs/run-type.ts';
import { Runs } from '../runs/runs.ts';
import { EndpointQueues } from '../servers/stash-box/endpoints.ts';
import { adviceFor, Stash } from '../servers/stash/stash.ts';
import { checkStash } from '../servers/stash/system.ts';
import { storageError, Store } from '../store/store.ts';
import { joined, loadParts, type Joined, type Part } from './parts.ts';
import { checkFoldersAllowed } from './settings/allowed-folders.ts';
import { Configuration } from './settings/configuration.ts';
import type { Instance } from './settings/instances.ts';
import { settingsOf, type Layer } from './settings/layers.ts';
import type { Settings } from './settings/schema.ts';

export interface StewardOptions extends Instance {
  /** Instances share these, so that together they keep to an endpoint's rate. */
  queues?: EndpointQueues;
  log?: Logger;
  /** The first pause before a read is tried again, in milliseconds. */
  backOff?: number;
  /** Tests shorten the pauses of background work with this. */
  pollInterval?: PollInterval;
  isDemo?: boolean;
}

const sourceParts: SourcePart<Settings>[] = await loadParts('source');
const runsParts: RunsPart<Steward>[] = await loadParts('runs');
const servicesParts: ServicesPart<Services<Settings>, Settings>[] = await loadParts('services');

type FeatureServices = Joined<ReturnType<Part<'services'>['createServices']>>;

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type --
   The constructor assigns the features' own services. */
export interface Steward extends FeatureServices {}

/** All of Steward's services for one Stash: the core ones, and those of the features. */
export class Steward implements Services<Settings> {
  readonly name?: string;
  readonly stash: Stash;
  readonly configuration: Configuration;
  readonly endpoints: Endpoints;
  readonly changes: Changes;
  readonly disks: Disks;
  readonly review: Review;
  readonly history: History;
  readonly runs: Runs;
  readonly sources = sourceParts.map(({ source }) => source);
  readonly log: Logger;
  readonly logFiles: LogFiles;
  readonly isDemo: boolean;
  readonly pollInterval: PollInterval;
  private readonly featureServices: object[];
  private knownToken?: string;

  private constructor(
    readonly store: Store,
    {
      name,
      layers,
      queues = new EndpointQueues(),
      log,
      backOff = DEFAULT_OPTIONS.backOff,
      pollInterval = (usual) => usual,
      isDemo = false,
    }: StewardOptions,
  ) {
    this.name = name;
    this.configuration = new Configuration(layers, store);
    const { stash, request_timeout, log_level } = this.settings;
    this.isDemo = isDemo;
    this.pollInterval = pollInterval;
    this.logFiles = new LogFiles(join(store.folder, 'logs'));
    this.log = log ?? createLogger(log_level, this.logFiles, name);
    this.stash = new Stash(
      stash.url,
      stash.api_key,
      { timeout: request_timeout * 1000, backOff },
      adviceFor(name),
    );
    this.endpoints = new Endpoints(this.stash, () => this.settings, queues);
    this.changes = new Changes(
      this.stash,
      store,
      () => this.currentPolicy(),
      () => this.settings,
      this.sources,
    );
    this.disks = new Disks(this.stash, store, () => this.settings);
    this.review = new Review(store);
    this.history = new History(store.journal);
    const runTypes = runsParts.flatMap(({ runs }) => runs).map((run) => runTypeOf(this, run));
    this.runs = new Runs(runTypes, store, this.log, () => this.settings);
    const own = joined(servicesParts.map(({ createServices }) => createServices(this)));
    this.featureServices = Object.values(own);
    Object.assign(this, own);
  }

  static async open(options: StewardOptions): Promise<Steward> {
    const settings = settingsOf(options.layers);
    const folder = dataFolderOf(settings);
    const store = await Store.open(folder, {
      async beforeMigrating() {
        for (const part of servicesParts) await part.beforeMigrating?.(folder, settings);
      },
    });
    try {
      return new Steward(store, options);
    } catch (error) {
      store.close();
      throw storageError(folder, error) ?? error;
    }
  }

  get settings(): Settings {
    return this.configuration.settings;
  }

  /** The API's token. It is made once for each data folder. */
  get token(): string {
    const memory = this.store.memory('secrets');
    return (this.knownToken ??= this.store.transaction(() => {
      const known = memory.get('token');
      if (typeof known === 'string') return known;
      const token = randomBytes(32).toString('base64url');
      memory.set({ token });
      return token;
    }));
  }

  async changeSettings(values: Record<string, unknown>, changer?: Changer): Promise<SettingsView> {
    if (changer === 'api') await checkFoldersAllowed(this, values);
    this.configuration.change(values, changer);
    await this.updateProposals();
    return this.configuration.view();
  }

  /** Applies new settings. A change of Stash, key, timeout or data folder needs a new `Steward`. */
  async reload(layers: readonly Layer[]): Promise<void> {
    this.configuration.reload(layers);
    if (this.log.level !== 'silent') this.log.level = this.settings.log_level;
    await this.updateProposals();
  }

  contextOf(source: { name: string }, reporter: Partial<Reporter> = {}): SourceContext<Settings> {
    const quiet: Reporter = {
      trigger: 'api',
      signal: new AbortController().signal,
      progress: () => undefined,
      count: () => undefined,
      log: (message) => this.log.debug(message),
      report: ({ message }) => this.log.warn(message),
    };
    return new SourceRun(this, { ...quiet, ...reporter }).contextOf(source.name);
  }

  async close(): Promise<void> {
    this.endpoints.close();
    for (const service of this.featureServices) if (isClosable(service)) await service.close();
    await this.store.locks.idle();
    this.store.close();
  }

  /**
   * Updates the proposals for the new settings. If Stash is down, the next piece of work does that.
   */
  private async updateProposals(): Promise<void> {
    await this.changes.catchUp().catch((error: unknown) => this.log.warn(messageOf(error)));
  }

  /** Every piece of work starts here, so none goes on with a Stash that is too old or not ready. */
  private async currentPolicy(): Promise<MergePolicy> {
    await checkStash(this.stash);
    return new MergePolicy(this.settings, await this.endpoints.list(), this.sources);
  }
}

const isClosable = (service: object): service is { close(): Promise<void> } => 'close' in service;
