// @module-tag ffmpeg
// A download arrives while the library's disk is unmounted.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { filesIn, put, snapshot, unmount } from '../files/support.ts';
import { WALK } from '../identify/library.ts';
import { serveForTest } from '../support/steward.ts';
import { FILED, video, watchFolder } from './support.ts';

/** `folder` is the mount point, below the library. */
async function withDisk(folder: string, filing = {}) {
  const test = await watchFolder({}, filing);
  const paths = [join(folder, 'old 1.mp4'), join(folder, 'old 2.mp4'), 'old 3.mp4'];
  await test.stash.seed.videos(paths.map((path) => ({ path })));
  const { library } = test.stash;
  return { ...test, disk: join(library, folder), filed: join(library, `${FILED}.mp4`) };
}

it.each([
  ['the library', ''],
  ['a disk inside the destination', 'Lantern Films'],
])('waits for %s, says why once, and is filed when it is back', async (_, folder) => {
  const { run, inbox, disk, filed, list } = await withDisk(folder, { mp4_tags: true });
  const mount = unmount(disk);
  put(inbox, { [WALK]: video(), [`Second/${WALK}`]: video('second') });
  const arrived = snapshot(inbox);

  const message = expect.stringContaining(`${disk} is offline`);
  expect((await run('watch')).result.problems).toEqual([{ severity: 'error', message }]);
  const waiting = { status: 'waiting', reason: 'offline', message };
  expect(await list()).toMatchObject([waiting, waiting]);
  expect((await run('watch')).result.problems).toEqual([]);
  await run('watch', { retry: true });
  expect([snapshot(inbox), snapshot(disk)]).toEqual([arrived, {}]);

  mount();
  expect((await run('watch')).result.counts.organized).toBe(2);
  expect(existsSync(filed)).toBe(true);
  expect(filesIn(inbox)).toEqual([]);
});

it.each([
  ['before', '', false],
  ['after', 'Lantern Films', true],
])('waits when Stash goes away %s it has seen the disk gone', async (_, folder, isSeen) => {
  const { run, steward, stash, box, inbox, disk, reasons } = await withDisk(folder);
  steward.configuration.change({ endpoints: [{ endpoint: box.endpoint, api_key: box.apiKey }] });
  await steward.disks.remember();
  unmount(disk);
  put(inbox, { [WALK]: video() });
  if (isSeen) await run('watch');
  await stash.stop();

  await run('watch', { retry: true });
  expect(await reasons()).toEqual({ [WALK]: 'offline' });
  expect(snapshot(disk)).toEqual({});
});

it('is filed by serve, unasked', async () => {
  const { steward, inbox, disk, filed, reasons } = await withDisk('');
  steward.configuration.change({ watch: { rescan_seconds: 1 } });
  const mount = unmount(disk);
  put(inbox, { [WALK]: video() });
  await serveForTest(steward);
  await expect.poll(reasons).toEqual({ [WALK]: 'offline' });
  mount();
  await expect.poll(() => existsSync(filed)).toBe(true);
  await expect.poll(() => filesIn(inbox)).toEqual([]);
});

it('goes back from the work folder if the disk goes at the last moment', async () => {
  const { run, steward, inbox, disk, reasons } = await withDisk('', { mp4_tags: true });
  put(inbox, { [WALK]: video() });
  const begin = steward.changes.begin.bind(steward.changes);
  vi.spyOn(steward.changes, 'begin').mockImplementationOnce((label) => {
    unmount(disk);
    return begin(label);
  });

  await run('watch');

  expect(await reasons()).toEqual({ [WALK]: 'offline' });
  expect([filesIn(inbox), snapshot(disk)]).toEqual([[WALK], {}]);
});
