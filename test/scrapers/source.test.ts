import { describe, expect, it } from 'vitest';
import { finder } from '../../sidecar/features/scrapers/finder.ts';
import type { Entity } from '../../sidecar/model/entity.ts';
import { serveForTest, stewardForTest } from '../support/steward.ts';
import { picture, siteForTest } from './site.ts';

async function setUp(scrapers = {}) {
  const test = await stewardForTest({ settings: { scrapers: { pause: 0, ...scrapers } } });
  const site = await siteForTest(test.stash);
  const { seed } = test.stash;
  const sceneAt = (page: string, path = 'a.mp4', fields = {}) =>
    seed.video({ path, fields: { urls: [`${site.url}/scenes/${page}`], ...fields } });
  const fieldsOf = async ({ kind, id }: Entity) => (await seed.read(kind, id)).fields;
  return { ...test, site, seed, sceneAt, fieldsOf };
}

describe('by URL', () => {
  it('fills a scene, a performer, a group and a gallery, and undo takes it back', async () => {
    const { stash, site, seed, sceneAt, fieldsOf, command, proposals } = await setUp();
    const at = (path: string) => ({ urls: [site.url + path] });
    const scene = await sceneAt('kite-day');
    const ada = await seed.create('performer', { name: 'Ada Lark', ...at('/people/ada') });
    const film = await seed.create('group', { name: 'Open Air', ...at('/films/open-air') });
    const album = await seed.create('gallery', { title: 'Kites', ...at('/albums/kites') });

    expect(await command('scrape', 'all')).toMatchObject({ code: 0, stderr: '' });
    expect(stash.mutations).toEqual([]);
    expect(await command('scrape', 'all', '--apply')).toMatchObject({ code: 0, stderr: '' });

    const studio = { name: 'Lantern Films' };
    expect(await fieldsOf(scene)).toMatchObject({
      ...{ title: 'Kite Day', date: '2021-10-11', code: 'LF-101', details: 'Wind & string.' },
      ...{
        studio,
        performers: [{ id: ada.id }],
        groups: [{ id: film.id }],
        tags: [{ name: 'Kites' }],
      },
    });
    expect(await fieldsOf(ada)).toMatchObject({
      aliases: ['Ada L'],
      gender: 'FEMALE',
      birthdate: '1990-05-04',
      height_cm: 170,
    });
    expect(await fieldsOf(film)).toMatchObject({ date: '2021', duration: 5400, studio });
    expect(await fieldsOf(album)).toMatchObject({
      photographer: 'Finn Moss',
      performers: [{ id: ada.id }],
    });
    for (const [index, { kind, id }] of [scene, ada, film].entries()) {
      const stored = await stash.client.picture(await seed.read(kind, id));
      expect(stored?.bytes).toEqual(picture(60 * (index + 1)));
    }
    expect(proposals()).toEqual([]);
    expect(site.visits).toHaveLength(4);

    expect((await command('undo')).code).toBe(0);
    for (const entity of [scene, ada, film, album])
      expect(await fieldsOf(entity)).toEqual(entity.fields);
    expect([...(await seed.all('studio')), ...(await seed.all('tag'))]).toEqual([]);
  });

  it("leaves the user's value as a conflict, and later proposes only what the site changed", async () => {
    const { site, sceneAt, fieldsOf, run, changes } = await setUp();
    const scene = await sceneAt('kite-day-2', 'a.mp4', { title: 'My favourite' });

    await run('scrape', { apply: true });
    expect(await fieldsOf(scene)).toMatchObject({ title: 'My favourite', date: '2022-05-01' });

    site.pages['/scenes/kite-day-2'] = { title: 'Kite Day 2', date: '2022-05-02' };
    await run('scrape', { again: true });
    expect(changes().map(({ field, status }) => [field, status])).toEqual([
      ['title', 'conflict'],
      ['date', 'update'],
    ]);
  });

  it('takes a URL that the user gives as certain, and adds it', async () => {
    const { site, seed, fieldsOf, command } = await setUp();
    const scene = await seed.video('Harbour.20.01.01.Part.3.mp4');
    const url = `${site.url}/scenes/kite-day-2`;
    expect((await command('scrape', 'scene', scene.id, '--url', url, '--apply')).code).toBe(0);
    expect(await fieldsOf(scene)).toMatchObject({ title: 'Kite Day 2', urls: [url] });
  });

  it("never applies a page that seems to be another's", async () => {
    const { stash, site, seed, sceneAt, run, proposals } = await setUp();
    await sceneAt('kite-day-2', 'Kite Day 3.mp4');
    await sceneAt('kite-day', 'cut-a.mp4');
    await sceneAt('kite-day', 'cut-b.mp4');
    site.pages['/scenes/moved'] = { title: 'Latest Videos', date: '2026-01-01' };
    await sceneAt('moved', 'c.mp4', { title: 'Harbour Walk', date: '2020-02-02' });
    site.pages['/scenes/front'] = { title: 'Welcome to Lantern Films', studio: 'Lantern Films' };
    await sceneAt('front', 'LanternFilms.19.01.01.Moss.Garden.mp4');
    await seed.create('performer', { name: 'Finn Moss', urls: [`${site.url}/people/ada`] });

    await run('scrape', { apply: true });

    expect(stash.mutations).toEqual([]);
    expect(proposals().map(({ uncertain }) => uncertain)).toEqual(Array(6).fill(true));
  });

  it('reports a failure and carries on, but gives up on a site that keeps failing', async () => {
    const { site, seed, command } = await setUp();
    const pages = ['gone', 'empty', 'kite-day-2', ...Array<string>(7).fill('members-only')];
    const urls = pages.map((page, index) => `${site.url}/scenes/${page}?${index}`);
    await seed.video({ path: 'a.mp4', fields: { urls } });

    await command('config', 'set', 'scrapers.pause', '0');

    const result = await command('scrape', 'scene', '--json');

    expect(result.code).toBe(1);
    expect(result.json().result).toMatchObject({ proposals: 1, counts: { scraped: 1 } });
    expect(result.stderr).toMatch(
      /warning: .*no such page[^]*warning: .*found nothing[^]*error: .*cookie[^]*not asked/,
    );
    expect(site.visits).toHaveLength(8);
  });
});

