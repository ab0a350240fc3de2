// A proxy may hold a write past the time-out, and deliver it at any time after that.
import { afterEach, describe, expect, it, vi } from 'vitest';
import { libraryOf, filesIn, put, snapshot } from '../files/support.ts';
import { faults } from '../support/servers.ts';
import { changesForTest } from './support.ts';

afterEach(() => vi.useRealTimers());

/** An apply whose requests of that operation are all held, or only the first few. */
async function held({
  on = 'UpdateScene',
  times = Infinity,
  fields = { title: 'Kite Fair' },
} = {}) {
  const world = await changesForTest();
  const { stash, steward, say, applyAll, read } = world;
  const scene = await stash.seed.video({ path: 'kites.mp4', fields: { title: 'Mine' } });
  await say(scene, fields);
  const proxy = faults.holding();
  const mend = stash.inject(proxy.fault, { on, times });
  const report = await applyAll();
  mend();
  return {
    ...world,
    ...{ scene, report, deliver: proxy.deliver },
    title: async () => (await read(scene)).title,
    entries: () => steward.history.entries({}).items,
  };
}

it('shows an unanswered write with its old value, and sends it again only after reading', async () => {
  const { stash, report, entries, command } = await held();

  expect(report).toMatchObject({ written: 0, failed: 1, unknown: 1 });
  expect(entries()).toMatchObject([{ state: 'intended', before: { title: 'Mine' } }]);
  const order = stash.requests.map(({ isMutation }) => (isMutation ? 'write' : 'read')).join();
  expect(order).toContain('write,read,');
  expect(order).not.toContain('write,write');
  expect((await command('history')).stdout).toContain('1 unknown');
});

it('finds a write that arrives after the next command, and undoes it', async () => {
  const { deliver, title, command, proposals } = await held();
  await command('review');
  await command('apply', '--safe', '--kind', 'tag');
  await deliver();

  expect((await command('history', '1', '--json')).json().entries).toMatchObject([
    { state: 'done', before: { title: 'Mine' }, after: { title: 'Kite Fair' } },
  ]);
  expect(proposals()).toEqual([]);
  expect((await command('undo')).code).toBe(0);
  expect(await title()).toBe('Mine');
});

it('takes no older batch back in place of one that is still unknown', async () => {
  const { stash, scene, say, applyAll, undo, read } = await changesForTest().then(
    async (world) => ({
      ...world,
      scene: await world.stash.seed.video('kites.mp4'),
    }),
  );
  await say(scene, { code: 'A' }).then(() => applyAll());
  const proxy = faults.holding();
  const mend = stash.inject(proxy.fault, { on: 'UpdateScene' });
  await say(scene, { code: 'A', title: 'Kite Fair' }).then(() => applyAll());
  mend();

  expect(await undo()).toMatchObject({ written: 0, failed: 0, undo: { batchIds: ['2'] } });
  await proxy.deliver();
  await undo();

  expect(await read(scene)).toMatchObject({ code: 'A', title: null });
});

it('notices a held request that arrives after its second try was undone', async () => {
  const { steward, report, deliver, title, undo } = await held({ times: 1 });
  await undo();
  await deliver();
  await steward.changes.openContext();

  expect(steward.history.batch(report.batchId).undone).toBe(false);
  await undo();
  expect(await title()).toBe('Mine');
});

it('counts a write once, where the same command was given again and the first arrives too', async () => {
  const { applyAll, deliver, entries, undo, title } = await held();
  await applyAll();
  await deliver();
  await undo();

  expect(entries().map(({ state }) => state)).toEqual(['done', 'done', 'failed']);
  expect(await title()).toBe('Mine');
});

it('puts a late write after the newer one that it overwrote', async () => {
  const { scene, say, applyAll, deliver, command, title } = await held();
  await say(scene, { title: 'Kite Week' }).then(() => applyAll());
  await deliver();

  expect((await command('undo', '2')).code).toBe(1);
  await command('undo', '1');
  expect(await title()).toBe('Kite Week');
  await command('undo', '2');
  expect(await title()).toBe('Mine');
});

