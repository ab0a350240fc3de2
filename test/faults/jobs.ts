// Small libraries, each with the commands that change it.
import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { toDataUrl } from '../../sidecar/lib/http/download.ts';
import { writeYaml } from '../../sidecar/lib/text/yaml-write.ts';
import { png } from '../plex/pictures.ts';
import type { Servers } from '../support/servers.ts';
import { encodeMp4 } from '../support/videos.ts';

/** In the library, and a file system of its own where the harness may mount one. */
export const FAR = 'far';

export interface Job {
  /** Fills an empty Stash. `folder` is where the commands run. */
  seed: (folder: string) => Promise<unknown>;
  /** By the name of their phase. An undo follows them. */
  commands: Record<string, string[]>;
  /** The same work, as a run of `serve`. */
  run?: { kind: string; options: object };
  writesFar?: boolean;
  /** Its videos are known by their streams, since their bytes change. */
  tagsVideos?: boolean;
  /** Every scene starts with a cover, so undo can bring each one back. */
  hasCovers?: boolean;
}

const pictureOf = (shade: number) => ({ url: toDataUrl({ type: 'image/png', bytes: png(shade) }) });

export async function jobsOn(servers: Servers, canMount: boolean): Promise<Record<string, Job>> {
  const { seed } = servers.stash;
  const videos = async (titles: Record<string, string>, companions: string[]) => {
    const studio = await seed.create('studio', { name: 'Lantern' });
    await seed.videos(
      Object.entries(titles).map(([path, title]) => ({ path, fields: { title, studio } })),
    );
    for (const name of companions) writeFileSync(join(seed.folder, name), `${name}\n`);
  };
  const two = () =>
    videos({ 'in/walk.mp4': 'Walk', 'b.mp4': 'Boats' }, [
      'in/walk.en.srt',
      'in/movie.nfo',
      'b.nfo',
    ]);
  /** Each field that the user may edit has a value, so that an edit adds no file and no tag. */
  const describe = async () => {
    const fields = {
      ...{ date: '2020-01-01', director: 'Ivo Marsh', cover: pictureOf(90) },
      tags: [await seed.create('tag', { name: 'Sea' })],
      performers: [await seed.create('performer', { name: 'Ada Finch', image: pictureOf(200) })],
    };
    for (const { id, files } of await seed.all('scene'))
      await seed.update('scene', id, { ...fields, title: basename(files[0].path, '.mp4') });
  };
  const organizing = (mode: string, folder: string, name = '{title}') => {
    const template = `${folder}/${name}.{ext}`;
    return {
      commands: { organize: ['organize', '--template', template, '--mode', mode, '--apply'] },
      run: { kind: 'organize', options: { template, mode, apply: true } },
      writesFar: folder.startsWith(FAR),
    };
  };
  return {
    upstream: {
      seed: await correctedUpstream(servers),
      commands: { sync: ['sync'], apply: ['apply', '--safe'] },
      run: { kind: 'sync', options: { apply: true } },
    },
    mapping: {
      async seed(folder) {
        await videos({ 'a.mp4': 'Walk', 'b.mp4': 'Boats' }, []);
        // A first import replaces what Stash has, so these are not fields that the user edits.
        const entry = { Details: 'By the sea', Tags: ['Kites', 'Sea'], Performers: ['Ivy Rowe'] };
        const entries = ['a.mp4', 'b.mp4'].map((name) => [join(seed.folder, name), entry]);
        writeFileSync(join(folder, 'mapping.yaml'), writeYaml(Object.fromEntries(entries)));
      },
      commands: { import: ['mapping', 'import', 'mapping.yaml', '--apply'] },
    },
    // A move into a new folder, a swap, and a change of letter case alone.
    move: {
      seed: () =>
        videos(
          {
            'in/walk.mp4': 'Walk',
            'Lantern/Kites.mp4': 'Boats',
            'Lantern/Boats.mp4': 'Kites',
            'Lantern/picnic.mp4': 'Picnic',
          },
          ['in/walk.en.srt', 'in/movie.nfo'].concat(
            ['Kites.srt', 'Boats.srt', 'Boats.nfo', 'picnic.srt'].map((name) => `Lantern/${name}`),
          ),
        ),
      ...organizing('move', '{studio}'),
    },
    link: { seed: two, ...organizing('link', 'linked/{studio}') },
    copy: { seed: two, ...organizing('copy', `${FAR}/{studio}`) },
    // New files, a new folder, a file that is replaced, and a picture that gives way to another.
    nfo: {
      async seed() {
        await videos({ 'a.mp4': 'Walk', [`${FAR}/b.mp4`]: 'Boats' }, ['a.nfo', 'a-poster.gif']);
        await describe();
      },
      commands: {
        configure: ['config', 'set', 'nfo.export.performers.kodi', 'true'],
        export: ['nfo', 'export', '--overwrite', '--apply'],
      },
      run: { kind: 'nfo-export', options: { overwrite: true, apply: true } },
      writesFar: true,
    },
    // One has its index first and a title to replace; the other has its index last.
    mp4: {
      async seed() {
        encodeMp4(join(seed.folder, 'a.mp4'), '-movflags', 'faststart', '-metadata', 'title=Old');
        encodeMp4(join(seed.folder, FAR, 'b.mp4'), '-t', '1');
        await seed.scan();
        await describe();
      },
      commands: { tag: ['mp4', 'tag', '--apply'] },
      run: { kind: 'mp4-tag', options: { apply: true } },
      writesFar: true,
      tagsVideos: true,
    },
    // Such a move updates the scene, so a hook may change the title's case before a second try.
    ...(canMount && {
      across: { seed: two, ...organizing('move', `${FAR}/{studio}`, '{title|lower}') },
    }),
  };
}

