// Other plugins' hooks run inside each write, and may edit what was written.
import { expect, it } from 'vitest';
import { faults } from '../support/servers.ts';
import { changesForTest } from './support.ts';

async function hooked(hook, fields = { title: 'Kite Fair', code: 'A' }) {
  const world = await changesForTest();
  const { stash, steward, say, read } = world;
  const scene = await stash.seed.video({ path: 'kites.mp4', fields: { title: 'Mine' } });
  await say(scene, fields);
  return {
    ...world,
    scene,
    removeHook: await stash.plugins.add(hook),
    fields: () => read(scene),
    entries: () => steward.history.entries({ kind: 'scene' }).items,
  };
}

it('records what a hook made of a value, proposes nothing again, and undoes it', async () => {
  const { applyAll, entries, changes, removeHook, undo, fields } = await hooked({
    upperCase: 'title',
  });
  await applyAll();

  expect([entries(), changes()]).toMatchObject([
    [{ before: { title: 'Mine' }, after: { title: 'KITE FAIR' }, sent: { title: 'Kite Fair' } }],
    [],
  ]);
  await removeHook();
  expect((await undo()).undo).toMatchObject({ restored: 1, kept: 0 });
  expect(await fields()).toMatchObject({ title: 'Mine', code: null });
});

it('counts an undo as done, whatever the hook then makes of the old value', async () => {
  const { steward, applyAll, undo, fields } = await hooked({ upperCase: 'title' });
  const { batchId } = await applyAll();

  await undo();

  expect([(await fields()).title, steward.history.batch(batchId).undone]).toEqual(['MINE', true]);
});

it("follows a value that the hook edited in a newer batch's undo", async () => {
  const { stash, scene, say, applyAll, removeHook, undo, fields } = await hooked({ delay: 0 });
  await removeHook();
  await applyAll();
  await stash.plugins.add({ upperCase: 'title' });
  await say(scene, { title: 'Kite Week', code: 'A' }).then(() => applyAll());

  await undo();

  expect((await undo()).undo).toMatchObject({ restored: 1, kept: 0 });
  expect((await fields()).title).toBe('MINE');
});

it('leaves a change open where Stash kept the old value, and does not write it again', async () => {
  const { stash, applyAll, changes, entries } = await hooked({ set: { title: 'Mine' } });

  expect((await applyAll()).outcomes).toMatchObject([
    { written: ['code'], skipped: [{ field: 'title', reason: 'not-stored' }] },
  ]);
  expect(entries().map(({ after }) => after)).toEqual([{ code: 'A' }]);
  expect(changes()).toMatchObject([
    { field: 'title', status: 'conflict', note: expect.stringContaining('kept the old value') },
  ]);
  stash.forget();
  await applyAll();
  expect(stash.mutations).toEqual([]);
});

it('makes no batch of a write that changed nothing', async () => {
  const { steward, applyAll } = await hooked({ set: { title: 'Mine' } }, { title: 'Kite Fair' });

  expect(await applyAll()).toMatchObject({ batchId: null, written: 0, skipped: 1 });
  expect(steward.history.batches().items).toEqual([]);
});

it('knows a late write by what the hook made of its second try', async () => {
  const { stash, applyAll, undo, fields } = await hooked({ upperCase: 'title' });
  const proxy = faults.holding();
  stash.inject(proxy.fault, { on: 'UpdateScene', times: 1 });
  await applyAll();
  await undo();
  await proxy.deliver();

  await undo();

  expect(await fields()).toMatchObject({ title: 'MINE', code: null });
});

it('removes a created tag that a hook has edited', async () => {
  const hook = { on: ['Tag.Create.Post'], set: { description: 'By a hook' } };
  const { stash, applyAll, undo } = await hooked(hook, { tags: [{ name: 'Kites' }] });
  await applyAll();
  expect(await stash.seed.all('tag')).toMatchObject([{ fields: hook.set }]);

  await undo();

  expect(await stash.seed.all('tag')).toEqual([]);
});
