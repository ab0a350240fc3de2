import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { runs } from '../../sidecar/features/identify/runs.ts';
import { faults } from '../support/servers.ts';
import { LATE_WALK, library, WALK } from './library.ts';

const names = (refs) => refs.map(({ name }) => name).sort();

describe('a certain match', () => {
  it('is only proposed without --apply', async () => {
    const { stash, command, proposals } = await library();
    await stash.seed.video(WALK);
    const { code, json } = await command('identify', '--json');
    expect([code, json().result.counts]).toEqual([0, { scenes: 1, certain: 1 }]);
    expect(proposals()).toMatchObject([{ source: 'identify', uncertain: false }]);
    expect(stash.mutations).toEqual([]);
  });

  it('links and fills the scene, creates what is missing, and leaves sync quiet', async () => {
    const { stash, box, walk, run, proposals, fieldsOf, linksOf } = await library();
    const cover = PNG.sync.write(new PNG({ width: 32, height: 18 }));
    await box.seed.overwrite('scene', walk, { image_ids: [await box.seed.image(cover)] });
    const scene = await stash.seed.video({ path: WALK, fields: { title: WALK } });
    await run('identify', { apply: true });

    const fields = await fieldsOf(scene);
    expect(await linksOf(scene)).toEqual([walk]);
    expect(fields).toMatchObject({ title: 'Harbour Walk', date: '2021-10-11', organized: false });
    expect(names(fields.tags)).toEqual(['Boats', 'Outdoors']);
    expect((await stash.client.picture(scene)).type).toBe('image/png');
    const mira = (await stash.seed.all('performer')).find(({ name }) => name === 'Mira Vale');
    expect(mira.fields).toMatchObject({ gender: 'FEMALE', height_cm: 170 });
    const studio = await stash.seed.read('studio', fields.studio.id);
    expect(studio.fields.parent.name).toBe('Beacon Network');
    await run('sync', { full: true });
    expect(proposals()).toEqual([]);
  });

  it("leaves the user's own value as a conflict, and links all the same", async () => {
    const { stash, walk, run, changes, fieldsOf, linksOf } = await library();
    const scene = await stash.seed.video({ path: WALK, fields: { title: 'Our day out' } });
    await run('identify', { apply: true });
    expect([await linksOf(scene), (await fieldsOf(scene)).title]).toEqual([[walk], 'Our day out']);
    expect(changes()).toMatchObject([{ field: 'title', status: 'conflict' }]);
  });

  it('gives a namesake with another id a separate performer', async () => {
    const { stash, box, run, fieldsOf } = await library();
    const id = await box.seed.create('performer', { name: 'Mira Vale', disambiguation: 'painter' });
    const stash_ids = [{ endpoint: box.endpoint, id }];
    const namesake = await stash.seed.create('performer', { name: 'Mira Vale', stash_ids });
    const scene = await stash.seed.video(WALK);
    await run('identify', { apply: true });
    const { performers } = await fieldsOf(scene);
    expect(names(performers)).toEqual(['Mira Vale', 'Tom Reed']);
    expect(performers.map((each) => each.id)).not.toContain(namesake.id);
  });

  it('follows the options for tags, genders and organising', async () => {
    const exclude = { tags: ['Boats'], genders: ['MALE'] };
    const test = await library({ mark_organized: true }, { settings: { exclude } });
    const scene = await test.stash.seed.video(WALK);
    await test.run('identify', { apply: true });
    const { tags, performers, organized } = await test.fieldsOf(scene);
    expect([names(tags), names(performers), organized]).toEqual([
      ['Outdoors'],
      ['Mira Vale'],
      true,
    ]);
    await test.run('sync', { full: true });
    expect(test.proposals()).toEqual([]);
  });

  it('is not applied again once it was undone, or unlinked by hand', async () => {
    const { stash, steward, run, linksOf } = await library();
    const [undone, unlinked] = await stash.seed.videos([`a/${WALK}`, `b/${WALK}`]);
    await run('identify', { apply: true });
    await steward.changes.undo({ kind: 'scene', entityId: undone.id });
    await stash.seed.update('scene', unlinked.id, { stash_ids: [] });
    await run('identify', { apply: true });
    await run('identify', { apply: true });
    expect([await linksOf(undone), await linksOf(unlinked)]).toEqual([[], []]);
  });
});