it('gives an undo that arrives after later undos a batch of its own', async () => {
  const { stash, say, applyAll, command, read } = await changesForTest();
  const scene = await stash.seed.video({ path: 'kites.mp4', fields: { title: 'Mine' } });
  for (const title of ['Kite Fair', 'Kite Week'])
    await say(scene, { title }).then(() => applyAll());
  const proxy = faults.holding();
  stash.inject(proxy.fault, { on: 'UpdateScene', times: 1 });
  await command('undo', '2', '1');
  await proxy.deliver();

  expect((await command('history')).stdout).toContain('A write of batch 3 that arrived late');
  expect((await read(scene)).title).toBe('Kite Fair');
  await command('undo');
  expect((await read(scene)).title).toBe('Mine');
});

it('keeps a third value, whoever wrote it, until the undo is forced', async () => {
  const { stash, scene, undo, title, entries } = await held();
  await stash.seed.update('scene', scene.id, { title: 'By hand' });

  expect((await undo()).outcomes).toMatchObject([
    { undo: 'kept', skipped: [{ current: 'By hand', old: 'Mine' }] },
  ]);
  expect(entries()).toMatchObject([{ state: 'done', unconfirmed: ['title'] }]);
  await undo({ force: true });
  expect(await title()).toBe('Mine');
});

it('does not take one of its tags, added by hand, for its own', async () => {
  const tags = [{ name: 'Kites' }, { name: 'Wind' }];
  const { stash, scene, undo, read } = await held({ fields: { tags } });
  const [kites] = await stash.seed.all('tag');
  await stash.seed.update('scene', scene.id, { tags: [kites] });

  await undo();

  expect((await read(scene)).tags).toMatchObject([{ id: kites.id }]);
});

describe('an edit by hand, which a late write overwrites', () => {
  const namesOf = (tags) => tags.map(({ name }) => name);

  it('comes back with the undo, if it added to a list', async () => {
    const fields = { tags: [{ name: 'Kites' }] };
    const { stash, steward, scene, deliver, undo, read } = await held({ fields });
    const calm = await stash.seed.create('tag', { name: 'Calm' });
    await stash.seed.update('scene', scene.id, { tags: [calm] });
    await steward.changes.catchUp();
    await deliver();
    expect(namesOf((await read(scene)).tags)).toEqual(['Kites']);

    await undo();

    expect(namesOf((await read(scene)).tags)).toEqual(['Calm']);
  });

  it.each([1, Infinity])(
    'comes back with the undo, if it replaced a text (%s held)',
    async (times) => {
      const { stash, steward, scene, deliver, undo, title } = await held({ times });
      await stash.seed.update('scene', scene.id, { title: 'By hand' });
      await steward.changes.catchUp();
      await deliver();
      expect(await title()).toBe('Kite Fair');

      expect((await undo()).undo).toMatchObject({ restored: 1, kept: 1 });
      expect(await title()).toBe('By hand');
      await undo({ force: true });
      expect(await title()).toBe('Mine');
    },
  );

  it('comes back too, if it was made before Steward first looked', async () => {
    const { stash, say, applyAll, undo, read } = await changesForTest();
    const scene = await stash.seed.video({ path: 'kites.mp4', fields: { title: 'Mine' } });
    await say(scene, { title: 'Kite Fair' });
    const proxy = faults.holding();
    const editingMeanwhile = async (request, proceed) => {
      await stash.seed.update('scene', scene.id, { title: 'By hand' });
      return proxy.fault(request, proceed);
    };
    stash.inject(editingMeanwhile, { on: 'UpdateScene', times: 1 });
    await applyAll();
    await proxy.deliver();

    await undo();

    expect((await read(scene)).title).toBe('By hand');
  });
});

