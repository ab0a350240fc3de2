import type { Logger } from 'pino';
import type { TimedSettings } from '../config/schedules.ts';
import { pause } from '../lib/system/pause.ts';
import { now } from '../model/dates.ts';
import { InputError, NotFoundError, StewardError } from '../model/errors.ts';
import { parseInput } from '../model/input.ts';
import type { LogLine, Monitor, Run, RunKind, Trigger } from '../model/run.ts';
import type { Page, Paging } from '../store/database.ts';
import type { Release } from '../store/locks.ts';
import type { Store } from '../store/store.ts';
import { DueTimes } from './due-times.ts';
import { Execution, type Ended } from './execution.ts';
import type { RunType } from './run-type.ts';

type Options = Record<string, unknown>;
type Listener = (ended: Ended) => Promise<void> | void;

/** How soon a queued run starts after another process has released the lock of its kind. */
const QUEUE_POLL = 1000;

/** Queues and executes runs. Two runs of one kind never overlap, even in different processes. */
export class Runs {
  private readonly dueTimes: DueTimes;
  private readonly listeners: Listener[] = [];
  /** The runs at work in this process, by id. */
  private readonly executions = new Map<string, Execution>();
  private wake = new AbortController();

  constructor(
    readonly types: readonly RunType[],
    private readonly store: Pick<Store, 'runs' | 'locks' | 'memory' | 'transaction'>,
    private readonly logger: Logger,
    settings: () => TimedSettings,
  ) {
    this.dueTimes = new DueTimes(store.memory('schedules'), settings);
  }

  /** Calls the listener for each run that ends in this process. Its errors never fail the run. */
  onEnd(listener: Listener): void {
    this.listeners.push(listener);
  }

  kinds(): RunKind[] {
    return this.types.map(({ kind, label, isIdle }) => {
      const schedule = this.dueTimes.scheduleOf(kind);
      return {
        kind,
        label,
        last: this.store.runs.lastEnded(kind) ?? null,
        schedule: schedule?.next && isIdle?.() ? { ...schedule, next: null } : schedule,
      };
    });
  }

  list(kind: string | undefined, paging: Paging): Page<Run> {
    return this.store.runs.list(kind, paging);
  }

  get(id: string): Run {
    const run = this.store.runs.get(id);
    if (!run) throw new NotFoundError(`There is no run ${id}.`);
    return run;
  }

  log(id: string, paging: Paging): Page<LogLine> {
    return this.store.runs.lines(this.get(id).id, paging);
  }

  /**
   * Runs it in this process, after any run of the same kind has ended. Throws the error that ends
   * it.
   */
  async run(
    kind: string,
    options: Options = {},
    monitor: Monitor = {},
    trigger: Trigger = 'command',
  ): Promise<Ended> {
    const request = this.requestFor(kind, options, trigger);
    const name = lockOf(kind);
    let release = this.store.locks.tryAcquire(name);
    if (!release) monitor.progress?.({ label: `Waiting for another ${kind} run`, done: 0 });
    release ??= await this.store.locks.acquire(name, monitor.signal);
    const ended = await this.execute(kind, release, monitor, () =>
      this.store.runs.add({ ...request, state: 'running' }),
    );
    if ('fault' in ended) throw ended.fault;
    return ended;
  }

  /**
   * Queues a run for `work` to start. A request that is in the queue already is not added again.
   */
  enqueue(kind: string, options: Options, trigger: Trigger): Run {
    const request = this.requestFor(kind, options, trigger);
    const isSame = (run: Run): boolean =>
      JSON.stringify([run.kind, run.options, run.trigger]) ===
      JSON.stringify([kind, request.options, trigger]);
    const run = this.store.runs.inState('queued').find(isSame) ?? this.store.runs.add(request);
    this.wake.abort();
    return run;
  }

  /** Queues the scheduled runs that are due: one of each kind, however many times were missed. */
  enqueueDue(): void {
    if (!this.dueTimes.needsAdvancing()) return;
    this.store.transaction(() => {
      for (const kind of this.dueTimes.advance()) {
        const type = this.types.find((each) => each.kind === kind);
        if (type && !type.isIdle?.()) this.enqueue(kind, {}, 'schedule');
      }
    });
  }

  cancel(id: string): Run {
    const run = this.get(id);
    if (run.state === 'queued')
      return this.store.runs.save({ ...run, state: 'cancelled', endedAt: now() });
    this.store.runs.askToCancel(id);
    this.executions.get(id)?.cancel();
    return run;
  }

