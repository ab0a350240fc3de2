// @module-tag ffmpeg
import { mkdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { expect, it, onTestFinished } from 'vitest';
import { Listener } from '../../sidecar/demo/listener.ts';
import { measure } from '../../sidecar/lib/media/measure.ts';
import { filesIn, put, snapshot } from '../files/support.ts';
import { LATE_WALK, WALK } from '../identify/library.ts';
import { isLive } from '../support/servers.ts';
import { serveForTest } from '../support/steward.ts';
import { encodeMp4, probeTags } from '../support/videos.ts';
import { FILED, video, watchFolder } from './support.ts';

it('makes a named, tagged and linked scene of a dropped file, and puts it back', async () => {
  const steps = { nfo: true, artwork: true, mp4_tags: true, match_log: true };
  const { steward, stash, box, inbox, folder, scenes, reasons } = await watchFolder({}, steps);
  const source = encodeMp4(join(folder, 'source.mp4'));
  const { oshash } = await measure(source, false);
  const image_ids = [await box.seed.image(PNG.sync.write(new PNG({ width: 16, height: 9 })))];
  const studio_id = await box.seed.create('studio', { name: 'Kite Works' });
  const id = await box.seed.create('scene', {
    title: 'Kite Day',
    date: '2022-03-04',
    duration: 2,
    studio_id,
    image_ids,
  });
  await box.seed.fingerprint(id, { algorithm: 'OSHASH', hash: oshash, duration: 2 });
  const service = await serveForTest(steward);
  await service.connected;

  put(inbox, { '-x7f3.de.srt': 'Drachen', '-x7f3.mp4': readFileSync(source) });
  const before = snapshot(inbox);
  await expect.poll(() => steward.store.runs.lastEnded('watch')).toBeDefined();

  const stem = 'Kite Works/Kite Works - 2022-03-04 - Kite Day';
  const path = join(stash.library, `${stem}.mp4`);
  expect(steward.store.runs.lastEnded('watch')).toMatchObject({
    state: 'done',
    result: { counts: { organized: 1, linked: 1 }, problems: [] },
  });
  expect(
    filesIn(stash.library).map((name) => name.replace(stem, '').replace('jpg', 'png')),
  ).toEqual([...['-poster.png', '.de.srt', '.match.json', '.mp4', '.nfo']]);
  expect(probeTags(path)).toMatchObject({ title: 'Kite Day', composer: 'Ann Ode' });
  expect(await scenes()).toMatchObject([
    {
      files: [{ path }],
      fields: { title: 'Kite Day', studio: { name: 'Kite Works' }, stash_ids: [{ id }] },
    },
  ]);
  expect([filesIn(inbox), steward.review.list({}).total]).toEqual([[], 0]);

  expect(await steward.changes.undo({})).toMatchObject({ failed: 0, skipped: 0 });
  expect(snapshot(inbox)).toMatchObject(before);
  expect(snapshot(stash.library)).toEqual({});
  expect(await scenes()).toEqual([]);
  await steward.runs.run('watch', { retry: true });
  expect(await reasons()).toEqual({ '-x7f3.mp4': 'undone' });
}, 60_000);

it("finds a video by Stash's own phash of it, with no help from its name", async () => {
  const { run, box, inbox, stash, walk, scenes } = await watchFolder(
    {},
    { phash: true, match_log: true },
  );
  const hash = 'c5237be2c5e2a1d2';
  await box.seed.fingerprint(walk, { algorithm: 'PHASH', hash, duration: 600 });
  put(inbox, { 'a.mkv': video() });

  await run('watch');

  const log = JSON.parse(readFileSync(join(stash.library, `${FILED}.match.json`), 'utf8'));
  expect(log).toMatchObject({ file: { phash: hash }, candidates: [{ title: 'Harbour Walk' }] });
  // A stand-in makes no real phash.
  if (isLive) expect((await scenes())[0].files[0].phash).toBe(hash);
}, 180_000);

it("takes a folder's largest video by the folder's name, and moves the rest along", async () => {
  const { run, inbox, stash, steward } = await watchFolder();
  const release = (seed) => ({
    'deep/abc.mkv': Buffer.concat([video(seed), Buffer.alloc(9)]),
    'deep/abc.en.srt': 'Quay',
    'Sample/small.mkv': video(`sample ${seed}`, 5).subarray(0, 900),
    'notes.txt': seed,
  });
  const name = WALK.replace('.mp4', '');
  put(join(inbox, name), release('one'));
  put(join(inbox, `${name}-OTHER`), release('two'));
  const before = snapshot(inbox);
  mkdirSync(join(inbox, name, 'Screens'));

  expect((await run('watch')).result).toMatchObject({ counts: { organized: 2 }, problems: [] });

  expect(snapshot(inbox)).toEqual({});
  expect(filesIn(stash.library).sort()).toEqual(
    [
      ...[
        `${FILED}.mkv`,
        `${FILED}.en.srt`,
        'Lantern Films/Sample/small.mkv',
        'Lantern Films/notes.txt',
      ],
      ...['.mkv', '.en.srt', '/Sample/small.mkv', '/notes.txt'].map((end) => `${FILED} (2)${end}`),
    ].sort(),
  );
  await steward.changes.undo({});
  await steward.changes.undo({});
  expect(snapshot(inbox)).toEqual(before);
});

it("keeps a folder's artwork and subtitles from passing for another video's, and tells Stash of them", async () => {
  const { run, inbox, stash, steward } = await watchFolder();
  const name = WALK.replace('.mp4', '');
  const rest = { 'poster.jpg': 'Gulls', 'Subs/2_en.srt': 'Quay' };
  put(join(inbox, name), { 'a.mkv': video('one'), ...rest });
  put(join(inbox, `${name}-OTHER`), { 'a.mkv': video('two'), 'b.mkv': 'Short', ...rest });
  const before = snapshot(inbox);

  expect((await run('watch')).result).toMatchObject({ counts: { organized: 2 }, problems: [] });

  expect(
    filesIn(stash.library)
      .map((path) => path.replace(FILED, ''))
      .sort(),
  ).toEqual(
    [
      '.mkv',
      '-poster.jpg',
      '.en.srt',
      ' (2).mkv',
      ' (2)/b.mkv',
      ' (2)/poster.jpg',
      ' (2)/Subs/2_en.srt',
    ].sort(),
  );
  expect(stash.callsTo('metadataScan').flatMap(({ input }) => input.paths)).toContain(
    join(stash.library, `${FILED}.en.srt`),
  );
  await steward.changes.undo({});
  await steward.changes.undo({});
  expect(snapshot(inbox)).toEqual(before);
});

it.each([
  ['edited', (seed, id) => seed.update('scene', id, { details: 'Mine' })],
  ['rated', (seed, id) => seed.update('scene', id, { rating: 80 })],
])('keeps the scene of an undone filing that was %s', async (_, act) => {
  const { run, steward, stash, inbox, scenes } = await watchFolder();
  put(inbox, { [WALK]: video() });
  await run('watch');
  await act(stash.seed, (await scenes())[0].id);

  const { outcomes } = await steward.changes.undo({});

  expect(outcomes.at(-1)).toMatchObject({ kind: 'scene', action: 'remove', undo: 'kept' });
  expect([filesIn(inbox), (await scenes()).length]).toEqual([[WALK], 1]);
});

it('makes a new scene of a video that is filed again after an undo', async () => {
  const { run, steward, inbox, scenes } = await watchFolder();
  put(inbox, { [WALK]: video() });
  await run('watch');
  await steward.changes.undo({});

  await run('watch', { path: join(inbox, WALK) });

  expect(await scenes()).toMatchObject([{ fields: { stash_ids: [{}] } }]);
});

it('says that the match waits in Review when the scene of an undone filing gets its video back', async () => {
  const { run, steward, stash, inbox, scenes } = await watchFolder();
  put(inbox, { [WALK]: video() });
  await run('watch');
  await stash.seed.update('scene', (await scenes())[0].id, { rating: 80 });
  await steward.changes.undo({});

  const { result } = await run('watch', { path: join(inbox, WALK) });

  expect(result.problems).toMatchObject([
    { message: 'It is filed, but its match waits in Review.' },
  ]);
  expect(steward.review.list({}).total).toBe(1);
});

it('sets aside what is not certain, and files it once the endpoint knows it', async () => {
  const { run, steward, inbox, failed, stash, box, list, reasons } = await watchFolder();
  const name = 'KiteWorks.22.03.04.Kite.Day';
  put(inbox, { [`${name}.mp4`]: video('kite'), [`${name}.srt`]: 'Up', [LATE_WALK]: video() });

  expect(await run('watch')).toMatchObject({ state: 'done', result: { counts: { unmatched: 2 } } });
  expect(filesIn(failed)).toEqual([`${name}.mp4`, `${name}.srt`, LATE_WALK]);
  expect((await list())[1]).toMatchObject({
    status: 'failed',
    duration: 600,
    candidates: [{ title: 'Harbour Walk' }],
  });

  const studio_id = await box.seed.create('studio', { name: 'Kite Works' });
  await box.seed.create('scene', { title: 'Kite Day', date: '2022-03-04', studio_id });
  expect((await run('watch')).result.counts).toEqual({ organized: 0, unmatched: 0 });
  const nightly = await steward.runs.run('watch', {}, {}, 'schedule');

  expect(nightly.run.result.counts).toMatchObject({
    organized: 1,
    unmatched: 0,
    still_unmatched: 1,
  });
  expect(filesIn(stash.library)).toHaveLength(2);
  expect(await reasons()).toEqual({ [`_failed/${LATE_WALK}`]: 'unmatched' });
});

it('files a failed video as the scene that a person names', async () => {
  const { run, command, inbox, failed, stash, walk, scenes } = await watchFolder();
  put(inbox, { 'holiday.mp4': video() });
  await run('watch');

  const elsewhere = await command('watch', 'match', stash.seed.writeVideo({ path: 'x.avi' }), walk);
  const matched = await command('watch', 'match', join(failed, 'holiday.mp4'), walk);

  expect([elsewhere.code, matched.code]).toEqual([2, 0]);
  const scene = (await scenes()).find(({ name }) => name === 'Harbour Walk');
  expect(scene).toMatchObject({
    files: [{ path: join(stash.library, `${FILED}.mp4`) }],
    fields: { stash_ids: [{ id: walk }] },
  });
  expect(scene.fields.performers).toHaveLength(2);
});

it('sets a file aside under its very name, and a namesake beside it', async () => {
  const { run, inbox, failed } = await watchFolder();

  for (const seed of ['one', 'two']) {
    put(inbox, { 'what: now?.mp4': video(seed) });
    await run('watch');
  }

  expect(filesIn(failed)).toHaveLength(2);
  expect(readFileSync(join(failed, 'what: now?.mp4'))).toEqual(video('one'));
});

it('leaves even a certain match to a person when told to', async () => {
  const { run, inbox, list } = await watchFolder({ manual: true });
  put(inbox, { [WALK]: video() });

  await run('watch');

  expect(await list()).toMatchObject([
    { status: 'failed', candidates: [{ match: { certain: true } }] },
  ]);
});

it("takes the id in a download's NFO file as evidence", async () => {
  const { run, inbox, stash, dawn } = await watchFolder();
  const nfo = `<movie><title>Dawn Chorus</title><uniqueid type="box1">${dawn}</uniqueid></movie>`;
  put(inbox, { 'a.mp4': video(), 'a.nfo': nfo });

  await run('watch');

  expect(filesIn(stash.library)).toContain(
    'Lantern Films/Lantern Films - 2020-01-10 - Dawn Chorus.nfo',
  );
});

it('keeps the name, fetches the trailer and sets permissions, each as chosen', async () => {
  const { run, inbox, stash, box, walk } = await watchFolder(
    {},
    { rename: false, trailer: 'Trailers/{video}.{ext}', file_mode: '640', folder_mode: '750' },
  );
  const trailer = Buffer.from('\0\0\0\x18ftypisom and so on');
  const site = await new Listener(async () => ({ status: 200, body: trailer })).start();
  onTestFinished(() => site.stop());
  await box.seed.edit('scene', walk, { urls: [`${site.url}/clips/walk.mp4?token=1`] });
  put(inbox, { [WALK]: video() });

  expect((await run('watch')).result.problems).toEqual([]);

  const modes = Object.keys(snapshot(stash.library)).map((name) => [
    name,
    (statSync(join(stash.library, name)).mode & 0o777).toString(8),
  ]);
  expect(Object.fromEntries(modes)).toEqual({
    'Lantern Films': '750',
    [`Lantern Films/${WALK}`]: '640',
    'Lantern Films/Trailers': '750',
    [`Lantern Films/Trailers/${WALK}`]: '640',
  });
  expect(readFileSync(join(stash.library, 'Lantern Films/Trailers', WALK))).toEqual(trailer);
});
