import type { z } from 'zod';
import type { WriteReport } from '../model/history.ts';
import type { NotificationEvent } from '../model/notification.ts';
import type { Problem, Progress, Trigger } from '../model/run.ts';

/** How work tells of itself, and learns that it should stop. */
export interface Reporter {
  readonly trigger: Trigger;
  readonly signal: AbortSignal;
  progress: (progress: Progress) => void;
  log: (message: string) => void;
  report: (problem: Problem) => void;
  /** `title` says what was counted, for a notification that may tell. */
  count: (name: string, by?: number, title?: string) => void;
}

export interface RunOutcome {
  proposals: number;
  /** Those that it touched. */
  claimIds?: readonly number[];
  applied?: WriteReport;
  /** Too much to store. A command gets it, to print. */
  details?: unknown;
}

export interface RunNotifications {
  /** The event of its failure, if that is not `run_failed`. */
  onFailure?: NotificationEvent;
  /** Whether the count `unmatched` is of new files, which are worth a notification. */
  tellsOfUnmatched?: (trigger: Trigger) => boolean;
}

/** One kind of long work. */
export interface RunType<Options = unknown> {
  kind: string;
  label: string;
  options: z.ZodType<Options>;
  /** The options of a scheduled run. */
  scheduled?: Record<string, unknown>;
  /** A schedule passes it over while there is nothing that it could do. */
  isIdle?: () => boolean;
  /** It may start before Stash has answered. */
  withoutStash?: true;
  /** Cut short by a restart, it is not started again: only a person may ask for the rest. */
  once?: true;
  notifications?: RunNotifications;
  execute(options: Options, reporter: Reporter): Promise<RunOutcome>;
}
