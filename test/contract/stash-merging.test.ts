import { describe, expect, it } from 'vitest';
import { MERGE_INTO } from '../../sidecar/servers/stash/merging.ts';
import { unusedAmong } from '../../sidecar/servers/stash/usage.ts';
import { ask, box, names, stash, useServers } from './support.ts';

useServers();

const pair = (kind) => stash.seed.createMany(kind, [{ name: 'Old' }, { name: 'New' }]);
const fieldsOf = async ({ kind, id }) => (await stash.seed.read(kind, id)).fields;

describe('merging', () => {
  it("moves a tag's uses and links, and makes its name an alias", async () => {
    const [old, kept] = await pair('tag');
    await stash.seed.update('tag', old.id, { stash_ids: [{ endpoint: box.endpoint, id: 'x' }] });
    const scene = await stash.seed.create('scene', { title: 'S', tags: [old, kept] });
    const gallery = await stash.seed.create('gallery', { title: 'G', tags: [old] });

    await MERGE_INTO.tag(stash.client, old.id, kept.id);

    expect(await stash.seed.all('tag')).toMatchObject([
      { fields: { name: 'New', aliases: ['Old'], stash_ids: [{ id: 'x' }] } },
    ]);
    expect(names((await fieldsOf(scene)).tags)).toEqual(['New']);
    expect(names((await fieldsOf(gallery)).tags)).toEqual(['New']);
  });

  it("moves a performer's scenes, galleries and custom fields", async () => {
    const [old, kept] = await pair('performer');
    const update =
      'mutation M($input: PerformerUpdateInput!) { performerUpdate(input: $input) { id } }';
    await ask(stash, update, {
      input: { id: old.id, custom_fields: { full: { hobby: 'kites' } } },
    });
    const scene = await stash.seed.create('scene', { title: 'S', performers: [old] });
    const gallery = await stash.seed.create('gallery', { title: 'G', performers: [old, kept] });

    await MERGE_INTO.performer(stash.client, old.id, kept.id);

    expect(names((await fieldsOf(scene)).performers)).toEqual(['New']);
    expect(names((await fieldsOf(gallery)).performers)).toEqual(['New']);
    expect(await ask(stash, 'query Q { findPerformers { performers { custom_fields } } }')).toEqual(
      {
        findPerformers: { performers: [{ custom_fields: { hobby: 'kites' } }] },
      },
    );
  });

  it("moves a studio's scenes, galleries, groups and children", async () => {
    const [old, kept] = await pair('studio');
    const users = [
      await stash.seed.create('scene', { title: 'S', studio: old }),
      await stash.seed.create('gallery', { title: 'G', studio: old }),
      await stash.seed.create('group', { name: 'G', studio: old }),
    ];
    const child = await stash.seed.create('studio', { name: 'Child', parent: old });

    await MERGE_INTO.studio(stash.client, old.id, kept.id);

    for (const user of users) expect((await fieldsOf(user)).studio.name).toBe('New');
    expect((await fieldsOf(child)).parent.name).toBe('New');
    expect(names(await stash.seed.all('studio'))).toEqual(['Child', 'New']);
  });

  it("moves a scene's files and groups, and none of its fields", async () => {
    const group = await stash.seed.create('group', { name: 'Coast' });
    const [old, kept] = await stash.seed.videos([
      { path: 'old.mp4', fields: { code: 'L-1', groups: [group] } },
      'new.mp4',
    ]);

    await MERGE_INTO.scene(stash.client, old.id, kept.id);

    expect(await stash.seed.all('scene')).toMatchObject([
      { files: [...kept.files, ...old.files], fields: { code: null, groups: [{ name: 'Coast' }] } },
    ]);
  });
});

it('takes a destroyed tag off everything, silently', async () => {
  const [tag] = await pair('tag');
  const gallery = await stash.seed.create('gallery', { title: 'G', tags: [tag] });
  await stash.client.destroy('tag', tag.id);
  expect((await fieldsOf(gallery)).tags).toEqual([]);
});

describe('usage', () => {
  it.each([
    ['performer', 'scene', (used) => ({ title: 'S', performers: [used] })],
    ['performer', 'gallery', (used) => ({ title: 'G', performers: [used] })],
    ['studio', 'group', (used) => ({ name: 'G', studio: used })],
    ['studio', 'studio', (used) => ({ name: 'Child', parent: used })],
    ['tag', 'performer', (used) => ({ name: 'P', tags: [used] })],
    ['tag', 'studio', (used) => ({ name: 'S', tags: [used] })],
    ['group', 'scene', (used) => ({ title: 'S', groups: [used] })],
  ])('of a %s by a %s is seen', async (kind, user, fields) => {
    const [used, spare] = await pair(kind);
    await stash.seed.create(user, fields(used));
    expect(await unusedAmong(stash.client, kind, [used.id, spare.id])).toEqual(new Set([spare.id]));
  });

  it('by a saved filter is seen', async () => {
    const [used, spare] = await pair('tag');
    const tags = { modifier: 'INCLUDES', value: { items: [{ id: used.id, label: used.name }] } };
    await stash.seed.saveFilter({ mode: 'SCENES', name: 'Mine', object_filter: { tags } });
    expect(await unusedAmong(stash.client, 'tag', [used.id, spare.id])).toEqual(
      new Set([spare.id]),
    );
  });
});
