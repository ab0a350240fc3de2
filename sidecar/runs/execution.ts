import type { Logger } from 'pino';
import { now } from '../model/dates.ts';
import { messageOf, StewardError } from '../model/errors.ts';
import { isFailure, type WriteReport } from '../model/history.ts';
import { MOST_TITLES } from '../model/notification.ts';
import { problemInWords } from '../model/run.ts';
import type { LogLine, Monitor, Problem, Progress, Run, RunResult, Trigger } from '../model/run.ts';
import { isDiskTrouble } from '../store/database.ts';
import type { RunRecords } from '../store/runs.ts';
import type { Reporter, RunType } from './run-type.ts';

/** How often progress is stored, and a cancellation from another process is looked for. */
const HEARTBEAT = 300;
/** The most problems that a run's result keeps. The log has all of them. */
const MOST_PROBLEMS = 1000;
/** Each commit waits for the disk, so lines of the log are stored together, by the next heartbeat. */
const MOST_UNSTORED = 1000;

/** How a run ended, with the details that are not stored, and that only this process gets. */
export interface Ended {
  run: Run;
  applied?: WriteReport;
  claimIds?: readonly number[];
  details?: unknown;
  /** For each count, the titles of the first few things that it counted. */
  titles?: Partial<Record<string, string[]>>;
  fault?: unknown;
}

/** One run, while it runs. */
export class Execution implements Reporter {
  readonly trigger: Trigger;
  readonly signal: AbortSignal;
  private readonly cancellation = new AbortController();
  private readonly result: RunResult = { counts: {}, proposals: 0, problems: [] };
  private readonly titles: Partial<Record<string, string[]>> = {};
  private hasErrors = false;
  private unstored: Omit<LogLine, 'id'>[] = [];

  constructor(
    private run: Run,
    private readonly records: RunRecords,
    private readonly logger: Logger,
    private readonly monitor: Monitor,
    /** Whether it goes back in the queue when `monitor` stops it. */
    private readonly resumes: boolean,
  ) {
    this.trigger = run.trigger;
    this.signal = AbortSignal.any([
      this.cancellation.signal,
      ...(monitor.signal ? [monitor.signal] : []),
    ]);
  }

  progress = (progress: Progress): void => {
    this.run = { ...this.run, progress };
    this.monitor.progress?.(progress);
  };

  log = (message: string): void => this.write('info', message);

  report = (problem: Problem): void => {
    this.hasErrors ||= problem.severity === 'error';
    if (this.result.problems.length < MOST_PROBLEMS) this.result.problems.push(problem);
    this.monitor.report?.(problem);
    this.write(problem.severity, problemInWords(problem));
  };

  count = (name: string, by = 1, title?: string): void => {
    const titles = (this.titles[name] ??= []);
    if (title && titles.length < MOST_TITLES) titles.push(title);
    this.result.counts[name] = (this.result.counts[name] ?? 0) + by;
  };

  cancel(): void {
    this.cancellation.abort();
  }

  async execute(type: RunType): Promise<Ended> {
    this.run = this.records.save({ ...this.run, state: 'running', startedAt: now() });
    this.log('Started.');
    this.storeLines();
    const heartbeat = setInterval(() => this.beat(), HEARTBEAT);
    try {
      const { proposals, applied, claimIds, details } = await type.execute(
        type.options.parse(this.run.options),
        this,
      );
      this.result.proposals = proposals;
      if (applied) this.noteApplied(applied);
      const run = this.end(this.hasErrors ? 'failed' : 'done');
      return { run, applied, claimIds, details, titles: this.titles };
    } catch (fault) {
      if (this.signal.aborted) return { run: this.end('cancelled') };
      if (!(fault instanceof StewardError || isDiskTrouble(fault)))
        this.logger.error({ err: fault }, 'A run had an unexpected error.');
      this.write('error', messageOf(fault));
      return { run: this.end('failed', messageOf(fault)), fault };
    } finally {
      clearInterval(heartbeat);
    }
  }

  private beat(): void {
    try {
      this.records.saveProgress(this.run);
      this.storeLines();
      if (this.records.isAskedToCancel(this.run.id)) this.cancel();
    } catch (error) {
      // The run's own next write will get the same error, and end the run properly.
      this.logger.debug({ err: error }, 'Could not store progress.');
    }
  }

  private noteApplied({ outcomes, ...applied }: WriteReport): void {
    this.result.applied = applied;
    for (const { name, skipped, undo } of outcomes) {
      for (const skip of skipped) {
        this.report({
          severity: (undo ? undo === 'blocked' : isFailure(skip)) ? 'error' : 'warning',
          subject: name,
          message: skip.message,
        });
      }
    }
  }

  private end(outcome: Run['state'], error: string | null = null): Run {
    if (this.signal.aborted && this.resumes && !this.records.isAskedToCancel(this.run.id)) {
      this.log('Stopped because Steward is stopping. It will start again when Steward starts.');
      this.storeLines();
      return this.records.save({ ...this.run, state: 'queued', progress: null, startedAt: null });
    }
    const state = this.signal.aborted ? 'cancelled' : outcome;
    this.log(`Ended: ${state}.`);
    this.storeLines();
    return this.records.save({
      ...this.run,
      state,
      error,
      result: this.result,
      progress: null,
      endedAt: now(),
    });
  }

  private storeLines(): void {
    if (this.unstored.length > 0) this.records.addLines(this.run.id, this.unstored);
    this.unstored = [];
  }

  private write(level: LogLine['level'], message: string): void {
    if (this.unstored.push({ time: now(), level, message }) >= MOST_UNSTORED) this.storeLines();
    const { id: run, kind, trigger } = this.run;
    this.logger[level === 'warning' ? 'warn' : level]({ run, kind, trigger }, message);
  }
}
