// What a feature's `index.ts` describes. See docs/extending.md.
import type { Router } from 'express';
import type { z } from 'zod';
import type { Background } from './background.ts';
import type { DoctorCheck } from './checks.ts';
import type { Commands } from './commands/commands.ts';
import type { Shell } from './commands/shell.ts';
import type { Route } from './routes.ts';
import type { RunDefinition } from './runs.ts';
import type { Source } from './source.ts';

/**
 * Each part is a file of the feature's folder, and all are optional. Only the commands are loaded
 * at once, so that `steward --help` stays quick. `never` lets each feature ask for the services and
 * settings that it needs; `app/` checks that they are there.
 */
export interface Feature {
  commands?: Commands<never>;
  settings?: () => Promise<SettingsPart<never>>;
  services?: () => Promise<ServicesPart<never, never>>;
  source?: () => Promise<SourcePart<never>>;
  runs?: () => Promise<RunsPart<never>>;
  routes?: () => Promise<RoutesPart<never>>;
  router?: () => Promise<RouterPart<never>>;
  background?: () => Promise<BackgroundPart<never>>;
  checks?: () => Promise<ChecksPart<never>>;
}

export interface SettingsPart<Settings> {
  /** Every section that the feature reads, by its key. Several features may name a shared one. */
  settings: z.ZodRawShape;
  /** The folders that two instances must not share, by their dotted keys. */
  exclusiveFolders?: (settings: Settings) => Record<string, string | undefined>;
}

export interface ServicesPart<Services, Settings> {
  /** Makes the objects that live as long as the instance. Those with a `close` are closed with it. */
  createServices: (services: Services) => Record<string, object>;
  /** Called before the data of an earlier release is migrated. */
  beforeMigrating?: (dataFolder: string, settings: Settings) => Promise<void>;
}

export interface SourcePart<Settings> {
  source: Source<Settings>;
}

export interface RunsPart<Services> {
  runs: RunDefinition<Services>[];
}

export interface RoutesPart<Services> {
  /** Below `/api/v1`, where the token is required. */
  routes: Record<string, Route<z.ZodType, z.ZodType, Services>>;
}

export interface RouterPart<Services> {
  /** For addresses outside the API. It gets no token, so it must check its callers itself. */
  router: (instances: () => readonly Services[]) => Router;
}

export interface BackgroundPart<Services> {
  background: Background<Services>[];
  /** Does for a command what the background work would do in `serve`. `since` is a step's id. */
  afterCommand?: (services: Services, shell: Shell, since: number) => Promise<void>;
}

export interface ChecksPart<Services> {
  checks: DoctorCheck<Services>[];
}