it('gives a write up after a day', async () => {
  const { steward, entries } = await held();
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 23 * 3_600_000 });
  await steward.changes.openContext();
  expect(entries()).toMatchObject([{ state: 'intended' }]);

  vi.setSystemTime(Date.now() + 2 * 3_600_000);
  await steward.changes.openContext();
  expect([entries()[0].state, steward.store.journal.watched()]).toEqual(['failed', []]);
});

it('stops when Stash takes no writes at all, and goes on past one scene that never answers', async () => {
  const { stash, statementOf, propose, applyAll } = await changesForTest();
  const scenes = await stash.seed.createMany('scene', [
    { title: 'A' },
    { title: 'B' },
    { title: 'C' },
  ]);
  await propose(scenes.map((scene) => statementOf(scene, { code: `Code ${scene.name}` })));
  stash.inject(faults.htmlPage(504), { on: 'UpdateScene' });
  await expect(applyAll()).rejects.toThrow('The history shows it as unknown');

  stash.mend();
  stash.inject(faults.htmlPage(500), {
    on: ({ variables }) => JSON.stringify(variables).includes('Code A'),
  });
  expect(await applyAll()).toMatchObject({ written: 2, unknown: 1 });
});

describe('an entry that is to be created', () => {
  const fields = { tags: [{ name: 'Kites' }] };

  it.each([1, Infinity])('is removed by an undo, though it comes late (%s held)', async (times) => {
    const { stash, deliver, undo } = await held({ on: 'CreateTag', times, fields });
    await undo();
    await deliver();

    await undo();

    expect(await stash.seed.all('tag')).toEqual([]);
  });

  it('is made and removed once, though each request is delivered twice', async () => {
    const { stash, say, applyAll, undo } = await changesForTest();
    await say(await stash.seed.video('kites.mp4'), fields);
    stash.inject(faults.repeated(), { on: ({ isMutation }) => isMutation });

    expect(await applyAll()).toMatchObject({ written: 2, created: 1, failed: 0 });
    expect(await undo()).toMatchObject({ undo: { restored: 2 } });
    expect(await stash.seed.all('tag')).toEqual([]);
  });
});

it('brings the companions after a move that arrives late', async () => {
  const { library, stash, steward, organize, undo } = await libraryOf({
    'a.mp4': 'Walk',
    'b.mp4': 'b',
  });
  put(library, { 'a.srt': '1' });
  const start = snapshot(library);
  const proxy = faults.holding();
  const mend = stash.inject(proxy.fault, { on: 'MoveFile' });
  await organize({ template: '{title}' });
  mend();
  expect(snapshot(library)).toEqual(start);

  await proxy.deliver();
  await steward.changes.openContext();

  expect(filesIn(library)).toEqual(['Walk.mp4', 'Walk.srt', 'b.mp4']);
  await undo();
  expect(snapshot(library)).toEqual(start);
});

it.each(['organize', 'undo'])(
  'takes back a move of an %s that comes after other moves',
  async (late) => {
    const { library, stash, organize, undo } = await libraryOf({ 'a.mp4': 'Walk' });
    put(library, { 'a.srt': '1' });
    const start = snapshot(library);
    const proxy = faults.holding();
    const holdNext = () => stash.inject(proxy.fault, { on: 'MoveFile', times: 1 });
    if (late === 'organize') holdNext();
    await organize({ template: 'One/{title}' });
    await organize({ template: 'Two/{title}' });
    if (late === 'undo') holdNext();
    await undo();
    await undo();
    await organize({ template: 'Three/{title}' });

    await proxy.deliver();

    await undo(late === 'organize' ? '1' : undefined);
    expect(filesIn(library)).toEqual(['Three/Walk.mp4', 'Three/Walk.srt']);
    await undo();
    expect(snapshot(library)).toEqual(start);
  },
);
