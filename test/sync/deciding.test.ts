import { describe, expect, it } from 'vitest';
import { namesOf, syncForTest } from './support.ts';

async function renamed() {
  const world = await syncForTest();
  const mira = await world.linked('performer', { name: 'Mira', country: 'NZ' }, { country: 'AU' });
  await mira.edit({ name: 'Mira Vale', country: 'FR' });
  await world.sync();
  return { ...world, mira, id: world.proposals()[0].id };
}

describe('steward apply', () => {
  it.each([
    [[], { name: 'Mira Vale', country: 'AU' }, 1],
    [['--accept', 'country'], { name: 'Mira Vale', country: 'FR' }, 0],
    [['--accept-all'], { name: 'Mira Vale', country: 'FR' }, 0],
    [['--keep', 'name,country'], { name: 'Mira', country: 'AU' }, 0],
    [['--later', 'name', '--set', 'country=IT'], { name: 'Mira', country: 'IT' }, 1],
    [['--accept-with-alias'], { name: 'Mira Vale', aliases: ['Mira'] }, 1],
    [['--keep-with-alias'], { name: 'Mira', aliases: ['Mira Vale'] }, 1],
  ])('%j', async (flags, fields, open) => {
    const { command, sync, mira, id } = await renamed();
    expect((await command('apply', id, ...flags)).code).toBe(0);
    expect(await mira.read()).toMatchObject(fields);
    expect(await sync({ full: true })).toHaveLength(open);
  });

  it.each([
    [
      ['--keep', 'tags:wind', '--keep', 'tags:Kites'],
      ['Beach', 'Kites'],
    ],
    [
      ['--set', 'tags=Wind', '--set', 'tags=Mine'],
      ['Mine', 'Wind'],
    ],
    [
      ['--set', 'tags:Beach=Shore'],
      ['Shore', 'Wind'],
    ],
  ])('takes any choice of items: %j', async (flags, names) => {
    const { box, linked, sync, command, proposals } = await syncForTest();
    const [kites, ...tag_ids] = await box.seed.createMany('tag', [
      { name: 'Kites' },
      { name: 'Wind' },
      { name: 'Beach' },
    ]);
    const scene = await linked('scene', { title: 'Kite Day', tag_ids: [kites] });
    await scene.edit({ tag_ids });
    await sync();
    await command('apply', proposals()[0].id, ...flags);
    expect(namesOf((await scene.read()).tags)).toEqual(names);
    expect(await sync()).toEqual([]);
  });

  it.each([
    [['--accept', 'height'], 'There is no change to "height"'],
    [['--set', 'name='], 'A name cannot be empty'],
    [['--accept', 'name', '--keep', 'name'], 'several choices'],
    [['999'], 'no open proposal 999'],
  ])('refuses %j, and writes nothing', async (flags, message) => {
    const { stash, command, id } = await renamed();
    expect(await command('apply', id, ...flags)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(message),
    });
    expect(stash.mutations).toEqual([]);
  });
});

describe('a proposal', () => {
  it('keeps its id while it says the same, and an old id is refused', async () => {
    const { sync, proposals, command, mira, id } = await renamed();
    await sync({ full: true });
    expect(proposals()[0].id).toBe(id);
    await mira.edit({ name: 'Mira Vail' });
    await sync();
    expect(proposals()[0].id).not.toBe(id);
    expect((await command('apply', id)).code).toBe(2);
  });

  it('comes again when upstream edits an applied field again', async () => {
    const { sync, decide, mira } = await renamed();
    await decide({ country: { action: 'accept' } });
    await mira.edit({ country: 'NZ' });
    expect(await sync()).toEqual(['Mira Vale: update country FR > NZ']);
  });

  it.each([
    ['makes the edit', ({ mira }) => mira.editLocally({ name: 'Mira Vale', country: 'FR' })],
    ['unlinks the entity', ({ mira }) => mira.editLocally({ stash_ids: [] })],
    ['deletes it', ({ stash, mira }) => stash.seed.destroy('performer', mira.entity.id)],
  ])('disappears when the user %s', async (_, act) => {
    const world = await renamed();
    await act(world);
    expect(await world.sync()).toEqual([]);
  });

  it('is skipped and proposed anew where Stash changed since', async () => {
    const { decide, lines, mira } = await renamed();
    await mira.editLocally({ name: 'Mine' });
    const { outcomes } = await decide({ country: { action: 'accept' } });
    expect(outcomes).toMatchObject([
      { written: ['country'], skipped: [{ field: 'name', reason: 'edited-since' }] },
    ]);
    expect(lines()).toEqual(['Mine: both-changed name Mine > Mira Vale']);
  });
});

describe('a dismissal', () => {
  it('for now ends when upstream moves again', async () => {
    const { command, sync, mira, id } = await renamed();
    await command('dismiss', id);
    expect(await sync({ full: true })).toEqual([]);
    await mira.edit({ name: 'Mira Vail', country: 'IT' });
    expect(await sync()).toEqual([
      'Mira: both-changed country AU > IT',
      'Mira: both-changed name Mira > Mira Vail',
    ]);
    expect((await command('dismissals', '--json')).json()).toEqual([]);
  });

  it.each([
    [['--field', 'name'], 2],
    [[], 0],
  ])('for good %j outlasts upstream', async (flags, open) => {
    const { command, sync, mira, id } = await renamed();
    await command('dismiss', id, '--forever', ...flags);
    await mira.edit({ name: 'Mira Vail', height: 170 });
    expect(await sync()).toHaveLength(open);
  });

  it.each([[[]], [['--forever']], [['--field', 'name']], [['--forever', '--status', 'conflict']]])(
    'of all %j can be taken back',
    async (flags) => {
      const { command, lines } = await renamed();
      const before = lines();
      await command('dismiss', '--all', ...flags);
      expect(lines().length).toBeLessThan(before.length);
      const dismissals = (await command('dismissals', '--json')).json();
      await command('dismissals', 'restore', ...dismissals.map(({ id }) => id));
      expect(lines()).toEqual(before);
    },
  );
});

describe('policies', () => {
  it('ignore a field, until it is followed again', async () => {
    const { command, lines } = await renamed();
    await command('config', 'set', 'policies.performer.name', 'ignore');
    expect(lines()).toEqual(['Mira: both-changed country AU > FR']);
    await command('config', 'set', 'policies.performer.name', 'null');
    expect(lines()).toHaveLength(2);
  });

  it('apply what is safe in a scheduled sync, and only then', async () => {
    const { steward, sync, mira } = await renamed();
    await mira.edit({ height: 170 });
    await steward.changeSettings({ policies: { performer: { name: 'apply', country: 'apply' } } });
    expect(await sync()).toHaveLength(3);
    await steward.runs.run('sync', {}, {}, 'schedule');
    expect(await mira.read()).toMatchObject({ name: 'Mira Vale', country: 'AU', height_cm: null });
  });

  it('keep excluded tags and genders out', async () => {
    const { box, linked, sync } = await syncForTest({
      settings: { exclude: { tags: ['4k*'], genders: ['MALE'] } },
    });
    await (
      await linked('scene', { title: 'Kite Day' })
    ).edit({
      tag_ids: await box.seed.createMany('tag', [{ name: '4K Available' }, { name: 'Wind' }]),
      performers: [await box.seed.create('performer', { name: 'Tom', gender: 'MALE' })],
    });
    expect(await sync()).toEqual(['Kite Day: update tags > Wind']);
  });
});