describe('a likely match', () => {
  it('is never applied unasked, and lapses once the file says otherwise', async () => {
    const { stash, box, dawn, run, command, proposals, linksOf } = await library();
    const scene = await stash.seed.video(LATE_WALK);
    await run('identify', { apply: true });
    await command('apply', '--safe');
    expect(await linksOf(scene)).toEqual([]);
    expect(proposals()).toMatchObject([{ uncertain: true }]);

    await box.seed.overwrite('scene', dawn, { title: 'Harbour Walk', date: '2021-10-21' });
    await run('identify');
    expect(proposals()).toMatchObject([{ uncertain: false, origin: { id: dawn } }]);
  });

  it('closes when the scene is linked in Stash', async () => {
    const { stash, box, dawn, run, proposals } = await library();
    const scene = await stash.seed.video(LATE_WALK);
    await run('identify');
    await box.tagger.copy('scene', dawn, { onto: scene });
    await run('identify');
    expect(proposals()).toEqual([]);
  });
});

it('reports a failing endpoint once, keeps its candidates, and exits 1', async () => {
  const { stash, box, run, command, proposals } = await library();
  await stash.seed.videos([LATE_WALK, 'a81f.mp4']);
  await run('identify');
  box.inject(faults.refusal('Closed for repairs'));
  const { code, json } = await command('identify', '--json');
  const { counts, problems } = json().result;
  expect([code, counts.failed, counts.unmatched]).toEqual([1, 2, undefined]);
  expect(problems).toMatchObject([{ message: expect.stringContaining('Closed for repairs') }]);
  expect(proposals()).toHaveLength(1);
});

it("trusts a folder's name only for its one video, samples aside", async () => {
  const { stash, dawn, run, linksOf } = await library();
  const [crowded, single] = [
    'LanternFilms.21.10.11.Harbour.Walk',
    'LanternFilms.20.01.10.Dawn.Chorus',
  ];
  const scenes = await stash.seed.videos([
    `${crowded}/1.mp4`,
    { path: `${crowded}/2.mp4`, fields: { organized: true } },
    `${single}/a81f.mp4`,
    `${single}/sample.mp4`,
  ]);
  await run('identify', { apply: true });
  expect(await Promise.all(scenes.map(linksOf))).toEqual([[], [], [dawn], []]);
});

it('does not count a scene that is already linked as unmatched', async () => {
  const { stash, box, walk, run } = await library();
  const stash_ids = [{ endpoint: box.endpoint, id: walk }];
  const { id } = await stash.seed.video({ path: WALK, fields: { stash_ids } });
  const { result } = await run('identify', { ids: [id] });
  expect(result.counts.already_linked).toBe(1);
  expect(result.counts.unmatched).toBeUndefined();
});

describe('an NFO file', () => {
  const nfo = (stash, body) =>
    writeFileSync(join(stash.library, 'a81f.nfo'), `<movie>${body}</movie>`);
  const WALK_NFO = `<title>Harbour Walk</title><premiered>2021-10-11</premiered>
    <studio>Lantern Films</studio><actor><name>Mira Vale</name></actor>`;

  it('is evidence for the endpoints, and both make one performer', async () => {
    const { stash, walk, run, linksOf, proposals } = await library();
    const scene = await stash.seed.video('a81f.mp4');
    nfo(stash, WALK_NFO);
    await run('identify', { apply: true });
    expect(await linksOf(scene)).toEqual([walk]);
    const performers = await stash.seed.all('performer');
    expect(names(performers)).toEqual(['Mira Vale', 'Tom Reed']);
    expect(performers.map(({ fields }) => fields.stash_ids.length)).toEqual([1, 1]);
    expect(proposals()).toEqual([]);
  });

  it('fills a scene that no endpoint knows, even where Stash has none', async () => {
    const { stash, run, fieldsOf } = await library();
    const scene = await stash.seed.video('a81f.mp4');
    await stash.seed.setEndpoints([]);
    nfo(stash, '<title>Garden Party</title>');
    expect((await run('identify', { apply: true })).state).toBe('done');
    expect((await fieldsOf(scene)).title).toBe('Garden Party');
  });

  it('is no failure where Steward cannot see the library', async () => {
    const paths = [{ stash: '/', local: '/not/mounted' }];
    const { stash, walk, run, linksOf } = await library({}, { settings: { paths } });
    const scene = await stash.seed.video(WALK);
    const { state, result } = await run('identify', { apply: true });
    expect([state, await linksOf(scene)]).toEqual(['done', [walk]]);
    expect(result.problems).toMatchObject([{ severity: 'warning' }]);
  });

  it('is not read when the user leaves it out', async () => {
    const { stash, run, proposals } = await library({ sources: ['endpoints'] });
    await stash.seed.video('a81f.mp4');
    nfo(stash, WALK_NFO);
    await run('identify');
    expect(proposals()).toEqual([]);
  });
});

