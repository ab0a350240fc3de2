import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { SeedHashesDocument } from '../../sidecar/demo/generated/stash.ts';
import { oshashOf } from '../../sidecar/lib/media/oshash.ts';
import { KINDS } from '../../sidecar/model/fields.ts';
import { Stash } from '../../sidecar/servers/stash/stash.ts';
import { checkStash, readConfiguration } from '../../sidecar/servers/stash/system.ts';
import { ask, box, collect, names, stash, useServers } from './support.ts';

useServers();

const named = (kind, name) => (['scene', 'gallery'].includes(kind) ? { title: name } : { name });
const found = async (where) => names(await collect(stash.client.entities('scene', where)));

describe('access', () => {
  it.each(['', 'wrong'])('answers the key "%s" with an empty 401', async (key) => {
    const response = await fetch(`${stash.url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...(key && { ApiKey: key }) },
      body: JSON.stringify({ query: '{ version { version } }' }),
    });
    expect(response.status).toBe(401);
    expect(await response.text()).toBe('');
    await expect(checkStash(new Stash(stash.url, key))).rejects.toMatchObject({
      code: 'key-refused',
    });
  });

  it('refuses an unknown field by name', async () => {
    await expect(ask(stash, 'query Q { version { colour } }')).rejects.toThrow(
      'Cannot query field "colour" on type "Version".',
    );
  });

  it('answers a picture request without a key with its login page', async () => {
    const { id } = await stash.seed.create('performer', { name: 'Mira Vale' });
    const response = await fetch(`${stash.url}/performer/${id}/image`);
    expect(response.status).toBe(200);
    expect(response.headers.get('content-type')).toContain('text/html');
  });

  it('tells its version, endpoints and library folders', async () => {
    await stash.seed.setEndpoints([{ ...box.access, perMinute: 0 }]);
    expect(await checkStash(stash.client)).toMatch(/^v0\.3\d/);
    expect(await readConfiguration(stash.client)).toEqual({
      endpoints: [{ ...box.access, perMinute: 240 }],
      libraryFolders: [stash.library],
    });
  });
});

describe.each(KINDS)('%s', (kind) => {
  it('is listed, counted, and read by id even when another id is gone', async () => {
    const [kept, gone] = await stash.seed.createMany(kind, [named(kind, 'A'), named(kind, 'B')]);
    await stash.client.destroy(kind, gone.id);

    expect(await stash.client.read(kind, [gone.id, kept.id])).toEqual(new Map([[kept.id, kept]]));
    expect(await collect(stash.client.entities(kind))).toEqual([kept]);
    expect(await collect(stash.client.listings(kind))).toMatchObject([{ id: kept.id }]);
    expect(await stash.client.count(kind)).toBe(1);
    expect((await stash.seed.create(kind, named(kind, 'C'))).id).not.toBe(gone.id);
  });
});

it('fails a list of ids as a whole when one is gone', async () => {
  const { id } = await stash.seed.create('scene', { title: 'Kite Day' });
  const query = 'query Q($ids: [ID!]) { findScenes(ids: $ids) { count } }';
  await expect(ask(stash, query, { ids: [id, '999999'] })).rejects.toThrow('not found');
});

it('reads unset text as "", and an unset date or number as null', async () => {
  const { id } = await stash.seed.video('a.mp4');
  const query = 'query Q($id: ID) { findScene(id: $id) { title details date rating100 } }';
  expect(await ask(stash, query, { id })).toEqual({
    findScene: { title: '', details: '', date: null, rating100: null },
  });
});

it.each(['scene', 'tag'])('pages through more than a thousand of kind %s', async (kind) => {
  const each = Array.from({ length: 1005 }, (_, index) => named(kind, `No. ${index}`));
  const ids = (await stash.seed.createMany(kind, each)).map(({ id }) => id);
  expect((await collect(stash.client.listings(kind))).map(({ id }) => id)).toEqual(ids);
});

describe('files', () => {
  it('have their path, length and hashes', async () => {
    const video = { path: 'coast/Kite Day.mp4', duration: 1680.5, phash: '00c0ffee00c0ffee' };
    const scene = await stash.seed.video(video);
    const path = join(stash.library, video.path);

    expect(scene.name).toBe('Kite Day.mp4');
    expect(scene.files).toMatchObject([{ ...video, path, oshash: oshashOf(readFileSync(path)) }]);
    expect(await collect(stash.client.scenePaths())).toEqual([{ id: scene.id, paths: [path] }]);
  });

  it('lose the leading zeros of a phash', async () => {
    const { id } = await stash.seed.video({ path: 'a.mp4', phash: '00c0ffee00c0ffee' });
    const query = 'query Q($id: ID) { findScene(id: $id) { files { fingerprints { value } } } }';
    const { findScene } = await ask(stash, query, { id });
    expect(findScene.files[0].fingerprints).toContainEqual({ value: 'c0ffee00c0ffee' });
  });

  it('keep their own oshash', async () => {
    const { files } = await stash.seed.video('a.mp4');
    const input = {
      id: files[0].id,
      fingerprints: [{ type: 'oshash', value: 'abcdef0123456789' }],
    };
    const setting = stash.client.graphql.request(SeedHashesDocument, { input });
    await expect(setting).rejects.toThrow('cannot modify oshash');
  });

  it('get a phash only once it is generated', async () => {
    const [first] = await stash.seed.videos(['a.mp4', 'b.mp4']);
    expect(await found({ is_missing: 'phash' })).toEqual(['a.mp4', 'b.mp4']);

    const generate =
      'mutation M($id: ID!) { metadataGenerate(input: { phashes: true, sceneIDs: [$id] }) }';
    await ask(stash, generate, { id: first.id });
    await stash.seed.jobsDone();

    expect(await found({ is_missing: 'phash' })).toEqual(['b.mp4']);
  });
});

describe('filters', () => {
  it('take EQUALS as LIKE: any case, with _ and % as wildcards', async () => {
    await stash.seed.videos(['walk.mp4', 'talk.mp4']);
    const byPath = (name) =>
      found({ path: { value: join(stash.library, name), modifier: 'EQUALS' } });
    expect(await byPath('W_LK.mp4')).toEqual(['walk.mp4']);
    expect(await byPath('%alk.mp4')).toEqual(['talk.mp4', 'walk.mp4']);
    expect(await byPath('alk.mp4')).toEqual([]);
  });

  it('select by link, by mark and by relation', async () => {
    const tag = await stash.seed.create('tag', { name: 'Kites' });
    const link = (endpoint) => [{ endpoint, id: 'x' }];
    await stash.seed.createMany('scene', [
      { title: 'Here', stash_ids: link(box.endpoint), tags: [tag] },
      { title: 'Elsewhere', stash_ids: link('https://example.com/graphql') },
      { title: 'Nowhere', organized: true },
    ]);
    const byLink = (criterion) => found({ stash_id_endpoint: criterion });
    const tags = { value: [tag.id], modifier: 'INCLUDES' };

    expect(await byLink({ endpoint: box.endpoint, modifier: 'NOT_NULL' })).toEqual(['Here']);
    expect(await byLink({ modifier: 'NOT_NULL' })).toEqual(['Elsewhere', 'Here']);
    expect(await byLink({ modifier: 'IS_NULL' })).toEqual(['Nowhere']);
    expect(await found({ organized: false })).toEqual(['Elsewhere', 'Here']);
    expect(await found({ organized: true, OR: { tags } })).toEqual(['Here', 'Nowhere']);
    expect(await found({ organized: false, AND: { tags } })).toEqual(['Here']);
  });
});
