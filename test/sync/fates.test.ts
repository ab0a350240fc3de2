import { randomUUID } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { LONG_AGO, namesOf, syncForTest } from './support.ts';

const KINDS = ['scene', 'performer', 'studio', 'tag'];
const called = (kind, name) => (kind === 'scene' ? { title: name } : { name });
const idsOf = ({ stash_ids }) => stash_ids.map(({ id }) => id);

describe.each(KINDS)('a %s', (kind) => {
  it.each([true, false])(
    'is relinked along a chain of merges (synced before: %s)',
    async (isSynced) => {
      const { box, steward, linked, sync, changes } = await syncForTest();
      const old = await linked(kind, called(kind, 'First'));
      const [second, third] = await box.seed.createMany(kind, [
        called(kind, 'Second'),
        called(kind, 'Third'),
      ]);
      if (isSynced) await sync();
      await box.seed.merge(kind, [old.id], second, 'The same');
      await box.seed.merge(kind, [second], third);
      await sync();
      expect(changes().filter(({ status }) => status !== 'update')).toEqual([]);
      expect(changes().find(({ field }) => field === 'stash_ids')).toMatchObject({
        local: { id: old.id },
        incoming: { id: third },
        edit: { comment: 'The same' },
      });

      expect(await sync({ apply: true })).toEqual([]);
      expect(await old.read()).toMatchObject({
        ...called(kind, 'Third'),
        stash_ids: [{ id: third }],
      });
      expect(await sync()).toEqual([]);

      await steward.changes.undo({});
      await sync({ apply: true });
      expect(await old.read()).toEqual(old.entity.fields);
    },
  );

  it('keeps its base over one relink after another', async () => {
    const { box, linked, sync } = await syncForTest();
    const old = await linked(kind, called(kind, 'First'), called(kind, 'Mine'));
    await sync();
    let last = old.id;
    for (const name of ['Second', 'Third']) {
      const next = await box.seed.create(kind, called(kind, name));
      await box.seed.merge(kind, [last], next);
      expect(await sync({ apply: true })).toEqual([
        expect.stringMatching(`^Mine: both-changed \\w+ Mine > ${name}$`),
      ]);
      expect(idsOf(await old.read())).toEqual([(last = next)]);
    }
  });

  it('is merged with its successor only when a person says so', async () => {
    const { stash, box, steward, linked, sync, decide } = await syncForTest();
    const old = await linked(kind, called(kind, 'First'), {
      [kind === 'tag' ? 'description' : 'details']: 'My notes',
    });
    const successor = await linked(kind, called(kind, 'Second'));
    const reference = {
      performer: { performers: [old.entity] },
      studio: { studio: old.entity },
      tag: { tags: [old.entity] },
    };
    const user = await stash.seed.create('scene', { title: 'User', ...reference[kind] });
    await box.seed.merge(kind, [old.id], successor.id);
    expect(await sync({ apply: true })).toEqual([
      `First: duplicate stash_ids ${old.id} > ${successor.id}`,
    ]);
    await steward.changes.apply({ filter: {}, conflicts: true });
    expect(await old.read()).toEqual(old.entity.fields);

    expect(await decide({ stash_ids: { action: 'accept' } })).toMatchObject({
      written: 1,
      irreversible: 1,
      failed: 0,
    });
    expect((await stash.client.read(kind, [old.entity.id])).size).toBe(0);
    const survivor = await successor.read();
    expect([survivor.details ?? survivor.description, idsOf(survivor)]).toEqual([
      'My notes',
      [successor.id],
    ]);
    const { performers, studio, tags } = (await stash.seed.read('scene', user.id)).fields;
    expect(namesOf([...performers, studio ?? [], ...tags].flat())).toEqual(
      kind === 'scene' ? [] : ['Second'],
    );
    expect(await sync()).toEqual([]);
    expect((await steward.changes.undo({})).outcomes).toMatchObject([
      { skipped: [{ reason: 'irreversible' }] },
    ]);
  });

  it.each([
    ['destroy', 'deleted-upstream'],
    ['erase', 'unknown-upstream'],
  ])('after %s upstream can be unlinked, and keeps its data', async (way, reason) => {
    const { box, steward, linked, sync, decide } = await syncForTest();
    const entity = await linked(kind, {
      ...called(kind, 'First'),
      ...(kind !== 'scene' && { aliases: [randomUUID()] }),
    });
    await sync();
    await box.seed[way](kind, entity.id);
    expect(await sync({ apply: true })).toEqual([`First: ${reason} stash_ids ${entity.id} >`]);
    await decide({ stash_ids: { action: 'accept' } });
    expect(await entity.read()).toEqual({ ...entity.entity.fields, stash_ids: [] });
    expect(await sync()).toEqual([]);

    await steward.changes.undo({});
    expect(await entity.read()).toEqual(entity.entity.fields);
    expect(await sync()).toHaveLength(1);
  });
});

