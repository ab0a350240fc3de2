// @module-tag ffmpeg
import { execFileSync } from 'node:child_process';
import { chmodSync, linkSync, mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { statSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import fs from 'node:fs/promises';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { moveStep } from '../../sidecar/changes/steps/files/move.ts';
import { draftOf } from '../../sidecar/lib/disk/writing.ts';
import * as mp4 from '../../sidecar/lib/media/mp4/file.ts';
import { DATA_TYPES, item } from '../../sidecar/lib/media/mp4/items.ts';
import { oshashOfFile } from '../../sidecar/lib/media/oshash.ts';
import { sceneWith } from '../../sidecar/model/scene.ts';
import type { Fields } from '../../sidecar/model/values.ts';
import { planTags } from '../../sidecar/shared/mp4-tags/plan.ts';
import { outputDependenciesOf } from '../../sidecar/shared/record/output.ts';
import { libraryForTest } from '../nfo/library.ts';
import { picture } from '../scrapers/site.ts';
import { folderForTest } from '../support/steward.ts';
import { encodeMp4, probeTags } from '../support/videos.ts';

afterEach(() => vi.restoreAllMocks());

async function setUp(names = ['a.mp4'], own?: Fields) {
  const test = await libraryForTest();
  const { seed, at } = test;
  for (const name of names)
    encodeMp4(
      at(name),
      '-movflags',
      'faststart',
      '-metadata',
      `title=${name}`,
      '-metadata',
      'comment=Mine',
    );
  await seed.scan();
  const scenes = await seed.all('scene');
  for (const { id } of scenes) await seed.update('scene', id, own ?? test.fields);
  const bytes = (name = 'a.mp4') => readFileSync(at(name)).toString('base64');
  return { ...test, id: scenes[0]?.id ?? '', bytes, original: bytes(names[0]) };
}

it('writes what ffprobe reads, keeps the scene and foreign tags, and is undone byte for byte', async () => {
  const { command, at, fields, seed, id, bytes, original, files } = await setUp();
  chmodSync(at('a.mp4'), 0o640);
  expect((await command('mp4', 'tag')).stdout).toContain(`Would tag ${at('a.mp4')}`);
  expect(bytes()).toBe(original);

  expect(await command('mp4', 'tag', '--apply')).toMatchObject({ code: 0, stderr: '' });

  expect(probeTags(at('a.mp4'))).toMatchObject({
    ...{ title: fields.title, date: '2021-10-11T12:00:00Z', artist: 'Ada Lark, Bö <Reed>' },
    ...{ description: fields.details, synopsis: fields.details, genre: 'Kites/Wind∕Rain' },
    ...{ copyright: 'Lantern & Sons', URL: fields.urls[0], iTunEXTC: 'mpaa|XXX|0|' },
    ...{ media_type: '9', hd_video: '0', composer: 'Ann Ode', comment: 'Mine' },
    iTunMOVI: expect.stringMatching(/Lantern &amp; Sons[^]*Bö &lt;Reed&gt;[^]*Ivo Marsh/),
  });
  const cover = [
    '-v',
    'error',
    '-i',
    at('a.mp4'),
    '-map',
    '0:v:1',
    '-c',
    'copy',
    '-f',
    'image2pipe',
    '-',
  ];
  expect(execFileSync('ffmpeg', cover).equals(picture(10))).toBe(true);
  expect(statSync(at('a.mp4')).mode & 0o777).toBe(0o640);
  const isScanned = async () =>
    expect(await seed.all('scene')).toMatchObject([
      { id, files: [{ oshash: await oshashOfFile(at('a.mp4')) }] },
    ]);
  await isScanned();
  expect((await command('mp4', 'tag', '--apply')).stdout).toContain('unchanged: 1');

  await command('undo');
  expect(bytes()).toBe(original);
  expect(files()).toEqual(['a.mp4']);
  await isScanned();
});

it('removes a tag of its own that Stash no longer has, and spares an edit in an undo', async () => {
  const { run, seed, id, at, steward } = await setUp();
  await run('mp4-tag', { apply: true });
  await seed.update('scene', id, { title: 'Kite Festival', details: null });
  await run('mp4-tag', { apply: true });
  expect(probeTags(at('a.mp4'))).not.toHaveProperty('description');
  const { items } = await mp4.readMp4(at('a.mp4'));
  const edited = new Map(items).set('©nam', item('©nam', DATA_TYPES.text, Buffer.from('By hand')));
  await mp4.copyWithItems(at('a.mp4'), at('edited'), edited);
  renameSync(at('edited'), at('a.mp4'));

  const { outcomes } = await steward.changes.undo({});

  expect(outcomes[0]?.skipped).toMatchObject([{ reason: 'edited-since' }]);
  expect(probeTags(at('a.mp4'))).toMatchObject({
    title: 'By hand',
    description: expect.any(String),
  });
});

it.each([
  ['move', 'tag'],
  ['tag', 'move'],
])('undoes a %s after a later %s, of a scene known by its file alone', async (first, second) => {
  const { steward, run, at, seed, id, bytes, original } = await setUp(['a.mp4'], {});
  const act = async (action: string) => {
    if (action === 'tag') return (await run('mp4-tag', { apply: true })).result?.applied?.batchId;
    const writer = await steward.changes.begin('Move');
    await writer.writeFiles([moveStep('a', at('a.mp4'), at('b.mp4'))]);
    return writer.report().batchId;
  };
  const batches = [await act(first), await act(second)];
  expect(probeTags(at('b.mp4'))).toMatchObject({ title: 'a.mp4', media_type: '9' });

  for (const batchId of batches)
    expect(await steward.changes.undo({ batchId: batchId ?? '' })).toMatchObject({ written: 1 });

  expect(bytes()).toBe(original);
  await seed.scan();
  expect(await seed.all('scene')).toMatchObject([{ id, files: [{ path: at('a.mp4') }] }]);
});

describe('a failure concerns one file, and loses nothing', () => {
  it('of a video that is cut short or a link; a hard link keeps its bytes', async () => {
    const names = ['-good.mp4', 'cut.mp4', 'link.mp4', 'other.mov'];
    const { command, at, bytes, original, files } = await setUp(names);
    const [seeding, target] = [at('seeding.bak'), at('target.bak')];
    linkSync(at('-good.mp4'), seeding);
    truncateSync(at('cut.mp4'), statSync(at('cut.mp4')).size - 100);
    renameSync(at('link.mp4'), target);
    symlinkSync(target, at('link.mp4'));
    const before = { files: files(), bytes: names.slice(1).map(bytes) };

    const { code, stderr, stdout } = await command('mp4', 'tag', '--apply');

    expect(code).toBe(1);
    expect(stderr).toMatch(/cut\.mp4: It is not a valid mp4 file: it was cut short/);
    expect(stderr).toContain('link.mp4 is a symbolic link');
    expect(stdout).toContain('Wrote 1 ');
    expect({ files: files(), bytes: names.slice(1).map(bytes) }).toEqual(before);
    expect(bytes('seeding.bak')).toBe(original);
  });

  const copy = mp4.copyWithItems;
  it.each<[string, (at: (name: string) => string) => void]>([
    [
      'too full for a copy',
      () =>
        vi.spyOn(fs, 'statfs').mockResolvedValueOnce({ blocks: 9, bavail: 1, bsize: 512 } as never),
    ],
    [
      'tagged copy differs from the original',
      () =>
        vi.spyOn(mp4, 'copyWithItems').mockImplementationOnce(async (from, to, items) => {
          await copy(from, to, items);
          writeFileSync(to, readFileSync(to).fill(7, statSync(to).size - 9));
        }),
    ],
    [
      'Something else is writing',
      () =>
        vi.spyOn(mp4, 'copyWithItems').mockImplementationOnce(async (from, to, items) => {
          await copy(from, to, items);
          await fs.utimes(from, 1, 1);
        }),
    ],
  ])('%s', async (message, sabotage) => {
    const { run, at, bytes, original, files } = await setUp(['a.mp4', 'b.mp4']);
    const b = bytes('b.mp4');
    sabotage(at);

    const { result } = await run('mp4-tag', { apply: true });

    expect(result?.problems).toMatchObject([{ message: expect.stringContaining(message) }]);
    expect([bytes() === original, bytes('b.mp4') === b].sort()).toEqual([false, true]);
    expect(files()).toEqual(['a.mp4', 'b.mp4']);
  });
});

describe('a crash is settled', () => {
  it('before the swap, by clearing the copy away', async () => {
    const { run, steward, at, bytes, original, files } = await setUp();
    vi.spyOn(mp4, 'copyWithItems').mockRejectedValueOnce(new Error('Power cut'));
    await expect(run('mp4-tag', { apply: true })).rejects.toThrow('Power cut');
    writeFileSync(draftOf(at('a.mp4')), 'Half a copy');

    await steward.changes.openContext();

    expect([files(), bytes()]).toEqual([['a.mp4'], original]);
    expect(steward.store.journal.unfinished()).toEqual([]);
  });

  it('after it, by having Stash scan the file, and it can be undone', async () => {
    const { run, steward, at, bytes, original, seed, id } = await setUp();
    vi.spyOn(steward.store.journal, 'addMark').mockImplementationOnce(() => {
      throw new Error('Power cut');
    });
    await expect(run('mp4-tag', { apply: true })).rejects.toThrow('Power cut');

    await steward.changes.openContext();

    expect((await seed.read('scene', id)).files[0]?.oshash).toBe(await oshashOfFile(at('a.mp4')));
    await steward.changes.undo({});
    expect(bytes()).toBe(original);
  });
});

it('tags a match, and undoes that, while Stash is away', async () => {
  const { steward, stash } = await libraryForTest();
  await stash.stop();
  const folder = join(folderForTest(), 'new');
  mkdirSync(folder);
  const video = encodeMp4(join(folder, 'a.m4v'), '-s', '1920x800', '-aspect', '12:5');
  const original = readFileSync(video);

  const scene = sceneWith({ title: 'Kite Day', urls: ['https://lantern.example/1'] });
  const { steps } = await planTags(
    { ...outputDependenciesOf(steward), warn: () => undefined },
    scene,
    video,
  );
  await (await steward.changes.begin('Rename')).writeFiles(steps);

  expect(probeTags(video)).toMatchObject({
    title: 'Kite Day',
    hd_video: '2',
    comment: scene.urls[0],
  });
  await steward.changes.undo({});
  expect([readdirSync(folder), readFileSync(video).equals(original)]).toEqual([['a.m4v'], true]);
});
