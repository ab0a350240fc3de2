import { expect, it, onTestFinished, vi } from 'vitest';
import {
  enforceRetention,
  historyInWords,
  retentionOf,
} from '../../sidecar/features/history/retention.ts';
import { stewardForTest } from '../support/steward.ts';
import { keepPictures } from './support.ts';

async function setUp() {
  const { steward, run } = await stewardForTest();
  const { journal } = steward.store;
  await steward.changeSettings({ retention: { history_days: 3, log_days: 3 } });
  onTestFinished(() => void vi.useRealTimers());
  return {
    steward,
    run,
    write(label, digests = [], undoes = null) {
      const [before, after] = [0, 1].map((n) => ({ image: { url: '/', digest: digests[n] } }));
      const step = { type: 'set', kind: 'tag', name: label, entityId: '1', before, after };
      const batch = journal.openBatch(label, undoes);
      journal.complete(journal.intend(batch, step), step);
      for (const digest of digests)
        journal.keepPicture(digest, { type: 'image/png', bytes: Buffer.of(1) });
      return batch;
    },
    async serveOn(...days) {
      for (const day of days) {
        vi.setSystemTime(day);
        await enforceRetention(steward);
      }
    },
    batches: () => steward.history.batches().items.map(({ label }) => label),
    runs: () => steward.runs.list(undefined, { offset: 0, limit: 9 }).items.map(({ id }) => id),
  };
}

it('forgets old batches with their pictures, and old runs but for the last', async () => {
  const { steward, run, write, serveOn, batches, runs } = await setUp();
  const [onlyOld, both] = ['a', 'b'].map((letter) => letter.repeat(64));
  await serveOn('2026-03-01');
  const old = write('Old', [onlyOld, both]);
  for (const kind of ['sync', 'sync', 'declare']) await run(kind);
  await serveOn('2026-03-02', '2026-03-03');
  write('Recent', [both, both], old);
  await serveOn('2026-03-04');
  expect([batches(), runs().length]).toEqual([['Recent', 'Old'], 3]);

  await steward.changeSettings({ retention: { history_days: 0, log_days: 0 } });
  await serveOn('2026-03-05');
  expect([batches(), runs().length]).toEqual([['Recent', 'Old'], 3]);

  await steward.changeSettings({ retention: { history_days: 3, log_days: 3 } });
  await serveOn('2026-03-05');
  expect([batches(), runs()]).toEqual([['Recent'], ['3', '2']]);
  expect(retentionOf(steward).oldestBatchAt).toBe('2026-03-03T00:00:00.000Z');
  const { journal } = steward.store;
  expect([onlyOld, both].map((digest) => journal.hasPicture(digest))).toEqual([false, true]);
});

it('says what the history weighs, and which setting limits it', async () => {
  const { steward, serveOn, write } = await setUp();
  await serveOn('2026-03-01');
  write('Old', keepPictures(steward, 2, 600_000));
  expect(retentionOf(steward).history).toMatchObject({
    steps: { count: 1 },
    pictures: { count: 2, size: 1_200_000 },
  });
  expect(historyInWords(steward)).toMatch(/^1.2 MB.* 3 days \(`retention.history_days`\)/);

  await serveOn('2026-03-02', '2026-03-03', '2026-03-04', '2026-03-05');
  expect(retentionOf(steward).history.size).toBe(0);
});

it('forgets nothing when the clock jumps years ahead, however often', async () => {
  const { run, write, serveOn, batches, runs } = await setUp();
  await serveOn('2026-03-01', '2026-03-02', '2026-03-03', '2026-03-04');
  write('Recent');
  for (const kind of ['sync', 'sync']) await run(kind);

  await serveOn(...Array(5).fill(['2038-01-01', '2026-03-04']).flat(), '2038-01-01');

  expect([batches(), runs()]).toEqual([['Recent'], ['2', '1']]);
});

it('keeps a batch that was written while the clock was years behind, for its days', async () => {
  const { write, serveOn, batches } = await setUp();
  await serveOn('2026-03-01', '2026-03-02', '2026-03-03', '2026-03-04');
  vi.setSystemTime('1970-01-01');
  write('Recent');

  await serveOn('2026-03-04', '2026-03-05', '2026-03-06', '2026-03-07');
  expect(batches()).toEqual(['Recent']);
  await serveOn('2026-03-08');
  expect(batches()).toEqual([]);
});
