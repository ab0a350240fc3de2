import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { letPass } from '../support/clock.ts';
import { faults } from '../support/servers.ts';
import { command, serveForTest } from '../support/steward.ts';
import { dataUrlOf, png } from './pictures.ts';
import { plexForTest } from './plex-support.ts';

const picture = (shade: number) => ({ url: dataUrlOf(png(shade)) });

/** Three scenes that Plex has matched and Steward has pushed. The first has all that a push sends. */
async function pushed(settings: Record<string, object> = {}) {
  const setup = await plexForTest(settings);
  const { stash, plex, run } = setup;
  const studio = await stash.seed.create('studio', { name: 'Salt, Sand & 100%' });
  const fields = { title: 'Kite Day', rating: 85, studio, cover: picture(1) };
  const [scene] = await stash.seed.videos([
    { path: 'kites.mp4', fields },
    'harbour.mp4',
    'tour.mp4',
  ]);
  await plex.scan('/data/not in stash.mp4');
  await plex.scan('/data/harbour.mp4');
  await plex.scan('/data/tour.mp4');
  const item = await plex.scan('/data/kites.mp4');
  const first = await run('plex');
  const push = (options = {}) => {
    plex.requests.length = 0;
    return run('plex', options);
  };
  const edit = (changes: object) => stash.seed.update('scene', scene.id, changes);
  const stored = async () => (await stash.seed.read('scene', scene.id)).fields;
  return { ...setup, scene, studio, item, first, push, edit, stored };
}

/** Moves the clock of Steward, and of the stand-ins with it. */
function later(seconds: number) {
  vi.setSystemTime(Date.now() + seconds * 1000);
  onTestFinished(() => void vi.useRealTimers());
}