it("takes no credit of a scene's successor for a new one", async () => {
  const { box, linked, sync } = await syncForTest();
  const performers = [
    { performer_id: await box.seed.create('performer', { name: 'Mira' }), as: 'Skipper' },
  ];
  const [old, successor] = [
    await linked('scene', { title: 'Kites' }),
    await linked('scene', { title: 'Kites', performers }),
  ];
  await sync();
  await box.seed.merge('scene', [old.id], successor.id);
  expect(await sync()).toEqual([expect.stringContaining('duplicate')]);
});

it('relinks only one of two that were merged into one', async () => {
  const { box, linked, run, lines } = await syncForTest();
  const twins = [
    await linked('scene', { title: 'Kites' }),
    await linked('scene', { title: 'Kites' }),
  ];
  const successor = await box.seed.create('scene', { title: 'Kites' });
  await box.seed.merge(
    'scene',
    twins.map(({ id }) => id),
    successor,
  );
  await run('sync', { apply: true });
  expect(lines()).toEqual([`Kites: duplicate stash_ids ${twins[1].id} > ${successor}`]);
});

it('leaves a scene alone whose tag was merged, as its own tag is relinked', async () => {
  const { stash, box, linked, sync } = await syncForTest();
  const tag = await linked('tag', { name: 'Kite' });
  const scene = await linked('scene', { title: 'Kite Day', tag_ids: [tag.id] });
  await sync();
  await box.seed.merge('tag', [tag.id], await box.seed.create('tag', { name: 'Kites' }));
  expect((await sync()).filter((line) => line.startsWith('Kite Day'))).toEqual([]);
  await sync({ apply: true });
  expect(namesOf((await scene.read()).tags)).toEqual(['Kites']);
  expect(await stash.seed.all('tag')).toHaveLength(1);
});

it.each(['studio', 'scene'])('flags a malformed %s id, and finishes the other 49', async (kind) => {
  const { stash, box, sync } = await syncForTest();
  const ids = await box.seed.createMany(
    kind,
    Array.from({ length: 49 }, (_, n) => called(kind, `Name ${n}`)),
  );
  const link = (id) => ({ stash_ids: [{ endpoint: box.endpoint, id, linkedAt: LONG_AGO }] });
  await stash.seed.create(kind, { ...called(kind, 'Broken'), ...link('not an "id"') });
  await stash.seed.createMany(
    kind,
    ids.map((id, n) => ({ ...called(kind, `Name ${n}`), ...link(id) })),
  );
  await box.seed.edit(kind, ids[48], called(kind, 'New'));
  expect(await sync()).toEqual([
    'Broken: unknown-upstream stash_ids not an "id" >',
    expect.stringMatching(/^Name 48: update/),
  ]);
});

