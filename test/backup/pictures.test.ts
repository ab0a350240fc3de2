import fs from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { digestOf } from '../../sidecar/changes/library/pictures.ts';
import { restore } from '../../sidecar/features/backup/restore-safely.ts';
import { withDatabase } from '../support/database.ts';
import { folderForTest, serveForTest, stewardForTest } from '../support/steward.ts';
import { filesIn, forgetPictures, installation, keepPictures, onSchedule } from './support.ts';

async function setUp(keep = 10) {
  const world = await stewardForTest({ settings: { backups: { keep } } });
  const { folder } = world.steward.backups.backupFolder;
  const shared = join(folder, 'steward-pictures');
  return { ...world, backups: folder, shared, sharedNow: () => fs.readdirSync(shared).sort() };
}

const sizeOf = (folder: string) =>
  fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .reduce((sum, name) => sum + fs.statSync(join(folder, name)).size, 0);

/** The digests of the bytes that a data file really holds. */
function picturesOf(data: string | Buffer) {
  const all = withDatabase(data, (db) => db.all<{ bytes }>('SELECT bytes FROM pictures'));
  return all.map(({ bytes }) => digestOf(bytes)).sort();
}
const picturesIn = (zip: string) => picturesOf(Buffer.from(filesIn(zip)['steward.sqlite']));
const picturesAt = (data: string) => picturesOf(join(data, 'steward.sqlite'));

it('takes little more room for ten automatic backups than for one', async () => {
  const { steward, backups } = await setUp();
  keepPictures(steward, 20, 115_000);
  const { path } = await onSchedule(steward);
  const one = sizeOf(backups);

  for (let count = 1; count < 5; count += 1) await onSchedule(steward);
  for (let count = 0; count < 5; count += 1) await restore(steward, path);

  expect(steward.backups.backupFolder.list()).toHaveLength(10);
  expect(sizeOf(backups)).toBeLessThan(1.05 * one);
});

it('restores an automatic backup into an empty data folder, and over damaged data', async () => {
  const { steward, stash } = await setUp();
  const digests = keepPictures(steward, 3).sort();
  const { path } = await onSchedule(steward);
  const fresh = installation(stash);

  expect((await fresh.steward('restore', path)).json().missingPictures).toBe(0);
  expect(picturesAt(fresh.data)).toEqual(digests);
  fs.writeFileSync(join(fresh.data, 'steward.sqlite'), 'Not a database. '.repeat(99));
  await fresh.steward('restore', path);
  expect(picturesAt(fresh.data)).toEqual(digests);
});

it('puts every picture into a backup that is asked for, downloaded or uploaded', async () => {
  const { steward, command, folder } = await setUp();
  const digests = keepPictures(steward, 3).sort();
  const { name, path } = await onSchedule(steward);
  const made = [
    await command('backup', '--json'),
    await command('backup', '-o', 'a.zip', '--json'),
  ];
  forgetPictures(steward);

  const { url } = await serveForTest(steward);
  const headers = { Authorization: `Bearer ${steward.token}` };
  const reply = await fetch(`${url}/api/v1/backups/${name}`, { headers });
  fs.writeFileSync(join(folder, 'b.zip'), Buffer.from(await reply.arrayBuffer()));
  const uploaded = await steward.backups.receive(fs.createReadStream(path));

  for (const zip of [...made.map(({ json }) => json().path), join(folder, 'b.zip'), uploaded.path])
    expect(picturesIn(zip)).toEqual(digests);
  expect(fs.existsSync(join(steward.store.folder, 'backing-up'))).toBe(false);
});

it('keeps a picture until the last backup that needs it has gone, even a renamed one', async () => {
  const { steward, backups, sharedNow } = await setUp(2);
  const next = async () => {
    forgetPictures(steward);
    const [digest] = keepPictures(steward, 1);
    return { digest, ...(await onSchedule(steward)) };
  };
  const digestsOf = (...all) => all.map(({ digest }) => digest).sort();
  const renamed = await next();
  fs.renameSync(renamed.path, join(backups, 'keep this.ZIP'));
  const [first, second] = [await next(), await next()];
  expect(sharedNow()).toEqual(digestsOf(renamed, first, second));

  const third = await next();
  expect(sharedNow()).toEqual(digestsOf(renamed, second, third));
  await steward.backups.remove(second.name);
  expect(sharedNow()).toEqual(digestsOf(renamed, third));
});

