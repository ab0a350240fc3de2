import { PNG } from 'pngjs';
import { describe, expect, it } from 'vitest';
import { landscape, portrait } from '../../sidecar/demo/art/pictures.ts';
import { forgetPictures } from '../backup/support.ts';
import { letPass } from '../support/clock.ts';
import { faults } from '../support/servers.ts';
import { afterwards, LONG_AGO, namesOf, syncForTest } from './support.ts';

const MIRA = {
  name: 'Mira Vale',
  disambiguation: 'sailor',
  aliases: ['Mira V', 'Lee, Ann', 'mira vale'],
  gender: 'FEMALE',
  birthdate: '1988',
  country: 'NZ',
  ethnicity: 'MIDDLE_EASTERN',
  eye_color: 'GREY',
  hair_color: 'BRUNETTE',
  height: 170,
  band_size: 34,
  cup_size: 'B',
  waist_size: 26,
  hip_size: 36,
  breast_type: 'NA',
  career_start_year: 2015,
  tattoos: [{ location: 'left wrist', description: 'compass' }, { location: 'ankle' }],
  urls: ['https://example.com/mira'],
};

describe('what is no change', () => {
  it.each([{}, { fill: true }])('an entity that was just imported (%o)', async (options) => {
    const { box, linked, sync } = await syncForTest();
    const parent = await box.seed.create('studio', { name: 'Lantern Network' });
    await linked('scene', {
      title: ' Kite Day ',
      details: 'Wind.\r\nMore wind.\n',
      code: 'LF-1',
      urls: ['https://example.com/kites/'],
      studio_id: await box.seed.create('studio', { name: 'Lantern Films', parent_id: parent }),
      performers: [{ performer_id: await box.seed.create('performer', MIRA), as: 'Skipper' }],
      tag_ids: [await box.seed.create('tag', { name: 'Kites', aliases: ['Kiting'] })],
    });
    expect(await sync(options)).toEqual([]);
    expect(await sync({ full: true })).toEqual([]);
  });

  // With no history, only comparing stands between these and a conflict.
  it.each([
    ['a year, padded', { birthdate: '1988' }, { birthdate: '1988-01-01' }],
    ['a month, padded', { birthdate: '1988-06' }, { birthdate: '1988-06-01' }],
    ['an alias with a comma', { aliases: ['Lee, Ann'] }, { aliases: ['Ann', 'Lee'] }],
    ['an alias that is the name', { aliases: ['MIRA VALE'] }, { aliases: [] }],
    ["a URL's slash", { urls: ['https://example.com/a/'] }, { urls: ['https://example.com/a'] }],
    ['Unicode form', { disambiguation: 'Zoe\u0308' }, { disambiguation: 'Zo\u00eb' }],
    ['the order of tattoos', { tattoos: MIRA.tattoos }, { tattoos: 'ankle; left wrist, compass' }],
  ])('%s', async (_, details, local) => {
    const { box, linked, sync } = await syncForTest();
    box.inject(faults.noHistory());
    await linked('performer', { name: 'Mira Vale', ...details }, local);
    expect(await sync()).toEqual([]);
  });

  it('a date with a time', async () => {
    const { box, linked, sync } = await syncForTest();
    await linked('performer', { name: 'Mira Vale', birthdate: '1988-06-02' });
    await sync();
    box.inject(
      faults.rewrite((body) => (body.data.result_0.birth_date += ' 00:00:00')),
      { on: 'FindPerformer' },
    );
    expect(await sync({ fill: true })).toEqual([]);
  });

  it.each(['lax', 'strict'])('null in a field that is never null (%s)', async (manner) => {
    const { box, linked, sync } = await syncForTest();
    const tag_ids = [await box.seed.create('tag', { name: 'Kites' })];
    const scene = await linked('scene', { title: 'Kite Day', tag_ids });
    await sync();
    await scene.edit({ title: 'Kite Festival' });
    box.inject(faults.nullIn(scene.id, 'tags', manner));
    expect(await sync()).toEqual(['Kite Day: update title Kite Day > Kite Festival']);
  });

  it("a parent's new name, on its child", async () => {
    const { linked, sync } = await syncForTest();
    const parent = await linked('studio', { name: 'Lantern' });
    await linked('studio', { name: 'Lantern Shorts', parent_id: parent.id });
    await sync();
    await parent.edit({ name: 'Lantern Network' });
    expect(await sync()).toEqual(['Lantern: update name Lantern > Lantern Network']);
  });
});