describe('by fragment and by name', () => {
  it('applies a fragment only with firm evidence', async () => {
    const { site, seed, fieldsOf, run, proposals } = await setUp();
    const names = ['LanternFilms.22.05.01.Kite.Day.2.mp4', 'clip.mp4'];
    for (const name of names)
      site.pages[`/files/${name}`] = site.pages['/scenes/kite-day-2'] ?? 404;
    const [firm, vague] = await seed.videos(names);

    await run('scrape', { kind: 'scene', scraper: 'Lantern Films', apply: true });

    expect((await fieldsOf(firm)).title).toBe('Kite Day 2');
    expect(proposals()).toMatchObject([{ entityId: vague.id, uncertain: true }]);
  });

  it('offers the likely hits of a search in full, and picking one closes the others', async () => {
    const { stash, seed, fieldsOf, command, proposals } = await setUp();
    const scene = await seed.video('Kite.Day.1080p.mp4');

    await command('scrape', 'scene', '--scraper', 'LanternFilms', '--by', 'name', '--apply');
    expect(stash.mutations).toEqual([]);
    const [best, ...rivals] = proposals();
    expect(rivals.map(({ origin }) => origin.id)).toEqual([expect.stringContaining('kite-day-2')]);

    await command('apply', best.id);
    expect(await fieldsOf(scene)).toMatchObject({ title: 'Kite Day', code: 'LF-101' });
    expect(proposals()).toEqual([]);
  });

  it('completes a performer from the page that the search names', async () => {
    const { seed, run, changes } = await setUp();
    await seed.create('performer', { name: 'Ada Lark' });
    await run('scrape', { kind: 'performer', scraper: 'LanternFilms' });
    expect(changes({ field: 'birthdate' })).toContainEqual(
      expect.objectContaining({ incoming: '1990-05-04', reason: 'uncertain' }),
    );
  });

  it('asks for a gallery by fragment', async () => {
    const { site, seed, run, proposals } = await setUp();
    site.pages['/titles/Kites'] = site.pages['/albums/kites'] ?? 404;
    await seed.create('gallery', { title: 'Kites' });
    await run('scrape', { kind: 'gallery', scraper: 'LanternFilms' });
    expect(proposals()).toMatchObject([{ kind: 'gallery', uncertain: true }]);
  });
});

