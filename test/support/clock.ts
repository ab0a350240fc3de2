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
 * A fault that ends a request as its time limit would. A short real limit would also strike healthy
 * requests on a busy machine.
 */
export function timeOut(): Fault {
  const { fetch } = globalThis;
  vi.stubGlobal('fetch', async (...args: Parameters<typeof fetch>) => {
    const response = await fetch(...args);
    if (response.headers.has('x-time-out')) throw new DOMException('Late', 'TimeoutError');
    return response;
  });
  return () => ({ status: 204, headers: { 'x-time-out': 'yes' } });
}
