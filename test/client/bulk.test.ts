import { expect, it } from 'vitest';
import { callsIn } from '../support/front.ts';
import { faults } from '../support/servers.ts';
import { clientForTest, names, statuses } from './support.ts';

const numbered = (count) => Array.from({ length: count }, (_, index) => ({ name: `Tag ${index}` }));

const tally = (outcomes) => {
  const counts = {};
  for (const status of statuses(outcomes)) counts[status] = (counts[status] ?? 0) + 1;
  return counts;
};

it('starts small, writes up to a hundred to a request, and tells its progress', async () => {
  const { stash, server } = await clientForTest();
  const progress = [];

  const outcomes = await stash.tags.createMany(numbered(260), {
    onProgress: (each) => progress.push(each),
  });

  expect(outcomes.map(({ value }) => value.name)).toEqual(names(numbered(260)));
  const sizes = server.requests.map((request) => callsIn(request, 'tagCreate').length);
  expect(sizes[0]).toBeLessThanOrEqual(25);
  expect(Math.max(...sizes)).toBeGreaterThan(sizes[0]);
  expect(Math.max(...sizes)).toBeLessThanOrEqual(100);
  let done = 0;
  expect(progress).toEqual(sizes.map((size) => ({ done: (done += size), total: 260 })));
});

it('sends less where a proxy limits the size, and fails only what is too large alone', async () => {
  const { stash, server } = await clientForTest();
  server.inject(faults.htmlPage(413), {
    on: ({ variables }) => JSON.stringify(variables).length > 10_000,
  });
  const each = numbered(30).map((tag, index) => ({
    ...tag,
    description: 'a'.repeat(index === 29 ? 20_000 : 3000),
  }));

  expect(tally(await stash.tags.createMany(each))).toEqual({ done: 29, failed: 1 });
  expect(await stash.tags.find().count()).toBe(29);
});

it('lets each item fail alone, an ill-typed one too, and writes none twice', async () => {
  const { stash } = await clientForTest();
  const each = [
    { title: 'A' },
    { title: 'B', date: 'soon' },
    { title: 'C', colour: 'red' },
    { title: 'D' },
    { title: 'E', rating100: 'high' },
  ];

  const outcomes = await stash.scenes.createMany(each);

  expect(statuses(outcomes)).toEqual(['done', 'failed', 'failed', 'done', 'failed']);
  expect(outcomes[1]).toMatchObject({
    item: each[1],
    error: { message: expect.stringContaining('soon') },
  });
  expect(names(await stash.scenes.find().all())).toEqual(['A', 'D']);
});

it('updates, relates and deletes many, around one that is gone', async () => {
  const { stash } = await clientForTest();
  const [a, b] = [
    await stash.scenes.create({ title: 'A' }),
    await stash.scenes.create({ title: 'B' }),
  ];
  const ids = [a.id, '99999', b.id];
  const lists = { tag_ids: [await stash.tags.idOf('Kites', { create: true })] };
  const expected = ['done', 'failed', 'done'];

  expect(statuses(await stash.scenes.updateMany(ids.map((id) => ({ id, code: 'K' }))))).toEqual(
    expected,
  );
  expect(statuses(await stash.scenes.addMany(ids, lists))).toEqual(expected);
  expect(b).toMatchObject({ code: 'K', tags: [{ name: 'Kites' }] });
  expect(statuses(await stash.scenes.removeMany(ids, lists))).toEqual(expected);
  expect(b.tags).toEqual([]);
  expect(statuses(await stash.scenes.deleteMany(ids))).toEqual(expected);
  expect(await stash.scenes.find().count()).toBe(0);
});

it('keeps what it knows when an answer is lost, and sends nothing again', async () => {
  const { stash, server } = await clientForTest();
  server.inject(faults.cutAfter(), { after: 1, times: 1 });

  const outcomes = await stash.tags.createMany(numbered(210));

  const [done, unknown] = server.requests.map((request) => callsIn(request, 'tagCreate').length);
  expect(tally(outcomes)).toEqual({ done, unknown, skipped: 210 - done - unknown });
  expect(await stash.tags.find().count()).toBe(done + unknown);
});

it('stops at a signal', async () => {
  const { stash, server } = await clientForTest();
  const stop = new AbortController();

  const outcomes = await stash.tags.createMany(numbered(110), {
    signal: stop.signal,
    onProgress: () => stop.abort(),
  });

  const done = await stash.tags.find().count();
  expect(tally(outcomes)).toEqual({ done, skipped: 110 - done });
  expect(server.mutations).toHaveLength(1);
});
