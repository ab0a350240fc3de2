// What happened to the demo's library. Nothing here writes a proposal: Steward finds each one itself.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { toDataUrl } from '../../lib/http/download.ts';
import { zip } from '../../model/collections.ts';
import type { Picture } from '../../model/values.ts';
import { landscape } from '../art/pictures.ts';
import type { SeedVideo } from '../seeding/stash.ts';
import { durationOf, OWNED, SCENES, type Title } from './catalogue.ts';
import { address, keysOf, type DemoServers } from './servers.ts';

const inline = (bytes: Buffer): Picture => ({ url: toDataUrl({ type: 'image/png', bytes }) });

const pathOf = (title: Title): string => `${SCENES[title][0]}/${title}.mp4`;

/** A year ago, the user tagged their videos from the Stash-Box, and then made some edits. */
export async function tagLibrary(servers: DemoServers): Promise<void> {
  servers.clock.daysAgo = 420;
  await servers.publishCatalogue();
  await servers.correct('scene', 'Pine Hollow', { date: '2023-08-21' }, 'The digits were swapped.');

  servers.clock.daysAgo = 365;
  const titles = keysOf(OWNED);
  const videos = titles.map((title) => ({ path: pathOf(title), duration: durationOf(title) }));
  for (const [title, onto] of zip(titles, await servers.library.videos(videos))) {
    await servers.tagger.copy('scene', servers.id(title), { onto });
  }

  servers.clock.daysAgo = 200;
  await servers.edit('scene', 'Tide Tables', { title: 'Tide Tables (with commentary)' });
  await servers.edit('scene', 'Pine Hollow', { date: '2023-08-12' });
  await servers.edit('performer', 'Tomas Reed', { height_cm: 186 });
  for (const tag of ['Night Sky', 'Hill Walking', 'Staff Pick'] as const) {
    await servers.edit('tag', tag, { image: inline(landscape(tag)) });
  }
  await servers.library.create('studio', { name: 'Fernhill' });
  for (const disambiguation of ['sailor', 'painter']) {
    await servers.library.create('performer', { name: 'Sam Ashby', disambiguation });
  }
}

/** Everyday corrections. Steward deals with the first three, so that there is some history. */
export async function correctEarlier(servers: DemoServers): Promise<void> {
  const { id, clock } = servers;
  clock.daysAgo = 40;
  await servers.correct(
    'scene',
    'Cloud Line',
    { code: 'NP-031', director: 'Elio Brandt' },
    'From the end credits.',
  );
  await servers.correct('performer', 'Jun Okabe', { career_start_year: 2019 }, 'Their first film.');
  await servers.correct(
    'scene',
    'Night Ferry',
    { title: 'The Night Ferry' },
    'As on the title card.',
  );

  clock.daysAgo = 9;
  await servers.correct(
    'scene',
    'Kite Day',
    { title: 'Kite Festival', code: 'LF-204' },
    'As on the poster.',
  );
  await servers.correct(
    'scene',
    'Harbour Walk',
    {
      details: 'A slow evening walk along the old quay, from the fish market to the lighthouse.',
      performers: [
        id('Mira Vale'),
        { performer_id: id('Tomas Reed'), as: 'Tom Reed' },
        id('Elio Brandt'),
      ],
      urls: [address('Lantern Films', 'archive', 'Harbour Walk')],
    },
    'The studio has moved its older films, and credits the guide now.',
  );
  await servers.correct(
    'performer',
    'Mira Vale',
    { birthdate: '1988-06-02', aliases: ['Mimi Vale'] },
    'From an interview.',
  );
}

