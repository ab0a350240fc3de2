import { setTimeout as sleep } from 'node:timers/promises';
import { loadParts } from '../app/parts.ts';
import type { RunsPart } from '../core/feature.ts';
import { messageOf } from '../model/errors.ts';
import * as gql from '../servers/stash/generated.ts';
import type { Stash } from '../servers/stash/stash.ts';
import { MAILBOX_ID, type TaskMessage } from './protocol.ts';

const parts: RunsPart<never>[] = await loadParts('runs');

/** The buttons under Settings > Tasks in Stash, and the runs that they start. */
export const TASKS = parts
  .flatMap(({ runs }) => runs)
  .flatMap(({ kind, task }) => (task ? { kind, options: {}, ...task } : []));

interface TaskOptions {
  /** Queues the run, and says so in words for Stash's log. */
  onTask: (kind: string, options: Record<string, unknown>) => string;
  log: { info(message: string): void; warn(message: string): void };
  signal: AbortSignal;
  /** Between looks at the mailbox, in milliseconds. */
  interval?: number;
}

/** Answers the task buttons until the signal stops it. It never rejects. */
export async function answerTasks(stash: Stash, options: TaskOptions): Promise<void> {
  const { log, signal, interval = 1000 } = options;
  let reply: TaskMessage | undefined;
  let isFailing = false;
  while (!signal.aborted) {
    try {
      const request = await readMailbox(stash);
      if (request.task) {
        // A request that is still there after its answer was lost must not start a second run.
        if (!reply || reply.id !== request.id) reply = await replyTo(stash, request, options);
        const settings = { ...reply };
        await stash.graphql.request(gql.ConfigurePluginDocument, { id: MAILBOX_ID, settings });
      }
      if (isFailing) log.info('Stash answers again.');
      isFailing = false;
    } catch (error) {
      if (!isFailing) log.warn(`The task buttons are waiting for Stash. ${messageOf(error)}`);
      isFailing = true;
    }
    await sleep(interval, undefined, { signal }).catch(() => undefined);
  }
}

async function readMailbox(stash: Stash): Promise<TaskMessage> {
  const reply = await stash.graphql.request(gql.PluginSettingsDocument, { id: MAILBOX_ID });
  return reply.configuration.plugins[MAILBOX_ID] ?? {};
}

async function replyTo(
  stash: Stash,
  request: TaskMessage,
  { onTask }: TaskOptions,
): Promise<TaskMessage> {
  const { id } = request;
  const task = TASKS.find(({ kind }) => kind === request.task);
  if (!task) return { id, error: 'Steward does not know this task. Restart Steward.' };
  if (!(await isTaskRunning(stash)))
    return { id, error: 'The task is no longer running in Stash.' };
  try {
    return { id, answer: onTask(task.kind, task.options) };
  } catch (error) {
    return { id, error: messageOf(error) };
  }
}

/** A task that was cancelled, or whose Stash was stopped, leaves its request behind. */
async function isTaskRunning(stash: Stash): Promise<boolean> {
  const { jobQueue } = await stash.graphql.request(gql.PluginJobsDocument, {});
  return (jobQueue ?? []).some(
    (job) => job.status === 'RUNNING' && job.description.startsWith('Running plugin task'),
  );
}
