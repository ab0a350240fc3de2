import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderForTest } from '../../test/support/folder.ts';
import { MIGRATIONS } from './migrations.ts';
import { Store } from './store.ts';

const ADDITION = 'CREATE TABLE later (id INTEGER)';
const LATER = { migrations: [...MIGRATIONS, ADDITION] };

describe('opening', () => {
  it('migrates forward, keeping what was stored', async () => {
    const folder = folderForTest();
    const first = await Store.open(folder);
    first.memory('test').set({ kept: [1] });
    first.close();
    const second = await Store.open(folder, LATER);
    expect(second.memory('test').get('kept')).toEqual([1]);
    second.close();
  });

  it('refuses a file from a newer Steward, untouched', async () => {
    const folder = folderForTest();
    (await Store.open(folder, LATER)).close();
    const bytes = readFileSync(join(folder, 'steward.sqlite'));
    await expect(Store.open(folder)).rejects.toThrow(/newer Steward.*Upgrade/);
    expect(readFileSync(join(folder, 'steward.sqlite')).equals(bytes)).toBe(true);
  });

  it('leaves nothing of a migration that fails', async () => {
    const folder = folderForTest();
    await expect(
      Store.open(folder, { migrations: [...MIGRATIONS, `${ADDITION}; nonsense`] }),
    ).rejects.toThrow('syntax');
    (await Store.open(folder, LATER)).close();
  });

  it('does not migrate while another has it open', async () => {
    const folder = folderForTest();
    const other = await Store.open(folder);
    await expect(Store.open(folder, LATER)).rejects.toMatchObject({ code: 'data-in-use' });
    other.close();
  });

  it.each([
    ['steward.sqlite', '', 'damaged'],
    ['file', 'file/data', 'a folder cannot be created'],
  ])('says what is wrong where %s is in the way', async (file, data, cause) => {
    const folder = folderForTest();
    writeFileSync(
      join(folder, file),
      'This is not a database, and is long enough to show it.'.repeat(9),
    );
    await expect(Store.open(join(folder, data))).rejects.toThrow(
      new RegExp(`${cause}.*STEWARD_DATA`),
    );
  });
});

describe('a lock', () => {
  it('is released when its holder dies', async () => {
    const store = await Store.open(folderForTest());
    const script = `const { DatabaseSync } = require('@photostructure/sqlite');
      (globalThis.file = new DatabaseSync(process.argv[1])).exec('BEGIN EXCLUSIVE');
      console.log('held'); setInterval(() => {}, 1000)`;
    const holder = spawn(process.execPath, [
      '-e',
      script,
      join(store.folder, 'locks', 'write.lock'),
    ]);
    await once(holder.stdout, 'data');
    expect(store.locks.tryAcquire('write')).toBeUndefined();
    holder.kill('SIGKILL');
    expect(await store.locks.writing(() => 'written')).toBe('written');
    store.close();
  });

  it('goes to whoever waits, before its holder gets it again', async () => {
    const folder = folderForTest();
    const [long, short] = [await Store.open(folder), await Store.open(folder)];
    const order = [];
    let waiting;
    for (const page of [1, 2]) {
      await long.locks.writing(async () => {
        order.push(page);
        waiting ??= short.locks.writing(() => order.push('short'));
        await new Promise(setImmediate);
      });
    }
    expect(order).toEqual([1, 'short', 2]);
    long.close();
    short.close();
  });
});
