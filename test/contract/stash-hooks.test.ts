import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ask, stash, useServers } from './support.ts';

useServers();

const scenesTitled = (...titles: string[]) =>
  stash.seed.createMany(
    'scene',
    titles.map((title) => ({ title })),
  );
const titles = async () => (await stash.seed.all('scene')).map(({ fields }) => fields.title);

it('answers with what a hook has made of the write', async () => {
  const [{ id }] = await scenesTitled('Walk');
  const remove = await stash.plugins.add({ upperCase: 'title', set: { code: 'Theirs' } });

  const { fields } = await stash.seed.update('scene', id, { title: 'Kites', code: 'K-1' });
  expect(fields).toMatchObject({ title: 'KITES', code: 'Theirs' });

  await remove();
  expect((await stash.seed.update('scene', id, { title: 'Kites' })).name).toBe('Kites');
});

it('runs the hooks of each kind and event apart', async () => {
  await stash.plugins.add({ on: ['Tag.Create.Post', 'Studio.Update.Post'], upperCase: 'name' });
  const tag = await stash.seed.create('tag', { name: 'Sea' });
  const studio = await stash.seed.create('studio', { name: 'Lantern' });
  expect([tag.name, studio.name]).toEqual(['SEA', 'Lantern']);

  expect((await stash.seed.update('tag', tag.id, { name: 'Wind' })).name).toBe('Wind');
  expect((await stash.seed.update('studio', studio.id, { name: 'Quay' })).name).toBe('QUAY');
});

it('writes the next scene of a request only when the hook of the one before has ended', async () => {
  const scenes = await scenesTitled('Walk', 'Kites');
  await stash.plugins.add({ delay: 400, upperCase: 'title' });

  const updates = scenes.map(({ id, name }) => ({ id, fields: { title: `New ${name}` } }));
  let hasAnswered = false;
  const answer = stash.client.update('scene', updates).finally(() => (hasAnswered = true));
  const seen = new Set<string>();
  while (!hasAnswered) seen.add((await titles()).join());
  await answer;

  const halfway = ['New Walk,Kites', 'NEW WALK,Kites', 'NEW WALK,New Kites'];
  const between = [...seen].filter((each) => !['Walk,Kites', 'NEW WALK,NEW KITES'].includes(each));
  expect(between).not.toEqual([]);
  expect(halfway).toEqual(expect.arrayContaining(between));
  expect(await titles()).toEqual(['NEW WALK', 'NEW KITES']);
});

it('runs the hook for each scene of a bulk update', async () => {
  const ids = (await scenesTitled('Walk', 'Kites')).map(({ id }) => id);
  await stash.plugins.add({ upperCase: 'title' });

  const { result } = await ask(
    stash,
    'mutation ($ids: [ID!]) { result: bulkSceneUpdate(input: { ids: $ids, code: "K" }) { title } }',
    { ids },
  );

  expect(result).toEqual([{ title: 'WALK' }, { title: 'KITES' }]);
});

it('answers with the path to which a hook has moved the video', async () => {
  const { id } = await stash.seed.video('a.mp4');
  await stash.plugins.add({ moveTo: 'Renamed' });

  const { files } = await stash.seed.update('scene', id, { title: 'Kites' });

  const paths = ['Renamed/Kites.mp4', 'a.mp4'].map((name) => join(stash.library, name));
  expect(files[0].path).toBe(paths[0]);
  expect(paths.map(existsSync)).toEqual([true, false]);
});

it('runs no hook for a move', async () => {
  const { id, files } = await stash.seed.video({ path: 'a.mp4', fields: { title: 'Kites' } });
  await stash.plugins.add({ upperCase: 'title' });

  const input = {
    ids: [files[0].id],
    destination_folder: stash.library,
    destination_basename: 'b.mp4',
  };
  await ask(stash, 'mutation ($input: MoveFilesInput!) { moveFiles(input: $input) }', { input });

  expect((await stash.seed.read('scene', id)).name).toBe('Kites');
});

it('keeps the write when a hook fails', async () => {
  const { id, files } = await stash.seed.video('a.mp4');
  stash.seed.writeVideo({ path: 'Renamed/Kites.mp4' });
  await stash.plugins.add({ moveTo: 'Renamed' });

  const scene = await stash.seed.update('scene', id, { title: 'Kites' });

  expect([scene.name, scene.files[0].path]).toEqual(['Kites', files[0].path]);
});
