// Each step of an undo is restored, blocked, kept or impossible.
import { describe, expect, it } from 'vitest';
import { library as identifiable, WALK } from '../identify/library.ts';
import { serveForTest } from '../support/steward.ts';
import { changesForTest } from './support.ts';

/** A scene, and a batch for each of these sets of fields. */
async function written(...batches) {
  const world = await changesForTest();
  const { stash, steward, statementOf, propose, applyAll, read } = world;
  const scene = await stash.seed.video({ path: 'kites.mp4', fields: { title: 'Mine' } });
  for (const fields of batches) {
    await propose([statementOf(scene, fields)]);
    await applyAll(true);
  }
  return {
    ...world,
    scene,
    fields: () => read(scene),
    edit: (fields) => stash.seed.update('scene', scene.id, fields),
    batch: (id) => steward.history.batch(id),
  };
}

describe('beneath a newer batch', () => {
  it('is blocked, writes nothing, and works once that batch is undone', async () => {
    const { command, fields, batch } = await written({ title: 'One', code: 'A' }, { title: 'Two' });

    const first = await command('undo', '1');

    expect(first).toMatchObject({ code: 1, stdout: expect.stringContaining('steward undo 2 1') });
    expect(await fields()).toMatchObject({ title: 'Two', code: 'A' });
    expect(batch('1')).toMatchObject({ undone: false, blocked: 1 });
    expect([(await command('undo', '2')).code, (await command('undo', '1')).code]).toEqual([0, 0]);
    expect(await fields()).toMatchObject({ title: 'Mine', code: null });
    expect(batch('1')).toMatchObject({ undone: true, blocked: 0 });
  });

  it('names the batches that block that one too, and undoes them all in any order given', async () => {
    const { command, fields, undo } = await written(
      { title: 'One' },
      { title: 'Two', code: 'A' },
      { code: 'B' },
    );

    expect((await undo({ batchId: '1', force: true })).undo).toMatchObject({
      blockedBy: ['3', '2'],
    });
    expect((await command('undo', '1', '3', '2')).code).toBe(0);
    expect(await fields()).toMatchObject({ title: 'Mine', code: null });
  });

  it('is not blocked by another field, another item of a list, or an undo', async () => {
    const [kites, wind] = [{ name: 'Kites' }, { name: 'Wind' }];
    const { undo, fields } = await written(
      { title: 'One', tags: [kites] },
      { code: 'A', tags: [kites, wind] },
      { title: 'Three' },
    );
    await undo({ batchId: '3' });

    expect((await undo({ batchId: '1' })).undo).toMatchObject({ restored: 2, blocked: 0, kept: 0 });
    expect(await fields()).toMatchObject({ title: 'Mine', code: 'A', tags: [wind] });
  });

  it("leaves an entry that the newer batch's undo will need", async () => {
    const { stash, undo, fields } = await written({ tags: [{ name: 'Kites' }] }, { tags: [] });

    expect((await undo({ batchId: '1' })).undo).toMatchObject({ blocked: 2 });
    await undo({ batchId: '2' });
    expect((await fields()).tags).toMatchObject([{ name: 'Kites' }]);
    await undo({ batchId: '1' });
    expect(await stash.seed.all('tag')).toEqual([]);
  });

  it('leaves the right pick whole when the wrong pick before it is undone', async () => {
    const { stash, walk, dawn, command } = await identifiable();
    const scene = await stash.seed.video(WALK);
    const all = () =>
      Promise.all(['scene', 'performer', 'studio', 'tag'].map((kind) => stash.seed.all(kind)));
    const start = await all();
    for (const id of [dawn, walk]) await command('identify', 'pick', scene.id, id);
    const picked = await all();

    expect((await command('undo', '1')).code).toBe(1);
    expect(await all()).toEqual(picked);
    expect((await command('undo', '2', '1')).code).toBe(0);
    await stash.seed.jobsDone();
    expect(await all()).toEqual(start);
  });

  it('is the same through the API', async () => {
    const { steward, fields } = await written({ title: 'One' }, { title: 'Two' });
    const { call } = await serveForTest(steward);

    expect((await call('POST', '/batches/1/undo', {})).body.undo.blockedBy).toEqual(['2']);
    expect((await call('GET', '/history?batchId=1')).body.items).toMatchObject([
      {
        state: 'done',
        undone: false,
        undo: { outcome: 'blocked', reasons: [{ batchIds: ['2'] }] },
      },
    ]);
    await call('POST', '/batches/1/undo', { newer: ['2'] });
    expect((await fields()).title).toBe('Mine');
  });
});

