import { randomBytes } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { digestOf } from '../../sidecar/changes/library/pictures.ts';
import { withDatabase } from '../support/database.ts';
import { serversForTest } from '../support/servers.ts';
import { command, folderForTest } from '../support/steward.ts';

/** Commands on one data folder, which nothing else has open. */
export function installation(stash: { url: string; apiKey: string }) {
  const folder = folderForTest();
  const data = join(folder, 'data');
  const env = { STASH_URL: stash.url, STASH_API_KEY: stash.apiKey, STEWARD_DATA: data };
  const steward = (...args: string[]) => command([...args, '--json'], env, folder);
  const batches = async () => (await steward('history')).json().length;
  return { folder, data, env, steward, batches };
}

/** One batch has retitled "Kite Day", a mapping has been uploaded, and `zip` was made after both. */
export async function backedUp() {
  const { stash, box } = await serversForTest();
  const own = installation(stash);
  const remote = await box.seed.create('scene', { title: 'Kite Day' });
  const { id } = await box.tagger.copy('scene', remote);
  await own.steward('sync');
  async function retitle(title: string) {
    await box.seed.edit('scene', remote, { title });
    await own.steward('sync', '--apply');
  }
  await retitle('Kite Festival');
  const mapping = join(own.data, 'mappings', 'kites.yaml');
  mkdirSync(join(own.data, 'mappings'));
  writeFileSync(mapping, '# first');
  const zip: string = (await own.steward('backup', '-o', 'kites.zip')).json().path;
  const title = async () => (await stash.seed.read('scene', id)).name;
  return { ...own, stash, zip, mapping, retitle, title };
}

/** Gives the history pictures that do not compress, as real ones do not, and gives their digests. */
export const keepPictures = ({ store }, count: number, size = 1000): string[] =>
  Array.from({ length: count }, () => {
    const bytes = randomBytes(size);
    store.journal.keepPicture(digestOf(bytes), { type: 'image/jpeg', bytes });
    return digestOf(bytes);
  });

export const forgetPictures = ({ store }) =>
  withDatabase(join(store.folder, 'steward.sqlite'), (db) => db.exec('DELETE FROM pictures'));

export async function onSchedule({ runs, backups }) {
  const { run } = await runs.run('backup', {}, {}, 'schedule');
  return { ...backups.backupFolder.list().find(({ reason }) => reason === 'scheduled'), run };
}

export const filesIn = (zip: string) => unzipSync(readFileSync(zip));

/** The bytes of a backup, after `change` has had its files and its manifest. */
export function altered(zip: string, change) {
  const files = filesIn(zip);
  const manifest = JSON.parse(Buffer.from(files['steward-backup.json']).toString());
  change(files, manifest);
  return zipSync({ ...files, 'steward-backup.json': Buffer.from(JSON.stringify(manifest)) });
}
