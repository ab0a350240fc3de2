import type { Logger } from 'pino';
import type { Changes } from '../changes/changes.ts';
import type { History } from '../changes/history.ts';
import type { Review } from '../changes/review.ts';
import type { CoreSettings } from '../config/settings.ts';
import type { Values } from '../config/values.ts';
import type { Changer, SettingsAccess, SettingsView } from '../config/view.ts';
import type { LogFiles } from '../lib/system/log-files.ts';
import type { PollInterval } from '../lib/system/pause.ts';
import type { Reporter } from '../runs/run-type.ts';
import type { Runs } from '../runs/runs.ts';
import type { Stash } from '../servers/stash/stash.ts';
import type { Store } from '../store/store.ts';
import type { Disks } from './disks.ts';
import type { Endpoints } from './endpoints.ts';
import type { Source, SourceContext } from './source.ts';

/** What every feature is given, for one Stash. */
export interface Services<Settings extends CoreSettings = CoreSettings> {
  /** Its key under `instances`, if the settings have that. */
  readonly name?: string;
  readonly isDemo: boolean;
  readonly pollInterval: PollInterval;
  readonly settings: Settings;
  readonly configuration: SettingsAccess<Settings>;
  readonly stash: Stash;
  readonly store: Store;
  readonly endpoints: Endpoints;
  readonly disks: Disks;
  readonly sources: readonly Source<Settings>[];
  readonly changes: Changes;
  readonly review: Review;
  readonly history: History;
  readonly runs: Runs;
  readonly log: Logger;
  readonly logFiles: LogFiles;
  /** Changes saved settings, and brings Review up to date with them. */
  changeSettings(values: Values, changer?: Changer): Promise<SettingsView>;
  /** For asking a source something outside a run. What it reports goes to `reporter`, or the log. */
  contextOf(source: { name: string }, reporter?: Partial<Reporter>): SourceContext<Settings>;
}