/** One of each other thing that can happen upstream. */
export async function correctLately(servers: DemoServers): Promise<void> {
  const { id, clock } = servers;
  clock.daysAgo = 5;
  for (const title of ['Pine Hollow', 'The Long Ridge', 'Regatta Morning', 'Cloud Line'] as const) {
    const tag_ids = [...SCENES[title][3], 'Golden Hour' as const].map(id);
    await servers.correct('scene', title, { tag_ids }, 'Filmed in low sun.');
  }
  await servers.correct(
    'performer',
    'Ivy Rowe',
    { name: 'Ivy Rowe-Lind' },
    'She goes by this name now.',
  );
  await servers.correct(
    'tag',
    'Night Sky',
    { description: 'Stars, the moon or an aurora.' },
    'It had no description.',
  );
  await servers.merge('tag', 'Hill Walking', 'Hiking', 'One tag is enough.');
  await servers.correct(
    'scene',
    'Regatta Morning',
    { image_ids: [await servers.upstream.image(landscape('Regatta'))] },
    'The official cover.',
  );

  // Each of these needs a person.
  clock.daysAgo = 2;
  await servers.correct(
    'scene',
    'Tide Tables',
    { title: 'Reading the Tide Tables' },
    'The full title.',
  );
  await servers.correct('performer', 'Tomas Reed', { height: 183 }, "From his agency's page.");
  await servers.correct(
    'scene',
    'First Frost',
    { details: null },
    'That text belongs to another film.',
  );
  await servers.correct(
    'studio',
    'Fernhill Studio',
    { name: 'Fernhill' },
    'They shortened their name.',
  );
  await servers.correct(
    'scene',
    'Salt and Slate',
    { date: '2023-06-01' },
    'The day of its release, not of the preview.',
  );
  await servers.merge('performer', 'O. Marsh', 'Odile Marsh', 'The same person.');
  await servers.upstream.destroy('scene', id('Otter Creek'), 'Withdrawn by the studio.');
  await servers.upstream.erase('tag', id('Staff Pick'));
  clock.daysAgo = 0;
}

/** Videos that nobody has tagged: some can be identified for certain, some not, one not at all. */
export async function addNewVideos(servers: DemoServers): Promise<void> {
  servers.clock.daysAgo = 0;
  const phash = 'c3a5e1b49d7208f6';
  const fingerprint = (title: Title, algorithm: 'OSHASH' | 'PHASH', hash: string): Promise<void> =>
    servers.upstream.fingerprint(servers.id(title), {
      algorithm,
      hash,
      duration: durationOf(title),
      submissions: 4,
    });
  await fingerprint('Island Hopping', 'PHASH', phash);
  await fingerprint('Island Hopping: Festival Version', 'PHASH', phash);
  const [lighthouse] = await servers.library.videos(
    [
      {
        path: 'New/VID_0042.mp4',
        duration: durationOf('Lighthouse Keepers'),
        fields: { title: 'Lighthouse film' },
      },
      {
        path: 'New/NorthlightPictures.24.08.09.Starlit.Pass.1080p.mp4',
        duration: durationOf('Starlit Pass'),
      },
      { path: 'New/holiday-copy.mp4', duration: durationOf('Island Hopping'), phash },
      { path: 'New/LanternFilms.24.10.28.Moss.Garden.mp4', duration: durationOf('Moss Garden') },
      { path: 'New/clip-7.mp4', duration: 95 },
    ].map(withFrame),
  );
  await fingerprint('Lighthouse Keepers', 'OSHASH', lighthouse?.files[0]?.oshash ?? '');
}

const MAPPING = `# Videos that no database knows, and one date that the user insists on.
Home/allotment.mp4:
  title: A Year on the Allotment
  date: 2024-11-03
  performers: [Mira Vale, Wren Castell]
  tags: [Documentary, Gardening]
Home/boat-trip.mp4:
  title: Sam's Boat Trip
  performers: [Sam Ashby]
  tags: [Sailing]
D:\\Videos\\Home\\boat-trip.mp4:
  title: Out on the Lake
${pathOf('Salt and Slate')}:
  date: 2023-05-30
`;

/** Gives the mapping file's path. */
export async function addHomeVideos(servers: DemoServers): Promise<string> {
  const paths = ['Home/allotment.mp4', 'Home/boat-trip.mp4'];
  await servers.library.videos(paths.map((path) => withFrame({ path })));
  const file = join(servers.library.folder, 'mapping.yaml');
  writeFileSync(file, MAPPING);
  return file;
}

/** Stash's scan would give the video one of its own frames as a cover. */
function withFrame(video: SeedVideo): SeedVideo {
  return { ...video, fields: { ...video.fields, cover: inline(landscape(video.path)) } };
}
