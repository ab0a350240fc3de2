// What is read or copied a slice at a time loses nothing at the seams.
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { folderForTest } from '../../test/support/folder.ts';
import { DatabaseCopy } from './database-copy.ts';
import { Database } from './database.ts';
import { dataFileOf, Store } from './store.ts';

const COUNT = 5200;

/** Each proposal fills a title, and every other one has a conflict over one of two tags. */
async function largeStore() {
  const folder = folderForTest();
  const store = await Store.open(folder);
  const db = new Database(dataFileOf(folder));
  onTestFinished(() => {
    db.close();
    store.close();
  });
  db.exec(`
    WITH RECURSIVE numbers (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < ${COUNT})
    INSERT INTO claims SELECT n, 'scene', n, 'link', 'box', n / 3, 'upstream', 0, 0, '{}', NULL, '{}' FROM numbers;
    INSERT INTO proposals
      SELECT iif(id > 3000, id + 50000, id), id, source, kind, entity_id, place, '', '', '{}' FROM claims;
    INSERT INTO changes SELECT id, 'title', 'title', 'fill', 'title ' || id, '' FROM proposals;
    INSERT INTO changes
      SELECT id, 'tags:x', 'tags', 'conflict', 'tag ' || (id % 4), '' FROM proposals WHERE id % 2 = 0;
  `);
  return { folder, store, db };
}

it.each([{}, { kind: 'scene' }])('counts every proposal once, filtered by %j', async (filter) => {
  const { counts } = (await largeStore()).store;

  const { by, ...totals } = await counts.summary(filter);

  expect(totals).toEqual({ proposals: COUNT, safe: COUNT, conflicts: 2600, newestId: '55200' });
  expect(counts.totals(filter)).toEqual(totals);
  expect(by.source).toEqual([{ value: 'upstream', count: COUNT }]);
  expect(by.field).toEqual([
    { value: 'title', count: COUNT },
    { value: 'tags', count: 2600 },
  ]);
  expect(await counts.groupings(filter)).toMatchObject([
    { grouping: 'tag 2', id: 2, count: 1300 },
    { grouping: 'tag 0', id: 4, count: 1300 },
  ]);
});

it('gives every head once, though several share an origin', async () => {
  const { claims } = (await largeStore()).store;

  const pages = [...claims.headPages({ kind: 'scene', type: 'link', place: 'box' })];

  expect(pages.length).toBeGreaterThan(1);
  expect(pages.flat()).toHaveLength(COUNT);
  expect(new Set(pages.flat().map(({ id }) => id)).size).toBe(COUNT);
});

it('copies every row and the whole schema into a snapshot', async () => {
  const { folder, db } = await largeStore();
  const file = join(folder, 'copy.sqlite');

  await new DatabaseCopy(dataFileOf(folder), file).save({});

  const copy = new Database(file);
  const queries = ['claims', 'proposals', 'changes'].map((table) => `SELECT * FROM ${table}`);
  for (const sql of [...queries, 'SELECT name, sql FROM data.sqlite_schema ORDER BY name'])
    expect(copy.all(sql)).toEqual(db.all(sql));
  copy.close();
});

it('marks every open claim for another look, and finds each once', async () => {
  const { store, db } = await largeStore();
  db.run('UPDATE claims SET retired = 1 WHERE id = 500');

  await store.claims.markDirtyInSlices();

  const heads = await store.claims.headsInSlices({ dirty: true });
  expect(heads).toHaveLength(COUNT - 1);
  expect(heads).toEqual(store.claims.heads({}).sort((a, b) => a.id - b.id));
});

it.each([{ open: true }, { kind: 'scene', source: 'upstream' }, { kind: 'tag' }])(
  'finds in turns what it finds at once, for %j',
  async (query) => {
    const { store, db } = await largeStore();
    db.run('DELETE FROM proposals WHERE claim_id % 3 = 0');
    const ids = (heads) => heads.map(({ id }) => id).sort();

    expect(ids(await store.claims.headsInSlices(query))).toEqual(ids(store.claims.heads(query)));
  },
);
