import type { z } from 'zod';
import type { WriteReport } from '../model/history.ts';
import type { NotificationEvent } from '../model/notification.ts';
import type { Problem, Progress, Trigger } from '../model/run.ts';

/** Lets a run report its progress, log lines, problems and counts, and tells it when to stop. */
export interface Reporter {
  readonly trigger: Trigger;
  readonly signal: AbortSignal;
  progress: (progress: Progress) => void;
  log: (message: string) => void;
  report: (problem: Problem) => void;
  /** `title` names the thing that was counted, for notifications that may include titles. */
  count: (name: string, by?: number, title?: string) => void;
}

export interface RunOutcome {
  proposals: number;
  /** The claims that the run created or checked. */
  claimIds?: readonly number[];
  applied?: WriteReport;
  /** Details that are too large to store. A command gets them, to print. */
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
  /** While this is true there is nothing to do, so the schedule skips the run. */
  isIdle?: () => boolean;
  /** It may start before Stash has answered. */
  withoutStash?: true;
  /**
   * If a restart interrupts the run, it is not started again: only the user may ask for the rest.
   */
  once?: true;
  notifications?: RunNotifications;
  execute(options: Options, reporter: Reporter): Promise<RunOutcome>;
}
