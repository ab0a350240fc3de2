import { describe, expect, it } from 'vitest';
import * as gql from '../../sidecar/servers/stash-box/generated.ts';
import { box, names, useServers } from './support.ts';

useServers();

const request = async (document, variables) =>
  (await box.client.graphql.request(document, variables)).result;
const titles = (scenes) => scenes.map((scene) => scene.title ?? scene.fields.title).sort();

describe('fingerprints', () => {
  const phash = { algorithm: 'PHASH', hash: '00c0ffee00c0ffee' } as const;
  const oshash = { algorithm: 'OSHASH', hash: '1234567890abcdef' } as const;

  async function sceneWith(title, fingerprint) {
    const id = await box.seed.create('scene', { title, duration: 600 });
    await box.seed.fingerprint(id, { duration: 601, ...fingerprint });
    return id;
  }

  it('find every scene that has one, group by group', async () => {
    await sceneWith('A', phash);
    await sceneWith('B', phash);
    await sceneWith('C', oshash);
    await box.seed.destroy('scene', await sceneWith('Deleted', oshash));
    const unpadded = { ...phash, hash: 'c0ffee00c0ffee' };

    const groups = await box.client.findByFingerprints([[phash], [], [unpadded], [oshash, phash]]);

    expect(groups.map(titles)).toEqual([['A', 'B'], [], [], ['A', 'B', 'C']]);
  });

  it('carry their submissions, reports and duration', async () => {
    const scene_id = await sceneWith('A', { ...oshash, submissions: 2, reports: 3 });
    const input = { scene_id, fingerprint: { ...oshash, duration: 601 } };
    await request(gql.SubmitFingerprintDocument, { input });
    await request(gql.SubmitFingerprintDocument, { input });

    expect(await box.client.findByFingerprints([[oshash]])).toMatchObject([
      [{ duration: 600, fingerprints: [{ ...oshash, duration: 601, submissions: 3, reports: 3 }] }],
    ]);
  });

  it('do not move with a merge', async () => {
    const kept = await box.seed.create('scene', { title: 'New' });
    await box.seed.merge('scene', [await sceneWith('Old', oshash)], kept);
    expect(await box.client.findByFingerprints([[oshash]])).toEqual([[]]);
  });

  it('are taken forty groups at a time', async () => {
    const groups = Array(41).fill([oshash]);
    expect(await box.client.findByFingerprints(groups)).toHaveLength(41);
    expect(box.requests).toHaveLength(2);
    await expect(request(gql.FindByFingerprintsDocument, { groups })).rejects.toThrow('Too many');
  });
});

describe('search', () => {
  async function catalogue() {
    const parent_id = await box.seed.create('studio', { name: 'Beacon Group' });
    const studio_id = await box.seed.create('studio', {
      name: 'Lantern Films',
      aliases: ['Lamplight'],
      parent_id,
    });
    const performer_id = await box.seed.create('performer', { name: 'Mira Vale' });
    const [id] = await box.seed.createMany('scene', [
      {
        title: 'Harbour Walk Pt. 2',
        date: '2021-10-11',
        code: 'LF204',
        studio_id,
        performers: [{ performer_id, as: 'Mimi' }],
        urls: ['https://example.com/walk'],
      },
      { title: 'Kite Day', date: '2021-10-12', studio_id },
    ]);
    return { id, studio_id };
  }

  it('for scenes needs every word', async () => {
    const { id } = await catalogue();
    const hits = [
      'LanternFilms 2021-10-11',
      'harbour walk',
      'Beacon Mira Vale',
      'Mimi',
      'LF204',
      id,
      'https://example.com/walk',
    ];
    const misses = ['Harbour Walk 1080p', 'Harbor Walk', 'Harbour Walk Part 2', 'Harbour.Walk'];
    const found = {};
    for (const term of [...hits, ...misses]) {
      found[term] = titles(await request(gql.SearchScenesDocument, { term }));
    }
    expect(found).toEqual(
      Object.fromEntries([
        ...hits.map((term) => [term, ['Harbour Walk Pt. 2']]),
        ...misses.map((term) => [term, []]),
      ]),
    );
  });

  it('for studios goes by likeness to a name or an alias', async () => {
    await catalogue();
    const search = async (term) => names(await request(gql.SearchStudiosDocument, { term }));
    for (const term of ['LanternFilms', 'lantern', 'Lamplight']) {
      expect(await search(term)).toEqual(['Lantern Films']);
    }
    expect(await search('Lant')).toEqual([]);
  });

  it('by studio and date needs no title', async () => {
    const { studio_id } = await catalogue();
    const variables = { studios: [studio_id], date: '2021-10-12' };
    expect(titles((await request(gql.ListReleasesDocument, variables)).scenes)).toEqual([
      'Kite Day',
    ]);
  });
});
