import { setImmediate, setTimeout as sleep } from 'node:timers/promises';

/** Waits that many milliseconds, or until the signal says to stop. */
export const pause = (time: number, signal: AbortSignal): Promise<void> =>
  sleep(time, undefined, { signal }).catch(() => undefined);

/** How long background work waits before it checks again, given the usual time. In milliseconds. */
export type PollInterval = (usual: number) => number;

/** In milliseconds. */
const LONGEST_BUSY_TIME = 20;
let nextYieldAt = 0;

/**
 * Call this in long loops that never wait. Now and then it lets other work run, such as requests.
 */
export async function yieldToOtherWork(): Promise<void> {
  if (performance.now() < nextYieldAt) return;
  await setImmediate();
  nextYieldAt = performance.now() + LONGEST_BUSY_TIME;
}