describe('after an edit by hand', () => {
  it('keeps the edit and shows both values; force puts the old one back, and can be undone', async () => {
    const { command, edit, fields, batch } = await written({ title: 'One', code: 'A' });
    await edit({ title: 'By hand' });

    const { code, stdout } = await command('undo');

    expect([code, await fields()]).toMatchObject([0, { title: 'By hand', code: null }]);
    expect(stdout).toMatch(/now "By hand", and was "Mine".*steward undo 1 --force/s);
    const forced = (await command('undo', '--force', '--json')).json();
    expect([(await fields()).title, batch('1').undone]).toEqual(['Mine', true]);
    await command('undo', forced.batchId);
    expect((await fields()).title).toBe('By hand');
  });

  it('tries again only what it kept', async () => {
    const { undo, edit, fields } = await written({ title: 'One', code: 'A' });
    await edit({ title: 'By hand' });
    await undo();
    await edit({ code: 'Also by hand' });

    await undo({ batchId: '1', force: true });

    expect(await fields()).toMatchObject({ title: 'Mine', code: 'Also by hand' });
  });

  it('passes over a batch that has only kept steps left, unless it is named', async () => {
    const { undo, edit, fields } = await written({ code: 'A' }, { title: 'One' });
    await edit({ title: 'By hand' });
    await undo();

    await undo();
    expect(await fields()).toMatchObject({ title: 'By hand', code: null });
    await edit({ title: 'One' });
    await undo({ batchId: '2' });
    expect((await fields()).title).toBe('Mine');
  });

  it('shows both values of an entry that is known only by the name that was edited', async () => {
    const { stash, say, applyAll, undo, read } = await changesForTest();
    const tag = await stash.seed.create('tag', { name: 'Mine' });
    await say(tag, { name: 'Kites' }).then(() => applyAll());
    await stash.seed.update('tag', tag.id, { name: 'By hand' });

    expect((await undo()).outcomes[0].skipped[0]).toMatchObject({
      current: 'By hand',
      old: 'Mine',
    });
    await undo({ force: true });
    expect((await read(tag)).name).toBe('Mine');
  });
});

describe('a tag that the batch created', () => {
  it('is kept while another scene uses it, even by force, and removed once it is free', async () => {
    const { stash, command, batch } = await written({ tags: [{ name: 'Kites' }] });
    const tags = await stash.seed.all('tag');
    const other = await stash.seed.create('scene', { title: 'Other', tags });

    expect([(await command('undo')).code, (await command('undo', '1', '--force')).code]).toEqual([
      0, 0,
    ]);
    expect([await stash.seed.all('tag'), batch('1')]).toMatchObject([
      tags,
      { kept: 1, undone: false },
    ]);
    await stash.seed.update('scene', other.id, { tags: [] });
    await command('undo', '1');
    expect([await stash.seed.all('tag'), batch('1').undone]).toEqual([[], true]);
  });

  it('comes back with its edit when a forced removal is undone', async () => {
    const { stash, undo } = await written({ tags: [{ name: 'Kites' }] });
    await stash.seed.update('tag', (await stash.seed.all('tag'))[0].id, { description: 'Mine' });

    const { batchId } = await undo({ force: true });
    expect(await stash.seed.all('tag')).toEqual([]);
    await undo({ batchId });
    expect(await stash.seed.all('tag')).toMatchObject([{ fields: { description: 'Mine' } }]);
  });
});

it('is blocked while the old name is taken', async () => {
  const { stash, say, applyAll, undo, read } = await changesForTest();
  const tag = await stash.seed.create('tag', { name: 'Mine' });
  await say(tag, { name: 'Kites', description: 'On strings' }).then(() => applyAll());
  const other = await stash.seed.create('tag', { name: 'Mine' });

  expect(await undo()).toMatchObject({ written: 0, failed: 1, undo: { blocked: 1 } });
  await stash.seed.destroy('tag', other.id);
  await undo();
  expect(await read(tag)).toMatchObject({ name: 'Mine', description: null });
});

it('says once that a deleted entry cannot be restored', async () => {
  const { stash, scene, command, batch } = await written({ title: 'One' });
  await stash.seed.destroy('scene', scene.id);

  expect(await command('undo')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('1 impossible'),
  });
  expect((await command('undo', '1')).stdout).toContain('Nothing of that is left');
  expect(batch('1').undone).toBe(true);
});
