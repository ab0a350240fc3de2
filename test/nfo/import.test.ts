import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import type { Entity } from '../../sidecar/model/entity.ts';
import { picture } from '../scrapers/site.ts';
import { folderForTest, stewardForTest } from '../support/steward.ts';

const movie = (inner: string) => `<movie>${inner}</movie>`;
const titled = (title: string, rest = '') => movie(`<title>${title}</title>${rest}`);

async function setUp(settings = {}) {
  const test = await stewardForTest({ settings });
  const { seed, library } = test.stash;
  return {
    ...test,
    ...{ seed, library },
    write: (path: string, content: string | Buffer) => writeFileSync(join(library, path), content),
    fieldsOf: async ({ id }: Entity) => (await seed.read('scene', id)).fields,
  };
}

it('fills a scene, creates what is missing, is quiet afterwards, and can be undone', async () => {
  const { stash, box, seed, write, fieldsOf, command, proposals } = await setUp();
  const id = await box.seed.create('scene', { title: 'Kite Day', date: '2021-10-11' });
  const scene = await seed.video({ path: 'Kite Day.mp4', duration: 1680 });
  write('Kite Day-poster.png', picture(10));
  write(
    'kite day.NFO',
    titled(
      'Kite Day',
      `<premiered>2021-10-11</premiered><runtime>28</runtime><studio>Lantern Films</studio>
      <genre>Kites</genre><set>Open Air</set><userrating>8</userrating>
      <uniqueid type="box1">${id}</uniqueid><actor><name>Ada Lark</name><role>Female</role></actor>`,
    ),
  );

  expect(await command('nfo', 'import')).toMatchObject({ code: 0, stderr: '' });
  expect(stash.mutations).toEqual([]);
  await command('nfo', 'import', '--apply');

  expect(await fieldsOf(scene)).toMatchObject({
    ...{ title: 'Kite Day', date: '2021-10-11', rating: 80, studio: { name: 'Lantern Films' } },
    ...{
      tags: [{ name: 'Kites' }],
      groups: [{ name: 'Open Air' }],
      stash_ids: [{ endpoint: box.endpoint, id }],
    },
  });
  expect(await seed.all('performer')).toMatchObject([
    { fields: { name: 'Ada Lark', gender: 'FEMALE' } },
  ]);
  expect((await stash.client.picture(scene))?.bytes.equals(picture(10))).toBe(true);
  await command('nfo', 'import');
  expect(proposals()).toEqual([]);

  await command('undo');
  expect(await fieldsOf(scene)).toEqual(scene.fields);
  expect(await seed.all('performer')).toEqual([]);
});

it("keeps the user's values, follows edits to the file, and closes with it", async () => {
  const { seed, library, write, run, changes } = await setUp();
  await seed.video({ path: 'a.mp4', fields: { title: 'Mine', date: '2021-10-11' } });
  const open = () => changes().map(({ field, status }) => `${field} ${status}`);
  write('a.nfo', titled('Kite Day', '<year>2021</year><plot>One</plot>'));
  await run('nfo-import', { apply: true });
  expect(open()).toEqual(['title conflict']);

  write('a.nfo', titled('Kite Day', '<plot>Two</plot>'));
  await run('nfo-import');
  expect(open()).toEqual(['title conflict', 'details update']);

  write('a.nfo', '<movie><title>Kite');
  expect((await run('nfo-import')).state).toBe('failed');
  expect(open()).toHaveLength(2);

  rmSync(join(library, 'a.nfo'));
  await run('nfo-import');
  expect(open()).toEqual([]);
});

it("applies only a file that is surely the video's", async () => {
  const { seed, write, run, proposals } = await setUp();
  await seed.videos([
    ...['alone/a.mp4', 'many/a.mp4', 'many/b.mp4', 'parts/film-cd1.mp4', 'parts/film-cd2.mp4'],
    { path: 'short.mp4', duration: 50 },
    { path: 'other.mp4', phash: 'ffffffff00000000' },
  ]);
  write('alone/movie.nfo', titled('Alone'));
  write('many/movie.nfo', titled('Many'));
  write('parts/film.nfo', titled('Parts'));
  write('short.nfo', titled('Short', '<runtime>28</runtime>'));
  write('other.nfo', titled('Other', '<phash>ffffffff</phash>'));

  await run('nfo-import', { apply: true });

  expect((await seed.all('scene')).flatMap(({ fields }) => fields.title ?? [])).toEqual(['Alone']);
  expect(
    proposals()
      .flatMap(({ name, uncertain }) => (uncertain ? name : []))
      .sort(),
  ).toEqual(['film-cd1.mp4', 'film-cd2.mp4', 'other.mp4', 'short.mp4']);
});

