// A proxy in front of Stash refuses requests over 1 MB, as nginx does by default.
import { randomBytes } from 'node:crypto';
import { expect, it } from 'vitest';
import { landscape } from '../../sidecar/demo/art/pictures.ts';
import { faults } from '../support/servers.ts';
import { changesForTest, inline } from './support.ts';

const cover = (name, kilobytes) => Buffer.concat([landscape(name), randomBytes(kilobytes * 1000)]);

async function behindProxy(oldSizes, newSizes) {
  const world = await changesForTest();
  const { stash, statementOf, propose } = world;
  const [old, fresh] = [
    oldSizes.map((size) => cover('kites', size)),
    newSizes.map((size) => cover('harbour', size)),
  ];
  const scenes = [];
  for (const [n, bytes] of old.entries())
    scenes.push(await stash.seed.create('scene', { title: `Walk ${n}`, cover: inline(bytes) }));
  await propose(
    scenes.map((scene, n) => statementOf(scene, { code: 'A', cover: inline(fresh[n]) })),
  );
  stash.inject(faults.bodyLimit());
  const holds = async (pictures) =>
    Promise.all(
      scenes.map(async (scene, n) => (await stash.client.picture(scene)).bytes.equals(pictures[n])),
    );
  return { ...world, scenes, old, fresh, holds };
}

it('writes 20 covers of 200 kB in smaller requests, and so does the undo', async () => {
  const sizes = Array(20).fill(200);
  const { steward, applyAll, undo, old, fresh, holds } = await behindProxy(sizes, sizes);

  expect(await applyAll()).toMatchObject({ written: 20, failed: 0 });
  expect(await holds(fresh)).not.toContain(false);
  expect(steward.history.entries({}).items.map(({ state }) => state)).toEqual(
    Array(20).fill('done'),
  );
  expect(await undo()).toMatchObject({ written: 20, failed: 0 });
  expect(await holds(old)).not.toContain(false);
});

it('fails a picture that is too large alone, and names the limit', async () => {
  const { applyAll, fresh, holds, read, scenes, changes } = await behindProxy(
    [1, 1, 1],
    [1, 1500, 1],
  );

  const { failed, outcomes } = await applyAll();

  expect([failed, await holds(fresh)]).toEqual([1, [true, false, true]]);
  expect(outcomes.flatMap(({ skipped }) => skipped)).toMatchObject([
    { field: 'cover', message: expect.stringContaining('client_max_body_size') },
  ]);
  expect([(await read(scenes[1])).code, changes().map(({ field }) => field)]).toEqual([
    'A',
    ['cover'],
  ]);
});

it('undoes all but an old picture that is too large, and that too once the limit is raised', async () => {
  const { stash, steward, applyAll, undo, old, holds, read, scenes } = await behindProxy(
    [1500],
    [1],
  );
  await applyAll();

  expect(await undo()).toMatchObject({ written: 1, failed: 1, undo: { blocked: 1 } });
  expect([(await read(scenes[0])).code, await holds(old)]).toEqual([null, [false]]);
  await stash.seed.update('scene', scenes[0].id, { code: 'A' });
  expect(await undo()).toMatchObject({ written: 0, undo: { blocked: 1, batchIds: ['1'] } });

  stash.mend();
  await undo();
  expect([(await read(scenes[0])).code, await holds(old)]).toEqual(['A', [true]]);
  expect(steward.history.batch('1').undone).toBe(true);
});
