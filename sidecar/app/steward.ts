import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import type { Logger } from 'pino';
import { Backups } from '../features/backup/backups.ts';
import { finishRestore } from '../features/backup/restore.ts';
import { backUpBeforeMigrating } from '../features/backup/write.ts';
import { Changes } from '../changes/changes.ts';
import { History } from '../changes/history.ts';
import { LibraryFiles } from '../changes/library/files.ts';
import { Review } from '../changes/review.ts';
import { MergePolicy } from '../changes/merge/policy.ts';
import { Configuration, type Changer } from './settings/configuration.ts';
import type { Instance } from './settings/instances.ts';
import { dataFolderOf, settingsOf, type Layer } from './settings/layers.ts';
import type { Settings } from '../config/settings.ts';
import type { SettingsView } from '../config/view.ts';
import { messageOf } from '../model/errors.ts';
import { channelsOf } from '../features/notify/channels.ts';
import { Notifier } from '../features/notify/notifier.ts';
import { DEFAULT_OPTIONS } from '../lib/http/client.ts';
import type { Reporter } from '../runs/run-type.ts';
import { Runs } from '../runs/runs.ts';
import type { Source, SourceContext } from '../core/source.ts';
import { EndpointQueues } from '../servers/stash-box/endpoints.ts';
import { Stash } from '../servers/stash/stash.ts';
import { checkStash } from '../servers/stash/system.ts';
import { storageError, Store } from '../store/store.ts';
import { LogFiles } from '../lib/system/log-files.ts';
import { createLogger } from '../lib/system/log.ts';
import { Disks } from '../core/disks.ts';
import { Endpoints } from '../core/endpoints.ts';
import { digestOf } from '../features/notify/digest.ts';
import { Plex } from '../features/plex/plex.ts';
import { runTypesOf } from '../core/runs.ts';
import type { Services } from '../core/services.ts';
import { checkFoldersAllowed } from './settings/allowed-folders.ts';
import { SourceRun } from '../core/source-run.ts';

export interface StewardOptions extends Instance {
  /** Instances share these, so that together they keep to an endpoint's rate. */
  queues?: EndpointQueues;
  log?: Logger;
  /** The first pause before a read is tried again, in milliseconds. */
  backOff?: number;
  isDemo?: boolean;
}

/** All of Steward's services for one Stash. Commands and routes call these, and nothing else. */
export class Steward implements Services {
  /** Its key under `instances`, if the settings have that. */
  readonly name?: string;
  readonly stash: Stash;
  readonly configuration: Configuration;
  readonly endpoints: Endpoints;
  readonly changes: Changes;
  readonly disks: Disks;
  readonly review: Review;
  readonly history: History;
  readonly runs: Runs;
  readonly backups: Backups;
  readonly notifier: Notifier;
  readonly plex: Plex;
  readonly log: Logger;
  readonly logFiles: LogFiles;
  readonly isDemo: boolean;
  private knownToken?: string;

  private constructor(
    readonly store: Store,
    {
      name,
      layers,
      queues = new EndpointQueues(),
      log,
      backOff = DEFAULT_OPTIONS.backOff,
      isDemo = false,
    }: StewardOptions,
  ) {
    this.name = name;
    this.configuration = new Configuration(layers, store);
    const { stash, request_timeout, log_level } = this.settings;
    this.isDemo = isDemo;
    this.logFiles = new LogFiles(join(store.folder, 'logs'));
    this.log = log ?? createLogger(log_level, this.logFiles, name);
    this.stash = new Stash(
      stash.url,
      stash.api_key,
      { timeout: request_timeout * 1000, backOff },
      name,
    );
    this.endpoints = new Endpoints(this.stash, () => this.settings, queues);
    this.changes = new Changes(
      this.stash,
      store,
      () => this.currentPolicy(),
      () => this.settings,
    );
    this.disks = new Disks(this.stash, store, () => this.settings);
    this.review = new Review(store);
    this.history = new History(store.journal);
    this.backups = new Backups(
      store,
      this.stash,
      () => this.settings.backups,
      (path) =>
        new LibraryFiles(this.stash, this.settings.paths, store.journal).offlineFolderOf(path),
    );
    this.plex = new Plex(this);
    this.runs = new Runs(runTypesOf(this), store, this.log, () => this.settings);
    this.notifier = new Notifier({
      store,
      backOff,
      log: this.log,
      channels: () => channelsOf(this.settings.notifications),
      timeout: () => this.settings.request_timeout * 1000,
    });
    this.runs.onEnd((ended) => this.notifier.announce(() => digestOf(this, ended)));
  }

  static async open(options: StewardOptions): Promise<Steward> {
    const settings = settingsOf(options.layers);
    const folder = dataFolderOf(settings);
    const store = await Store.open(folder, {
      beforeMigrating: () => backUpBeforeMigrating(folder, settings.stash.url),
    });
    try {
      finishRestore(store);
      return new Steward(store, options);
    } catch (error) {
      store.close();
      throw storageError(folder, error) ?? error;
    }
  }

  get settings(): Settings {
    return this.configuration.settings;
  }

  /** What the API asks for. It is made once for each data folder. */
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
    await this.followPolicy();
    return this.configuration.view();
  }

  /** Another Stash, key, timeout or data folder needs another `Steward`. */
  async reload(layers: readonly Layer[]): Promise<void> {
    this.configuration.reload(layers);
    if (this.log.level !== 'silent') this.log.level = this.settings.log_level;
    await this.followPolicy();
  }

  /** For asking a source something outside a run. What it reports goes to `reporter`, or the log. */
  contextOf(source: Pick<Source, 'name'>, reporter: Partial<Reporter> = {}): SourceContext {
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
    await this.notifier.close();
    await this.store.locks.idle();
    this.store.close();
  }

  /** Review follows new rules at once. With Stash away, the next piece of work sees to it. */
  private async followPolicy(): Promise<void> {
    await this.changes.openContext().catch((error: unknown) => this.log.warn(messageOf(error)));
  }

  /** Every piece of work starts here, so none goes on with a Stash that is too old or not ready. */
  private async currentPolicy(): Promise<MergePolicy> {
    await checkStash(this.stash);
    return new MergePolicy(this.settings, await this.endpoints.list());
  }
}
