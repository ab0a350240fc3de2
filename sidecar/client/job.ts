import type { GraphqlClient } from '../lib/http/client.ts';
import { StewardError } from '../model/errors.ts';
import { StopJobDocument, type JobStateFragment } from '../servers/stash/generated.ts';
import { followJob, hasEnded, readJob } from '../servers/stash/jobs.ts';

export type JobState = Readonly<JobStateFragment>;

/** A job did not finish, or Stash no longer knows whether it did. */
export class JobError extends StewardError {
  constructor(
    override readonly code: 'job-failed' | 'job-cancelled' | 'job-lost',
    message: string,
  ) {
    super(code, message);
  }
}

interface WaitOptions {
  /** Stops the waiting, by throwing the signal's reason. The job goes on. */
  signal?: AbortSignal;
}

/** Work in Stash's own queue. */
export class Job {
  readonly #graphql: GraphqlClient;
  readonly #onEnd: () => void;
  #last?: JobState;

  constructor(
    readonly id: string,
    graphql: GraphqlClient,
    onEnd: () => void,
  ) {
    this.#graphql = graphql;
    this.#onEnd = onEnd;
  }

  /** Each new state as it comes, up to the last. Throws a JobError unless the job finishes. */
  async *follow({ signal }: WaitOptions = {}): AsyncGenerator<JobState, void> {
    yield* followJob(() => this.#read(), signal);
    this.#finished();
  }

  /** The last state. Throws a JobError unless the job finishes. */
  async wait(options?: WaitOptions): Promise<JobState> {
    const states = this.follow(options);
    while (!(await states.next()).done);
    return this.#finished();
  }

  /** Asks Stash to stop the job. What it has done so far stays. */
  async cancel(): Promise<void> {
    const state = await this.#read();
    if (state && !hasEnded(state)) await this.#graphql.request(StopJobDocument, { id: this.id });
  }

  async #read(): Promise<JobState | undefined> {
    const last = this.#last;
    if (last && hasEnded(last)) return last;
    const state = await readJob(this.#graphql, this.id);
    // A restarted Stash counts its jobs from one again.
    const own = !last || state?.addTime === last.addTime ? state : undefined;
    if (!own || hasEnded(own)) this.#onEnd();
    this.#last = own ?? last;
    return own;
  }

  #finished(): JobState {
    const last = this.#last;
    const name = `Stash's job ${this.id}`;
    if (last?.status === 'FINISHED') return last;
    if (last?.status === 'CANCELLED') throw new JobError('job-cancelled', `${name} was cancelled.`);
    if (last?.status === 'FAILED')
      throw new JobError('job-failed', `${name} failed: ${last.error ?? 'its log says why'}`);
    const message = `${name} is no longer known: Stash has restarted, or has ended ten jobs since.`;
    throw new JobError('job-lost', message);
  }
}
