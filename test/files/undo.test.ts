// The outcomes of an undo, for steps on files.
import { chmodSync, readFileSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { moveVideo } from '../../sidecar/servers/stash/files.ts';
import { filesIn, libraryOf, put, snapshot, unmount } from './support.ts';

const BY_HAND = '<movie><title>By hand</title></movie>';

async function withNfo() {
  const world = await libraryOf({ 'a.mp4': 'Walk', 'b.mp4': 'b' });
  const { library, command } = world;
  put(library, { 'a.nfo': BY_HAND });
  return {
    ...world,
    start: snapshot(library),
    exportAll: () => command('nfo', 'export', '--overwrite', '--apply'),
    nfo: () => readFileSync(join(library, 'a.nfo'), 'utf8'),
  };
}

it.each([
  ['Stash says so', () => undefined],
  ['Stash is away too', (stash) => stash.stop()],
])('brings a hand-written file back once its disk is mounted again (%s)', async (_, also) => {
  const { library, stash, command, start, exportAll } = await withNfo();
  await exportAll();
  const mount = unmount(library);
  await also(stash);

  expect((await command('undo')).code).toBe(1);
  expect(snapshot(library)).toEqual({});
  mount();
  await stash.stop().then(() => stash.start());
  expect((await command('undo')).code).toBe(0);
  expect(snapshot(library)).toEqual(start);
});

it('is blocked by a newer export of the same file, also after it was moved', async () => {
  const { library, stash, scenes, command, organize, start, exportAll } = await withNfo();
  await exportAll();
  await organize({ template: 'Moved/{title}' });
  await stash.seed.update('scene', scenes[0].id, { details: 'New' });
  await exportAll();

  expect(await command('undo', '1')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('undo 3 1'),
  });
  expect((await command('undo', '3', '1')).code).toBe(0);
  await command('undo', '2');
  expect(snapshot(library)).toEqual(start);
});

it('is blocked by a newer move of the same video', async () => {
  const { library, command, organize, start } = await withNfo();
  await organize({ template: 'One/{title}' });
  await organize({ template: 'Two/{title}' });

  expect(await command('undo', '1')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('undo 2 1'),
  });
  expect([(await command('undo', '2')).code, (await command('undo', '1')).code]).toEqual([0, 0]);
  expect(snapshot(library)).toEqual(start);
});

it('removes a folder that an older batch made, when the newer one leaves it last', async () => {
  const { library, stash, scenes, organize, undo, start } = await withNfo();
  for (const { id } of scenes) await organize({ template: 'New/{title}', ids: [id] });

  for (const batchId of ['1', '2']) await undo(batchId);

  await stash.seed.jobsDone();
  expect(snapshot(library)).toEqual(start);
});

it.each([
  ['edited', 0, (library) => put(library, { 'a.nfo': 'Edited' })],
  ['deleted', 1, (library) => rmSync(join(library, 'a.nfo'))],
])('leaves a file that was %s since, until the undo is forced', async (_, code, act) => {
  const { library, command, exportAll, nfo } = await withNfo();
  await exportAll();
  act(library);

  expect((await command('undo')).code).toBe(code);
  const left = snapshot(library);
  const { batchId } = (await command('undo', '--force', '--json')).json();
  expect(nfo()).toBe(BY_HAND);
  await command('undo', batchId);
  expect(snapshot(library)).toEqual(left);
});

it('leaves a video that something else has moved since, until the undo is forced', async () => {
  const { library, stash, steward, scenes, organize, undo, start } = await withNfo();
  await organize({ template: '{title}' });
  await moveVideo(stash.client, scenes[0].files[0].id, join(library, 'Renamed.mp4'));

  expect((await undo()).outcomes).toMatchObject([
    {
      undo: 'kept',
      skipped: [{ current: join(library, 'Renamed.mp4'), old: join(library, 'a.mp4') }],
    },
  ]);
  await steward.changes.undo({ force: true });
  expect(snapshot(library)).toEqual(start);
});

it('is blocked while a video is missing', async () => {
  const { library, folder, organize, undo, start } = await withNfo();
  await organize({ template: '{title}' });
  const [here, away] = [join(library, 'Walk.mp4'), join(folder, 'Walk.mp4')];
  renameSync(here, away);

  expect((await undo()).undo).toMatchObject({ blocked: 1 });
  renameSync(away, here);
  await undo();
  expect(snapshot(library)).toEqual(start);
});

it("makes a move's folders itself, open to the same users as the folder above", async () => {
  const { library, stash, organize } = await libraryOf({ 'a.mp4': 'Walk' });
  chmodSync(library, 0o775);
  const modes = [];
  stash.inject(
    (_, proceed) => {
      modes.push(...['New', 'New/Deep'].map((name) => statSync(join(library, name)).mode & 0o777));
      return proceed();
    },
    { on: 'MoveFile' },
  );

  await organize({ template: 'New/Deep/{title}' });

  expect([modes, filesIn(library)]).toEqual([[0o775, 0o775], ['New/Deep/Walk.mp4']]);
});
