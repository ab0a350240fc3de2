// @module-tag ffmpeg
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { DEFAULT_STASH_URL } from '../../sidecar/config/settings.ts';
import { filesIn, put, snapshot } from '../files/support.ts';
import { LATE_WALK, library, WALK } from '../identify/library.ts';
import { command as run } from '../support/steward.ts';
import { encodeMp4, probeTags } from '../support/videos.ts';
import { video } from './support.ts';

const NAMED = 'Lantern Films - 2021-10-11 - Harbour Walk';
const RELEASE = WALK.replace('.mp4', '');

async function setUp(filing = {}) {
  const test = await library();
  test.steward.configuration.change({ filing: { phash: false, ...filing } });
  return { ...test, videos: join(test.folder, 'videos') };
}

it('suggests a name for a file that does not exist, and none where it is unsure', async () => {
  const { command } = await setUp();
  await command(
    'config',
    'set',
    'rename.template',
    '{network}.{performers} {name} [{resolution}].{ext}',
  );

  expect(await command('suggest', '-f', WALK)).toMatchObject({
    code: 0,
    stdout: 'BeaconNetwork.Mira Vale Harbour Walk.mp4\n',
  });
  expect(await command('suggest', '-f', LATE_WALK)).toMatchObject({
    code: 0,
    stdout: '',
    stderr: expect.stringMatching(/No certain match.*Harbour Walk/s),
  });
});

it('renames, suggests and undoes with an endpoint of its own and no Stash', async () => {
  const { command, folder, videos, box, stash } = await setUp();
  await stash.stop();
  put(videos, { [WALK]: video(), [`${RELEASE}.de.srt`]: 'Kai' });
  const before = snapshot(videos);
  expect(await command('suggest', '-f', WALK)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('its API key to `endpoints`'),
  });
  put(folder, {
    'steward.yml': `endpoints:\n- endpoint: ${box.endpoint}\n  api_key: ${box.apiKey}\n`,
  });

  expect((await command('suggest', '-f', WALK)).stdout).toBe(`${NAMED}.mp4\n`);
  expect((await command('rename', '-f', `videos/${WALK}`)).code).toBe(0);
  expect(filesIn(videos)).toEqual([`${NAMED}.de.srt`, `${NAMED}.mp4`]);
  expect((await command('undo')).code).toBe(0);
  expect(snapshot(videos)).toEqual(before);
  expect((await command('config', 'show')).stdout).not.toContain(box.apiKey);
}, 60_000);

it('does without a Stash that wants a key only if nobody named it', async () => {
  const { env, folder, videos, box, stash } = await setUp();
  // The test's own Stash stands in for one at the default address, which is never called.
  const [usual, realFetch] = [DEFAULT_STASH_URL, fetch];
  vi.stubGlobal('fetch', (url, init) => realFetch(String(url).replace(usual, stash.url), init));
  onTestFinished(() => void vi.unstubAllGlobals());
  put(videos, { [WALK]: video() });
  put(folder, {
    'steward.yml': `endpoints:\n- endpoint: ${box.endpoint}\n  api_key: ${box.apiKey}\n`,
  });
  const rename = ['rename', '-f', `videos/${WALK}`];
  const unnamed = { STEWARD_DATA: env.STEWARD_DATA };

  expect((await run(rename, { ...env, STASH_API_KEY: '' }, folder)).stderr).toContain('API key');
  expect(filesIn(videos)).toEqual([WALK]);
  expect((await run(rename, unnamed, folder)).code).toBe(0);
  expect(filesIn(videos)).toEqual([`${NAMED}.mp4`]);
  expect((await run(['undo'], unnamed, folder)).code).toBe(0);
  expect(filesIn(videos)).toEqual([WALK]);
}, 60_000);

it("goes by a folder's name, and lifts its video to the top", async () => {
  const { command, videos } = await setUp();
  put(join(videos, RELEASE), { 'disc/summer party.mkv': video(), 'notes.txt': '' });

  await command('rename', '-d', join(videos, RELEASE));

  expect(Object.keys(snapshot(join(videos, RELEASE)))).toEqual([`${NAMED}.mkv`, 'notes.txt']);
});

