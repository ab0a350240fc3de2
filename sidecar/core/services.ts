import type { Logger } from 'pino';
import type { Backups } from '../features/backup/backups.ts';
import type { Changes } from '../changes/changes.ts';
import type { Settings } from '../config/settings.ts';
import type { Reporter } from '../runs/run-type.ts';
import type { Runs } from '../runs/runs.ts';
import type { Source, SourceContext } from './source.ts';
import type { Stash } from '../servers/stash/stash.ts';
import type { Store } from '../store/store.ts';
import type { Disks } from './disks.ts';
import type { Endpoints } from './endpoints.ts';

/** As much of a `Steward` as the parts that it is built of may use. */
export interface Services {
  readonly name?: string;
  readonly settings: Settings;
  readonly stash: Stash;
  readonly store: Store;
  readonly endpoints: Endpoints;
  readonly changes: Changes;
  readonly disks: Disks;
  readonly runs: Runs;
  readonly backups: Backups;
  readonly log: Logger;
  contextOf(source: Pick<Source, 'name'>, reporter?: Partial<Reporter>): SourceContext;
}
