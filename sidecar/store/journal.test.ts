import { expect, it, vi } from 'vitest';
import { folderForTest } from '../../test/support/folder.ts';
import { Database } from './database.ts';
import { Store } from './store.ts';

it('answers what every turn at the lock asks without walking the whole journal', async () => {
  const store = await Store.open(folderForTest());
  const all = vi.spyOn(Database.prototype, 'all');
  store.journal.touchedSince(0);
  store.journal.unfinished();
  const [asked, [db]] = [[...all.mock.calls], all.mock.contexts];
  all.mockRestore();

  const plans = asked.map(([sql, ...values]) => db.all(`EXPLAIN QUERY PLAN ${sql}`, ...values));

  expect(plans.map(([{ detail }]) => detail)).toEqual([
    expect.stringMatching(/^SEARCH steps USING INTEGER PRIMARY KEY/),
    expect.stringMatching(/^SEARCH steps USING INDEX unfinished_steps/),
  ]);
  store.close();
});
