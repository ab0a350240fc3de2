// @module-tag ffmpeg
import fs, { appendFileSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { WatchFolder } from '../../sidecar/features/watch/watch-folder.ts';
import { filesIn, put, unmount } from '../files/support.ts';
import { WALK } from '../identify/library.ts';
import { serveForTest } from '../support/steward.ts';
import { FILED, video, watchFolder } from './support.ts';

const DAWN = 'LanternFilms.20.01.10.Dawn.Chorus.mp4';

function travel() {
  vi.useFakeTimers({ toFake: ['Date'], shouldAdvanceTime: true });
  onTestFinished(() => void vi.useRealTimers());
  return (seconds: number) => vi.setSystemTime(Date.now() + seconds * 1000);
}

it('lists what it skips, each with its reason, and touches none of it', async () => {
  const { run, inbox, folder, reasons } = await watchFolder({ min_size_mb: 0.002 });
  put(inbox, {
    'small.mp4': 'tiny',
    'small.srt': 'goes with it',
    '_unpack_Walk/a.mp4': video(),
    'Half/a.mp4': video(),
    'Half/b.mkv.!qB': 'half',
    'b.mp4': video(),
    'b.mp4.aria2': 'control',
    'notes.txt': 'words',
    '.c.mp4.Xa81': 'hidden',
  });
  put(folder, { [`outside/${WALK}`]: video() });
  symlinkSync(join(folder, 'outside', WALK), join(inbox, WALK));
  symlinkSync(join(folder, 'outside'), join(inbox, 'Linked'));
  writeFileSync(Buffer.concat([Buffer.from(`${inbox}/caf`), Buffer.of(0xe9)]), 'Latin-1');

  expect((await run('watch')).result.applied).toBeUndefined();

  expect(await reasons()).toEqual({
    'small.mp4': 'too-small',
    _unpack_Walk: 'ignored',
    Half: 'incomplete',
    'b.mp4': 'incomplete',
    'b.mp4.aria2': 'incomplete',
    'notes.txt': 'no-video',
    [WALK]: 'link',
    Linked: 'link',
    'caf\uFFFD': 'unreadable',
  });
});

it('waits until nothing in a download has changed for the settling time', async () => {
  const { inbox, reasons } = await watchFolder({ settle_seconds: 600 });
  const wait = travel();
  const look = async (seconds: number) => (wait(seconds), (await reasons()).Walk);
  put(inbox, { 'Walk/a.mp4': video() });

  expect([await look(0), await look(400)]).toEqual(['growing', 'growing']);
  appendFileSync(join(inbox, 'Walk/a.mp4'), 'more');
  expect([await look(400), await look(400)]).toEqual(['growing', 'growing']);
  // Written in place, as by a client that reserved the whole size.
  utimesSync(join(inbox, 'Walk/a.mp4'), new Date(), new Date());
  expect([await look(400), await look(601)]).toEqual(['growing', 'ready']);
});

it('takes what was there at start, and rescans where no event comes', async () => {
  const { steward, inbox, stash } = await watchFolder({ rescan_seconds: 1 });
  const filed = (count: number) =>
    vi.waitFor(() => expect(filesIn(stash.library)).toHaveLength(count), { timeout: 30_000 });
  put(inbox, { [WALK]: video(), 'Later/notes.txt': '' });
  await serveForTest(steward);
  await filed(1);
  await vi.waitFor(() => expect(steward.store.runs.lastEnded('watch')).toBeDefined(), {
    timeout: 30_000,
  });

  // Only the top of the folder tells of changes.
  put(inbox, { [`Later/${DAWN}`]: video('dawn') });

  await filed(3);
}, 60_000);

it('sets a corrupt video aside with its reason, and goes on', async () => {
  const { run, inbox, stash, list } = await watchFolder();
  put(inbox, { 'Broken/a.mp4': 'not a video', 'Broken/a.txt': 'kept', [WALK]: video() });

  expect(await run('watch')).toMatchObject({
    state: 'failed',
    result: { counts: { organized: 1, failed: 1 } },
  });

  expect(filesIn(inbox)).toEqual(['_failed/Broken/a.mp4', '_failed/Broken/a.txt']);
  expect(filesIn(stash.library)).toEqual([`${FILED}.mp4`]);
  expect((await list())[0].message).toMatch(/cannot be read as a video/);
  expect((await run('watch', { retry: true })).state).toBe('done');
});

it.each([
  ['ENOSPC', /is full/],
  ['EROFS', /is read-only/],
])('loses nothing to a destination that fails with %s', async (code, message) => {
  const { run, inbox, stash, list } = await watchFolder();
  const { rename } = fs.promises;
  const spy = vi.spyOn(fs.promises, 'rename').mockImplementation(async (from, to) => {
    if (!String(to).endsWith('Harbour Walk.mp4')) return rename(from, to);
    throw Object.assign(new Error(code), { code, syscall: 'rename', dest: to });
  });
  onTestFinished(() => spy.mockRestore());
  put(inbox, { [WALK]: video(), [WALK.replace('mp4', 'srt')]: 'Quay', [DAWN]: video('dawn') });

  await run('watch');

  expect(filesIn(inbox)).toEqual([`_failed/${WALK}`, `_failed/${WALK.replace('mp4', 'srt')}`]);
  expect(filesIn(stash.library)).toHaveLength(1);
  expect((await list())[0].message).toMatch(message);
  spy.mockRestore();
  await run('watch', { retry: true });
  expect([filesIn(inbox), filesIn(stash.library).length]).toEqual([[], 3]);
});

it('does not try again and again what it cannot even set aside', async () => {
  const { run, inbox, list } = await watchFolder();
  put(inbox, { _failed: 'a file in the way', 'holiday.mp4': video() });

  await run('watch');

  expect(await list()).toMatchObject([
    { reason: 'error', message: expect.stringMatching(/could not be moved to the failed folder/) },
  ]);
  expect((await run('watch')).result.problems).toEqual([]);
});

it('does not take an outage for having no match', async () => {
  const { run, inbox, box, stash, reasons } = await watchFolder();
  const wait = travel();
  put(inbox, { [WALK]: video() });
  await box.stop();

  expect(await run('watch')).toMatchObject({
    state: 'failed',
    result: { counts: { unmatched: 0 } },
  });
  await box.start();
  await run('watch');
  expect(await reasons()).toEqual({ [WALK]: 'postponed' });
  wait(61);
  await run('watch');

  expect(filesIn(stash.library)).toEqual([`${FILED}.mp4`]);
});

it('links later what it filed while Stash was away', async () => {
  const { run, steward, inbox, box, stash, walk, scenes } = await watchFolder();
  steward.configuration.change({ endpoints: [{ endpoint: box.endpoint, api_key: box.apiKey }] });
  put(inbox, { [WALK]: video() });
  await stash.stop();

  expect((await run('watch')).result.problems).toMatchObject([
    { message: expect.stringMatching(/linked later/) },
  ]);
  await stash.start();
  await run('watch', { retry: true });

  expect(await scenes()).toMatchObject([{ fields: { stash_ids: [{ id: walk }] } }]);
  expect((await run('watch', { retry: true })).result.counts.linked).toBeUndefined();
});

it('still links a video whose disk was away when Stash came back', async () => {
  const { run, steward, inbox, box, stash, walk, scenes } = await watchFolder();
  steward.configuration.change({ endpoints: [{ endpoint: box.endpoint, api_key: box.apiKey }] });
  await stash.seed.video('older.mp4');
  put(inbox, { [WALK]: video() });
  await stash.stop();
  await run('watch');
  await stash.start();

  const mount = unmount(stash.library);
  await run('watch', { retry: true });
  mount();
  await run('watch', { retry: true });

  expect((await scenes())[1]).toMatchObject({ fields: { stash_ids: [{ id: walk }] } });
});

it('takes up what a crash left in the work folder', async () => {
  const { run, inbox, stash } = await watchFolder();
  put(inbox, { [`_work/${WALK}`]: video() });

  await run('watch');

  expect([filesIn(inbox), filesIn(stash.library)]).toEqual([[], [`${FILED}.mp4`]]);
});

it('refuses an unknown field, or one folder for two purposes, before anything runs', async () => {
  const { command, inbox } = await watchFolder();

  const field = await command('config', 'set', 'watch.template', '{studo}/{title}.{ext}');
  const folder = await command('config', 'set', 'watch.failed', inbox);

  expect(field).toMatchObject({ code: 2, stderr: expect.stringContaining('studo') });
  expect(folder).toMatchObject({ code: 2, stderr: expect.stringContaining('another folder') });
});

it('files into a destination outside the library, and says what that means', async () => {
  const { run, steward, inbox, folder } = await watchFolder();
  const destination = join(folder, 'elsewhere');
  await new WatchFolder(steward).check();
  steward.configuration.change({ watch: { destination } });
  put(inbox, { [WALK]: video() });

  const { result } = await run('watch');

  expect(result.problems).toMatchObject([{ message: expect.stringContaining('no scene') }]);
  expect(filesIn(destination)).toEqual([`${FILED}.mp4`]);
  await expect(new WatchFolder(steward).check()).rejects.toThrow("not in Stash's library");
});
