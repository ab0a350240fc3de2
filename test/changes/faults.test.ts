import { describe, expect, it } from 'vitest';
import { faults } from '../support/servers.ts';
import { changesForTest } from './support.ts';

async function proposed(count = 2) {
  const world = await changesForTest();
  const scenes = await world.stash.seed.createMany(
    'scene',
    Array.from({ length: count }, (_, n) => ({ title: `Walk ${n}` })),
  );
  const sayAll = () =>
    world.propose(
      scenes.map((scene) => world.statementOf(scene, { code: 'A', tags: [{ name: 'Kites' }] })),
    );
  await sayAll();
  return { ...world, scenes, sayAll };
}

describe.each([
  ['whose reply is lost', faults.cutAfter],
  ['that never arrives', faults.cutBefore],
])('a write %s', (_, fault) => {
  it.each(['CreateTag', 'UpdateScene'])('is settled by reading, and made once (%s)', async (on) => {
    const { stash, steward, scenes, applyAll, undo, read, snapshot, proposals } = await proposed();
    const before = await snapshot();
    await faults.interrupt(stash, fault(), { on }, () => applyAll());
    expect(steward.history.batches().items[0].unfinished).toBeGreaterThan(0);

    await applyAll();
    expect(await read(scenes[1])).toMatchObject({ code: 'A', tags: [{ name: 'Kites' }] });
    expect([proposals(), (await stash.seed.all('tag')).length]).toEqual([[], 1]);

    while ((await undo()).outcomes.length > 0);
    expect(await snapshot()).toEqual(before);
  });

  it.each(['CreateTag', 'UpdateScene'])('does not stop the command (%s)', async (on) => {
    const { stash, steward, applyAll, undo, snapshot } = await proposed();
    const before = await snapshot();
    stash.inject(fault(), { on, times: 1 });

    expect(await applyAll()).toMatchObject({ written: 3, failed: 0 });
    expect(steward.history.batches().items).toMatchObject([{ steps: 3, unfinished: 0 }]);
    await undo();
    expect(await snapshot()).toEqual(before);
  });

  it.each(['UpdateScene', 'DestroyTag'])(
    'in an undo is finished by undoing again (%s)',
    async (on) => {
      const { stash, applyAll, undo, snapshot, changes } = await proposed();
      const before = await snapshot();
      await applyAll();
      await faults.interrupt(stash, fault(), { on }, () => undo());
      await undo();
      expect(await snapshot()).toEqual(before);
      expect(changes().map(({ reason }) => reason)).toEqual(Array(4).fill('undone'));
    },
  );
});

it('recognises a write that Stash trimmed, though its reply was lost', async () => {
  const { stash, say, applyAll, undo, read } = await changesForTest();
  const scene = await stash.seed.create('scene', { title: 'Kite Day' });
  await say(scene, { details: ' Wind.\n' });
  await faults.interrupt(stash, faults.cutAfter(), { on: 'UpdateScene' }, () => applyAll());
  expect(await undo()).toMatchObject({ written: 1 });
  expect((await read(scene)).details).toBeNull();
});

it('sends only the changed fields, many entities to a request', async () => {
  const { stash, applyAll } = await proposed(150);
  await applyAll();
  const sent = stash.callsTo('sceneUpdate').map(({ input }) => Object.keys(input).sort());
  expect(sent).toEqual(Array(150).fill(['code', 'id', 'tag_ids']));
  expect(stash.mutations.length).toBeLessThan(15);
});

it('keeps an edit that is made while related entities are created', async () => {
  const { stash, scenes, applyAll, read, changes } = await proposed();
  const mine = await stash.seed.create('tag', { name: 'Mine' });
  stash.inject(
    (_, proceed) =>
      stash.seed.update('scene', scenes[0].id, { code: 'Mine', tags: [mine] }).then(proceed),
    { on: 'CreateTag' },
  );
  await applyAll();
  expect(await read(scenes[0])).toMatchObject({
    code: 'Mine',
    tags: [{ name: 'Kites' }, { name: 'Mine' }],
  });
  expect(changes()).toMatchObject([{ field: 'code', local: 'Mine' }]);
});

it('gives every entity its own outcome', async () => {
  const { stash, scenes, applyAll, read } = await proposed(3);
  await stash.seed.destroy('scene', scenes[0].id);
  stash.inject((_, proceed) => stash.seed.destroy('scene', scenes[1].id).then(proceed), {
    on: 'UpdateScene',
    times: 1,
  });
  expect(await applyAll()).toMatchObject({ written: 2, skipped: 1, failed: 1 });
  expect((await read(scenes[2])).code).toBe('A');
});

it('writes the rest where a picture cannot be had', async () => {
  const { stash, box, say, applyAll, read, changes } = await changesForTest();
  const tag = await stash.seed.create('tag', { name: 'Kites' });
  await say(tag, { description: 'On strings', image: { url: `${box.url}/images/none` } });
  expect((await applyAll()).outcomes).toMatchObject([
    { skipped: [{ field: 'image', reason: 'unavailable' }] },
  ]);
  expect(await read(tag)).toMatchObject({ description: 'On strings', image: null });
  expect(changes()).toMatchObject([{ field: 'image' }]);
});

describe('ids that mean other entities now', () => {
  const renumber = (stash) =>
    stash.inject(
      faults.rewrite(({ data }) =>
        data.result?.items?.forEach((item) => (item.created_at = '2030-01-01T00:00:00Z')),
      ),
      { on: 'FindScenes' },
    );

  it('are skipped by an apply and by an undo', async () => {
    const { stash, steward, proposals, applyAll, undo } = await proposed();
    const { batchId } = await steward.changes.apply({ decisions: [{ id: proposals()[0].id }] });
    stash.forget();
    renumber(stash);
    expect(await applyAll()).toMatchObject({ written: 0, failed: 1 });
    expect(await undo()).toMatchObject({ written: 0, failed: 1 });
    expect(stash.mutations).toEqual([]);
    expect(steward.history.batch(batchId).undone).toBe(false);
  });

  it('stop the work when they are many, and nothing is forgotten', async () => {
    const { stash, sayAll, applyAll, proposals } = await proposed(25);
    renumber(stash);
    await expect(applyAll()).rejects.toThrow(/now mean other entries.*STASH_URL/);
    await expect(sayAll()).rejects.toMatchObject({ code: 'other-library' });
    expect([stash.mutations, proposals().length]).toEqual([[], 25]);
  });
});

it('lets two processes apply at once without writing twice', async () => {
  const { stash, applyAll, command } = await proposed(120);
  const [own, other] = await Promise.all([applyAll(), command('apply', '--safe', '--json')]);
  expect([own.written + other.json().written, other.code]).toEqual([121, 0]);
  expect(await stash.seed.all('tag')).toHaveLength(1);
});
