import { readdirSync, renameSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { faults } from '../support/servers.ts';
import { folderForTest, serveForTest } from '../support/steward.ts';
import { filesIn, libraryOf, put, snapshot, TEMPLATE } from './support.ts';

const WALK = 'Lantern Films/2021-10-11 Walk';

describe('organising', () => {
  it('files a library through Stash, moves nothing the second time, and puts it all back', async () => {
    const { library, scenes, stash, organize, undo, held } = await libraryOf({
      'in/a.mp4': 'Walk',
      'in/a2.mp4': { title: 'Kites: Part 1/2', studio: null },
      '-b.mkv': 'Tide',
      'own/c.mp4': 'Ferry',
    });
    put(library, {
      'in/a.de.srt': '1',
      'in/a-poster.jpg': '2',
      'in/a.funscript': '3',
      'in/a2.srt': '4',
    });
    put(library, { 'in/notes.txt': '5', 'own/movie.nfo': '6', 'own/fanart.jpg': '7' });
    put(library, { 'own/Subs/2_en.srt': '8' });
    const [start, heldAtStart] = [snapshot(library), await held()];

    expect((await organize({ apply: false })).result?.counts).toEqual({ planned: 4 });
    expect(snapshot(library)).toEqual(start);
    expect((await organize()).result?.counts).toEqual({ organized: 4 });

    expect(filesIn(library)).toEqual([
      '2021-10-11 Kites - Part 1-2.mp4',
      '2021-10-11 Kites - Part 1-2.srt',
      ...[
        'Ferry-fanart.jpg',
        'Ferry.en.srt',
        'Ferry.mp4',
        'Ferry.nfo',
        'Tide.mkv',
        'Walk-poster.jpg',
        'Walk.de.srt',
        'Walk.funscript',
        'Walk.mp4',
      ].map((name) => `Lantern Films/2021-10-11 ${name}`),
      'in/notes.txt',
    ]);
    expect((await held())[scenes[0].id]).toEqual([`${WALK}.mp4`]);
    expect(stash.callsTo('moveFiles')).toHaveLength(4);
    expect(await organize()).toMatchObject({ batchId: null, result: { counts: { inPlace: 4 } } });
    await undo();
    expect(snapshot(library)).toEqual(start);
    expect(await held()).toEqual(heldAtStart);
  });

  it('numbers namesakes, and leaves each its number', async () => {
    const { library, organize, held } = await libraryOf({
      'a.mp4': 'Walk',
      'b.mkv': 'walk',
      'c.mp4': 'Walk',
    });
    put(library, { [`${WALK} (3).mp4`]: 'not scanned yet' });

    await organize();

    const names = Object.values(await held())
      .flat()
      .map((path) => path.replace(/.* walk|\.\w+$/gi, ''));
    expect(names.sort()).toEqual(['', ' (2)', ' (4)']);
    rmSync(join(library, `${WALK} (3).mp4`));
    expect((await organize()).result?.counts).toEqual({ inPlace: 3 });
  });

  it('swaps and passes on names, and changes letter case alone', async () => {
    const videos = { 'a.mp4': 'b', 'b.mp4': 'a', 'c.mp4': 'd', 'd.mp4': 'e', 'f.mp4': 'F' };
    const { library, scenes, organize, undo, held } = await libraryOf(videos);
    put(library, { 'a.srt': 'of a', 'b.srt': 'of b', 'f.srt': 'of f' });
    const start = snapshot(library);

    await organize({ template: '{title}' });

    const now = await held();
    expect(scenes.map(({ id }) => now[id][0])).toEqual(
      Object.values(videos).map((title) => `${title}.mp4`),
    );
    expect(snapshot(library)).toMatchObject({
      'a.srt': start['b.srt'],
      'b.srt': start['a.srt'],
      'F.srt': start['f.srt'],
    });
    expect((await organize({ template: '{title}' })).batchId).toBeNull();
    await undo();
    expect(snapshot(library)).toEqual(start);
  });

  it('cuts a long name between characters, with room for its companions', async () => {
    const { library, organize } = await libraryOf({ 'a.mp4': '凧'.repeat(200) });
    put(library, { 'a.pt-BR.forced.srt': '1' });

    await organize({ template: '{title}' });

    expect(readdirSync(library).sort()).toEqual(
      ['.mp4', '.pt-BR.forced.srt'].map((end) => '凧'.repeat(77) + end),
    );
  });

  it('builds on the first name of a file, however often it runs', async () => {
    const { library, stash, scenes, organize } = await libraryOf({ 'a.mp4': 'Walk' });
    const template = '{title} - {source_file_stem}';
    await organize({ template });
    await stash.seed.update('scene', scenes[0].id, { title: 'Tide' });

    await organize({ template });

    expect(filesIn(library)).toEqual(['Tide - a.mp4']);
  });

  it('follows rules, required fields and a saved filter', async () => {
    const rules = [
      { folder: 'keep', template: '' },
      { tag: 'short*', template: 'Shorts/{title}' },
      { studio: 'lantern films', template: 'Lantern/{title}' },
    ];
    const { library, stash, scenes, organize } = await libraryOf(
      {
        ...{ 'keep/x a.mp4': 'A', 'x b.mp4': 'B', 'x c.mp4': 'C', 'other.mp4': 'D' },
        'x e.mp4': { title: 'E', studio: null },
        'x f.mp4': { title: 'F', date: null },
        'x g.mp4': {},
      },
      { organize: { rules, required: ['date'], saved_filter: 'Some', remove_empty_folders: true } },
    );
    await stash.seed.update('scene', scenes[1].id, {
      tags: [await stash.seed.create('tag', { name: 'Short Film' })],
    });
    const object_filter = { path: { value: '"/x "', modifier: 'INCLUDES' } };
    await stash.seed.saveFilter({ mode: 'SCENES', name: 'Some', object_filter });

    const { state, files } = await organize();

    expect(state).toBe('done');
    expect(filesIn(library)).toEqual([
      '2021-10-11 E.mp4',
      'Lantern/C.mp4',
      'Shorts/B.mp4',
      'keep/x a.mp4',
      'other.mp4',
      'x f.mp4',
      'x g.mp4',
    ]);
    expect(files.flatMap(({ reason }) => reason ?? []).sort()).toEqual([
      'A rule leaves it where it is.',
      'It has no date, which is required.',
      'Its name would be empty: it has no title.',
    ]);
  });

  it.each(['link', 'copy'])(
    'in %s mode leaves the original, even once Stash knows both',
    async (mode) => {
      const { library, stash, organize, undo, held } = await libraryOf({ 'a.mp4': 'Walk' });
      put(library, { 'a.srt': '1' });
      const [start, heldAtStart] = [snapshot(library), await held()];

      await organize({ mode });

      expect(filesIn(library)).toEqual([`${WALK}.mp4`, `${WALK}.srt`, 'a.mp4', 'a.srt']);
      expect(statSync(join(library, 'a.mp4')).nlink).toBe(mode === 'link' ? 2 : 1);
      expect((await organize({ mode })).batchId).toBeNull();
      await stash.seed.scan();
      expect((await organize({ mode })).batchId).toBeNull();
      await undo();
      expect(snapshot(library)).toEqual(start);
      expect(await held()).toEqual(heldAtStart);
    },
  );

  it('works where Steward sees the library under another path, and says so where it cannot', async () => {
    const { library, steward, organize } = await libraryOf({ 'a.mp4': 'Walk' });
    const local = join(folderForTest(), 'mounted');
    put(library, { 'a.srt': '1' });
    steward.store.memory('settings').set({ values: { paths: [{ stash: library, local }] } });

    await expect(organize()).rejects.toThrow(/cannot see Stash's library.*set `paths`/);
    symlinkSync(library, local);
    await organize();

    expect(filesIn(library)).toEqual([`${WALK}.mp4`, `${WALK}.srt`]);
  });

  it('lets a missing file, a link that leads outside and a blocked folder each fail alone', async () => {
    const { library, organize } = await libraryOf({
      'a.mp4': 'fine',
      'b.mp4': 'gone',
      'c.mp4': 'link',
      'd.mp4': 'out',
      'e.mp4': 'file',
    });
    const outside = folderForTest();
    rmSync(join(library, 'b.mp4'));
    renameSync(join(library, 'c.mp4'), join(library, 'c.bak'));
    symlinkSync(join(library, 'c.bak'), join(library, 'c.mp4'));
    symlinkSync(outside, join(library, 'out'));
    put(library, { file: 'in the way' });
    onTestFinished(() => rmSync(join(library, 'out')));

    const { state, files } = await organize({ template: '{title}/{title}' });

    expect(state).toBe('failed');
    expect(
      Object.fromEntries(files.map(({ name, reason, status }) => [name, reason ?? status])),
    ).toEqual({
      fine: 'done',
      gone: expect.stringContaining('cannot see this file'),
      link: expect.stringContaining('symbolic link'),
      out: expect.stringContaining('out of the library'),
      file: expect.stringContaining('is in the way'),
    });
    expect(readdirSync(outside)).toEqual([]);
  });

  it('takes the companions back when Stash refuses the video', async () => {
    const { library, stash, organize } = await libraryOf({ 'a.mp4': 'Walk' });
    put(library, { 'a.srt': '1' });
    const start = snapshot(library);
    stash.inject(faults.refusal('no'), { on: 'MoveFile' });

    expect(await organize()).toMatchObject({ state: 'failed', files: [{ status: 'failed' }] });
    expect(snapshot(library)).toEqual(start);
  });

  it.each([
    ['before Stash hears of it', faults.cutBefore(), 'Walk'],
    ['with its reply lost', faults.cutAfter(), 'Walk'],
    ['under its temporary name', faults.cutAfter(), 'A'],
  ])('settles a move that was cut off %s', async (_, fault, title) => {
    const { library, stash, organize, undo, held } = await libraryOf({ 'a.mp4': title });
    put(library, { 'a.srt': '1' });
    const [start, heldAtStart] = [snapshot(library), await held()];
    await faults.interrupt(stash, fault, { on: 'MoveFile' }, () =>
      organize({ template: '{title}' }),
    );

    await organize({ template: '{title}' });

    expect(filesIn(library)).toEqual([`${title}.mp4`, `${title}.srt`]);
    await undo();
    expect(snapshot(library)).toEqual(start);
    expect(await held()).toEqual(heldAtStart);
  });

  it('is a command, and a preview in the API', async () => {
    const { library, steward, command } = await libraryOf({ 'a.mp4': 'Walk' });
    const { call } = await serveForTest(steward);

    expect(await command('organize')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('--template'),
    });
    expect(await command('organize', '--template', '{titel}', '--apply')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('Did you mean "title"?'),
    });
    const planned = { status: 'planned', to: join(library, `${WALK}.mp4`) };
    expect(
      (await command('organize', '--template', TEMPLATE, '--json')).json().files,
    ).toMatchObject([planned]);
    expect(
      (await call('POST', '/organize/preview', { template: TEMPLATE })).body.files,
    ).toMatchObject([planned]);
    expect((await command('organize', '--template', TEMPLATE, '--apply')).stdout).toContain(
      'Organised 1 video.',
    );
    expect((await command('history', '1')).stdout).toContain(`a.mp4 → ${planned.to}`);
  });
});
