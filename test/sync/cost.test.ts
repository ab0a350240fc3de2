import { afterEach, describe, expect, it, vi } from 'vitest';
import { timeOut } from '../support/clock.ts';
import { callsIn } from '../support/front.ts';
import { faults } from '../support/servers.ts';
import { LONG_AGO, syncForTest } from './support.ts';

afterEach(() => vi.useRealTimers());

/** Enough links for the edit feed to be worth reading. */
async function library(size = 450, options = {}) {
  const world = await syncForTest(options);
  const { stash, box } = world;
  const ids = await box.seed.createMany(
    'scene',
    Array.from({ length: size }, (_, n) => ({ title: `Walk ${n}` })),
  );
  const link = (id) => [{ endpoint: box.endpoint, id, linkedAt: LONG_AGO }];
  await stash.seed.createMany(
    'scene',
    ids.map((id, n) => ({ title: `Walk ${n}`, date: '2020-01-01', stash_ids: link(id) })),
  );
  const retitle = async (...numbers) => {
    for (const n of numbers) await box.seed.edit('scene', ids[n], { title: `Stroll ${n}` });
    return numbers.map((n) => `Walk ${n}: update title Walk ${n} > Stroll ${n}`).sort();
  };
  const requestsOf = async (work) => {
    box.forget();
    await work();
    return box.requests.length;
  };
  return { ...world, ids, retitle, requestsOf };
}

const idsIn = (request) => callsIn(request, 'findScene').length;

const scenesAskedOf = (box) => box.requests.reduce((sum, request) => sum + idsIn(request), 0);

/** Once that many scenes have been asked for. */
function afterScenes(count) {
  let asked = 0;
  return { on: (request) => idsIn(request) > 0 && (asked += idsIn(request)) > count };
}

describe('requests to the Stash-Box', () => {
  it('are few at first, and fewer later', async () => {
    const { box, sync, lines, linked, retitle, requestsOf } = await library(1300);
    const tags = [await linked('tag', { name: 'Kite' }), await linked('tag', { name: 'Wind' })];
    await linked('scene', { title: 'Kite Day', tag_ids: [tags[1].id] });
    expect(await requestsOf(sync)).toBeLessThanOrEqual(1303 / 50 + 20);
    expect(await requestsOf(sync)).toBeLessThanOrEqual(2);

    const expected = await retitle(0, 650, 1299);
    await box.seed.merge('tag', [tags[0].id], await box.seed.create('tag', { name: 'Kites' }));
    await box.seed.destroy('tag', tags[1].id);
    expect(await requestsOf(sync)).toBeLessThanOrEqual(15);
    expect(lines()).toEqual(
      expect.arrayContaining([
        ...expected,
        'Kite Day: update tags Wind >',
        'Kite: update name Kite > Kites',
      ]),
    );
  });

  it('sweep with --full, and weekly, for what the feed cannot show', async () => {
    const { box, ids, sync } = await library();
    await sync();
    await box.seed.overwrite('scene', ids[1], { title: 'Unseen' });
    expect(await sync()).toEqual([]);
    expect(await sync({ full: true })).toHaveLength(1);

    await box.seed.overwrite('scene', ids[2], { title: 'Unseen' });
    vi.useFakeTimers({
      toFake: ['Date'],
      now: Date.now() + 7 * 24 * 3600_000,
      shouldAdvanceTime: true,
    });
    expect(await sync()).toHaveLength(2);
  });

  it('sweep when the feed would cost more', async () => {
    const { box, sync, retitle, requestsOf, lines } = await library();
    await sync();
    const expected = await retitle(7);
    const edit = {
      closed: '2999-01-01T00:00:00Z',
      operation: 'MODIFY',
      target_type: 'TAG',
      target: null,
      merge_sources: [],
    };
    const endless = ({ data }) =>
      (data.result.edits = Array.from({ length: 100 }, (_, id) => ({ ...edit, id: String(id) })));
    box.inject(faults.rewrite(endless), { on: 'EditFeed' });
    expect(await requestsOf(sync)).toBeLessThanOrEqual(2 * 5 + 1);
    expect(lines()).toEqual(expected);
  });
});