describe('a push', () => {
  it('sends ratings, collections and posters once', async () => {
    const { item, first, push, plex, stash } = await pushed();

    expect(item).toMatchObject({
      rating: 8,
      collections: ['Site: Salt, Sand & 100%'],
      poster: png(1),
    });
    expect(first.result?.counts).toEqual({ items: 3, ratings: 1, collections: 1, posters: 1 });
    await push();
    expect([plex.writes, stash.mutations]).toEqual([[], []]);
  });

  it('refreshes just the items whose record changed', async () => {
    const { item, push, plex, edit, stash, studio } = await pushed();

    await edit({ code: 'Not published' });
    await push();
    expect(plex.writes).toEqual([]);

    await edit({ title: 'Kite Festival' });
    await push();
    expect([plex.writes, item.title]).toEqual([
      [`PUT /library/metadata/${item.id}/refresh`],
      'Kite Festival',
    ]);

    await stash.seed.update('studio', studio.id, { name: 'Lantern Films' });
    expect((await push()).result?.counts).toEqual({ items: 3, refreshed: 1, collections: 1 });
    expect(item.collections).toEqual(['Site: Lantern Films']);
  });

  it('follows later changes, in each library that has the scene', async () => {
    const { item, push, plex, edit } = await pushed();
    const twin = await plex.scan('/other/kites.mp4');
    plex.posterPath = 'posters';
    await push();

    await edit({ rating: null, studio: null, cover: picture(2) });
    await push();

    for (const each of [item, twin])
      expect(each).toMatchObject({ rating: undefined, collections: [], poster: png(2) });
  });

  it('spares what was edited in Plex', async () => {
    const { item, push, edit } = await pushed({ publish: { collections: { organized: true } } });
    Object.assign(item, { rating: 3, collections: ['Mine', 'Also mine'], poster: png(99) });

    await edit({ rating: 100, cover: picture(2), organized: true });
    await push();

    expect(item).toMatchObject({
      rating: 3,
      collections: ['Mine', 'Also mine', 'Organized'],
      poster: png(99),
    });
  });

  it('spares what an item held before its first push', async () => {
    const { plex, push } = await pushed();
    const twin = Object.assign(await plex.scan('/other/kites.mp4'), { rating: 2, poster: png(99) });
    twin.locked.add('thumb');

    await push();

    expect(twin).toMatchObject({ rating: 2, poster: png(99) });
  });

  it('sends nothing that is switched off', async () => {
    const off = { send_collections: false, send_posters: false };
    const { plex } = await pushed({ plex: off, publish: { user_rating: false } });

    expect(plex.writes).toEqual([]);
  });

  it('forgets the miss of a file that was matched by hand, and tells of a scene that is gone', async () => {
    const { plex, push, steward, stash, scene, agent } = await pushed();
    await plex.scan('/data/not in stash.mp4', (await agent.match('tour.mp4'))?.ratingKey);
    await stash.seed.destroy('scene', scene.id);

    const { state, result } = await push();

    expect([state, steward.plex.misses.list()]).toEqual(['done', []]);
    expect(result?.problems).toMatchObject([{ severity: 'warning', subject: 'Kite Day' }]);
  });

  it('refreshes an item that asked during an outage', async () => {
    const { agent, stash, push, plex, item } = await pushed();
    stash.inject(faults.htmlPage());
    await agent.metadata(item.guid.replace(/.*\//, '')).catch(() => undefined);
    stash.mend();

    await push({ scope: 'due' });

    expect(plex.writes).toEqual([`PUT /library/metadata/${item.id}/refresh`]);
  });
});

describe('an item that is matched to another scene', () => {
  async function rematched(fields: object, before: (setup: Setup) => Promise<void>) {
    const setup = await pushed({ plex: { import_ratings: true } });
    const { stash, agent, item, push } = setup;
    const right = await stash.seed.video({ path: 'right.mp4', fields });
    await before(setup);
    item.guid = (await agent.read('right.mp4')).guid;
    await push({ apply: true });
    return { ...setup, rating: (await stash.seed.read('scene', right.id)).fields.rating };
  }
  type Setup = Awaited<ReturnType<typeof pushed>>;

  it("loses what the first scene gave it, and that rating never becomes the second's", async () => {
    const { item, rating } = await rematched({ cover: picture(2) }, async ({ item }) => {
      item.collections.push('Mine');
    });

    expect(rating).toBeNull();
    expect(item).toMatchObject({ rating: undefined, collections: ['Mine'], poster: png(2) });
  });

  it('does so too when the first scene is long gone', async () => {
    const { item, changes } = await rematched({ rating: 40 }, async ({ stash, scene, push }) => {
      await stash.seed.destroy('scene', scene.id);
      await push();
    });

    expect([item.rating, item.collections, changes()]).toEqual([4, [], []]);
  });

  it('keeps a rating and a poster that a person gave it', async () => {
    const { item, rating } = await rematched({ cover: picture(2) }, async ({ item, push }) => {
      Object.assign(item, { rating: 3, poster: png(99) });
      await push({ apply: true });
      await push();
    });

    expect([item.rating, item.poster, rating]).toEqual([3, png(99), 30]);
  });
});

describe('a push that fails', () => {
  it('is listed, leaves the others to go on, and is tried again after a wait', async () => {
    const { plex, item, push, edit, steward, stash, command } = await pushed();
    plex.failing = new RegExp(`${item.id}/refresh`);
    await edit({ title: 'Kite Festival' });
    const tour = (await stash.seed.all('scene')).find(({ name }) => name === 'tour.mp4');
    await stash.seed.update('scene', tour?.id ?? '', { title: 'Tour' });

    expect((await push()).state).toBe('failed');
    expect(plex.items.map(({ title }) => title)).toContain('Tour');
    expect((await command('plex', 'failures', '--json')).json()).toMatchObject([
      { name: 'Kite Festival', attempts: 1, message: expect.stringContaining('HTTP 500') },
    ]);

    plex.failing = undefined;
    await push({ scope: 'due' });
    expect(plex.writes).toEqual([]);
    later(61);
    await push({ scope: 'due' });
    expect([item.title, steward.plex.pushState.failures()]).toEqual(['Kite Festival', []]);
  });

  it('lists what was due while Plex is away', async () => {
    const { plex, item, push, edit, steward } = await pushed();
    await edit({ title: 'Kite Festival' });
    await plex.listener.stop();

    await expect(push()).rejects.toThrow(/Cannot reach Plex/);
    expect(steward.plex.pushState.failures()).toContainEqual(
      expect.objectContaining({ name: 'Kite Festival' }),
    );

    await plex.listener.start();
    await push();
    expect([item.title, steward.plex.pushState.failures()]).toEqual(['Kite Festival', []]);
  });

  it('names the setting that is missing or wrong, and never the token', async () => {
    const { plex, env, folder, stash } = await plexForTest();
    const push = (settings: object) => {
      writeFileSync(
        join(folder, 'steward.yml'),
        JSON.stringify({ plex: { enabled: true, ...settings } }),
      );
      return command(['plex', 'push'], env, folder);
    };
    const access = { url: `${plex.listener.url}/web/index.html`, token: 'not-the-token' };

    expect(await push({})).toMatchObject({ code: 2, stderr: expect.stringContaining('plex.url') });
    const refused = await push(access);
    expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining('plex.token') });
    expect(refused.stderr).not.toContain('not-the-token');
    expect((await push({ ...access, url: stash.url })).code).toBe(1);
    expect((await push({ ...access, token: plex.token })).code).toBe(0);
    expect(
      (await command(['doctor', '--json'], { ...env, STEWARD_PORT: '0' }, folder)).stdout,
    ).toContain('1 film library');
  });
});