it('removes no picture while a zip beside them cannot be read, and says so', async () => {
  const { steward, backups, sharedNow } = await setUp(1);
  const digests = keepPictures(steward, 1);
  await onSchedule(steward);
  forgetPictures(steward);
  fs.writeFileSync(join(backups, 'copying.zip'), 'PK');

  const { run } = await onSchedule(steward);
  expect([run.state, sharedNow()]).toEqual(['done', digests]);
  expect(run.result.problems[0].message).toContain('copying.zip may need them');

  fs.rmSync(join(backups, 'copying.zip'));
  await onSchedule(steward);
  expect(sharedNow()).toEqual([]);
});

it("mends a damaged picture, removes what a crash left, and spares the user's files", async () => {
  const { steward, shared, sharedNow } = await setUp();
  const [digest] = keepPictures(steward, 1);
  await onSchedule(steward);
  for (const name of [digest, 'a'.repeat(64), `${'b'.repeat(64)}.partial`, 'notes.txt'])
    fs.writeFileSync(join(shared, name), 'Kites');

  await onSchedule(steward);

  expect(sharedNow()).toEqual([digest, 'notes.txt']);
  expect(digestOf(fs.readFileSync(join(shared, digest)))).toBe(digest);
});

it('fails, and removes no older backup, when pictures vanish while it is made', async () => {
  const { steward, shared, sharedNow } = await setUp(1);
  const old = keepPictures(steward, 1);
  const { name } = await onSchedule(steward);
  const [digest] = keepPictures(steward, 2);
  const progress = ({ label }) => label === 'Packing' && fs.rmSync(join(shared, digest));

  await expect(steward.backups.makeScheduled({ progress })).rejects.toThrow('went missing');

  expect(steward.backups.backupFolder.list().map((each) => each.name)).toEqual([name]);
  expect(sharedNow()).toEqual(old);
});

it('lets no deletion take the pictures of a backup that is being made', async () => {
  const { steward, sharedNow } = await setUp();
  const digests = keepPictures(steward, 3).sort();
  const { name } = await onSchedule(steward);
  let removal;
  const progress = () => (removal ??= steward.backups.remove(name));

  await steward.backups.makeScheduled({ progress });
  await removal;

  expect([steward.backups.backupFolder.list().length, sharedNow()]).toEqual([1, digests]);
});

it('restores without a lost or damaged picture only when forced', async () => {
  const { steward, stash, shared } = await setUp();
  const [lost, damaged, sound] = keepPictures(steward, 3);
  const { path, name } = await onSchedule(steward);
  fs.rmSync(join(shared, lost));
  fs.writeFileSync(join(shared, damaged), 'Kites');
  forgetPictures(steward);
  const fresh = installation(stash);

  await expect(steward.backups.download(name)).rejects.toThrow('cannot find 2 pictures');
  const refused = await fresh.steward('restore', path);
  expect([refused.code, refused.json().error.code]).toEqual([2, 'pictures-missing']);
  expect(picturesAt(fresh.data)).toEqual([]);

  expect((await fresh.steward('restore', path, '--force')).stderr).toContain('without 2 pictures');
  expect(picturesAt(fresh.data)).toEqual([sound]);
});

it('takes the pictures of a zip that was moved alone from the present data', async () => {
  const { steward, shared } = await setUp();
  const digests = keepPictures(steward, 2).sort();
  const moved = join(folderForTest(), 'moved.zip');
  fs.renameSync((await onSchedule(steward)).path, moved);
  fs.rmSync(shared, { recursive: true });

  await restore(steward, moved);

  expect(picturesAt(steward.store.folder)).toEqual(digests);
});
