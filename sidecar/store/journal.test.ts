import { readFileSync, writeFileSync } from 'node:fs';
import { expect, it, onTestFinished } from 'vitest';
import { folderForTest } from '../../test/support/folder.ts';
import { Database } from './database.ts';
import { dataFileOf, Store } from './store.ts';

const STEPS = 3000;
/** The first byte of a page that holds rows, of a table or of an index, in SQLite's file format. */
const LEAF_PAGES = [0x0d, 0x0a];

/** Adds finished steps, and gives the file as it then is. */
function addSteps(file: string, first: number) {
  const db = new Database(file);
  db.run(
    "INSERT OR IGNORE INTO batches (id, label, created_at, is_undo) VALUES (1, 'Apply', '', 0)",
  );
  db.run(`WITH RECURSIVE numbers (n) AS
      (SELECT ${first} UNION ALL SELECT n + 1 FROM numbers WHERE n < ${first + STEPS - 1})
    INSERT INTO steps (id, batch_id, kind, entity_id, state, created_at, body)
      SELECT n, 1, 'scene', format('%05d', n), 'done', '', '{}' FROM numbers`);
  db.close();
  return readFileSync(file);
}

it('answers what every turn at the lock asks without reading the older steps', async () => {
  const folder = folderForTest();
  const file = dataFileOf(folder);
  (await Store.open(folder)).close();
  const older = addSteps(file, 1).length;
  const bytes = addSteps(file, STEPS + 1);
  const newer = bytes.length;
  const whole = addSteps(file, 2 * STEPS + 1);
  const pageSize = bytes.readUInt16BE(16);
  // Whatever reads one of the steps in the middle now fails.
  for (let at = older; at < newer; at += pageSize)
    if (LEAF_PAGES.includes(whole[at])) whole.fill(0, at, at + pageSize);
  writeFileSync(file, whole);
  const store = await Store.open(folder);
  onTestFinished(() => store.close());

  expect(store.journal.touchedSince(3 * STEPS - 1)).toEqual([{ kind: 'scene', id: '09000' }]);
  expect(store.journal.unfinished()).toEqual([]);
  expect(() => store.journal.touchedSince(0)).toThrow('malformed');
});
