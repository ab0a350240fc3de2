import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { stage, replaceData } from '../../sidecar/features/backup/restore.ts';
import { MIGRATIONS } from '../../sidecar/store/migrations.ts';
import { Store } from '../../sidecar/store/store.ts';
import { bytesAfter, withDatabase } from '../support/database.ts';
import { faults, isLive, serversForTest } from '../support/servers.ts';
import { altered, backedUp, filesIn, installation } from './support.ts';

it('undoes an earlier batch once restored into an empty data folder', async () => {
  const { stash, zip, title } = await backedUp();
  const fresh = installation(stash);

  expect((await fresh.steward('restore', zip)).code).toBe(0);

  expect(await title()).toBe('Kite Festival');
  expect((await fresh.steward('undo')).json()).toMatchObject({ written: 1 });
  expect(await title()).toBe('Kite Day');
  expect(readFileSync(join(fresh.data, 'mappings', 'kites.yaml'), 'utf8')).toBe('# first');
});

it('backs the present data up first, so that a restore can be taken back', async () => {
  const { steward, zip, mapping, retitle, batches } = await backedUp();
  await retitle('Kite Week');
  writeFileSync(mapping, '# second');
  await steward('config', 'set', 'backups.keep', '3');
  const state = async () => [
    await batches(),
    readFileSync(mapping, 'utf8'),
    (await steward('config', 'show')).json().find(({ key }) => key === 'backups.keep').value,
  ];

  const { previous } = (await steward('restore', zip)).json();
  expect(await state()).toEqual([1, '# first', 7]);

  await steward('restore', basename(previous));
  expect(await state()).toEqual([2, '# second', 3]);
});

it('never gives the id of a forgotten batch to a new one', async () => {
  const { steward, zip, retitle } = await backedUp();
  await retitle('Kite Week');
  await steward('restore', zip);
  await steward('sync');
  await retitle('Kite Month');
  expect((await steward('history')).json().map(({ id }) => id)).toEqual(['3', '1']);
});

it('refuses what is damaged, foreign or newer, and changes nothing', async () => {
  const { steward, zip, folder, data, retitle, batches } = await backedUp();
  await retitle('Kite Week');
  const bytes = readFileSync(zip);
  const flipped = (source: Uint8Array, at: number) => source.with(at, source[at] ^ 1);
  const stored = Buffer.from(zipSync(filesIn(zip), { level: 0 }));
  const withData = (sql: string) =>
    altered(zip, (files) => {
      const statements = `PRAGMA foreign_keys = OFF; ${sql}`;
      files['steward.sqlite'] = bytesAfter(files['steward.sqlite'], statements);
    });
  const cases = [
    [new Uint8Array(), 'damaged-backup'],
    [bytes.subarray(0, -30), 'damaged-backup'],
    [Buffer.from(bytes).fill(7, 900, 950), 'damaged-backup'],
    [flipped(stored, stored.indexOf('Kite Festival')), 'damaged-backup'],
    [zipSync({ 'notes.txt': Buffer.from('Kites') }), 'damaged-backup'],
    [altered(zip, (files) => delete files['mappings/kites.yaml']), 'damaged-backup'],
    [altered(zip, (files) => (files['steward.sqlite'] = new Uint8Array())), 'damaged-backup'],
    [altered(zip, (files) => files['steward.sqlite'].fill(7, 4096, 40_000)), 'damaged-backup'],
    [
      altered(zip, (files, manifest) => {
        files['../stray'] = Buffer.from('x');
        manifest.files.push('../stray');
      }),
      'damaged-backup',
    ],
    [withData('DROP TABLE pictures'), 'damaged-backup'],
    [withData('DELETE FROM batches'), 'damaged-backup'],
    [withData('PRAGMA user_version = 99'), 'backup-too-new'],
    [altered(zip, (_, manifest) => (manifest.schema = 99)), 'backup-too-new'],
    [altered(zip, (_, manifest) => (manifest.steward = '10.0.0')), 'backup-too-new'],
  ] as const;

  for (const [index, [content, code]] of cases.entries()) {
    writeFileSync(join(folder, 'bad.zip'), content);
    const result = await steward('restore', 'bad.zip');
    expect([index, result.code, result.json().error?.code]).toEqual([index, 2, code]);
  }
  expect((await steward('restore', 'absent.zip')).stderr).toContain('does not exist');
  expect((await steward('restore', '.')).stderr).toContain('is not a file');
  expect(await batches()).toBe(2);
  expect(readdirSync(data).filter((name) => /stray|restoring|backups/.test(name))).toEqual([]);
});