describe('while serving', () => {
  it("pushes an edit once, though Stash's clock is ahead", async () => {
    const { push, edit } = await pushed();
    await edit({ title: 'Kite Festival' });
    later(-3600);
    await push({ scope: 'due' });

    expect((await push({ scope: 'due' })).result?.counts).toEqual({ items: 0 });
  });

  it('pushes by itself, and then only the scenes that were edited', async () => {
    const { steward, stash, scene, item, edit, plex, catchUp, push } = await pushed();
    const queued = () =>
      steward.runs
        .list('plex', { offset: 0, limit: 9 })
        .items.filter(({ state }) => state === 'queued');
    // Stash's times are whole seconds, so an edit is looked at until its second is well past.
    await letPass(3000);
    await push({ scope: 'due' });
    expect((await push({ scope: 'due' })).result?.counts.items).toBe(0);
    await catchUp();
    expect(queued()).toEqual([]);

    await edit({ title: 'Kite Festival' });
    stash.forget();
    plex.requests.length = 0;
    await serveForTest(steward);

    await expect.poll(() => item.title).toBe('Kite Festival');
    expect(new Set(stash.callsTo('findScene').map(({ id }) => id))).toEqual(new Set([scene.id]));
  });
});

describe('what comes back from Plex', () => {
  it('is a link that waits for review, follows the item, and can be undone', async () => {
    const { item, scene, changes, stash, push, stored, edit, plex, steward } = await pushed({
      plex: { link_back: true },
    });
    expect(changes({ entityId: scene.id, kind: 'scene' })).toMatchObject([
      { field: 'urls', incoming: `plex/library/metadata/${item.id}` },
    ]);
    expect(stash.mutations).toEqual([]);
    await edit({ urls: ['https://lantern.example/kites'] });
    await push({ apply: true });

    plex.items.pop();
    const again = await plex.scan('/data/kites.mp4');
    await push({ apply: true });
    expect((await stored()).urls).toEqual([
      'https://lantern.example/kites',
      `plex/library/metadata/${again.id}`,
    ]);

    await steward.changes.undo({});
    await push({ apply: true });
    expect((await stored()).urls).toEqual([
      'https://lantern.example/kites',
      `plex/library/metadata/${item.id}`,
    ]);
  });

  it("is a rating changed in Plex, and never an echo of Stash's", async () => {
    const { item, changes, push, edit, stored } = await pushed({ plex: { import_ratings: true } });
    await edit({ rating: 95 });
    await push();
    expect([item.rating, changes()]).toEqual([9, []]);

    item.rating = 6;
    await push();
    expect(changes()).toMatchObject([
      { field: 'rating', status: 'update', local: 95, incoming: 60 },
    ]);
    await push({ apply: true });
    expect((await stored()).rating).toBe(60);

    await push();
    await edit({ rating: 70 });
    await push();
    expect([item.rating, changes()]).toEqual([7, []]);
  });

  it('is a conflict where both ratings changed', async () => {
    const { item, changes, push, edit, stored } = await pushed({ plex: { import_ratings: true } });
    item.rating = 6;
    await edit({ rating: 100 });

    await push({ apply: true });

    expect(changes()).toMatchObject([{ status: 'conflict', local: 100, incoming: 60 }]);
    expect([item.rating, (await stored()).rating]).toEqual([6, 100]);
  });

  it('needs no review under plex.apply, except in a command', async () => {
    const { steward, stored, item } = await pushed({ plex: { link_back: true, apply: true } });
    expect((await stored()).urls).toEqual([]);

    await steward.runs.run('plex', {}, {}, 'schedule');

    expect((await stored()).urls).toEqual([`plex/library/metadata/${item.id}`]);
  });

  it('leaves review with its scene', async () => {
    const { stash, scene, push, proposals } = await pushed({ plex: { link_back: true } });
    await stash.client.destroy('scene', scene.id);

    await push();

    expect(proposals().map(({ entityId }) => entityId === scene.id)).toEqual([false, false]);
  });

  it('leaves review when it is switched off', async () => {
    const { steward, push, proposals } = await pushed();
    await steward.changeSettings({ plex: { link_back: true } });
    await push({ scope: 'due' });
    expect(proposals()).toHaveLength(3);

    await steward.changeSettings({ plex: { link_back: false } });
    await push();

    expect(proposals()).toEqual([]);
  });
});
