import { describe, expect, it } from 'vitest';
import { box, names, png, upstream, useServers } from './support.ts';

useServers();

/** Each version that history gives must be what the entity really was at that time. */
async function expectReplay(kind, first, ...edits) {
  const id = await box.seed.create(kind, first);
  const seen = [(await upstream(kind, id)).fields];
  for (const changes of edits) {
    await box.seed.edit(kind, id, changes);
    seen.push((await upstream(kind, id)).fields);
  }
  const { history } = await upstream(kind, id);
  expect(history.map(({ fields }) => unordered(fields))).toEqual(seen.map(unordered));
}

function unordered(fields) {
  const sorted = (value) => value.map((item) => JSON.stringify(item)).sort();
  return Object.entries(fields).map(([name, value]) => [
    name,
    Array.isArray(value) ? sorted(value) : value,
  ]);
}

const two = (kind) => box.seed.createMany(kind, [{ name: 'One' }, { name: 'Two' }]);
const [URL_A, URL_B] = ['https://example.com/a', 'https://example.com/b'];

describe('history rebuilds', () => {
  it('a scene', async () => {
    const [studios, cast, tags] = [await two('studio'), await two('performer'), await two('tag')];
    const [before, after] = [await box.seed.image(png(1)), await box.seed.image(png(2))];
    await expectReplay(
      'scene',
      {
        title: 'A',
        code: 'L-1',
        studio_id: studios[0],
        performers: [cast[0]],
        tag_ids: [tags[0]],
        urls: [URL_A],
        image_ids: [before],
      },
      { title: 'B', date: '2021-10', details: 'Wind.', code: null, studio_id: studios[1] },
      { performers: [{ performer_id: cast[0], as: 'Uno' }, cast[1]], tag_ids: [tags[1]] },
      { urls: [URL_B], image_ids: [after], director: 'Ivy Rowe', tag_ids: [] },
      { studio_id: null, performers: [], details: null, urls: [] },
    );
  });

  it('a performer', async () => {
    const tattoo = (description) => [{ location: 'wrist', description }];
    await expectReplay(
      'performer',
      { name: 'A', aliases: ['Ay'], birthdate: '1988', height: 170, tattoos: tattoo('compass') },
      { name: 'B', aliases: ['A'], birthdate: '1988-06-02', height: null, eye_color: 'GREY' },
      { tattoos: tattoo('anchor'), piercings: [{ location: 'ear' }], urls: [URL_A] },
      { band_size: 34, cup_size: 'B', waist_size: 26, hip_size: 36, career_start_year: 2015 },
      { deathdate: '2071-02-03', ethnicity: 'MIXED', hair_color: 'RED', breast_type: 'NA' },
      { deathdate: '2072', ethnicity: 'OTHER', hair_color: null, cup_size: 'C', eye_color: 'BLUE' },
      { gender: 'FEMALE', country: 'NZ', disambiguation: 'II', career_end_year: 2020 },
    );
  });

  it('a studio', async () => {
    const parents = await two('studio');
    await expectReplay(
      'studio',
      { name: 'A', urls: [URL_A] },
      { name: 'B', aliases: ['Be'], parent_id: parents[0] },
      { aliases: [], urls: [URL_B], parent_id: parents[1] },
      { parent_id: null },
    );
  });

  it('a tag', () =>
    expectReplay(
      'tag',
      { name: 'A', aliases: ['Ay'] },
      { name: 'B', description: 'Windy.', aliases: ['Ay', 'Be'] },
      { description: null, aliases: ['Be'] },
    ));
});

it("gives a change its edit's date, comment and address", async () => {
  const id = await box.seed.create('scene', { title: 'Kite Day' });
  const edit = await box.seed.edit('scene', id, { title: 'Kite Festival' }, 'As on the poster');

  const { notes, history } = await upstream('scene', id);

  const url = `${box.url}/edits/${edit}`;
  expect(notes).toEqual({ title: { date: history[1].since, comment: 'As on the poster', url } });
  expect(Math.abs(Date.parse(notes.title.date) - Date.now())).toBeLessThan(10 * 60_000);
});

describe('the edit feed', () => {
  it('shows edits, merges and deletions, newest first', async () => {
    const [old, kept] = await two('tag');
    const scene = await box.seed.create('scene', { title: 'Kite Day' });
    const ids = [
      await box.seed.edit('scene', scene, { title: 'Kite Festival' }),
      await box.seed.merge('tag', [old], kept),
      await box.seed.destroy('scene', scene),
    ];

    expect((await box.client.feed()).entries.slice(0, 3)).toMatchObject([
      { id: ids[2], kind: 'scene', touched: [scene], removed: [scene] },
      { id: ids[1], kind: 'tag', touched: [kept, old], removed: [old] },
      { id: ids[0], kind: 'scene', touched: [scene], removed: [] },
    ]);
  });

  it('comes a hundred to a page', async () => {
    const id = await box.seed.create('tag', { name: 'Kites' });
    const edits = [];
    for (let count = 0; count < 101; count += 1) {
      edits.unshift(await box.seed.edit('tag', id, { description: `No. ${count}` }));
    }
    const pages = [(await box.client.feed()).entries, (await box.client.feed(100)).entries];
    expect(pages[0].map((entry) => entry.id)).toEqual(edits.slice(0, 100));
    expect(pages[1][0].id).toBe(edits[100]);
  });

  it.each(['scene', 'performer', 'studio', 'tag'])(
    'misses a direct write to a %s',
    async (kind) => {
      const key = kind === 'scene' ? 'title' : 'name';
      const id = await box.seed.create(kind, { [key]: 'A' });
      await box.seed.overwrite(kind, id, { [key]: 'B' });

      expect((await upstream(kind, id)).history).toMatchObject([{ fields: { [key]: 'B' } }]);
      expect((await box.client.feed()).entries.flatMap((entry) => entry.touched)).not.toContain(id);
    },
  );
});

it('names a renamed tag by its new name in every version of a scene', async () => {
  const [tag] = await two('tag');
  const scene = await box.seed.create('scene', { tag_ids: [tag] });
  await box.seed.edit('scene', scene, { tag_ids: [] });
  await box.seed.edit('tag', tag, { name: 'Uno' });
  const { history } = await upstream('scene', scene);
  expect(history.map(({ fields }) => names(fields.tags))).toEqual([['Uno'], []]);
});