// There is only one real Stash.
it.skipIf(isLive)(
  "refuses another Stash's backup, even an old one or over damaged data, unless forced",
  async () => {
    const { zip } = await backedUp();
    const { stash } = await serversForTest();
    await stash.seed.create('scene', { title: 'Harbour Lights' });
    const { steward, data, folder, batches } = installation(stash);
    const old = join(folder, 'old.zip');
    writeFileSync(
      old,
      altered(zip, (_, manifest) => delete manifest.stash),
    );
    const refusal = async (file) => (await steward('restore', file)).json().error?.code;

    expect([await refusal(zip), await refusal(old)]).toEqual(['foreign-backup', 'foreign-backup']);
    expect(await batches()).toBe(0);
    writeFileSync(join(data, 'steward.sqlite'), 'Not a database. '.repeat(99));
    expect(await refusal(zip)).toBe('foreign-backup');
    expect(readdirSync(data).filter((name) => /restoring|backups|aside/.test(name))).toEqual([]);

    for (const file of [zip, old]) expect((await steward('restore', file, '--force')).code).toBe(0);
    expect(await batches()).toBe(1);
  },
);

it.skipIf(isLive)(
  'knows a Stash that has moved by its entries, and one that is away by its address',
  async () => {
    const { stash, zip } = await backedUp();
    const moved = installation({ ...stash, url: stash.seed.stash.url });
    expect((await moved.steward('restore', zip)).code).toBe(0);

    const other = (await serversForTest()).stash;
    for (const each of [stash, other]) each.inject(faults.refusal('Not ready'));
    expect((await installation(stash).steward('restore', zip)).code).toBe(0);
    expect((await installation(other).steward('restore', zip)).stderr).toContain(
      `made for ${stash.url}`,
    );
  },
);

it('takes a backup that was unzipped, and zipped again as a folder', async () => {
  const { stash, zip, folder } = await backedUp();
  const again = { kites: filesIn(zip), '__MACOSX/kites/._steward-backup.json': Buffer.from('x') };
  writeFileSync(join(folder, 'again.zip'), zipSync(again));
  const fresh = installation(stash);
  await fresh.steward('restore', join(folder, 'again.zip'));
  expect(await fresh.batches()).toBe(1);
});

it.each([
  ['is no database', (file) => writeFileSync(file, 'Not a database. '.repeat(99))],
  ['is damaged inside', (file) => writeFileSync(file, readFileSync(file).fill(7, 20_480, 90_112))],
  ['is from a newer Steward', (file) => withDatabase(file, (db) => db.pragma('user_version = 99'))],
])('restores over data that %s, and keeps that file', async (_, spoil) => {
  const { steward, data, batches } = await backedUp();
  await steward('backup');
  spoil(join(data, 'steward.sqlite'));
  const spoilt = readFileSync(join(data, 'steward.sqlite'));

  const [{ name }] = (await steward('backup', '--list')).json();
  const { previous } = (await steward('restore', name)).json();

  expect(await batches()).toBe(1);
  expect(readFileSync(previous).subarray(0, 100)).toEqual(spoilt.subarray(0, 100));
});

it('refuses while another process has the data open', async () => {
  const { steward, zip, data } = await backedUp();
  const other = await Store.open(data);
  const { code, stderr } = await steward('restore', zip);
  other.close();
  expect([code, stderr]).toEqual([1, expect.stringContaining('Settings > Backups')]);
});

it('ends a restore that was cut short between its rows and its files', async () => {
  const { zip, data, mapping, retitle, batches } = await backedUp();
  await retitle('Kite Week');
  writeFileSync(mapping, '# sec');
  const store = await Store.open(data);
  const staged = await stage(data, { path: zip, name: 'kites.zip' });
  replaceData(store, staged, 'command');
  staged.store.close();
  store.close();

  expect(await batches()).toBe(1);
  expect(readFileSync(mapping, 'utf8')).toBe('# first');
});

it('backs up before a migration, and migrates that backup when it is restored', async () => {
  const { stash } = await backedUp();
  const { steward, data } = installation(stash);
  const old = await Store.open(data, { migrations: MIGRATIONS.slice(0, -1) });
  old.memory('settings').set({ values: { backups: { keep: 3 } } });
  old.close();
  const version = () =>
    withDatabase(join(data, 'steward.sqlite'), (db) => db.pragma('user_version'));

  writeFileSync(join(data, 'backups'), 'in the way');
  expect((await steward('history')).stderr).toContain('Cannot write');
  expect(version()).toBe(MIGRATIONS.length - 1);
  rmSync(join(data, 'backups'));
  mkdirSync(join(data, 'backups'));

  const [backup] = (await steward('backup', '--list')).json();
  expect([backup.reason, version()]).toEqual(['before-migration', MIGRATIONS.length]);
  const fresh = installation(stash);
  await fresh.steward('restore', backup.path);
  expect((await fresh.steward('config', 'show')).json()).toContainEqual(
    expect.objectContaining({ key: 'backups.keep', value: 3 }),
  );
});
