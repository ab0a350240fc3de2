import { isDeepStrictEqual } from 'node:util';
import type { TypedDocumentNode } from '@graphql-typed-document-node/core';
import type { GraphqlClient } from '../../lib/http/client.ts';
import { writeAll } from '../../lib/http/writing.ts';
import { pause } from '../../lib/system/pause.ts';
import { FindJobDocument, PluginJobsDocument, type JobStateFragment } from './generated.ts';

const FIRST_PAUSE = 50;
const LONGEST_PAUSE = 500;
/** Stash runs one job at a time, so one may wait for hours behind a scan. */
const LONGEST_PAUSE_IN_QUEUE = 3000;

/** Queueing takes no time, so only the bytes of a job's list are limited. */
const ANY_NUMBER = { first: Infinity, most: Infinity };

/** Queues a job for the items, or several where one request cannot hold them. Gives the jobs' ids. */
export async function queueJobs<Variables extends object>(
  graphql: GraphqlClient,
  document: TypedDocumentNode<{ result: string }, Variables>,
  items: readonly string[],
  variablesFor: (part: string[]) => Variables,
): Promise<string[]> {
  const queue = (part: string[]) => graphql.request(document, variablesFor(part));
  const ids: string[] = [];
  for await (const { result } of writeAll(graphql.sizeOf(document, ANY_NUMBER), items, queue))
    ids.push(result.result);
  return ids;
}

export const hasEnded = ({ status }: Pick<JobStateFragment, 'status'>): boolean =>
  ['FINISHED', 'FAILED', 'CANCELLED'].includes(status);

/** Undefined once Stash has forgotten the job: after a restart, or ten later jobs. */
export async function readJob(
  graphql: GraphqlClient,
  id: string,
): Promise<JobStateFragment | undefined> {
  return (await graphql.request(FindJobDocument, { id })).result ?? undefined;
}

/** Each new state of a job, until it ends or is forgotten. An aborted signal throws its reason. */
export async function* followJob(
  read: () => Promise<JobStateFragment | undefined>,
  signal: AbortSignal = new AbortController().signal,
): AsyncGenerator<JobStateFragment> {
  let last: JobStateFragment | undefined;
  for (let wait = FIRST_PAUSE; ; wait = Math.min(2 * wait, LONGEST_PAUSE_IN_QUEUE)) {
    signal.throwIfAborted();
    const state = await read();
    if (!state) return;
    if (!isDeepStrictEqual(state, last)) yield state;
    if (hasEnded(state)) return;
    last = state;
    await pause(state.status === 'READY' ? wait : Math.min(wait, LONGEST_PAUSE), signal);
  }
}

/** Resolves once a job is out of Stash's queue, with its last state that was seen. */
export async function waitForJob(
  graphql: GraphqlClient,
  id: string,
  signal?: AbortSignal,
): Promise<JobStateFragment | undefined> {
  let last: JobStateFragment | undefined;
  for await (const state of followJob(() => readJob(graphql, id), signal)) last = state;
  return last;
}

/**
 * Waits up to `timeout` milliseconds for that job to end, or for all jobs. False if they did not.
 */
export async function endsWithin(
  graphql: GraphqlClient,
  timeout: number,
  id?: string,
  signal: AbortSignal = new AbortController().signal,
): Promise<boolean> {
  const deadline = Date.now() + timeout;
  for (let wait = FIRST_PAUSE; ; wait = Math.min(2 * wait, LONGEST_PAUSE)) {
    signal.throwIfAborted();
    const { jobQueue } = await graphql.request(PluginJobsDocument, {});
    if (!jobQueue?.some((job) => !hasEnded(job) && job.id === (id ?? job.id))) return true;
    if (Date.now() >= deadline) return false;
    await pause(wait, signal);
  }
}