it('finds for identification: own URLs first, and a scraper that is gone is reported', async () => {
  const { steward, site, seed, sceneAt } = await setUp({ identify_with: ['Gone', 'LanternFilms'] });
  const scenes = [
    await sceneAt('kite-day-2'),
    await seed.video('Kite.Day.mp4'),
    await sceneAt('members-only', 'b.mp4'),
  ];
  const failed: string[] = [];
  const problems: string[] = [];
  const context = steward.contextOf(
    { name: 'scrapers' },
    { report: ({ message }) => problems.push(message) },
  );

  const statements = await finder.find(context, scenes, ({ id }) => failed.push(id));

  expect(statements.map(({ entityId, match }) => [entityId, match?.certain])).toEqual([
    [scenes[0].id, true],
    [scenes[1].id, false],
    [scenes[1].id, false],
  ]);
  expect(failed).toEqual([scenes[2].id]);
  expect(problems[0]).toContain('no scraper named "Gone"');
  expect(site.visits).not.toContain('/files/a.mp4');
});

it('offers a pasted URL as a candidate through the API, even one that was rejected', async () => {
  const { steward, site, seed } = await setUp();
  const { call } = await serveForTest(steward);
  const request = {
    kind: 'scene',
    id: (await seed.video('a.mp4')).id,
    url: `${site.url}/scenes/kite-day-2`,
  };

  const { items } = (await call('POST', '/scrapers/proposals', request)).body;
  expect(items).toMatchObject([{ uncertain: true, source: 'scrapers' }]);
  await call('POST', '/dismissals', { ids: [items[0].id], forever: true });

  expect((await call('POST', '/scrapers/proposals', request)).body.items).toHaveLength(1);
  expect((await call('POST', '/scrapers/proposals', { ...request, url: undefined })).status).toBe(
    400,
  );
});

it('explains bad usage with exit 2, and speaks in words', async () => {
  const { site, seed, command } = await setUp();
  const { id } = await seed.video('a.mp4');
  for (const [args, words] of [
    [['scene', '--url', `${site.url}/scenes/kite-day`], 'Give its id'],
    [['scene', id, '--url', `${site.url}/other`], 'No installed scraper reads a scene'],
    [['scene', id, '--url', 'lantern.example'], 'starts with http'],
    [['scene', 'x'], 'no scene with the id "x"'],
    [['scene', '--by', 'name'], 'which scraper'],
    [['group', '--scraper', 'LanternFilms', '--by', 'name'], 'only by url'],
    [['test'], 'one thing to try'],
  ] as const) {
    expect(await command('scrape', ...args)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(words),
    });
  }
  expect((await command('scrape', 'list')).stdout).toContain('scene by url, fragment, name');
  expect((await command('scrape', 'find', 'lantern')).stdout).toContain(
    'LanternFilms (installed, Test)',
  );
  expect((await command('scrape', 'install', 'LanternFilms')).stdout).toContain('is up to date');
  expect((await command('scrape', 'test', `${site.url}/scenes/kite-day`)).stdout).toContain(
    'cover: a picture',
  );
});
