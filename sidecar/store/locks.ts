// Each lock is a transaction on an empty SQLite file, which the system ends when its holder dies.
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import PQueue from 'p-queue';
import { codeOf, StewardError } from '../model/errors.ts';
import { connect, withErrorCodes } from './sqlite.ts';

export type Release = () => void;
type Mode = 'alone' | 'shared';

const POLL_INTERVAL = 10;

export class Locks {
  private readonly turns = new PQueue({ concurrency: 1 });
  private generation = 0;

  constructor(private readonly folder: string) {}

  /** Undefined while someone else holds it. Any number may share a lock, or one may have it alone. */
  tryAcquire(name: string, mode: Mode = 'alone'): Release | undefined {
    const file = connect(join(this.folder, `${name}.lock`), 0);
    const begin = mode === 'alone' ? 'BEGIN EXCLUSIVE' : 'BEGIN; SELECT 1 FROM sqlite_schema';
    try {
      // A prepared statement would keep the file locked after it is closed.
      withErrorCodes(() => {
        file.exec(`PRAGMA journal_mode = MEMORY; ${begin}`);
      });
      return () => {
        if (file.isOpen) file.close();
      };
    } catch (error) {
      file.close();
      if (codeOf(error) === 'SQLITE_BUSY') return undefined;
      throw error;
    }
  }

  /**
   * A waiter first takes a second lock, so that a holder who comes straight back must queue behind
   * it.
   */
  async acquire(name: string, signal?: AbortSignal): Promise<Release> {
    const releaseQueueLock = await this.waitFor(`${name}-turn`, signal);
    try {
      return await this.waitFor(name, signal);
    } finally {
      releaseQueueLock();
    }
  }

  /** Runs the work under the write lock, first come first served. */
  writing<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const { generation } = this;
    return this.turns.add(async () => {
      if (generation !== this.generation) {
        const message =
          'A backup was restored meanwhile, so this was not written. Check it, and try again.';
        throw new StewardError('restored', message);
      }
      const release = await this.acquire('write');
      try {
        return await work();
      } finally {
        release();
      }
    });
  }

  /** Fails whoever is waiting to write: they decided on data that has just been replaced. */
  rejectWaitingWrites(): void {
    this.generation += 1;
  }

  /** Resolves once nothing in this process is writing. */
  idle(): Promise<void> {
    return this.turns.onIdle();
  }

  async waitFor(name: string, signal?: AbortSignal, mode?: Mode): Promise<Release> {
    for (;;) {
      signal?.throwIfAborted();
      const release = this.tryAcquire(name, mode);
      if (release) return release;
      await sleep(POLL_INTERVAL);
    }
  }
}
