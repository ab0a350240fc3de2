// Runs before each test file.
import { afterEach, vi } from 'vitest';
import { DEFAULT_STASH_URL } from '../../sidecar/config/settings.ts';

// Files share a process, so a fake clock must not outlast its test.
afterEach(() => void vi.useRealTimers());

// A command without STASH_URL asks the default address, where the developer's own Stash may be.
const refusal = Object.assign(new Error('connect ECONNREFUSED'), { code: 'ECONNREFUSED' });
if (!('isGuarded' in fetch)) {
  const send = fetch;
  const guarded = (url, init) =>
    String(url).startsWith(`${DEFAULT_STASH_URL}/`)
      ? Promise.reject(new TypeError('fetch failed', { cause: refusal }))
      : send(url, init);
  globalThis.fetch = Object.assign(guarded, { isGuarded: true });
}
