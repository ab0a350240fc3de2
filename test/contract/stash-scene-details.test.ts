import { describe, expect, it } from 'vitest';
import { hasFileAt, readScenes, scenePages } from '../../sidecar/servers/stash/scene-details.ts';
import { RecordPictures } from '../../sidecar/shared/record/pictures.ts';
import { dataUrlOf, png } from '../plex/pictures.ts';
import { serversForTest } from '../support/servers.ts';

describe("a scene's details", () => {
  it('hold its studios, performers and files', async () => {
    const { stash } = await serversForTest();
    const network = await stash.seed.create('studio', { name: 'Harbour Media' });
    const studio = await stash.seed.create('studio', { name: 'Lantern Films', parent: network });
    const tag = await stash.seed.create('tag', { name: 'Sailor' });
    const ada = await stash.seed.create('performer', {
      name: 'Ada',
      gender: 'FEMALE',
      tags: [tag],
    });
    const fields = { title: 'Kite Day', date: '2021', studio, performers: [ada], rating: 85 };
    const { id, files } = await stash.seed.video({ path: 'kites.mp4', duration: 10, fields });

    const scenes = await readScenes(stash.client, [id, '999999', 'kites']);

    expect([...scenes.values()]).toMatchObject([
      {
        id,
        title: 'Kite Day',
        date: '2021',
        rating100: 85,
        studios: ['Lantern Films', 'Harbour Media'],
        performers: [{ name: 'Ada', gender: 'FEMALE', tags: ['Sailor'], picture: undefined }],
        files: [{ ...files[0], width: 8, height: 8, videoCodec: 'rawvideo', frameRate: 5 }],
      },
    ]);
  });

  it('come in pages, by a filter', async () => {
    const { stash } = await serversForTest();
    await stash.seed.createMany('scene', [{ title: 'A', organized: true }, { title: 'B' }]);
    const titles = [];

    for await (const page of scenePages(stash.client, { organized: true })) {
      titles.push(...page.map(({ title }) => title));
    }

    expect(titles).toEqual(['A']);
  });

  it('are found by a whole path, and by the name of any file', async () => {
    const { stash } = await serversForTest();
    const [scene] = await stash.seed.videos(['A/Tour 1.mp4', 'A/Tour 11.mp4']);
    const where = {
      files_filter: { basename: { value: 'tour 1.mp4', modifier: 'EQUALS' } },
    } as const;

    expect((await scenePages(stash.client, where).next()).value).toMatchObject([{ id: scene.id }]);
    expect(await hasFileAt(stash.client, ['/none.mp4', scene.files[0].path])).toBe(true);
    expect(await hasFileAt(stash.client, [`${stash.library}/Tour 1.mp4`])).toBe(false);
  });

  it('lead to real pictures only', async () => {
    const { stash } = await serversForTest();
    const page = Buffer.from('<html>Log in</html>');
    const made = await stash.seed.createMany('scene', [
      { title: 'Real', cover: { url: dataUrlOf(png(1)) } },
      { title: 'Login page', cover: { url: dataUrlOf(page) } },
      { title: 'None' },
    ]);
    const pictures = new RecordPictures(stash.client);
    const scenes = await readScenes(
      stash.client,
      made.map(({ id }) => id),
    );

    const images = await Promise.all(
      [...scenes.values()].map(({ cover }) => pictures.fetch(cover ?? { url: '' })),
    );

    expect(images).toEqual([{ type: 'image/png', bytes: png(1) }, null, null]);
  });
});