describe('the scenes that a run takes', () => {
  async function shelves() {
    const test = await library();
    const tag = await test.stash.seed.create('tag', { name: 'Sort me' });
    const stash_ids = [{ endpoint: test.box.endpoint, id: test.dawn }];
    const scenes = await test.stash.seed.videos([
      { path: `new_1/${WALK}` },
      { path: `new_10/${WALK}`, fields: { tags: [tag], rating: 80 } },
      { path: `done/${WALK}`, fields: { organized: true, tags: [tag] } },
      { path: `linked/${WALK}`, fields: { stash_ids } },
    ]);
    const proposed = () =>
      test
        .proposals()
        .map(({ entityId }) => scenes.findIndex(({ id }) => id === entityId))
        .sort();
    return { ...test, tag, scenes, proposed };
  }

  it('are by default neither linked nor organised, unless named', async () => {
    const { run, scenes, proposed } = await shelves();
    await run('identify');
    expect(proposed()).toEqual([0, 1]);
    await run('identify', { ids: [scenes[2].id, scenes[3].id] });
    expect(proposed()).toEqual([0, 1, 2]);
  });

  it('can be those of one folder', async () => {
    const { stash, command, proposed } = await shelves();
    await command('identify', '--path', join(stash.library, 'new_1/'));
    expect(proposed()).toEqual([0]);
    const outside = await command('identify', '--path', '/nowhere');
    expect([outside.code, outside.stderr]).toEqual([2, expect.stringContaining('not in Stash')]);
  });

  it("can be those of a saved filter, as Stash's page saves it", async () => {
    const { stash, tag, command, proposed } = await shelves();
    const value = { items: [{ id: tag.id, label: 'Sort me' }], excluded: [], depth: 0 };
    const object_filter = {
      tags: { modifier: 'INCLUDES_ALL', value },
      organized: { modifier: 'EQUALS', value: 'true' },
    };
    await stash.seed.saveFilter({ mode: 'SCENES', name: 'To sort', object_filter });
    await command('identify', '--filter', 'to sort');
    expect(proposed()).toEqual([2]);
    const unknown = await command('identify', '--filter', 'Other');
    expect([unknown.code, unknown.stderr]).toEqual([
      2,
      expect.stringContaining('It has "To sort"'),
    ]);
  });

  it('go on where the last limited run stopped', async () => {
    const { run, proposed } = await shelves();
    await run('identify', { limit: 1 });
    expect(proposed()).toHaveLength(1);
    await run('identify', { limit: 1 });
    expect(proposed()).toEqual([0, 1]);
  });
});

describe('the schedule', () => {
  afterEach(() => vi.useRealTimers());

  it('retries only what was tried, and less often as it ages', async () => {
    const { stash, run } = await library();
    await stash.seed.video('a81f.mp4');
    const retry = async () =>
      (await run('identify', runs[0].schedule.options)).result.counts.scenes;
    expect(await retry()).toBe(0);
    await run('identify');

    const start = Date.now();
    const nights = [];
    vi.useFakeTimers({ toFake: ['Date'], shouldAdvanceTime: true });
    for (let night = 1; night <= 14; night += 1) {
      vi.setSystemTime(start + night * 86_400_000);
      if (await retry()) nights.push(night);
    }
    expect(nights).toEqual([1, 2, 3, 4, 5, 6, 7, 10, 13]);
  });
});

it('closes the certain match of a scene that was deleted', async () => {
  const { stash, run, proposals } = await library();
  const { id } = await stash.seed.video({ path: WALK });
  await run('identify');
  expect(proposals()).toMatchObject([{ match: { certain: true } }]);
  await stash.client.destroy('scene', id);

  await run('identify');

  expect(proposals()).toEqual([]);
});
