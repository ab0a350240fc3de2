import { createReadStream, mkdirSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { restore } from '../../sidecar/features/backup/restore-safely.ts';
import { unmount } from '../files/support.ts';
import { faults, isLive } from '../support/servers.ts';
import { folderForTest, serveForTest, stewardForTest } from '../support/steward.ts';
import { keepPictures, onSchedule } from './support.ts';

async function withDisk(below = 'steward') {
  const disk = folderForTest();
  const folder = join(disk, below);
  const world = await stewardForTest();
  await world.steward.changeSettings({ backups: { folder } });
  keepPictures(world.steward, 1);
  return { ...world, disk, backups: folder };
}

it.each(['steward', '.'])('creates nothing in "%s" on a bare mount point', async (below) => {
  const { steward, command, env, disk, backups } = await withDisk(below);
  await steward.backups.remove((await onSchedule(steward)).name);
  unmount(disk);

  await expect(onSchedule(steward)).rejects.toThrow(`${backups} is offline`);
  for (const flags of [[], ['-o', join(backups, 'mine', 'a.zip')]])
    expect(await command('backup', ...flags)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('Mount its disk'),
    });
  Object.assign(env, { STEWARD_PORT: '0' });
  expect((await command('doctor', '--json')).json().checks).toContainEqual({
    name: 'Folder for backups',
    status: 'warning',
    message: expect.stringContaining('is offline'),
  });
  expect(readdirSync(disk)).toEqual([]);
});

it('makes the backup that waits once the disk is back', async () => {
  const { steward, disk } = await withDisk();
  await onSchedule(steward);
  const mount = unmount(disk);
  await expect(onSchedule(steward)).rejects.toThrow('The backup waits');

  mount();
  await serveForTest(steward);

  await expect.poll(() => steward.backups.backupFolder.list()).toHaveLength(2);
});

it('uses a new disk once the user has created the folder that the message names', async () => {
  const { steward, disk } = await withDisk();
  await onSchedule(steward);
  unmount(disk);
  const { offline } = await steward.backups.describeFolder();

  mkdirSync(/create the folder (.*)\.$/.exec(offline)[1], { recursive: true });

  expect((await onSchedule(steward)).run.state).toBe('done');
});

it('knows from the log that the first release used the folder', async () => {
  const { steward, disk, backups } = await withDisk();
  await onSchedule(steward);
  steward.store.memory('backups').set({ [`used ${backups}`]: undefined });
  unmount(disk);
  await expect(onSchedule(steward)).rejects.toThrow('is offline');
});

it('takes an upload and restores it in the data folder while the disk is away', async () => {
  const { steward, folder, disk } = await withDisk();
  await onSchedule(steward);
  await steward.backups.make(join(folder, 'a.zip'));
  unmount(disk);

  const { path } = await steward.backups.receive(createReadStream(join(folder, 'a.zip')));
  const { previous } = await restore(steward, path, 'api');

  expect(dirname(previous)).toBe(steward.backups.backupFolder.ownFolder);
  await expect(onSchedule(steward)).rejects.toThrow('is offline');
  expect(readdirSync(disk)).toEqual([]);
});

it('writes no first backup into a library folder that is offline', async () => {
  const { stash, command } = await stewardForTest();
  await stash.seed.video({ path: 'kites.mp4' });
  const mount = unmount(stash.library);
  const backUp = () => command('backup', '-o', join(stash.library, 'backups', 'a.zip'));

  const [{ stderr }, created] = [await backUp(), readdirSync(stash.library)];
  mount();

  expect([stderr, created]).toEqual([expect.stringContaining('is offline'), []]);
  expect((await backUp()).code).toBe(0);
});

it.skipIf(isLive)('backs up to another disk while Stash is away', async () => {
  const { steward, stash } = await withDisk();
  stash.inject(faults.refusal('Not ready'));
  expect((await onSchedule(steward)).run.state).toBe('done');
});