describe('every field is followed', () => {
  it.each([
    [
      'scene',
      { title: 'A' },
      {
        title: 'a',
        details: 'D',
        date: '2022-02',
        director: 'Ivy',
        code: 'C',
        urls: ['https://example.com/s'],
      },
      6,
    ],
    [
      'performer',
      { name: 'Mira' },
      { ...MIRA, deathdate: '2080-01-02', piercings: [{ location: 'ear' }] },
      19,
    ],
    ['studio', { name: 'A' }, { name: 'B', aliases: ['C'], urls: ['https://example.com/b'] }, 3],
    ['tag', { name: 'A' }, { name: 'B', aliases: ['A'], description: 'D' }, 3],
  ])('of a %s', async (kind, before, after, count) => {
    const { linked, sync, changes, steward } = await syncForTest();
    const entity = await linked(kind, before);
    const original = await entity.read();
    await sync();
    await entity.edit(after);
    await sync();
    expect(changes().map(({ status }) => status)).toEqual(Array(count).fill('update'));

    expect(await sync({ apply: true })).toEqual([]);
    expect(await sync({ fill: true })).toEqual([]);
    await steward.changes.undo({});
    expect(await entity.read()).toEqual(original);
  });
});

describe('the first sync', () => {
  it("updates a stale copy, and leaves the user's own value and empty field in peace", async () => {
    const { linked, sync } = await syncForTest();
    const scene = await linked(
      'scene',
      { title: 'Kite Day', code: 'A', director: 'Ivy' },
      { code: 'mine', director: null },
    );
    await scene.edit({ title: 'Kite Festival' });
    expect(await sync()).toEqual(['Kite Day: update title Kite Day > Kite Festival']);
    expect(await sync({ fill: true })).toEqual([
      'Kite Day: fill director > Ivy',
      'Kite Day: update title Kite Day > Kite Festival',
    ]);
  });

  it('updates a value that upstream held at any time since the link', async () => {
    const { linked, sync } = await syncForTest();
    const scene = await linked('scene', { title: 'One' }, { title: 'Two' });
    await scene.edit({ title: 'Two' });
    await scene.edit({ title: 'One' });
    expect(await sync()).toEqual(['Two: update title Two > One']);
  });

  it('asks about a value that upstream held only before the link', async () => {
    const { box, sync } = await syncForTest();
    const id = await box.seed.create('scene', { title: 'One' });
    await box.seed.edit('scene', id, { title: 'Two' });
    await box.tagger.copy('scene', id, { fields: { title: 'One' }, linkedAt: afterwards() });
    expect(await sync()).toEqual(['One: older-value title One > Two']);
    expect(await sync({ apply: true })).toEqual(['One: older-value title One > Two']);
  });

  it("dates a link from 1970 by its entity's age", async () => {
    const { box, sync } = await syncForTest();
    const id = await box.seed.create('scene', { title: 'One' });
    await box.seed.edit('scene', id, { code: 'A' });
    // Stash keeps times in whole seconds.
    await letPass(1100);
    await box.tagger.copy('scene', id, {
      fields: { code: null },
      linkedAt: '1970-01-01T00:00:00Z',
    });
    expect(await sync()).toEqual([]);
  });

  it('asks about every difference but a fill, where there is no history', async () => {
    const { box, linked, sync } = await syncForTest();
    box.inject(faults.noHistory());
    const urls = ['https://example.com/a', 'https://example.com/b'];
    await linked(
      'scene',
      { title: 'Theirs', code: 'A', urls },
      { title: 'Mine', code: null, urls: [urls[0]] },
    );
    const conflicts = [
      'Mine: no-base title Mine > Theirs',
      'Mine: no-base urls > https://example.com/b',
    ];
    expect(await sync()).toEqual(['Mine: fill code > A', ...conflicts]);
    expect(await sync({ apply: true })).toEqual(conflicts);
  });
});

