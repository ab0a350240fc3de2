import { expect, it } from 'vitest';
import { landscape } from '../../sidecar/demo/art/pictures.ts';
import { changesForTest, inline } from './support.ts';

const namesOf = (refs) => refs.map(({ name }) => name).sort();

async function applied(
  fields = { title: 'Kite Festival', code: 'A', tags: [{ name: 'Kites' }, { name: 'Wind' }] },
) {
  const world = await changesForTest();
  const scene = await world.stash.seed.create('scene', { title: 'Kite Day' });
  await world.say(scene, fields);
  const { batchId } = await world.applyAll();
  return { ...world, scene, batchId, tags: await world.stash.seed.all('tag') };
}

it('spares a field and an item that were edited since, and stays in force', async () => {
  const { stash, steward, scene, batchId, tags, undo, read } = await applied();
  const mine = await stash.seed.create('tag', { name: 'Mine' });
  await stash.seed.update('scene', scene.id, { title: 'kite festival', tags: [tags[0], mine] });

  expect(await undo()).toMatchObject({ skipped: 1, failed: 0 });

  expect(await read(scene)).toMatchObject({
    title: 'kite festival',
    code: null,
    tags: [{ name: 'Mine' }],
  });
  expect(steward.history.batch(batchId)).toMatchObject({ undone: false, kept: 1 });
  expect(await undo()).toMatchObject({ batchId: null, outcomes: [] });
});

it('shows an entry that it removed as new again', async () => {
  const { undo, changes, command } = await applied({ tags: [{ name: 'Kites' }] });
  await undo();
  expect(changes().map(({ incoming }) => incoming)).toEqual([{ name: 'Kites' }]);
  expect((await command('review')).stdout).toContain('Kites (new)');
});

it('holds each change until a person decides', async () => {
  const { scene, undo, say, applyAll, changes, read } = await applied({ title: 'Kite Festival' });
  await undo();
  await say(scene, { title: 'Kite Fair' });
  expect(await applyAll()).toMatchObject({ written: 0 });
  expect(changes()).toMatchObject([
    { status: 'conflict', reason: 'undone', incoming: 'Kite Fair' },
  ]);
  await applyAll(true);
  await say(scene, { title: 'Kite Week' });
  await applyAll();
  expect((await read(scene)).title).toBe('Kite Week');
});

it.each([
  ['is edited', ({ stash, tags }) => stash.seed.update('tag', tags[0].id, { description: 'Mine' })],
  ['is renamed', ({ stash, tags }) => stash.seed.update('tag', tags[0].id, { name: 'Mine' })],
  [
    'is used by a gallery',
    ({ stash, tags }) => stash.seed.create('gallery', { title: 'Stills', tags: [tags[0]] }),
  ],
])('keeps a created tag that %s', async (_, act) => {
  const world = await applied();
  await act(world);
  expect(await world.undo()).toMatchObject({ failed: 0, skipped: 1 });
  expect(await world.stash.seed.all('tag')).toMatchObject([{ id: world.tags[0].id }]);
});

it('takes the newest batch in force, undos aside', async () => {
  const { scene, say, applyAll, undo, read } = await applied({ title: 'One' });
  await say(scene, { title: 'Two' });
  await applyAll();
  await undo();
  expect((await read(scene)).title).toBe('One');
  await undo();
  expect((await read(scene)).title).toBe('Kite Day');
});

it('can itself be undone, making anew what it removed', async () => {
  const { scene, undo, read, changes } = await applied();
  await undo({ batchId: (await undo()).batchId });
  const fields = await read(scene);
  expect([fields.title, namesOf(fields.tags), changes()]).toEqual([
    'Kite Festival',
    ['Kites', 'Wind'],
    [],
  ]);
  await undo();
  expect(await read(scene)).toEqual(scene.fields);
});

it('takes one entity back, and what was created with the last of them', async () => {
  const { stash, statementOf, propose, applyAll, undo, read } = await changesForTest();
  const scenes = await stash.seed.createMany('scene', [{ title: 'One' }, { title: 'Two' }]);
  await propose(scenes.map((scene) => statementOf(scene, { tags: [{ name: 'Kites' }] })));
  const { batchId } = await applyAll();

  await undo({ batchId, kind: 'scene', entityId: scenes[0].id });
  expect([(await read(scenes[0])).tags, namesOf((await read(scenes[1])).tags)]).toEqual([
    [],
    ['Kites'],
  ]);
  await undo({ batchId, kind: 'scene', entityId: scenes[1].id });
  expect(await stash.seed.all('tag')).toEqual([]);
});

it('restores the rest where a removed tag was deleted since', async () => {
  const { stash, scene, tags, say, applyAll, undo, read } = await applied();
  await say(scene, { tags: [], code: 'B' });
  await applyAll();
  await stash.seed.destroy('tag', tags[0].id);
  expect(await undo()).toMatchObject({ failed: 0, skipped: 1 });
  expect(await read(scene)).toMatchObject({ code: 'A', tags: [{ name: 'Wind' }] });
});

it('has Stash make a cover where there was none', async () => {
  const { stash, say, applyAll, undo } = await changesForTest();
  const scene = await stash.seed.video('kites.mp4');
  await say(scene, { cover: inline(landscape('kites')) });
  await applyAll();
  expect((await stash.client.picture(scene)).bytes.equals(landscape('kites'))).toBe(true);
  await undo();
  await stash.seed.jobsDone();
  expect((await stash.client.picture(scene)).bytes.equals(landscape('kites'))).toBe(false);
});