it.each([
  ['nfo-import', {}],
  ['identify', { identify: { sources: ['endpoints', 'nfo'] } }],
])('links in %s only by an id that its endpoint bears out', async (kind, settings) => {
  const { box, seed, write, run, fieldsOf } = await setUp(settings);
  const [episode, merged, successor, gone] = await box.seed.createMany(
    'scene',
    ['Kite Diaries Episode 3', 'Old Mill', 'Water Mill', 'Lost Reel'].map((title) => ({
      title,
      duration: 600,
    })),
  );
  await box.seed.merge('scene', [merged], successor);
  await box.seed.destroy('scene', gone);
  const ids = {
    'Kite Diaries Episode 4': episode,
    short: episode,
    a: gone,
    b: '11111111-1111-4111-8111-111111111111',
    c: merged,
  };
  const scenes = await seed.videos(
    Object.keys(ids).map((name) => ({
      path: `${name}.mp4`,
      duration: name === 'short' ? 50 : 600,
    })),
  );
  for (const [name, id] of Object.entries(ids)) {
    write(`${name}.nfo`, movie(`<uniqueid type="box1">${id}</uniqueid>`));
  }

  const { result } = await run(kind, { apply: true });

  const links = (await Promise.all(scenes.map(fieldsOf))).map(({ stash_ids }) => stash_ids);
  expect(links).toMatchObject([[], [], [], [], [{ id: successor }]]);
  expect(result?.problems.filter(({ message }) => message.includes('not linked'))).toHaveLength(4);
});

it('names each bad file and reads the rest, with no endpoint at all', async () => {
  const { seed, library, write, command, proposals } = await setUp();
  await seed.setEndpoints([]);
  await seed.videos(['a.mp4', 'b.mp4', 'c.mp4', 'd.mp4', 'e.mp4', 'f.mp4']);
  write('a.nfo', '<movie>\n<title>Kite</movie>');
  write('b.nfo', '');
  write('c.nfo', titled('x'.repeat(3_000_000)));
  mkdirSync(join(library, 'd.nfo'));
  write('e.nfo', 'Release notes');
  write('f.nfo', titled('Fine'));
  write('f.jpg', '<html>');

  const { code, stderr } = await command('nfo', 'import');

  expect(code).toBe(1);
  for (const words of [
    /a\.nfo.*2.*not well-formed/,
    /b\.nfo.*empty/,
    /c\.nfo.*2 MB/,
    /d\.nfo.*not a file/,
    /f\.jpg is not a picture/,
  ]) {
    expect(stderr).toMatch(words);
  }
  expect(proposals()).toMatchObject([{ name: 'f.mp4', changes: [{ incoming: 'Fine' }] }]);
});

it('reads no picture from outside the folder', async () => {
  const { seed, write, run, changes } = await setUp();
  await seed.video('in/a.mp4');
  write('private.png', picture(10));
  write('in/a.nfo', titled('A', '<thumb>../private.png</thumb>'));
  await run('nfo-import');
  expect(changes().map(({ field }) => field)).toEqual(['title']);
});

it('takes one folder, wherever Steward sees it, and says when it sees none', async () => {
  const { steward, seed, library, write, run, command, proposals } = await setUp();
  await seed.videos(['one/a.mp4', 'one_more/b.mp4']);
  write('one/a.nfo', titled('A'));
  write('one_more/b.nfo', titled('B'));
  expect((await command('nfo', 'import', '--path', join(library, 'none'))).code).toBe(2);
  const local = folderForTest();
  await steward.changeSettings({ paths: [{ stash: library, local }] });

  const { result } = await run('nfo-import', { path: join(library, 'one') });
  expect(result?.problems).toMatchObject([
    { severity: 'error', message: expect.stringContaining('`paths`') },
  ]);

  expect(await run('identify')).toMatchObject({
    state: 'done',
    result: { problems: [{ severity: 'warning' }] },
  });

  cpSync(library, local, { recursive: true });
  await run('nfo-import', { path: join(local, 'one/') });
  expect(proposals()).toMatchObject([{ origin: { place: join(local, 'one', 'a.nfo') } }]);
});

it('closes the proposal of a scene that was deleted', async () => {
  const { stash, seed, write, run, proposals } = await setUp();
  const [gone] = await seed.videos(['a.mp4', 'b.mp4']);
  write('a.nfo', titled('A'));
  write('b.nfo', titled('B'));
  await run('nfo-import');
  await stash.client.destroy('scene', gone.id);

  await run('nfo-import');

  expect(proposals()).toMatchObject([{ changes: [{ incoming: 'B' }] }]);
});
