// What happens between an interruption and the next start must not mislead the settling.
import { describe, expect, it } from 'vitest';
import { locked } from '../../sidecar/changes/write/locking.ts';
import { png } from '../plex/pictures.ts';
import { faults } from '../support/servers.ts';
import { syncForTest } from '../sync/support.ts';
import { changesForTest, inline } from './support.ts';

it('does not take the batch before back, when an undo is repeated that had in fact ended', async () => {
  const { stash, say, applyAll, undo, read, command } = await changesForTest();
  const scene = await stash.seed.create('scene', { title: 'Kite Day' });
  for (const code of ['A', 'B']) await say(scene, { code }).then(() => applyAll());
  await faults.interrupt(stash, faults.cutAfter(), { on: 'UpdateScene' }, () => undo());

  expect((await command('undo')).stdout).toBe('The undo that was interrupted is complete.\n');
  expect((await read(scene)).code).toBe('A');
});

it('has a cover made anew, where an undo was cut off before it asked for that', async () => {
  const { stash, steward, say, applyAll, undo } = await changesForTest();
  const scene = await stash.seed.video('kites.mp4');
  await say(scene, { code: 'A', cover: inline(png(40)) });
  await applyAll();
  await faults.interrupt(stash, faults.cutAfter(), { on: 'UpdateScene' }, () => undo());

  await steward.changes.openContext();
  await stash.seed.jobsDone();
  expect((await stash.client.picture(scene)).bytes).not.toEqual(png(40));
});

it('journals a write that Stash made, and then could not read back', async () => {
  const { stash, say, applyAll, undo, read } = await changesForTest();
  const scene = await stash.seed.create('scene', { title: 'Kite Day' });
  await say(scene, { code: 'A' });
  const busy = faults.rewrite((body) => {
    const [alias] = Object.keys(body.data);
    body.data[alias] = null;
    body.errors = [{ message: 'beginning transaction: database is locked', path: [alias] }];
  });
  stash.inject(busy, { on: 'UpdateScene', times: 1 });
  expect(await applyAll()).toMatchObject({ written: 1, failed: 0 });

  await undo();
  expect((await read(scene)).code).toBeNull();
});

describe('an interrupted creation', () => {
  async function interrupted(fault) {
    const world = await changesForTest();
    const { stash, box, steward, say, applyAll } = world;
    const link = { endpoint: box.endpoint, id: '0b9f6c1e-52d4-4c0a-9a57-3f1f4c1d7e20' };
    await say(await stash.seed.create('scene', { title: 'Walk' }), {
      tags: [{ name: 'Kites', link }],
    });
    await faults.interrupt(stash, fault, { on: 'CreateTag' }, () => applyAll());
    const settled = async () => {
      await steward.changes.openContext();
      return steward.history.entries({ kind: 'tag' }).items.map(({ state }) => state);
    };
    return { seed: stash.seed, settled };
  }

  it('is known by its link, though the user has renamed it', async () => {
    const { seed, settled } = await interrupted(faults.cutAfter());
    await seed.update('tag', (await seed.all('tag'))[0].id, { name: 'Gliders' });
    expect(await settled()).toEqual(['done']);
  });

  it("does not lay claim to the user's own entry of that name", async () => {
    const { seed, settled } = await interrupted(faults.cutBefore());
    await seed.create('tag', { name: 'Kites' });
    expect(await settled()).toEqual(['intended']);
  });
});

it('knows what other work has created between two of its turns', async () => {
  const { steward } = await changesForTest();
  const context = await steward.changes.openContext();
  await context.library.index.load(['group']);
  const ref = { name: 'Summer' };
  await steward.changes.create([{ kind: 'group', ref, fields: ref }], 'Other work', 'mapping');

  expect(await locked(context, () => context.library.resolver.resolve('group', ref).status)).toBe(
    'found',
  );
});

it.each([
  ['performer', 'DestroyPerformer'],
  ['tag', 'MergeTags'],
])('hands on the names of a merged %s, though the merge was cut off', async (kind, on) => {
  const { stash, box, steward, linked, sync, decide } = await syncForTest();
  const old = await linked(kind, { name: 'First' }, { aliases: ['My own'] });
  const successor = await linked(kind, { name: 'Second' });
  await box.seed.merge(kind, [old.id], successor.id);
  await sync({ apply: true });
  await faults.interrupt(stash, faults.cutAfter(), { on }, () =>
    decide({ stash_ids: { action: 'accept' } }),
  );

  await steward.changes.openContext();
  expect(await successor.read()).toMatchObject({
    aliases: expect.arrayContaining(['First', 'My own']),
    stash_ids: [{ id: successor.id }],
  });
});
