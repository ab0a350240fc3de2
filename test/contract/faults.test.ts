// Steward's clients, when a server misbehaves or offers less than Stash-Box does.
import { describe, expect, it } from 'vitest';
import { StashBox } from '../../sidecar/servers/stash-box/stash-box.ts';
import { checkStash } from '../../sidecar/servers/stash/system.ts';
import { faults } from '../support/servers.ts';
import { box, stash, upstream, useServers } from './support.ts';

useServers();

const tags = (count) =>
  box.seed.createMany(
    'tag',
    Array.from({ length: count }, (_, index) => ({ name: `Tag ${index}` })),
  );
const statuses = async (ids) =>
  [...(await box.client.find('tag', ids, true)).values()].map(({ status }) => status);

describe('a read', () => {
  it.each([
    ['an error page', faults.htmlPage(), 'not-graphql'],
    ['a cut connection', faults.cutBefore(), 'unreachable'],
    ['a rate limit', faults.rateLimit(), 'rate-limited'],
  ])('outlasts %s that passes, and names one that stays', async (_, fault, code) => {
    const ids = await tags(1);
    box.inject(fault, { times: 2 });
    expect(await statuses(ids)).toEqual(['found']);
    box.inject(fault);
    await expect(statuses(ids)).rejects.toMatchObject({ code });
  });

  it('does not take a login page for an answer', async () => {
    stash.inject(faults.htmlPage(200));
    await expect(stash.client.count('tag')).rejects.toMatchObject({ code: 'not-graphql' });
  });

  it('gives up on a server that hangs', async () => {
    box.inject(faults.hang());
    const impatient = new StashBox(box.access, { timeout: 50, backOff: 1 });
    await expect(impatient.account()).rejects.toThrow('no answer in time');
  });

  it('works again after a restart', async () => {
    await stash.seed.create('tag', { name: 'Kites' });
    await stash.stop();
    await expect(stash.client.count('tag')).rejects.toThrow('connection refused');
    await stash.start();
    expect(await stash.client.count('tag')).toBe(1);
  });
});

it.each([
  ['before', faults.cutBefore(), 0],
  ['after', faults.cutAfter(), 1],
])('a write that is cut %s it went through is not sent again', async (_, fault, stored) => {
  stash.inject(fault);
  await expect(stash.client.create('scene', [{ title: 'A' }])).rejects.toMatchObject({
    code: 'unreachable',
  });
  expect(stash.mutations).toHaveLength(1);
  expect(await stash.seed.all('scene')).toHaveLength(stored);
});

it.each([
  ['v0.29.3', 'OK', 'stash-too-old'],
  ['v0.30.1', 'NEEDS_MIGRATION', 'stash-not-ready'],
])('Stash %s in state %s is turned down', async (version, status, code) => {
  stash.inject(faults.stashVersion(version, status));
  await expect(checkStash(stash.client)).rejects.toMatchObject({ code });
});

describe('a lesser endpoint', () => {
  it('has no feed and no merges, but is still read by id', async () => {
    const ids = await tags(2);
    box.inject(faults.noEditFeed());
    expect(await box.client.feed()).toBeUndefined();
    expect(await box.client.merges('tag', ids)).toEqual(new Map());
    expect(await statuses(ids)).toEqual(['found', 'found']);
  });

  it.each(['performer', 'studio', 'tag'])('gives a %s without history', async (kind) => {
    const id = await box.seed.create(kind, { name: 'A' });
    box.inject(faults.noHistory());
    const found = await upstream(kind, id);
    expect(found.fields.name).toBe('A');
    expect(found.history).toBeUndefined();
  });

  it('does not state a field that it lacks', async () => {
    const id = await box.seed.create('scene', { title: 'A', code: 'L-1' });
    box.inject(faults.lacksFields('Scene.code'));
    const { fields } = await upstream('scene', id);
    expect(fields.title).toBe('A');
    expect(fields).not.toHaveProperty('code');
  });

  it('is sent smaller batches', async () => {
    const ids = await tags(12);
    box.inject(faults.batchLimit(5));
    expect(await statuses(ids)).toEqual(Array(12).fill('found'));
    expect(await box.client.findByFingerprints(Array(12).fill([]))).toHaveLength(12);
  });

  it.each(['lax', 'strict'])('states nothing by a null in a list, if it is %s', async (manner) => {
    const id = await box.seed.create('scene', { title: 'A', tag_ids: await tags(1) });
    box.inject(faults.nullIn(id, 'tags', manner));
    const { fields } = await upstream('scene', id);
    expect(fields.title).toBe('A');
    expect(fields).not.toHaveProperty('tags');
  });
});
