import type { Steward } from '../app/steward.ts';
import type { Background } from '../core/background.ts';
import { pause } from '../lib/system/pause.ts';
import { messageOf, StewardError } from '../model/errors.ts';

interface Work extends Pick<Background<Steward>, 'name' | 'dependsOn'> {
  run: (signal: AbortSignal) => Promise<void>;
}

/** Any process may change the settings, so they are polled. */
const SETTINGS_POLL = 500;
const LONGEST_PAUSE = 60_000;

/** Keeps a piece of background work going on the settings in force, until told to stop. It never rejects. */
export async function supervise(steward: Steward, work: Work, signal: AbortSignal): Promise<void> {
  const { dependsOn } = work;
  if (!dependsOn) return retrying(steward, work, signal);
  let current: { restartKey: string; stopping: AbortController; ended: Promise<void> } | undefined;
  while (!signal.aborted) {
    try {
      const restartKey = JSON.stringify([dependsOn(steward)]);
      if (restartKey !== current?.restartKey) {
        current?.stopping.abort();
        await current?.ended;
        const stopping = new AbortController();
        const ended = retrying(steward, work, AbortSignal.any([signal, stopping.signal]));
        current = { restartKey, stopping, ended };
      }
    } catch (error) {
      steward.log.debug({ err: error }, 'Could not read the settings.');
    }
    await pause(SETTINGS_POLL, signal);
  }
  await current?.ended;
}

async function retrying(steward: Steward, { name, run }: Work, signal: AbortSignal): Promise<void> {
  let lastMessage = '';
  for (let wait = 1000; !signal.aborted; wait = Math.min(2 * wait, LONGEST_PAUSE)) {
    try {
      await run(signal);
      return;
    } catch (error) {
      if (wasStopped(signal)) return;
      const message = `${name} stopped, and will be tried again. ${messageOf(error)}`;
      if (message !== lastMessage)
        steward.log.error(error instanceof StewardError ? {} : { err: error }, message);
      lastMessage = message;
    }
    await pause(wait, signal);
  }
}

/**
 * A function, because the compiler assumes that `signal.aborted` cannot change across an `await`.
 */
const wasStopped = (signal: AbortSignal): boolean => signal.aborted;
