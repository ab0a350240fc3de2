import { copyFileSync, mkdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { moveStep } from '../../sidecar/changes/steps/files/move.ts';
import { writeStep } from '../../sidecar/changes/steps/files/write.ts';
import { restore } from '../../sidecar/features/backup/restore-safely.ts';
import { faults } from '../support/servers.ts';
import { filesIn, libraryOf, put, snapshot } from './support.ts';

const template = '{title}.{ext}';

it.each([
  ['a move', 'a', 0],
  ['the first half of a change of case', 'walk', 0],
  ['the second half of a change of case', 'walk', 1],
])('finishes %s that Stash made on the disk, but died before it noted', async (_, stem, after) => {
  const { library, stash, scenes, organize, undo, held } = await libraryOf({
    [`${stem}.mp4`]: 'Walk',
  });
  put(library, { [`${stem}.nfo`]: '1' });
  const start = snapshot(library);
  const dying = async ({ variables }) => {
    const [{ path }] = (await stash.seed.read('scene', scenes[0].id)).files;
    return void renameSync(path, join(variables.folder, variables.name));
  };
  await faults.interrupt(stash, dying, { on: 'MoveFile', after }, () => organize({ template }));

  expect((await organize({ template })).state).toBe('done');
  expect(filesIn(library)).toEqual(['Walk.mp4', 'Walk.nfo']);
  expect(await held()).toEqual({ [scenes[0].id]: ['Walk.mp4'] });
  await undo();
  expect(snapshot(library)).toEqual(start);
});

it('never deletes the copy by which Stash is still moving a video', async () => {
  const { library, stash, steward, organize } = await libraryOf({ 'a.mp4': 'Walk' });
  const [from, to] = [join(library, 'a.mp4'), join(library, 'Walk.mp4')];
  await faults.interrupt(
    stash,
    () => void copyFileSync(from, to),
    { on: 'MoveFile' },
    () => organize({ template }),
  );

  await steward.changes.openContext();
  expect(filesIn(library)).toEqual(['Walk.mp4', 'a.mp4']);
});

it("leaves a moved scene's companions with it, though another file has taken its old name", async () => {
  const { library, stash, steward, organize } = await libraryOf({ 'a.mp4': 'Walk' });
  put(library, { 'a.nfo': '1' });
  await faults.interrupt(stash, faults.cutAfter(), { on: 'MoveFile' }, () =>
    organize({ template }),
  );
  put(library, { 'a.mp4': 'another' });

  await steward.changes.openContext();
  expect(filesIn(library)).toEqual(['Walk.mp4', 'Walk.nfo', 'a.mp4']);
  expect(steward.history.batches().items).toMatchObject([{ steps: 1 }]);
});

it('journals the move of a download, though another has taken its old name', async () => {
  const { folder, steward } = await libraryOf({});
  const { journal } = steward.store;
  const [from, to] = [join(folder, 'in/a.mp4'), join(folder, 'out/Walk.mp4')];
  put(folder, { 'out/Walk.mp4': 'first', 'in/a.mp4': 'second' });
  journal.intend(journal.openBatch('Rename', null), { ...moveStep('Walk', from, to), size: 5 });

  await steward.changes.openContext();
  expect(steward.history.batches().items).toMatchObject([{ steps: 1 }]);
});

it('removes the folder that an undo had emptied when it died', async () => {
  const { library, steward } = await libraryOf({});
  const { journal } = steward.store;
  mkdirSync(join(library, '.actors'));
  const removal = writeStep('Ada', join(library, '.actors/Ada.png'), undefined, 'its digest');
  journal.intend(journal.openBatch('Undo', null), { ...removal, tidiesUpTo: library });

  await steward.changes.openContext();
  expect(snapshot(library)).toEqual({});
});

it('settles a move that is half made before a restore takes its journal away', async () => {
  const { folder, library, stash, steward, organize } = await libraryOf({ 'walk.mp4': 'Walk' });
  put(library, { 'walk.nfo': '1' });
  const [start, backup] = [snapshot(library), join(folder, 'backup.zip')];
  await steward.backups.make(backup);
  await faults.interrupt(stash, faults.cutAfter(), { on: 'MoveFile' }, () =>
    organize({ template }),
  );

  await restore(steward, backup);
  expect(snapshot(library)).toEqual(start);
});
