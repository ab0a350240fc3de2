// Ways to let time pass without waiting for it.
import { setTimeout as sleep } from 'node:timers/promises';
import { onTestFinished, vi } from 'vitest';
import type { Fault } from './front.ts';
import { isLive } from './live.ts';

/** Moves the clock of Steward and the stand-ins on. A real server's clock has to be waited for. */
export async function letPass(milliseconds: number) {
  if (isLive) return sleep(milliseconds);
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + milliseconds, shouldAdvanceTime: true });
  onTestFinished(() => void vi.useRealTimers());
}

/**
 * A server that never answers, so that every time limit now running is reached. A short real limit
 * would also strike healthy requests on a busy machine.
 */
export function hangUntilTimeOut(): Fault {
  const timeout = AbortSignal.timeout.bind(AbortSignal);
  const limits: AbortController[] = [];
  vi.spyOn(AbortSignal, 'timeout').mockImplementation((milliseconds) => {
    const limit = new AbortController();
    limits.push(limit);
    return AbortSignal.any([limit.signal, timeout(milliseconds)]);
  });
  return () => {
    for (const limit of limits.splice(0)) limit.abort(new DOMException('Late', 'TimeoutError'));
    return new Promise(() => {});
  };
}