describe('a performer with two ids on one endpoint', () => {
  async function twice() {
    const world = await syncForTest();
    const { box, linked } = world;
    const first = await linked('performer', { name: 'Mira', country: 'NZ' });
    const second = await box.seed.create('performer', {
      name: 'Mira',
      disambiguation: 'II',
      country: 'NZ',
    });
    await first.editLocally({
      stash_ids: [first.id, second].map((id) => ({
        endpoint: box.endpoint,
        id,
        linkedAt: LONG_AGO,
      })),
    });
    expect(await world.sync()).toEqual([]);
    return { ...world, first, second };
  }

  it('follows both, and asks where they disagree', async () => {
    const { box, sync, first, second } = await twice();
    await first.edit({ height: 170 });
    await box.seed.edit('performer', second, { country: 'AU', hair_color: 'RED' });
    expect(await sync({ apply: true })).toEqual(['Mira: disputed country NZ > AU']);
    expect(await first.read()).toMatchObject({ height_cm: 170, hair_color: 'Red', country: 'NZ' });
  });

  it('keeps one id once they are merged', async () => {
    const { box, sync, first, second } = await twice();
    await box.seed.merge('performer', [second], first.id);
    await sync({ apply: true });
    expect(idsOf(await first.read())).toEqual([first.id]);
    await first.edit({ country: 'AU' });
    expect(await sync()).toEqual(['Mira: update country NZ > AU']);
  });
});

describe('several endpoints', () => {
  async function both() {
    const world = await syncForTest({ boxes: 2 });
    const ids = await Promise.all(
      world.boxes.map((box) => box.seed.create('scene', { title: 'One' })),
    );
    const stash_ids = world.boxes.map(({ endpoint }, n) => ({
      endpoint,
      id: ids[n],
      linkedAt: LONG_AGO,
    }));
    const scene = await world.stash.seed.create('scene', {
      title: 'One',
      date: '2020-01-01',
      stash_ids,
    });
    const edit = (n, changes) => world.boxes[n].seed.edit('scene', ids[n], changes);
    return {
      ...world,
      ids,
      edit,
      read: async () => (await world.stash.seed.read('scene', scene.id)).fields,
    };
  }

  it('never undo each other, and follow their order', async () => {
    const { sync, edit, read, command } = await both();
    await edit(0, { title: 'First says' });
    await edit(1, { title: 'Second says', code: 'B' });
    expect(await sync({ apply: true })).toEqual([
      'First says: both-changed title First says > Second says',
    ]);
    expect(await read()).toMatchObject({ title: 'First says', code: 'B' });

    await edit(0, { code: 'A', director: 'Ivy' });
    await sync({ apply: true });
    await command('endpoints', 'set', 'Box 2', '--position', '1');
    await edit(1, { director: 'Mira' });
    await edit(0, { director: 'Ivy Rowe' });
    expect(await sync({ apply: true })).toContain('First says: outranked director Ivy > Ivy Rowe');
  });

  it("never touch each other's ids", async () => {
    const { boxes, ids, sync, read } = await both();
    const [, before] = (await read()).stash_ids.toSorted((a) => (a.id === ids[0] ? -1 : 1));
    const successor = await boxes[0].seed.create('scene', { title: 'One' });
    await boxes[0].seed.merge('scene', [ids[0]], successor);
    await sync({ apply: true });
    expect((await read()).stash_ids).toEqual(
      expect.arrayContaining([before, expect.objectContaining({ id: successor })]),
    );
  });

  it('can be switched off, keeping what was found', async () => {
    const { boxes, sync, edit, lines, command } = await both();
    await edit(1, { code: 'B' });
    const found = await sync();
    await command('endpoints', 'set', boxes[1].endpoint, '--sync', 'off');
    boxes[1].forget();
    expect(await sync()).toEqual([]);
    expect(boxes[1].requests).toEqual([]);
    const { json } = await command('endpoints', 'set', 'box 2', '--sync', 'on', '--json');
    expect(json()[1]).toMatchObject({ name: 'Box 2', sync: true, identify: true });
    expect(lines()).toEqual(found);
  });
});