describe.each(['the first', 'a later'])('in %s sync', (which) => {
  const start = async () => {
    const world = await syncForTest();
    return { ...world, settle: () => (which === 'a later' ? world.sync() : undefined) };
  };

  it('proposes only the new tag, where the user removed another', async () => {
    const { box, linked, sync, settle } = await start();
    const [kites, wind, beach] = await box.seed.createMany('tag', [
      { name: 'Kites' },
      { name: 'Wind' },
      { name: 'Beach' },
    ]);
    const scene = await linked('scene', { title: 'Kite Day', tag_ids: [kites, wind] });
    await scene.editLocally({ tags: [await box.tagger.related('tag', kites)] });
    await settle();
    await scene.edit({ tag_ids: [kites, wind, beach] });
    expect(await sync()).toEqual(['Kite Day: update tags > Beach']);
    expect(await sync({ apply: true })).toEqual([]);
    expect(namesOf((await scene.read()).tags)).toEqual(['Beach', 'Kites']);
    expect(await sync()).toEqual([]);
  });

  it("removes what upstream removed, and keeps the user's own item", async () => {
    const { stash, box, linked, sync, settle } = await start();
    const kites = await box.seed.create('tag', { name: 'Kites' });
    const scene = await linked('scene', { title: 'Kite Day', tag_ids: [kites] });
    await scene.editLocally({
      tags: [...scene.entity.fields.tags, await stash.seed.create('tag', { name: 'Mine' })],
    });
    await settle();
    await scene.edit({ tag_ids: [] });
    expect(await sync()).toEqual(['Kite Day: update tags Kites >']);
    await sync({ apply: true });
    expect(namesOf((await scene.read()).tags)).toEqual(['Mine']);
  });

  it('asks where both changed, or upstream cleared a value', async () => {
    const { linked, sync, settle } = await start();
    const scene = await linked('scene', { title: 'One', code: 'A' }, { title: 'Mine' });
    await settle();
    await scene.edit({ title: 'Two', code: null });
    expect(await sync({ apply: true })).toEqual([
      'Mine: both-changed title Mine > Two',
      'Mine: cleared code A >',
    ]);
  });

  it("carries the edit's date, comment and link", async () => {
    const { box, linked, sync, settle, changes } = await start();
    const studio = await linked('studio', { name: 'Lantern' });
    await settle();
    const edit = await studio.edit({ name: 'Lantern Films' }, 'As on its site');
    await sync();
    expect(changes()[0].edit).toEqual({
      date: expect.stringMatching(/^20/),
      comment: 'As on its site',
      url: `${box.url}/edits/${edit}`,
    });
  });

  it('offers a newly credited name as an alias, once', async () => {
    const { box, linked, sync, settle } = await start();
    const [mira, ivy] = [
      await linked('performer', { name: 'Mira' }),
      await box.seed.create('performer', { name: 'Ivy' }),
    ];
    const unchanged = { performer_id: ivy, as: 'Captain' };
    const scene = await linked('scene', { title: 'Kite Day', performers: [mira.id, unchanged] });
    await settle();
    await scene.edit({ performers: [{ performer_id: mira.id, as: 'Skipper' }, unchanged] });
    expect(await sync()).toEqual(['Mira: fill aliases > Skipper']);
    await sync({ apply: true });
    expect((await mira.read()).aliases).toEqual(['Skipper']);
    await mira.editLocally({ aliases: [] });
    await scene.edit({ code: 'A' });
    expect(await sync({ apply: true })).toEqual([]);
    expect((await mira.read()).aliases).toEqual([]);
  });
});

