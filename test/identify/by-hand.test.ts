import { describe, expect, it } from 'vitest';
import { Identification } from '../../sidecar/features/identify/identification.ts';
import { serveForTest } from '../support/steward.ts';
import { LATE_WALK, library, WALK } from './library.ts';

const EVERY = { offset: 0, limit: 50 };
const PHASH = 'd5a83ad108df22d7';

async function byHand(settings) {
  const test = await library(settings);
  return { ...test, service: new Identification(test.steward) };
}

it('lists what waits and what is unmatched, with the reasons, through the API', async () => {
  const { steward, stash, box, walk, run } = await library();
  await stash.seed.videos([WALK, LATE_WALK, 'a81f.mp4']);
  await run('identify', { apply: true });
  const { call } = await serveForTest(steward);
  const { body } = await call('GET', '/identify/scenes');
  expect(body.counts).toEqual({ waiting: 1, unmatched: 1, failed: 0 });
  expect(body.items).toMatchObject([
    {
      status: 'waiting',
      reason: expect.stringContaining('10 days off'),
      candidates: [{ title: 'Harbour Walk', page: `${box.url}/scenes/${walk}` }],
    },
    {
      status: 'unmatched',
      reason: expect.stringContaining('nothing to search for'),
      candidates: [],
    },
  ]);
  expect((await call('GET', '/identify/scenes?text=A81F')).body.total).toBe(1);
  expect((await call('GET', '/identify/scenes/999')).status).toBe(404);
});

it('searches by words, a URL, an id or its page, and proposes nothing', async () => {
  const { stash, box, walk, service, proposals } = await byHand();
  const { id } = await stash.seed.video('a81f.mp4');
  for (const query of [
    'Harbour.Walk.1080p',
    'https://example.com/walk',
    walk.toUpperCase(),
    `${box.url}/scenes/${walk}#edits`,
  ]) {
    const { candidates } = await service.search(id, query);
    expect(candidates.map(({ origin }) => origin.id)).toEqual([walk]);
  }
  expect(proposals()).toEqual([]);
});

describe('picking', () => {
  it('a search result links the scene, and closes its rivals', async () => {
    const { stash, dawn, run, command, proposals, linksOf, fieldsOf } = await library();
    const scene = await stash.seed.video(LATE_WALK);
    await run('identify');
    expect((await command('identify', 'pick', scene.id, dawn)).code).toBe(0);
    expect([await linksOf(scene), (await fieldsOf(scene)).title]).toEqual([[dawn], 'Dawn Chorus']);
    expect(proposals()).toEqual([]);
  });

  it('mends a wrong link', async () => {
    const { stash, walk, dawn, origin, run, service, linksOf } = await byHand();
    const scene = await stash.seed.video(WALK);
    await run('identify', { apply: true });
    await service.pick(scene.id, origin(dawn));
    expect(await linksOf(scene)).toEqual([dawn]);
    await expect(service.pick(scene.id, origin(dawn))).rejects.toThrow(/already/);
    await service.pick(scene.id, origin(walk));
    expect(await linksOf(scene)).toEqual([walk]);
  });

  it('again after an undo brings everything back', async () => {
    const { steward, stash, walk, origin, service, fieldsOf } = await byHand();
    const scene = await stash.seed.video('a81f.mp4');
    await service.pick(scene.id, origin(walk));
    await steward.changes.undo({});
    await service.pick(scene.id, origin(walk));
    expect(await fieldsOf(scene)).toMatchObject({
      title: 'Harbour Walk',
      stash_ids: [{ id: walk }],
    });
  });
});

it('rejects a candidate for good, until the dismissal is restored', async () => {
  const { steward, stash, walk, origin, run, service, proposals, linksOf } = await byHand();
  const scene = await stash.seed.video(WALK);
  const dismissals = await service.reject(scene.id, origin(walk));
  await run('identify', { apply: true });
  expect([await linksOf(scene), proposals()]).toEqual([[], []]);
  expect((await service.list({}, EVERY)).items).toMatchObject([
    { status: 'unmatched', reason: 'You rejected what was found.' },
  ]);
  expect((await service.search(scene.id, walk)).candidates[0].rejected).toBe(true);

  await steward.changes.restore(dismissals);
  expect(await service.scene(scene.id)).toMatchObject({
    status: 'waiting',
    reason: 'It waits for you to decide.',
  });
  await run('identify', { apply: true });
  expect(await linksOf(scene)).toEqual([walk]);
});

it('shows how a name is read and matched', async () => {
  const { command } = await library();
  const { stdout } = await command('identify', 'test', LATE_WALK);
  expect(stdout).toContain(
    'studio: LanternFilms\n  date: 2021-10-21\n  words: Harbour Walk\nlikely',
  );
  expect(stdout).toContain('- The date is 10 days off');
});

it('has Stash generate phashes for the scenes to identify alone', async () => {
  const { stash, service } = await byHand();
  expect(await service.generatePhashes()).toEqual({ scenes: 0, jobId: null });
  const [open] = await stash.seed.videos([
    'a.mp4',
    { path: 'b.mp4', phash: PHASH },
    { path: 'c.mp4', fields: { organized: true } },
  ]);
  expect(await service.countUnhashed()).toBe(1);
  await service.generatePhashes();
  await stash.seed.jobsDone();
  expect(stash.mutations.map(({ variables }) => variables)).toEqual([{ ids: [open.id] }]);
});

it('counts missing phashes only among the scenes that the flags choose', async () => {
  const { stash, command } = await library();
  const [first] = await stash.seed.videos(['a.mp4', 'new/b.mp4', 'new/c.mp4']);
  const missing = async (...flags) =>
    (await command('identify', 'phashes', '--json', ...flags)).json().missing;
  expect(await missing('--scene', first.id)).toBe(1);
  expect(await missing('--path', `${stash.library}/new`)).toBe(2);
  expect(await missing('--limit', '1')).toBe(1);
});

describe('fingerprints', () => {
  async function matched(settings) {
    const test = await byHand(settings);
    const [picked, applied, unlinked] = await test.stash.seed.videos([
      { path: 'a81f.mp4', phash: PHASH },
      WALK,
      'b92e.mp4',
    ]);
    await test.run('identify', { apply: true });
    for (const { id } of [picked, unlinked]) await test.service.pick(id, test.origin(test.dawn));
    await test.stash.seed.update('scene', unlinked.id, { stash_ids: [] });
    return { ...test, picked, ids: [picked.id, applied.id, unlinked.id] };
  }

  it('are not sent without the opt-in', async () => {
    const { box, command } = await matched();
    expect((await command('identify', 'fingerprints')).stdout).toContain('cannot undo');
    expect((await command('identify', 'fingerprints', '--send')).code).toBe(2);
    expect(box.mutations).toEqual([]);
  });

  it('are sent once, and only for a picked match that still stands', async () => {
    const { box, dawn, service, ids, picked } = await matched({ send_fingerprints: true });
    expect(box.mutations).toEqual([]);
    expect(await service.sendFingerprints(ids)).toEqual({ sent: 2, problems: [] });
    expect((await service.sendFingerprints(ids)).sent).toBe(0);
    const [[found]] = await box.client.findByFingerprints([[{ algorithm: 'PHASH', hash: PHASH }]]);
    expect(found.id).toBe(dawn);
    expect(found.fingerprints.map(({ hash }) => hash).sort()).toEqual(
      [PHASH, picked.files[0].oshash].sort(),
    );
  });
});
