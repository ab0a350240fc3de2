import { copyFileSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { Steward } from '../../sidecar/app/steward.ts';
import { StashClient } from '../../sidecar/client/index.ts';
import { faults } from '../support/servers.ts';
import { command, stewardForTest } from '../support/steward.ts';
import { dataUrlOf, png } from './pictures.ts';
import { connectAgent } from './plex-agent.ts';
import { download, listenFor, plexForTest } from './plex-support.ts';

const titled = (...paths: string[]) => paths.map((path) => ({ path, fields: { title: path } }));
const picture = (shade: number) => ({ url: dataUrlOf(png(shade)) });

describe.each(['by search', 'by its copy of the paths'])('matching %s', (manner) => {
  async function library(paths: string[], plex = {}) {
    const setup = await plexForTest({ plex });
    const scenes = await setup.stash.seed.videos(titled(...paths));
    if (manner !== 'by search') await setup.catchUp();
    const found = async (file: string) => (await setup.agent.match(file))?.title;
    return { ...setup, scenes, found };
  }

  it('goes by whole segments, however the path is written', async () => {
    const odd = `Odd/"It's" 100% a_b \\ [x].mp4`;
    const paths = ['A/Tour 1.mp4', 'A/Tour 11.mp4', 'A/Kite.mp4', 'B/Kite.mp4', 'AB/Kite.mp4', odd];
    const { stash, found } = await library([...paths, 'Café.mp4'.normalize('NFD'), '凧の日.mp4']);
    const cases = [
      [join(stash.library, 'A/Tour 1.mp4'), 'A/Tour 1.mp4'],
      ['/data/films/A/Tour 11.mp4', 'A/Tour 11.mp4'],
      ['Tour 1.mp4', 'A/Tour 1.mp4'],
      ['/elsewhere/Tour 1.mp4', 'A/Tour 1.mp4'],
      ['./B/Kite.mp4', 'B/Kite.mp4'],
      ['D:\\Films\\b\\KITE.mp4', 'B/Kite.mp4'],
      ['\\\\nas\\films\\AB\\Kite.mp4', 'AB/Kite.mp4'],
      ['A\\Kite.mp4', 'A/Kite.mp4'],
      [`/data/${odd}`, odd],
      ['/data/Café.mp4', 'Café.mp4'.normalize('NFD')],
      ['凧の日.mp4', '凧の日.mp4'],
      ...['our 1.mp4', 'Tour 1', 'Tour 1.mkv', 'Tour _.mp4', '%.mp4', '/a/tour 1.mp4', '/'].map(
        (file) => [file, undefined],
      ),
    ];

    for (const [file = '', title] of [...cases, ...cases])
      expect(await found(file), file).toBe(title);
  });

  it('gives no match where several fit, records why, and lists them for a person', async () => {
    const paths = ['X/2020/Kite.mp4', 'Y/2020/Kite.mp4', 'Z/Kite.mp4', 'Z/Kite 2.mp4'];
    const { agent, found, command, stash } = await library(paths);
    const filename = '/data/2020/Kite.mp4';

    expect(await found(filename)).toBeUndefined();
    expect(await found('/data/New.mp4')).toBeUndefined();

    const listed = await agent.search({ title: 'Kite', filename, manual: 1 });
    expect(listed.map(({ title }) => title)).toEqual(paths.slice(0, 3));
    const misses = (await command('plex', 'misses', '--json')).json();
    expect(misses).toMatchObject([
      { file: '/data/New.mp4', reason: 'no-scene' },
      {
        file: filename,
        reason: 'several-scenes',
        candidates: paths.slice(0, 3).map((path) => ({ path: join(stash.library, path) })),
      },
    ]);
  });

  it('takes the mapped path first', async () => {
    const { stash, steward, found } = await library(['X/Kite.mp4', 'Y/Kite.mp4']);
    await steward.changeSettings({
      plex: { paths: [{ plex: 'P:\\X', stash: join(stash.library, 'Y') }] },
    });

    expect(await found('P:\\X\\Kite.mp4')).toBe('Y/Kite.mp4');
  });

  it('finds a scene scanned a moment ago, and forgets its miss', async () => {
    const { stash, steward, found } = await library(['A/Kite.mp4']);
    await found('/data/A/Kite.mp4');
    await found('/data/New.mp4');

    await stash.seed.videos(titled('New.mp4', 'B/Kite.mp4'));

    expect(await found('/data/New.mp4')).toBe('New.mp4');
    expect(await found('/data/B/Kite.mp4')).toBe('B/Kite.mp4');
    expect(await found('Kite.mp4')).toBeUndefined();
    expect(steward.plex.misses.list().map(({ file }) => file)).toEqual(['Kite.mp4']);
  });

  it('does not take a video that Stash has yet to scan for an older one of its name', async () => {
    const { stash, steward, found } = await library(['A/Kite.mp4']);
    const at = (path: string) => join(stash.library, path);
    for (const folder of ['New', 'Copied']) mkdirSync(at(folder));
    writeFileSync(at('New/Kite.mp4'), 'another video');
    copyFileSync(at('A/Kite.mp4'), at('Copied/Kite.mp4'));
    for (let turn = 0; turn < 10; turn += 1) await found('/data/A/Kite.mp4');

    expect(await found(at('New/Kite.mp4'))).toBeUndefined();
    expect(await found('/data/New/Kite.mp4')).toBeUndefined();
    expect(await found(at('Copied/Kite.mp4'))).toBe('A/Kite.mp4');
    expect(steward.plex.misses.list().map(({ reason }) => reason)).toEqual([
      'no-scene',
      'no-scene',
    ]);
  });

  it('follows files that were renamed, added or deleted since', async () => {
    const { stash, found, scenes } = await library(['A/Kite.mp4', 'Old.mp4', 'Gone.mp4']);
    const at = (path: string) => join(stash.library, path);
    await found('/data/A/Kite.mp4');
    mkdirSync(at('B'));
    renameSync(at('Old.mp4'), at('B/Kite.mp4'));
    copyFileSync(at('A/Kite.mp4'), at('B/Second file.mp4'));
    await stash.seed.scan();
    await stash.seed.destroy('scene', scenes[2].id);

    expect(await found('/data/B/Kite.mp4')).toBe('Old.mp4');
    expect(await found('/data/B/Second file.mp4')).toBe('A/Kite.mp4');
    expect(await found('Old.mp4')).toBeUndefined();
    expect(await found('Gone.mp4')).toBeUndefined();
  });
});

describe('the provider', () => {
  const criteriaAskedOf = (stash) =>
    stash.callsTo('findScenes').flatMap(({ scene_filter }) => Object.keys(scene_filter ?? {}));

  it('asks Stash only by id, once warm', async () => {
    const { stash, agent, catchUp } = await plexForTest();
    await stash.seed.videos(['A/Kite.mp4', 'B/Kite.mp4']);
    await catchUp();
    await agent.match('/data/A/Kite.mp4');
    stash.forget();

    await agent.match('/data/B/Kite.mp4');

    expect(criteriaAskedOf(stash)).toEqual(['id']);
    expect(stash.requests.length).toBeLessThanOrEqual(2);
  });

  it('needs no search for a miss in a folder that it knows, yet finds a file renamed there', async () => {
    const { stash, agent, catchUp } = await plexForTest();
    await stash.seed.videos(titled('A/Kite.mp4', 'A/Old.mp4'));
    await catchUp();
    for (let turn = 0; turn < 10; turn += 1) await agent.match('D:\\Films\\A\\Kite.mp4');
    stash.forget();

    expect(await agent.match('D:\\Films\\A\\New.mp4')).toBeUndefined();
    expect(criteriaAskedOf(stash)).toEqual(['id']);
    expect(stash.requests.length).toBeLessThanOrEqual(2);

    renameSync(join(stash.library, 'A/Old.mp4'), join(stash.library, 'A/New.mp4'));
    await stash.seed.scan();
    expect((await agent.match('D:\\Films\\A\\New.mp4'))?.title).toBe('A/Old.mp4');
  });

  it('searches by a typed title, but never matches by title alone', async () => {
    const { stash, agent, steward } = await plexForTest();
    await stash.seed.createMany('scene', [
      { title: 'Kite Day' },
      { title: 'The Longest Kite Day' },
      { title: 'Harbour' },
    ]);

    const listed = await agent.search({
      title: 'kite day',
      filename: 'x.mp4',
      manual: 1,
      includeAdult: 0,
    });

    expect(listed.map(({ title }) => title)).toEqual(['Kite Day', 'The Longest Kite Day']);
    expect(await agent.search({ title: 'Kite Day' })).toEqual([]);
    expect(steward.plex.misses.list()).toMatchObject([{ reason: 'no-file-name' }]);
    expect(await agent.search({ title: '', guid: listed[1].guid })).toMatchObject([
      { title: listed[1].title },
    ]);
  });

  it("gives a scene's record, with real pictures and without a key", async () => {
    const { stash, agent, steward } = await plexForTest();
    const parent = await stash.seed.create('studio', { name: 'Harbour Media' });
    const fields = {
      ...{
        title: 'Kite <Day>',
        date: '2021-05',
        details: 'Wind.',
        director: 'Mo Reed',
        rating: 85,
      },
      studio: await stash.seed.create('studio', { name: 'Lantern Films', parent }),
      performers: await stash.seed.createMany('performer', [
        { name: 'Ada', image: picture(2) },
        { name: 'Bo' },
      ]),
      tags: await stash.seed.createMany('tag', [{ name: 'Kites' }, { name: 'Ambiguous Wind' }]),
      cover: picture(1),
    };
    await stash.seed.video({ path: 'kites.mp4', duration: 10, fields });

    const movie = await agent.read('kites.mp4');

    expect(movie).toMatchObject({
      ...{ title: 'Kite <Day>', originallyAvailableAt: '2021-05-01', year: 2021, summary: 'Wind.' },
      ...{ studio: 'Lantern Films', contentRating: 'XXX', duration: 10_000 },
      Director: [{ tag: 'Mo Reed' }],
      Genre: [{ tag: 'Kites' }],
      Collection: [{ tag: 'Site: Lantern Films' }, { tag: 'Studio: Harbour Media' }],
      Rating: [{ value: 8.5 }],
      Role: [{ tag: 'Ada' }, { tag: 'Bo' }],
    });
    expect(await download(movie.thumb)).toEqual(png(1));
    expect(await download(movie.Role?.[0].thumb)).toEqual(png(2));
    expect(movie.Role?.[1].thumb).toBeUndefined();
    expect(await agent.images(movie.ratingKey)).toEqual(movie.Image);
    expect(await agent.extras(movie.ratingKey)).toEqual([]);
    for (const secret of [stash.apiKey, stash.url, steward.token, steward.plex.secret.value]) {
      expect(JSON.stringify(movie)).not.toContain(secret);
    }
  });

  it("gives a bare scene its file's name, and no placeholder", async () => {
    const { stash, agent } = await plexForTest();
    const { createdAt } = await stash.seed.video('Kite.Day.2.mp4');

    const movie = await agent.read('Kite.Day.2.mp4');

    expect(movie).toMatchObject({
      title: 'Kite.Day.2',
      originallyAvailableAt: createdAt.slice(0, 10),
      Image: [],
    });
    expect([movie.thumb, movie.year]).toEqual([undefined, undefined]);
  });

  it('matches a scene that fails a gate, and tells nothing of it', async () => {
    const { stash, agent } = await plexForTest({ publish: { require: { organized: true } } });
    const fields = { title: 'Kite Day', details: 'Wind.', cover: picture(1) };
    await stash.seed.video({ path: 'kites.mp4', fields });

    const { title, summary, thumb } = await agent.read('kites.mp4');

    expect([title, summary, thumb]).toEqual(['kites', undefined, undefined]);
  });

  it("changes a picture's address with the picture, and only then", async () => {
    const { stash, agent } = await plexForTest();
    const { id } = await stash.seed.video({ path: 'kites.mp4', fields: { cover: picture(1) } });
    const thumb = async () => (await agent.read('kites.mp4')).thumb ?? '';
    const first = await thumb();

    await stash.seed.update('scene', id, { title: 'Kite Day' });
    expect(await thumb()).toBe(first);
    await stash.seed.update('scene', id, { cover: picture(2) });

    expect(await download(await thumb())).toEqual(png(2));
    expect((await fetch(first)).status).toBe(404);
  });

  it("offers a gallery's pictures by their shape", async () => {
    const { stash, agent } = await plexForTest({ publish: { artwork: { galleries: true } } });
    const [upright, wide] = [png(1, 9, 16), png(2, 16, 9)];
    writeFileSync(join(stash.library, 'a.png'), upright);
    writeFileSync(join(stash.library, 'b.png'), wide);
    const scene = await stash.seed.video('kites.mp4');
    const client = new StashClient({ url: stash.url, apiKey: stash.apiKey });
    const gallery = await client.galleries.create({ title: 'Stills' });
    await client.scenes.add(scene.id, { gallery_ids: [gallery.id] });
    for await (const image of client.images.find())
      await client.images.add(image, { gallery_ids: [gallery.id] });

    const { thumb, art, Image } = await agent.read('kites.mp4');

    expect(Image?.map(({ type }) => type)).toEqual(['coverPoster', 'background']);
    expect([await download(thumb), await download(art)]).toEqual([upright, wide]);
  });

  it('answers 404 for an unknown scene, and 400 for a malformed request', async () => {
    const { stash, agent, url } = await plexForTest();
    const { id } = await stash.seed.video('kites.mp4');
    const { ratingKey } = await agent.read('kites.mp4');
    await stash.seed.destroy('scene', id);

    for (const key of [ratingKey, '999999', 'kites', '99999999999999999999-a']) {
      await expect(agent.metadata(key)).rejects.toMatchObject({ status: 404 });
    }
    for (const body of ['{', '[]', '{}', '{"type":1,"filename":7}']) {
      expect(
        (await fetch(`${url}/library/metadata/matches`, { method: 'POST', body })).status,
      ).toBe(400);
    }
    expect(await agent.search({ type: 2, title: 'A show' })).toEqual([]);
  });

  it('keeps a key through edits, and never lets it lead to another scene', async () => {
    const { stash, agent } = await plexForTest();
    const [kites, other] = await stash.seed.videos(titled('kites.mp4', 'other.mp4'));
    const { ratingKey } = await agent.read('kites.mp4');
    await stash.seed.update('scene', kites.id, { title: 'Kite Day' });
    expect((await agent.metadata(ratingKey)).title).toBe('Kite Day');

    // As after a full import, which may give the id to a scene of the same age.
    stash.inject(
      faults.rewrite(({ data }) => {
        for (const row of Object.values<{ title: string; files: object[] }>(data)) {
          row.title = other.name;
          row.files = [{ ...row.files[0], path: other.files[0].path, fingerprints: [] }];
        }
      }),
    );

    await expect(agent.metadata(ratingKey)).rejects.toMatchObject({ status: 404 });
  });

  it('answers 503 while Stash is away, whatever the manner', async () => {
    const { stash, agent, catchUp, steward } = await plexForTest();
    await stash.seed.video({ path: 'kites.mp4', fields: { cover: picture(1) } });
    await catchUp();
    const { ratingKey, thumb = '' } = await agent.read('kites.mp4');
    const statuses = () =>
      Promise.all(
        [
          agent.match('kites.mp4'),
          agent.match('none.mp4'),
          agent.metadata(ratingKey),
          agent.search({ title: 'kites', manual: 1 }),
        ].map((asked) => asked.catch(({ status }) => status)),
      );

    for (const fault of [
      faults.htmlPage(200),
      faults.refusal('database is locked'),
      () => ({ status: 401 }),
      faults.hang(),
    ]) {
      stash.mend();
      stash.inject(fault);
      expect(await statuses()).toEqual([503, 503, 503, 503]);
    }
    await stash.stop();
    expect(await statuses()).toEqual([503, 503, 503, 503]);
    expect((await fetch(thumb)).status).toBe(503);
    expect(steward.plex.misses.list()[0]).toMatchObject({ reason: 'stash-unreachable' });
  });
});

describe("the provider's address", () => {
  it('is printed alone, and is no longer good once renewed', async () => {
    const { stash, agent, env, folder, origin, url } = await plexForTest();
    await stash.seed.video({ path: 'kites.mp4', fields: { cover: picture(1) } });
    const { thumb = '' } = await agent.read('kites.mp4');
    writeFileSync(
      join(folder, 'steward.yml'),
      `plex: { enabled: true, steward_url: "${origin}/" }`,
    );
    const print = (...args: string[]) => command(['plex', 'url', ...args], env, folder);

    expect(await print()).toMatchObject({ code: 0, stdout: `${url}\n`, stderr: '' });
    const renewed = (await print('--renew', '--json')).json().url;

    expect([(await fetch(url)).status, (await fetch(thumb)).status]).toEqual([404, 404]);
    expect((await (await connectAgent(renewed)).read('kites.mp4')).title).toBe('kites');
  });

  it("can be moved in Settings without typing Plex's token again", async () => {
    const { steward } = await plexForTest();

    await steward.changeSettings({ plex: { steward_url: 'https://home.example/steward/' } });

    expect(steward.plex.status()).toEqual({
      url: `https://home.example/steward/plex/${steward.plex.secret.value}`,
      pushes: true,
    });
  });

  it('opens nothing else', async () => {
    const { steward, origin, url } = await plexForTest();
    const secret = steward.plex.secret.value;
    const headers = { Authorization: `Bearer ${secret}` };

    expect((await fetch(`${origin}/api/v1/plex`, { headers })).status).toBe(401);
    for (const address of [
      `${url}/api/v1/plex`,
      `${origin}/plex/${steward.token}`,
      `${origin}/plex/pictures/${secret}/scene-1-a`,
    ]) {
      expect((await fetch(address)).status).toBe(404);
    }
  });

  it('picks the instance, and opens none whose provider is off', async () => {
    const { env, folder } = await stewardForTest({ boxes: 0 });
    const open = async (name: string, enabled: boolean) => {
      const values = { data: join(folder, name), plex: { enabled } };
      const steward = await Steward.open({
        name,
        layers: [{ name: 'the test', values: { ...values, stash: { url: env.STASH_URL } } }],
      });
      onTestFinished(() => steward.close());
      return steward;
    };
    const all = [await open('home', true), await open('the-attic', true), await open('off', false)];
    const origin = await listenFor(...all);
    const [home, attic, off] = all.map(({ plex }) => `${origin}/plex/${plex.secret.value}`);

    expect((await connectAgent(home)).provider.identifier).toBe(
      'tv.plex.agents.custom.steward.home',
    );
    expect((await connectAgent(attic)).provider.title).toBe('Steward (the-attic)');
    expect((await fetch(off)).status).toBe(404);
    expect(await command(['plex', 'url'], env, folder)).toMatchObject({ code: 2, stdout: '' });
  });
});
