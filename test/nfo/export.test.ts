import {
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { moveStep } from '../../sidecar/changes/steps/files/move.ts';
import { imageTypeOf, toDataUrl } from '../../sidecar/lib/http/download.ts';
import { sceneWith } from '../../sidecar/model/scene.ts';
import { NfoPlanner } from '../../sidecar/shared/nfo-files/plan.ts';
import { outputDependenciesOf } from '../../sidecar/shared/record/output.ts';
import { picture } from '../scrapers/site.ts';
import { folderForTest, serveForTest } from '../support/steward.ts';
import { encodeVideo } from '../support/videos.ts';
import { libraryForTest, png } from './library.ts';

const EXPORTED = ['a-fanart.png', 'a-poster.png', 'a.mp4', 'a.nfo'];

async function exported(settings = {}) {
  const test = await libraryForTest(settings);
  const scene = await test.seed.video({ path: 'a.mp4', fields: test.fields });
  await test.run('nfo-export', { apply: true });
  const edit = (from: string | RegExp, to: string, path = 'a.nfo') =>
    test.write(path, test.read(path).replace(from, to));
  return { ...test, scene, edit };
}

it('lists a file once where two videos share it', async () => {
  const { seed, command, at } = await libraryForTest();
  await seed.videos(['a.mp4', 'b.mp4', 'b.m4v']);
  copyFileSync(at('a.mp4'), at('a.m4v'));
  await seed.scan();

  const { stdout } = await command('nfo', 'export');

  expect(stdout.match(/\w\.nfo/g)?.sort()).toEqual(['a.nfo', 'b.nfo']);
});

it('lists, writes, leaves unchanged files alone, follows an edit, and is undone', async () => {
  const { seed, fields, command, files, read, at, stash } = await libraryForTest();
  const scene = await seed.video({ path: 'a.mp4', fields });

  expect((await command('nfo', 'export')).stdout).toContain(`Would write ${at('a.nfo')}`);
  expect(files()).toEqual(['a.mp4']);

  expect(await command('nfo', 'export', '--apply')).toMatchObject({ code: 0, stderr: '' });
  const first = { text: read('a.nfo'), time: statSync(at('a.nfo')).mtimeMs };
  expect(files()).toEqual(EXPORTED);
  expect(first.text).toContain('<title>Kite Day: "Ada" &amp; &lt;Bö&gt; 凧</title>');
  expect(readFileSync(at('a-poster.png')).equals(picture(10))).toBe(true);

  const again = (await command('nfo', 'export', '--apply', '--json')).json();
  expect(again.result).toMatchObject({ counts: { unchanged: 3 }, applied: { batchId: null } });
  expect(statSync(at('a.nfo')).mtimeMs).toBe(first.time);

  await seed.update('scene', scene.id, { title: 'Kite Festival', cover: png(90) });
  await command('nfo', 'export', '--apply');
  expect(read('a.nfo')).toContain('<title>Kite Festival</title>');
  expect(readFileSync(at('a-poster.png')).equals(picture(90))).toBe(true);

  expect((await command('undo')).stdout).toContain('Restored file a.nfo');
  expect(read('a.nfo')).toBe(first.text);
  expect((await command('undo')).stdout).toContain('Removed file a.nfo');
  expect(files()).toEqual(['a.mp4']);
  expect(stash.mutations).toEqual([]);
});

describe('files that are not, or no longer, as Steward wrote them', () => {
  it('are kept until the user says otherwise, and an undo brings them back', async () => {
    const { seed, fields, command, write, read, files } = await libraryForTest();
    await seed.videos(['a.mp4', 'b/b.mp4'].map((path) => ({ path, fields })));
    const foreign = { 'a.NFO': 'Notes', 'a-poster.jpg': 'Mine', 'b/movie.nfo': '<movie/>' };
    for (const [path, text] of Object.entries(foreign)) write(path, text);

    const { stdout } = await command('nfo', 'export', '--apply');

    expect(stdout).toMatch(/Kept .*a\.NFO: Steward did not write it\.[^]*--overwrite/);
    expect(Object.keys(foreign).map(read)).toEqual(Object.values(foreign));
    expect(files().filter((path) => /\.nfo|a-poster/.test(path))).toEqual([
      'a-poster.jpg',
      'b/movie.nfo',
    ]);

    await command('nfo', 'export', '--apply', '--overwrite');
    expect([read('a.NFO'), read('b/movie.nfo')].join()).toMatch(/Kite Day[^]*Kite Day/);
    expect(files().filter((path) => path.startsWith('a-poster'))).toEqual(['a-poster.png']);

    await command('undo');
    expect(Object.keys(foreign).map(read)).toEqual(Object.values(foreign));
  });

  it('give way to a picture that an interrupted export has written, only when told to', async () => {
    const { run, write, files } = await exported();
    write('a-poster.gif', 'Mine');

    await run('nfo-export', { apply: true });
    expect(files()).toContain('a-poster.gif');
    await run('nfo-export', { apply: true, overwrite: true });

    expect(files()).toEqual(EXPORTED);
  });

  it('come back beside their video where that has been moved since', async () => {
    const { seed, fields, run, steward, write, read, files, at } = await libraryForTest();
    await seed.video({ path: 'a.mp4', fields });
    write('a.nfo', 'Notes');
    const { result } = await run('nfo-export', { apply: true, overwrite: true });
    const writer = await steward.changes.begin('Move');
    await writer.writeFiles([
      moveStep('a', at('a.mp4'), at('b.mp4')),
      moveStep('a', at('b.mp4'), at('c/c.mp4')),
    ]);

    await steward.changes.undo({ batchId: result?.applied?.batchId ?? '' });

    expect([files(), read('c/c.nfo')]).toEqual([['c/c.mp4', 'c/c.nfo'], 'Notes']);
  });

  it('are told from its own after a move, and new line endings are no edit', async () => {
    const { seed, scene, run, steward, at, edit, read, write } = await exported();
    const writer = await steward.changes.begin('Move');
    await writer.writeFiles([moveStep('a', at('a.mp4'), at('b/b.mp4'))]);
    edit(/\n/g, '\r\n', 'b/b.nfo');
    write('b/b-fanart.png', picture(77));
    await seed.update('scene', scene.id, { director: 'Una Pike', cover: png(90) });

    expect((await run('nfo-export', { apply: true })).result?.counts).toMatchObject({ kept: 1 });
    expect(read('b/b.nfo')).toContain('Una Pike');
    expect(readFileSync(at('b/b-poster.png')).equals(picture(90))).toBe(true);
    expect(readFileSync(at('b/b-fanart.png')).equals(picture(77))).toBe(true);

    edit('Una Pike', 'By Hand', 'b/b.nfo');
    await run('nfo-export', { apply: true });
    await steward.changes.undo({});
    expect(read('b/b.nfo')).toContain('By Hand');
  });
});

describe('reading back', () => {
  const SHAPED = { publish: { title: '{performer} - {title}' } };

  it('proposes nothing, whatever the options made of the scene or Stash has had since', async () => {
    const { seed, scene, run, proposals, steward } = await exported(SHAPED);
    await run('nfo-import');
    await seed.update('scene', scene.id, { title: 'Later', tags: [], cover: png(200) });
    await run('nfo-import');
    await run('identify');
    await run('nfo-export', { apply: true });
    await steward.changes.undo({});
    await run('nfo-import');

    expect(proposals()).toEqual([]);
  });

  it('proposes the edits alone, also under another name, and drops them once reverted', async () => {
    const { run, changes, edit, at, read, write } = await exported(SHAPED);
    const original = read('a.nfo');
    edit('Ivo Marsh', 'Una Pike');
    edit('<genre>Kites</genre>', '');
    renameSync(at('a.nfo'), at('a.mp4.nfo'));

    await run('nfo-import');

    expect(changes()).toMatchObject([
      { field: 'director', status: 'update', incoming: 'Una Pike' },
      { field: 'tags', status: 'update', local: { name: 'Kites' }, incoming: null },
    ]);
    write('a.mp4.nfo', original);
    await run('nfo-import');
    expect(changes()).toEqual([]);
  });

  it('takes no group away because a server saved one set of several', async () => {
    const { seed, scene, run, changes, edit } = await exported();
    await seed.update('scene', scene.id, {
      groups: [await seed.create('group', { name: 'Open Air' })],
    });
    await run('nfo-export', { apply: true });
    edit(/<set>\s*<name>[^<]*Open Air<\/name>\s*<\/set>/, '');

    expect((await run('nfo-export')).result?.counts).toMatchObject({ kept: 1 });
    await run('nfo-import');
    expect(changes()).toEqual([]);
  });

  it('fills another scene, as in a library that is built anew', async () => {
    const { seed, run, changes, read, write, fields } = await exported();
    await seed.video('b.mp4');
    write('b.nfo', read('a.nfo'));

    await run('nfo-import');

    expect(changes()).toContainEqual(
      expect.objectContaining({ name: 'b.mp4', status: 'fill', incoming: fields.title }),
    );
  });
});

it("puts performers' pictures where each server looks, and no placeholder anywhere", async () => {
  const servers = folderForTest();
  const performers = {
    kodi: true,
    jellyfin_folder: join(servers, 'j'),
    emby_folder: join(servers, 'e'),
  };
  const { seed, fields, run, files, steward } = await libraryForTest({
    nfo: { export: { performers } },
  });
  const sly = await seed.create('performer', { name: '../Sly/', image: png(50) });
  const cast = { performers: [...fields.performers, sly] };
  await seed.videos(['a.mp4', 'b.mp4'].map((path) => ({ path, fields: cast })));

  expect((await run('nfo-export', { apply: true })).result?.applied).toMatchObject({ written: 7 });

  expect(files()).toEqual(['.actors/Ada_Lark.png', 'a.mp4', 'a.nfo', 'b.mp4', 'b.nfo']);
  const pictures = readdirSync(servers, { recursive: true, encoding: 'utf8' });
  expect(pictures.filter((path) => path.endsWith('.png')).sort()).toEqual([
    'e/.. Sly/folder.png',
    'e/Ada Lark/folder.png',
    'j/A/Ada Lark/folder.png',
    'j/S/.. Sly/folder.png',
  ]);
  await steward.changes.undo({});
  expect(readdirSync(servers)).toEqual([]);
});

it(
  'turns a WebP cover into a JPEG, which takes the place of the old format',
  { tags: ['ffmpeg'] },
  async () => {
    const { seed, scene, run, files, at } = await exported();
    const webp = encodeVideo(join(folderForTest(), 'c.webp'), 'testsrc=s=64x36', '-frames:v', '1');
    const url = toDataUrl({ type: 'image/webp', bytes: readFileSync(webp) });
    await seed.update('scene', scene.id, { cover: { url } });

    await run('nfo-export', { apply: true });

    expect(files()).toEqual(['a-fanart.jpg', 'a-poster.jpg', 'a.mp4', 'a.nfo']);
    expect(imageTypeOf(readFileSync(at('a-poster.jpg')))).toBe('image/jpeg');
    expect((await run('nfo-export')).result?.counts).toEqual({ videos: 1, unchanged: 3 });
  },
);

it('passes over what it must not write, with a reason, and writes the rest', async () => {
  const { seed, command, files, at, ada } = await libraryForTest({
    publish: { require: { organized: true } },
    nfo: { export: { performers: { kodi: true } } },
  });
  const paths = ['twin.mp4', 'twin.mkv', 'gone.mp4', 'linked.mp4', '-ok.mp4'];
  await seed.videos([
    'raw.mp4',
    { path: 'out/a.mp4', fields: { organized: true, performers: [ada] } },
    ...paths.map((path) => ({ path, fields: { organized: true } })),
  ]);
  const outside = folderForTest();
  renameSync(at('gone.mp4'), at('gone.bak'));
  symlinkSync(outside, at('out/.actors'));
  symlinkSync(at('gone.bak'), at('linked.nfo'));

  const { code, stdout, stderr } = await command('nfo', 'export', '--apply', '--overwrite');

  expect(code).toBe(1);
  expect(stdout).toContain('raw.mp4: its scene is not organised');
  expect(stdout).toContain("twin.nfo: Another scene's video has the same name");
  expect(stdout).toContain('linked.nfo: It is a symbolic link');
  expect(stderr).toContain('.actors leads outside the library');
  expect(stderr).toMatch(/cannot find 1 video, such as .*gone\.mp4.*`paths`/);
  expect(files().filter((path) => path.endsWith('.nfo'))).toEqual(['-ok.nfo', 'linked.nfo']);
  expect(readdirSync(outside)).toEqual([]);
});

it('exports a folder or some scenes, and refuses those that Stash lacks', async () => {
  const { seed, command, files, at } = await libraryForTest();
  const [, , c] = await seed.videos(['a/a.mp4', 'ab/b.mp4', 'c.mp4']);
  mkdirSync(at('empty'));

  await command('nfo', 'export', '--apply', '--path', at('a'));
  await command('nfo', 'export', '--apply', '--scene', c?.id ?? '');

  expect(files().filter((path) => path.endsWith('.nfo'))).toEqual(['a/a.nfo', 'c.nfo']);
  for (const choice of [
    ['--path', at('empty')],
    ['--scene', '9999'],
    ['--filter', 'None'],
  ])
    expect(await command('nfo', 'export', ...choice)).toMatchObject({ code: 2 });
});

it('writes for a match while Stash is away', async () => {
  const { steward, stash } = await libraryForTest();
  await stash.stop();
  const folder = folderForTest();
  const planner = new NfoPlanner({ ...outputDependenciesOf(steward), warn: () => undefined });

  const { steps } = await planner.plan(
    sceneWith({ title: 'Kite Day', cover: png(10) }),
    join(folder, 'a.mp4'),
  );
  await (await steward.changes.begin('Rename')).writeFiles(steps);

  expect(readdirSync(folder).sort()).toEqual(['a-fanart.png', 'a-poster.png', 'a.nfo']);
});

describe('after each apply', () => {
  const AFTER_APPLY = { nfo: { export: { after_apply: true } } };

  it('follows a command, and an undo takes back the apply and not the export', async () => {
    const { seed, command, folder, read, files } = await libraryForTest(AFTER_APPLY);
    await seed.videos([{ path: 'a.mp4', fields: { title: 'Old' } }, 'b.mp4']);
    writeFileSync(join(folder, 'map.yaml'), 'a.mp4:\n  title: New\n');

    const applied = await command('mapping', 'import', 'map.yaml', '--apply', '--json');

    expect(applied.json()).toMatchObject({ kind: 'mapping', state: 'done' });
    expect(files()).toEqual(['a.mp4', 'a.nfo', 'b.mp4']);
    expect(read('a.nfo')).toContain('<title>New</title>');
    await command('undo');
    expect(read('a.nfo')).toContain('<title>Old</title>');
  });

  it("follows a performer's new name to their scenes, in serve", async () => {
    const { seed, steward, box, stash, run, read, has } = await libraryForTest(AFTER_APPLY);
    const id = await box.seed.create('performer', { name: 'Cy Finch' });
    const cy = await box.tagger.copy('performer', id, { linkedAt: '2020-01-01T00:00:00Z' });
    await seed.videos([{ path: 'a.mp4', fields: { performers: [cy] } }, 'b.mp4']);
    await box.seed.edit('performer', id, { name: 'Cy Wren' });
    await serveForTest(steward);
    await stash.seed.jobsDone();

    await run('sync', { apply: true });

    await vi.waitFor(() => expect(read('a.nfo')).toContain('Cy Wren'), { timeout: 30_000 });
    expect(has('b.nfo')).toBe(false);
  });
});
