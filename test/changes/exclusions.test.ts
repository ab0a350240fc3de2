// An exclusion holds for the entry that a name resolves to.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { changesForTest } from './support.ts';

const settings = { exclude: { tags: ['Spoiler'], genders: ['MALE'] } };
const namesIn = ({ tags, performers }) => [...tags, ...performers].map(({ name }) => name);

async function library() {
  const world = await changesForTest({ settings });
  const { seed } = world.stash;
  writeFileSync(join(world.folder, 'steward.yml'), JSON.stringify(settings));
  return {
    ...world,
    spoiler: await seed.create('tag', { name: 'Spoiler', aliases: ['Twist'] }),
    tomas: await seed.create('performer', { name: 'Tomas Reed', gender: 'MALE' }),
    scene: await seed.video('a.mp4'),
  };
}

it.each([
  ['m.yaml', 'mapping', 'a.mp4: {tags: [Twist, Kites], performers: [Tomas Reed]}'],
  [
    'a.nfo',
    'nfo',
    '<movie><tag>Twist</tag><tag>Kites</tag><actor><name>Tomas Reed</name></actor></movie>',
  ],
])('holds for an alias and an unstated gender in %s', async (name, kind, content) => {
  const { stash, command, read, scene, changes } = await library();
  const file = join(stash.library, name);
  writeFileSync(file, content);

  await command(kind, 'import', ...(kind === 'mapping' ? [file] : []), '--apply');

  expect([namesIn(await read(scene)), changes()]).toEqual([['Kites'], []]);
});

it('keeps them on a scene when the source drops them', async () => {
  const { stash, say, scene, spoiler, tomas, changes } = await library();
  await stash.seed.update('scene', scene.id, { tags: [spoiler], performers: [tomas] });
  await say(scene, { tags: [{ name: 'Twist' }], performers: [{ name: 'Tomas Reed' }] });
  await say(scene, { tags: [], performers: [] });

  expect(changes()).toEqual([]);
});

it('holds for an entry that would be created, and for what that entry names', async () => {
  const { stash, say, applyAll, read, scene } = await library();
  const [ivo, ada] = [{ name: 'Ivo Marsh' }, { name: 'Ada Lark' }];
  const drafts = [
    { kind: 'performer', ref: ivo, fields: { ...ivo, gender: 'MALE' } },
    { kind: 'performer', ref: ada, fields: { ...ada, tags: [{ name: 'Twist' }] } },
  ];
  await say(scene, { performers: [ivo, ada] }, { drafts });

  await applyAll();

  expect(namesIn(await read(scene))).toEqual(['Ada Lark']);
  expect((await stash.seed.all('performer')).flatMap(({ fields }) => fields.tags)).toEqual([]);
});