/** Corrects a dozen entities on the Stash-Box. Gives what fills Stash with their earlier versions. */
async function correctedUpstream({ stash, box }: Servers) {
  const up = box.seed;
  const [sea, wind, sand] = await up.createMany(
    'tag',
    ['Sea', 'Wind', 'Sand'].map((name) => ({ name })),
  );
  const lantern = await up.create('studio', { name: 'Lantern' });
  const harbour = await up.create('studio', { name: 'Harbour', parent_id: lantern });
  const ada = await up.create('performer', { name: 'Ada Finch' });
  const ben = await up.create('performer', {
    name: 'Ben Heron',
    image_ids: [await up.image(png(40))],
  });
  const titles = ['Walk', 'Kites', 'Boats', 'Picnic'];
  const scenes = await up.createMany(
    'scene',
    titles.map((title) => ({ title, studio_id: lantern, performers: [ada], tag_ids: [sea] })),
  );
  await up.edit('tag', sea, { description: 'Salt water' });
  await up.edit('performer', ada, { name: 'Ada Wren', aliases: ['Ada Finch'], height: 170 });
  await up.edit('scene', scenes[0], { title: 'Long Walk', code: 'W-1' });
  await up.edit('scene', scenes[1], { code: 'K-1', tag_ids: [wind, sand] });
  await up.edit('scene', scenes[2], { studio_id: harbour, performers: [ada, ben] });
  await up.edit('scene', scenes[3], { code: 'P-1' });

  const linkTo = (id: string) => [{ endpoint: box.endpoint, id, linkedAt: '2001-01-01T00:00:00Z' }];
  return async () => {
    const { seed } = stash;
    const tag = await seed.create('tag', { name: 'Sea', stash_ids: linkTo(sea) });
    const studio = await seed.create('studio', { name: 'Lantern', stash_ids: linkTo(lantern) });
    const performer = await seed.create('performer', {
      name: 'Ada Finch',
      image: pictureOf(200),
      stash_ids: linkTo(ada),
    });
    const common = { date: '2020-01-01', studio, performers: [performer], tags: [tag] };
    await seed.createMany(
      'scene',
      titles.map((title, n) => ({ ...common, title, stash_ids: linkTo(scenes[n]) })),
    );
  };
}
