import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { restore } from '../../sidecar/features/backup/restore-safely.ts';
import { ProviderSecret } from '../../sidecar/features/plex/secret.ts';
import { retitledScenes } from '../browser/library.ts';
import { withDatabase } from '../support/database.ts';
import { serveForTest, stewardForTest } from '../support/steward.ts';
import { filesIn } from './support.ts';

const dataIn = (zip: string) => Buffer.from(filesIn(zip)['steward.sqlite']);

it('holds no secret, not even in a free page, and a restore keeps the present ones', async () => {
  const { steward, stash, box, run } = await retitledScenes(['Kite Day']);
  await run('sync', { apply: true });
  const secrets = steward.store.memory('secrets');
  secrets.set({ former: 'a-former-secret'.repeat(900) });
  secrets.set({ former: undefined });
  const plex = new ProviderSecret(steward.store);
  const { value } = plex;
  const { token } = steward;
  await run('backup');
  const [{ path }] = steward.backups.backupFolder.list();

  const contents = Buffer.concat(Object.values(filesIn(path)));
  const hidden = [token, stash.apiKey, box.apiKey, 'a-former-secret', value];
  expect(contents.includes('Kite Day')).toBe(true);
  expect(hidden.filter((secret) => contents.includes(secret))).toEqual([]);

  const renewed = plex.renew();
  await restore(steward, path);
  expect([secrets.get('token'), plex.value]).toEqual([token, renewed]);
});

it('is of one moment, whatever is written meanwhile', async () => {
  const { steward, folder } = await stewardForTest();
  const { store, backups } = steward;
  let written = 0;
  const write = () =>
    store.transaction(() => {
      store.journal.openBatch('Kites', null);
      store.journal.keepPicture(String((written += 1)), { type: 'x', bytes: Buffer.alloc(9) });
    });
  store.transaction(() => Array.from({ length: 250 }, write));

  await backups.make(join(folder, 'one.zip'), { progress: write });

  const counts = (db) => [db.count('batches'), db.count('pictures')];
  expect(withDatabase(dataIn(join(folder, 'one.zip')), counts)).toEqual([250, 250]);
  expect(written).toBeGreaterThan(255);
});

it("keeps the newest of each automatic sort, and all that are the user's", async () => {
  const { steward } = await stewardForTest({ settings: { backups: { keep: 2 } } });
  const { folder } = steward.backups.backupFolder;
  const named = (year, reason) => `steward-${year}-01-02T030000.000Z-${reason}.zip`;
  const old = ['manual', 'uploaded', 'scheduled', 'before-restore'].flatMap((reason) =>
    [2001, 2002, 2999].map((year) => named(year, reason)),
  );
  const draft = `${named(2004, 'manual')}.partial`;
  mkdirSync(folder);
  for (const name of [...old, draft, 'mine.zip']) writeFileSync(join(folder, name), '');

  await steward.runs.run('backup', {}, {}, 'schedule');

  expect([...old, draft, 'mine.zip'].filter((name) => !existsSync(join(folder, name)))).toEqual([
    named(2001, 'scheduled'),
    named(2999, 'scheduled'),
    named(2999, 'before-restore'),
    draft,
  ]);
  expect(
    steward.backups.backupFolder.list().filter(({ reason }) => reason === 'scheduled'),
  ).toHaveLength(2);
});

it('writes where it is told, but not over another kind of file', async () => {
  const { command, folder, steward } = await stewardForTest();
  writeFileSync(join(folder, 'notes.txt'), 'Kites');
  expect((await command('backup', '-o', 'notes.txt')).code).toBe(2);
  expect(await command('backup', '-o', 'notes.txt/a.zip')).toMatchObject({ code: 1 });
  expect(readFileSync(join(folder, 'notes.txt'), 'utf8')).toBe('Kites');
  for (const output of ['a.zip', 'a.zip', 'new/'])
    expect((await command('backup', '-o', output)).stdout).toContain(join(folder, output));

  const file = join(folder, 'b.zip');
  await expect(steward.runs.run('backup', { file }, {}, 'api')).rejects.toThrow('backups.folder');
});

it('downloads, uploads and restores while serving, and then undoes', async () => {
  const { steward, run, titlesNow } = await retitledScenes(['Kite Day']);
  await run('sync', { apply: true });
  await run('backup');
  const { call, url } = await serveForTest(steward);
  const headers = { Authorization: `Bearer ${steward.token}` };
  const upload = (body) => fetch(`${url}/api/v1/backups`, { method: 'POST', headers, body });
  const [{ name, path }] = (await call('GET', '/backups')).body.items;

  const zip = await (await fetch(`${url}/api/v1/backups/${name}`, { headers })).arrayBuffer();
  expect(Buffer.from(zip).equals(readFileSync(path))).toBe(true);
  await call('DELETE', `/backups/${name}`);
  expect((await call('GET', `/backups/${name}`)).status).toBe(404);
  expect((await call('GET', '/backups/..%2Fsteward.sqlite')).status).toBe(404);
  expect((await upload(zip.slice(0, 999))).status).toBe(400);
  const uploaded = await (await upload(zip)).json();
  await call('PATCH', '/settings', { values: { backups: { keep: 3 } } });

  expect((await call('POST', `/backups/${uploaded.name}/restore`)).status).toBe(200);

  expect(steward.settings.backups.keep).toBe(7);
  const { items } = (await call('GET', '/backups')).body;
  expect(items.map(({ reason }) => reason)).toEqual(['before-restore', 'uploaded']);
  await call('POST', '/batches/1/undo');
  expect(await titlesNow()).toEqual(['Kite Day']);
});

it('takes no folder from a backup that a browser restores', async () => {
  const { steward, folder } = await stewardForTest();
  const file = join(folder, 'a.zip');
  await steward.changeSettings({ backups: { folder, keep: 3 } });
  await steward.backups.make(file);
  await steward.changeSettings({ backups: null });

  await restore(steward, file, 'api');
  expect(steward.settings.backups).toEqual({ keep: 3 });
  await restore(steward, file, 'command');
  expect(steward.settings.backups).toEqual({ folder, keep: 3 });
});

it('brings no queued run back to life, and makes no schedule overdue', async () => {
  const { steward, run } = await stewardForTest();
  const { id } = steward.runs.enqueue('apply', { filter: {} }, 'api');
  vi.setSystemTime('2020-01-02');
  steward.runs.enqueueDue();
  vi.useRealTimers();
  await run('backup');
  steward.runs.enqueueDue();

  await restore(steward, steward.backups.backupFolder.list()[0].path);

  steward.runs.enqueueDue();
  expect(steward.runs.get(id).state).toBe('cancelled');
  expect(steward.store.runs.inState('queued')).toEqual([]);
});

it('restores neither under a run, nor ahead of a write that is waiting', async () => {
  const { steward, run } = await stewardForTest();
  const { locks } = steward.store;
  await run('backup');
  const [{ path }] = steward.backups.backupFolder.list();
  const release = locks.tryAcquire('run-sync');
  await expect(restore(steward, path)).rejects.toThrow('is running');
  release();

  const writing = locks.writing.bind(locks);
  let waiting;
  locks.writing = (work) => {
    const turn = writing(work);
    waiting ??= writing(() => 'written').catch(({ code }) => code);
    return turn;
  };
  await restore(steward, path);
  expect(await waiting).toBe('restored');
  expect(await locks.writing(() => 'written')).toBe('written');
});
