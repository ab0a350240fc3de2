import { randomUUID } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { Downloader } from '../../sidecar/lib/http/download.ts';
import { LINKED_KINDS } from '../../sidecar/model/fields.ts';
import { StashBox } from '../../sidecar/servers/stash-box/stash-box.ts';
import { CLIENT_OPTIONS, isLive } from '../support/servers.ts';
import { ask, box, names, png, stash, upstream, useServers } from './support.ts';

useServers();

const named = (kind, name) => (kind === 'scene' ? { title: name } : { name });

describe('access', () => {
  it("names the key's account", async () => {
    expect(await box.client.account()).toMatch(/\w/);
  });

  it.each(['', 'malformed'])('is refused with the key "%s"', async (apiKey) => {
    const client = new StashBox({ ...box.access, apiKey }, CLIENT_OPTIONS);
    const refused = { code: 'key-refused' };
    await expect(client.account()).rejects.toMatchObject(refused);
    await expect(client.find('tag', [randomUUID()], true)).rejects.toMatchObject(refused);
    await expect(client.feed()).rejects.toMatchObject(refused);
  });
});

describe.each(LINKED_KINDS)('a %s', (kind) => {
  it.each([false, true])('is found among malformed and unknown ids (deep: %s)', async (deep) => {
    const [id, erased] = await box.seed.createMany(kind, [named(kind, 'A'), named(kind, 'B')]);
    await box.seed.erase(kind, erased);

    const lookups = await box.client.find(kind, ['nonsense', erased, id], deep);

    expect([...lookups.values()]).toMatchObject([
      { status: 'unknown' },
      { status: 'unknown' },
      { status: 'found', upstream: { id, deleted: false, fields: named(kind, 'A') } },
    ]);
  });

  it('stays after its deletion, without a successor', async () => {
    const id = await box.seed.create(kind, named(kind, 'A'));
    await box.seed.destroy(kind, id);
    expect(await upstream(kind, id)).toMatchObject({ deleted: true, mergedInto: undefined });
    expect(await box.client.merges(kind, [id])).toEqual(new Map());
  });

  it('leads to its successor by way of the merge edits', async () => {
    const each = ['A', 'B', 'C'].map((name) => named(kind, name));
    const [a, b, c] = await box.seed.createMany(kind, each);
    await box.seed.merge(kind, [a], b, 'The same');
    await box.seed.merge(kind, [b], c);

    const mergedInto = kind === 'performer' ? c : undefined;
    expect(await upstream(kind, a)).toMatchObject({ deleted: true, mergedInto });
    expect([...(await box.client.merges(kind, [a, b, c]))]).toMatchObject([
      [a, { into: b, note: { comment: 'The same' } }],
      [b, { into: c }],
    ]);
  });
});

describe('a scene', () => {
  async function cast() {
    const both = (kind) => box.seed.createMany(kind, [{ name: 'Old' }, { name: 'New' }]);
    const ids = {
      studio: await both('studio'),
      performer: await both('performer'),
      tag: await both('tag'),
    };
    const scene = await box.seed.create('scene', {
      studio_id: ids.studio[0],
      performers: [ids.performer[0]],
      tag_ids: [ids.tag[0]],
    });
    return { scene, related: Object.entries(ids) };
  }

  it('gets the successors of what was merged, with no edit of its own', async () => {
    const { scene, related } = await cast();
    for (const [kind, [old, kept]] of related) await box.seed.merge(kind, [old], kept);

    const { fields, history } = await upstream('scene', scene);
    expect(names([fields.studio, ...fields.performers, ...fields.tags])).toEqual([
      'New',
      'New',
      'New',
    ]);
    expect(fields.performers[0].creditedAs).toBe('Old');
    expect(history).toHaveLength(1);
  });

  it('loses what was deleted', async () => {
    const { scene, related } = await cast();
    for (const [kind, [old]] of related) await box.seed.destroy(kind, old);
    const { fields } = await upstream('scene', scene);
    expect(fields).toMatchObject({ studio: null, performers: [], tags: [] });
  });

  it('has empty lists once it is deleted', async () => {
    const { scene } = await cast();
    await box.seed.destroy('scene', scene);
    expect((await upstream('scene', scene)).fields).toMatchObject({ performers: [], tags: [] });
  });

  it('comes untrimmed, with its picture, credits and drafts of its relations', async () => {
    const parent_id = await box.seed.create('studio', { name: 'Lantern' });
    const performer_id = await box.seed.create('performer', { name: 'Mira Vale', height: 170 });
    const id = await box.seed.create('scene', {
      title: 'Kite Day ',
      date: '2021-10',
      studio_id: await box.seed.create('studio', { name: 'Lamp', parent_id }),
      performers: [{ performer_id, as: 'Mira' }],
      image_ids: [await box.seed.image(png(1))],
    });

    const { fields, drafts } = await upstream('scene', id);

    expect(fields).toMatchObject({
      title: 'Kite Day ',
      date: '2021-10',
      performers: [{ name: 'Mira Vale', creditedAs: 'Mira' }],
    });
    expect(drafts.map((draft) => draft.fields)).toMatchObject([
      { name: 'Lamp', parent: { name: 'Lantern' } },
      { name: 'Lantern' },
      { name: 'Mira Vale', height_cm: 170 },
    ]);
    expect((await new Downloader(30_000).picture(fields.cover.url)).bytes).toEqual(png(1));
  });
});

it('leaves a studio pointing at its merged parent, which then states nothing', async () => {
  const [old, kept] = await box.seed.createMany('studio', [{ name: 'Old' }, { name: 'New' }]);
  const child = await box.seed.create('studio', { name: 'Child', parent_id: old });
  await box.seed.merge('studio', [old], kept);
  expect((await upstream('studio', child)).fields).not.toHaveProperty('parent');
});

it("maps a performer as Stash's own import does", async () => {
  const id = await box.seed.create('performer', {
    name: 'Mira Vale',
    aliases: ['Lee, Ann', 'MIRA VALE'],
    gender: 'TRANSGENDER_FEMALE',
    birthdate: '1988-06-02',
    country: 'NZ',
    ethnicity: 'MIDDLE_EASTERN',
    eye_color: 'GREY',
    hair_color: 'BRUNETTE',
    height: 170,
    ...{ band_size: 34, cup_size: 'B', waist_size: 26, hip_size: 36 },
    breast_type: 'NA',
    career_start_year: 2015,
    tattoos: [{ location: 'left wrist', description: 'compass' }],
    piercings: [{ location: 'ear' }],
    urls: ['https://example.com/mira'],
  });
  const imported = {
    gender: 'TRANSGENDER_FEMALE',
    birthdate: '1988-06-02',
    country: 'NZ',
    ethnicity: 'Middle Eastern',
    eye_color: 'Grey',
    hair_color: 'Brunette',
    measurements: '34B-26-36',
    fake_tits: 'Na',
    career_length: '2015 -',
    tattoos: 'left wrist, compass',
    piercings: 'ear',
    urls: ['https://example.com/mira'],
  };

  const { fields } = await upstream('performer', id);
  expect(fields).toMatchObject({ ...imported, aliases: ['Lee', 'Ann'], height_cm: 170 });

  // Only a real Stash has the import that these values are taken from.
  if (!isLive) return;
  const scrape = `query Q($endpoint: String, $id: String) {
    found: scrapeSinglePerformer(source: { stash_box_endpoint: $endpoint }, input: { query: $id }) {
      ${Object.keys(imported).join(' ')}
    }
  }`;
  expect(await ask(stash, scrape, { endpoint: box.endpoint, id })).toEqual({ found: [imported] });
});