it('renames many as its dry run said, each bad file alone failing, and nothing twice', async () => {
  const { command, videos, folder } = await setUp();
  put(videos, {
    [`-${WALK}`]: video('one'),
    [WALK]: video('two'),
    [`${RELEASE}/a.mp4`]: video('three'),
    [LATE_WALK]: video('four'),
    'broken.mp4': 'no video',
    'notes.txt': '',
  });
  put(folder, { [WALK]: video('outside') });
  symlinkSync(join(folder, WALK), join(videos, 'link.mp4'));
  const before = snapshot(videos);
  const many = (...flags: string[]) => command('rename', '-m', '-d', videos, '--json', ...flags);

  const planned = (await many('--dry-run')).json();
  expect(snapshot(videos)).toEqual(before);
  const done = await many();

  expect([done.code, done.json().files]).toEqual([1, planned.files]);
  expect(filesIn(videos)).toEqual([
    ...[`${NAMED} (2).mp4`, `${NAMED}.mp4`, `${RELEASE}/${NAMED}.mp4`],
    ...[LATE_WALK, 'broken.mp4', 'link.mp4', 'notes.txt'],
  ]);
  expect((await many()).json().batchId).toBeNull();
  await command('undo');
  expect(snapshot(videos)).toEqual(before);
}, 60_000);

it('names and tags from the NFO file with -i, which stays as it is, asking no endpoint', async () => {
  const { command, videos, box } = await setUp({ nfo: true, mp4_tags: true });
  const nfo =
    '<movie><title>Tea / Cake</title><premiered>2019-05-06</premiered><studio>Home</studio></movie>';
  encodeMp4(join(videos, 'a.mp4'));
  put(videos, { 'a.nfo': nfo, 'b.mp4': video(), 'c.mp4': video(), 'c.nfo': '<movie>\n<title>Cut' });

  const { files } = (await command('rename', '-m', '-i', '-d', videos, '--json')).json();

  expect(files).toMatchObject([
    {
      status: 'renamed',
      to: expect.stringMatching(/videos\/Home - 2019-05-06 - Tea\W+Cake\.mp4$/),
    },
    { status: 'unmatched' },
    { status: 'failed', reason: expect.stringContaining('line 2') },
  ]);
  expect(probeTags(files[0].to).title).toBe('Tea / Cake');
  expect(readFileSync(files[0].to.replace(/mp4$/, 'nfo'), 'utf8')).toBe(nfo);
  expect(box.requests).toEqual([]);
});

it('keeps the scene of a video that Stash has, even as it is renamed and tagged', async () => {
  const { command, stash, box } = await setUp({ mp4_tags: true });
  const studio_id = await box.seed.create('studio', { name: 'Kite Works' });
  await box.seed.create('scene', { title: 'Kite Day', date: '2022-03-04', studio_id });
  const path = encodeMp4(join(stash.library, 'KiteWorks.22.03.04.Kite.Day.mp4'));
  await stash.seed.scan();
  const [{ id }] = await stash.seed.all('scene');

  await command('rename', '-f', path);
  await stash.seed.scan();

  const renamed = join(stash.library, 'Kite Works - 2022-03-04 - Kite Day.mp4');
  expect(await stash.seed.all('scene')).toMatchObject([{ id, files: [{ path: renamed }] }]);
  expect(probeTags(renamed).title).toBe('Kite Day');
});

it.each([
  [['rename'], /-f.*-d/],
  [['rename', '-f', 'gone.mp4'], /no file/],
  [['rename', '-f', '.'], /use -d/],
  [['rename', '-d', 'notes.txt'], /use -f/],
  [['rename', '-f', 'notes.txt'], /not a video/],
  [['rename', '-f', 'a.mp4', '-c', 'namer.cfg'], /config import namer\.cfg/],
  [['hash', '-f', 'notes.txt'], /cannot be read as a video/],
])('refuses %j', async (args, message) => {
  const { folder, command } = await setUp();
  put(folder, { 'notes.txt': 'some words' });

  expect(await command(...args)).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
});