describe('a fault', () => {
  it.each([
    ['an HTML page', faults.htmlPage],
    ['a timeout', timeOut],
    ['a cut connection', faults.cutAfter],
  ])('such as %s fails the run, and the next resumes and finds everything', async (_, fault) => {
    const { box, run, sync, retitle, requestsOf, lines } = await library();
    const early = await retitle(0, 449);
    box.inject(fault(), afterScenes(200));
    expect((await run('sync')).state).toBe('failed');
    box.mend();
    await requestsOf(sync);
    expect(scenesAskedOf(box)).toBeLessThanOrEqual(250);
    expect(lines()).toEqual(early);

    const late = await retitle(5);
    box.inject(faults.cutAfter(), { on: 'FindScene' });
    expect((await run('sync')).state).toBe('failed');
    box.mend();
    expect(await sync()).toEqual([...early, ...late].sort());
  });

  it('in a sweep does not start it over', async () => {
    const { box, ids, run, sync, requestsOf, lines } = await library();
    await sync();
    for (const n of [0, 449]) await box.seed.overwrite('scene', ids[n], { title: 'Unseen' });
    box.inject(faults.htmlPage(), afterScenes(400));
    await run('sync', { full: true });
    box.mend();
    await requestsOf(sync);
    expect(scenesAskedOf(box)).toBeLessThan(450 / 4);
    expect(lines()).toHaveLength(2);
  });

  it("of one endpoint leaves the others running, and shows the server's words", async () => {
    const { stash, boxes, command, lines } = await syncForTest({ boxes: 2 });
    for (const box of boxes) {
      const id = await box.seed.create('tag', { name: box.name });
      await stash.seed.create('tag', {
        name: box.name,
        stash_ids: [{ endpoint: box.endpoint, id }],
      });
      await box.seed.edit('tag', id, { description: 'New' });
    }
    boxes[0].inject(faults.refusal('closed for repairs'));
    expect(await command('sync')).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/Box 1.*closed for repairs/),
    });
    expect(lines()).toEqual(['Box 2: update description > New']);
  });

  it('such as a 429 is waited out', async () => {
    const { box, linked, sync } = await syncForTest();
    await (await linked('tag', { name: 'Kite' })).edit({ name: 'Kites' });
    box.inject(faults.rateLimit(1), { times: 1 });
    expect(await sync()).toHaveLength(1);
  });
});

it('syncs by id with no feed and a small batch limit', async () => {
  const { box, sync, retitle } = await library();
  box.inject(faults.noEditFeed());
  box.inject(faults.batchLimit(25));
  const first = await retitle(3);
  expect(await sync()).toEqual(first);
  const second = await retitle(400);
  expect(await sync()).toEqual([...first, ...second]);
  expect(box.requests.filter(({ query }) => query.includes('__schema'))).toEqual([]);
});

it.each([25, 3])('asks for fewer at a time, where over %i ids give a 504', async (limit) => {
  const { box, run, lines, retitle } = await library(130);
  box.inject(faults.htmlPage(504), { on: (request) => idsIn(request) > limit });
  const expected = await retitle(3, 60, 129);

  expect((await run('sync')).state).toBe('done');

  expect(lines()).toEqual(expected);
});

it('reads the feed in smaller pages, where a whole one gives a 504', async () => {
  const { box, sync, retitle } = await library();
  await sync();
  const expected = await retitle(...Array.from({ length: 60 }, (_, n) => n));
  box.inject(faults.htmlPage(504), { on: ({ variables }) => variables.perPage > 50 });
  box.forget();

  expect(await sync()).toEqual(expected);
  expect(scenesAskedOf(box)).toBeLessThan(450);
});