describe("Stash's rules", () => {
  it("shows an alias that is another tag's name, and applies the rest", async () => {
    const { stash, linked, sync, changes } = await syncForTest();
    await stash.seed.create('tag', { name: 'Sailing' });
    const tag = await linked('tag', { name: 'Boats' });
    await tag.edit({ aliases: ['sailing', 'Yachts'], description: 'On water' });
    expect(await sync({ apply: true })).toEqual(['Boats: collision aliases > sailing']);
    expect(changes()[0].note).toContain('"Sailing"');
    expect(await tag.read()).toMatchObject({ aliases: ['Yachts'], description: 'On water' });
  });

  it.each(['studio', 'tag', 'performer'])(
    "makes a conflict of a %s's rename to a name in use",
    async (kind) => {
      const { stash, linked, sync, decide } = await syncForTest();
      await stash.seed.create(kind, { name: 'Harbour' });
      await (await linked(kind, { name: 'Lantern' })).edit({ name: 'HARBOUR' });
      expect(await sync({ apply: true })).toEqual(['Lantern: collision name Lantern > HARBOUR']);
      expect(await decide({ name: { action: 'accept' } })).toMatchObject({
        failed: 0,
        outcomes: [{ skipped: [{ reason: 'invalid' }] }],
      });
      expect(stash.mutations).toEqual([]);
      expect(await sync()).toHaveLength(1);
    },
  );

  it('renames a performer to one of their aliases', async () => {
    const { linked, sync } = await syncForTest();
    const performer = await linked('performer', { name: 'Mira' }, { aliases: ['Mira Vale'] });
    await performer.edit({ name: 'Mira Vale', aliases: ['Mira'] });
    expect(await sync({ apply: true })).toEqual([]);
    expect(await performer.read()).toMatchObject({ name: 'Mira Vale', aliases: ['Mira'] });
  });

  it('never takes a parent by its name alone', async () => {
    const { stash, box, linked, sync } = await syncForTest();
    await stash.seed.create('studio', { name: 'Lantern' });
    const child = await linked('studio', { name: 'Lantern Shorts' });
    await child.edit({ parent_id: await box.seed.create('studio', { name: 'Lantern' }) });
    expect(await sync({ apply: true })).toEqual(['Lantern Shorts: ambiguous parent > Lantern']);
  });

  it('creates a new studio with its parent, and a namesake as another performer', async () => {
    const { stash, box, linked, sync } = await syncForTest();
    const own = await box.seed.create('performer', { name: 'Mira', disambiguation: 'I' });
    await box.tagger.copy('performer', own, {
      fields: { disambiguation: null },
      linkedAt: LONG_AGO,
    });
    const scene = await linked('scene', { title: 'Kite Day' });
    const parent_id = await box.seed.create('studio', { name: 'Lantern' });
    await scene.edit({
      studio_id: await box.seed.create('studio', { name: 'Lantern Shorts', parent_id }),
      performers: [
        await box.seed.create('performer', {
          name: 'Mira',
          country: 'NZ',
          image_ids: [await box.seed.image(portrait('m'))],
        }),
      ],
    });
    expect(await sync({ apply: true })).toEqual([]);
    expect(
      (await stash.seed.all('studio')).map(({ name, fields }) => [name, fields.parent?.name]),
    ).toEqual([
      ['Lantern', undefined],
      ['Lantern Shorts', 'Lantern'],
    ]);
    const [, namesake] = await stash.seed.all('performer');
    expect(namesake.fields).toMatchObject({
      name: 'Mira',
      country: 'NZ',
      image: { url: expect.any(String) },
    });
    expect((await scene.read()).performers).toMatchObject([{ id: namesake.id }]);
    expect(await sync()).toEqual([]);
  });
});

describe('pictures', () => {
  function halved(bytes) {
    const source = PNG.sync.read(bytes);
    const small = new PNG({ width: source.width >> 1, height: source.height >> 1 });
    for (let at = 0; at < small.width * small.height; at += 1) {
      const from = 4 * (2 * Math.floor(at / small.width) * source.width + 2 * (at % small.width));
      source.data.copy(small.data, 4 * at, from, from + 4);
    }
    return PNG.sync.write(small);
  }

  it('are left alone until turned on, and then a resized copy is no change', async () => {
    const { stash, box, steward, linked, sync, changes } = await syncForTest();
    const scenes = [];
    for (const [title, next] of [
      ['Resized', halved(landscape('Resized'))],
      ['Replaced', portrait('other')],
    ]) {
      const scene = await linked('scene', {
        title,
        image_ids: [await box.seed.image(landscape(title))],
      });
      await scene.edit({ image_ids: [await box.seed.image(next)] });
      scenes.push(scene.entity);
    }
    expect(await sync()).toEqual([]);
    expect([...box.downloads, ...stash.downloads]).toEqual([]);

    await steward.changeSettings({ sync: { pictures: true } });
    expect(changes()).toMatchObject([{ name: 'Replaced', field: 'cover', status: 'update' }]);
    expect(await sync({ apply: true })).toEqual([]);
    expect((await stash.client.picture(scenes[1])).bytes.equals(portrait('other'))).toBe(true);
    await steward.changes.undo({});
    expect((await stash.client.picture(scenes[1])).bytes.equals(landscape('Replaced'))).toBe(true);

    // As after a backup was restored without its pictures.
    forgetPictures(steward);
    const { outcomes } = await steward.changes.undo({
      batchId: steward.history.batches().items[0].id,
    });
    expect(outcomes[0].skipped[0].message).toBe('The history no longer has this picture.');
    expect((await stash.client.picture(scenes[1])).bytes.equals(landscape('Replaced'))).toBe(true);
  });
});
