// The limits on time and rate in docs/reference/limits.md, each from both sides, by a clock that the test moves.
import { once } from 'node:events';
import { syncBuiltinESMExports } from 'node:module';
import timers from 'node:timers/promises';
import { parse } from 'graphql';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { Sender } from '../../sidecar/features/notify/sender.ts';
import { DEFAULT_OPTIONS, requestQueue } from '../../sidecar/lib/http/client.ts';
import { Scrapers } from '../../sidecar/servers/stash/scrapers.ts';
import { Stash } from '../../sidecar/servers/stash/stash.ts';
import { fetchTrailer } from '../../sidecar/shared/filing/trailer.ts';

const [SECOND, MINUTE, HOUR] = [1000, 60_000, 3_600_000];

beforeEach(() => {
  // Neither this nor `AbortSignal.timeout` follows the fake clock by itself.
  vi.spyOn(timers, 'setTimeout').mockImplementation(
    (delay) => new Promise((resolve) => setTimeout(resolve, delay)),
  );
  syncBuiltinESMExports();
  vi.useFakeTimers({ toFake: ['Date', 'setTimeout', 'clearTimeout'] });
  vi.spyOn(AbortSignal, 'timeout').mockImplementation((delay) => {
    const deadline = new AbortController();
    setTimeout(() => deadline.abort(new DOMException('Late', 'TimeoutError')), delay);
    return deadline.signal;
  });
});

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  syncBuiltinESMExports();
});

/** Every request gets this answer, and none leaves the process. Gives the times at which they came. */
function answering(answer) {
  const [start, times] = [Date.now(), []];
  vi.spyOn(globalThis, 'fetch').mockImplementation(async (_, init) => {
    times.push(Date.now() - start);
    return answer(init);
  });
  return times;
}

const hanging = ({ signal }) => once(signal, 'abort').then(() => signal.throwIfAborted());
const limiting = (seconds) => () =>
  new Response('', { status: 429, headers: { 'retry-after': seconds } });
const stash = () => new Stash('http://stash.invalid', '');
const send = (verb) => stash().graphql.request(parse(`${verb} Kites { kites }`), {});

/** Moves the clock until the work has failed. Gives its message. */
async function failureOf(work) {
  let failure;
  work.catch((error) => (failure = error));
  while (!failure) await vi.advanceTimersToNextTimerAsync();
  return failure.message;
}

it.each([
  ['a request', 30 * SECOND, () => send('mutation')],
  ['a trailer', 5 * MINUTE, () => fetchTrailer('http://site.invalid/a.mp4', 'a.mp4', 't.{ext}')],
])('waits for %s for %i ms', async (_, limit, ask) => {
  answering(hanging);
  const start = Date.now();

  expect(await failureOf(ask())).toContain('no answer in time');
  expect(Date.now() - start).toBe(limit);
});

it('waits for a scraper for 150 seconds', async () => {
  answering(() => Response.json({ data: { listScrapers: [] } }));
  const scrapers = await Scrapers.of(stash());
  const times = answering(hanging);

  const scraper = { id: 'kites', name: 'Kites', abilities: [{ kind: 'scene', methods: ['name'] }] };
  await failureOf(scrapers.byName(scraper, 'scene', 'Kite Day'));

  expect(times[1]).toBe(150 * SECOND + DEFAULT_OPTIONS.backOff);
});

it.each([
  ['a read three times', 'query', () => new Response('', { status: 502 }), [0, 500, 1500]],
  ['a write once', 'mutation', () => new Response('', { status: 502 }), [0]],
  [
    'a limited request 6 more times',
    'query',
    limiting('900'),
    [0, 1, 2, 3, 4, 5, 6].map((n) => n * 15 * MINUTE),
  ],
  ['once, if the pause would be over 15 minutes', 'query', limiting('901'), [0]],
])('tries %s', async (_, verb, answer, expected) => {
  const times = answering(answer);

  await failureOf(send(verb));

  expect(times).toEqual(expected);
});

it('spaces requests by the rate, and has 4 under way at most', async () => {
  const queue = requestQueue(240);
  const [start, times] = [Date.now(), []];
  for (let n = 0; n < 5; n += 1)
    void queue.add(() => {
      times.push(Date.now() - start);
      return new Promise((resolve) => setTimeout(resolve, MINUTE));
    });

  await vi.runAllTimersAsync();

  expect(times).toEqual([0, 250, 500, 750, MINUTE]);
});

it('tries a notification ten times, over twelve hours', async () => {
  const channel = {
    id: 'den',
    share: (digest) => digest,
    send: () => Promise.reject(new Error('Down')),
  };
  const courier = new Sender({
    ...DEFAULT_OPTIONS,
    channels: () => [channel],
    timeout: () => SECOND,
  });
  const start = Date.now();
  let delivery = { channel: 'den', digest: {}, attempts: 0 };

  do {
    vi.setSystemTime(delivery.nextAttemptAt ?? start);
    delivery = await courier.attempt(delivery, new AbortController().signal);
  } while (delivery.nextAttemptAt);

  expect(delivery).toMatchObject({ attempts: 10, state: 'failed' });
  expect(Math.round((Date.now() - start) / HOUR)).toBe(12);
});