  /** Keeps runs from starting during `work`. Throws if one is running already. */
  async whileNoneRuns<Result>(work: () => Promise<Result>): Promise<Result> {
    const held = this.types.map((type) => ({
      label: type.label,
      release: this.store.locks.tryAcquire(lockOf(type.kind)),
    }));
    try {
      const busy = held.find(({ release }) => !release);
      if (!busy) return await work();
      const message = `"${busy.label}" is running. Wait for it to end, or cancel it under Activity.`;
      throw new StewardError('data-in-use', message);
    } finally {
      for (const { release } of held) release?.();
    }
  }

  /** Works through the queue until told to stop, and then waits for what it has started. */
  async work(signal: AbortSignal, connected = Promise.resolve()): Promise<void> {
    let hasStash = false;
    void connected.then(() => {
      hasStash = true;
      this.wake.abort();
    });
    const active = new Set<Promise<unknown>>();
    const logError = (error: unknown): void =>
      this.logger.error({ err: error }, 'The queue of runs had an error.');
    signal.addEventListener('abort', () => this.wake.abort());
    while (!signal.aborted) {
      this.wake = new AbortController();
      try {
        for (const started of this.startQueued(signal, hasStash)) {
          const work = started.catch(logError).finally(() => active.delete(work));
          active.add(work);
        }
      } catch (error) {
        logError(error);
      }
      await pause(QUEUE_POLL, this.wake.signal);
    }
    await Promise.all(active);
  }

  private *startQueued(signal: AbortSignal, hasStash: boolean): Generator<Promise<unknown>> {
    for (const { id, kind } of [
      ...this.store.runs.inState('queued'),
      ...this.store.runs.inState('running'),
    ]) {
      const type = this.types.find((each) => each.kind === kind);
      const release =
        type && (hasStash || type.withoutStash) && this.store.locks.tryAcquire(lockOf(kind));
      if (!release) continue;
      if (this.get(id).state === 'queued') {
        yield this.execute(kind, release, { signal }, () => this.get(id)).then(() =>
          this.wake.abort(),
        );
      } else {
        this.closeAbandoned(kind);
        release();
      }
    }
  }

  private async execute(
    kind: string,
    release: Release,
    monitor: Monitor,
    getRun: () => Run,
  ): Promise<Ended> {
    let ended: Ended;
    try {
      this.closeAbandoned(kind);
      const [run, type] = [getRun(), this.typeOf(kind)];
      const resumes = run.state === 'queued' && !type.once;
      const execution = new Execution(run, this.store.runs, this.logger, monitor, resumes);
      this.executions.set(run.id, execution);
      ended = await execution.execute(type).finally(() => this.executions.delete(run.id));
    } finally {
      release();
    }
    await this.notifyListeners(ended);
    return ended;
  }

  private async notifyListeners(ended: Ended): Promise<void> {
    if (ended.run.state === 'queued') return;
    for (const listener of this.listeners) {
      try {
        await listener(ended);
      } catch (error) {
        this.logger.error({ err: error }, 'Could not report the end of a run.');
      }
    }
  }

  /**
   * The caller holds this kind's lock, so a run that is still marked as running has lost its
   * process. It is queued again only once, because it may be what killed the process.
   */
  private closeAbandoned(kind: string): void {
    const error = 'Steward stopped before this run ended. Run it again to finish it.';
    for (const run of this.store.runs.inState('running').filter((each) => each.kind === kind)) {
      const type = this.types.find((each) => each.kind === kind);
      const isWanted = run.trigger !== 'command' && !this.store.runs.isAskedToCancel(run.id);
      const saved = this.store.runs.save(
        isWanted && type && !type.once && !run.recovered
          ? { ...run, state: 'queued', recovered: true, progress: null, startedAt: null }
          : { ...run, state: 'failed', error, progress: null, endedAt: now() },
      );
      void this.notifyListeners({ run: saved });
    }
  }

  private requestFor(kind: string, given: Options, trigger: Trigger): Omit<Run, 'id'> {
    const type = this.typeOf(kind);
    const options = trigger === 'schedule' ? { ...type.scheduled, ...given } : given;
    parseInput(type.options, options);
    const blank = { progress: null, result: null, error: null, startedAt: null, endedAt: null };
    return { kind, options, trigger, state: 'queued', queuedAt: now(), ...blank };
  }

  private typeOf(kind: string): RunType {
    const type = this.types.find((each) => each.kind === kind);
    const known = this.types.map((each) => each.kind).join(', ');
    if (!type)
      throw new InputError(`There is no kind of run called "${kind}". There are: ${known}.`);
    return type;
  }
}

const lockOf = (kind: string): string => `run-${kind}`;
