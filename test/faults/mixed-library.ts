// One library, and work of every kind on the same fields and files of it.
import { createCipheriv } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { makeVideo } from '../../sidecar/demo/video.ts';
import { oshashOf } from '../../sidecar/lib/media/oshash.ts';
import { writeYaml } from '../../sidecar/lib/text/yaml-write.ts';
import { dataUrlOf } from '../plex/pictures.ts';
import type { Servers } from '../support/servers.ts';
import { FAR, type Job } from './jobs.ts';
import type { Trial } from './trial.ts';

/** Gives the command, for the library as it is by then. */
export type Work = (trial: Trial) => string[] | Promise<string[]>;

/** The first two are linked from the start. The others are found by their hashes. */
const VIDEOS = {
  'in/walk.mp4': 'Walk',
  [`${FAR}/kites.mp4`]: 'Kites',
  'boats.mp4': 'Boats',
  [`${FAR}/picnic.mp4`]: 'Picnic',
  'in/dawn.mp4': 'Dawn',
};
const OWN_FILES = ['in/walk.en.srt', 'boats.nfo', `${FAR}/kites.nfo`, `${FAR}/picnic.srt`];

const organizing = (template: string) => () => ['organize', '--template', template, '--apply'];
const exporting = () => ['nfo', 'export', '--overwrite', '--apply'];

export const WORK: Record<string, Work> = {
  sync: () => ['sync', '--apply'],
  identify: () => ['identify', '--apply'],
  accept: acceptingConflicts,
  import: importing('First', ['Sea', 'Gulls']),
  'import again': importing('Second', ['Wind', 'Gulls', 'Dunes']),
  organize: organizing('{studio}/{title}.{ext}'),
  'organize again': organizing('Sorted/{date} {title}.{ext}'),
  export: exporting,
  'export again': exporting,
};

export async function mixedLibrary({ stash, box }: Servers): Promise<Job> {
  const up = box.seed;
  const tag_ids = await up.createMany('tag', [{ name: 'Gulls' }, { name: 'Dunes' }]);
  const studio_id = await up.create('studio', { name: 'Quay' });
  const performers = [await up.create('performer', { name: 'Ivy Rowe' })];
  const ids: string[] = [];
  for (const [n, [path, title]] of Object.entries(VIDEOS).entries()) {
    const id = await up.create('scene', { title, date: '2020-01-01', duration: 600, studio_id });
    const image_ids = [await up.image(largePicture(n))];
    await up.edit('scene', id, {
      title: `Long ${title}`,
      code: `Q-${n}`,
      tag_ids,
      performers,
      image_ids,
    });
    const hash = oshashOf(makeVideo(path, 600));
    await up.fingerprint(id, { algorithm: 'OSHASH', hash, duration: 600, submissions: 3 });
    ids.push(id);
  }
  const covers = ids.map((_, n) => ({ url: dataUrlOf(largePicture(10 + n)) }));

  async function seed() {
    const studio = await stash.seed.create('studio', { name: 'Lantern' });
    const tags = [await stash.seed.create('tag', { name: 'Sea' })];
    const scenes = await stash.seed.videos(Object.keys(VIDEOS));
    for (const [n, title] of Object.values(VIDEOS).entries()) {
      const link = { endpoint: box.endpoint, id: ids[n], linkedAt: '2001-01-01T00:00:00Z' };
      const fields = { title, date: '2020-01-01', studio, tags, cover: covers[n] };
      await stash.seed.update('scene', scenes[n].id, { ...fields, stash_ids: n < 2 ? [link] : [] });
    }
    for (const name of OWN_FILES) writeFileSync(join(stash.library, name), `${name}\n`);
  }
  return { seed, commands: {}, hasCovers: true };
}

/** The Stash-Box's titles, studios and covers replace the user's own. */
async function acceptingConflicts(trial: Trial) {
  for (const source of ['sync', 'identify']) await trial.run([source]);
  const ids = (await trial.run(['review'])).map(({ id }) => id);
  return ids.length > 0 ? ['apply', ...ids, '--accept-all'] : ['apply', '--safe'];
}

function importing(word: string, tags: string[]): Work {
  return async ({ rig, place }) => {
    const entries = (await rig.stash.seed.all('scene')).map(({ files }, n) => [
      files[0].path,
      { title: `${word} day ${n + 1}`, code: word, date: `202${n}-05-05`, studio: word, tags },
    ]);
    writeFileSync(join(place.folder, `${word}.yaml`), writeYaml(Object.fromEntries(entries)));
    return ['mapping', 'import', `${word}.yaml`, '--apply'];
  };
}

/** About 420 kB of noise, so that two of them are too much for a request of 1 MB. */
function largePicture(n: number) {
  const picture = new PNG({ width: 432, height: 243 });
  const key = Buffer.alloc(16, n);
  picture.data = createCipheriv('aes-128-ctr', key, key).update(picture.data.fill(0));
  return PNG.sync.write(picture);
}
