// Addresses that others gave, and replies that are too large. Every server here is the test's own.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { describe, expect, it, onTestFinished } from 'vitest';
import { jsonReply, Listener, reply, type Handler } from '../../sidecar/demo/listener.ts';
import { post } from '../../sidecar/features/notify/post.ts';
import { PlexServer } from '../../sidecar/features/plex/server.ts';
import { Downloader } from '../../sidecar/lib/http/download.ts';
import { MEGABYTE } from '../../sidecar/model/sizes.ts';
import { Stash } from '../../sidecar/servers/stash/stash.ts';
import { fetchTrailer } from '../../sidecar/shared/filing/trailer.ts';
import { picture, siteForTest } from '../scrapers/site.ts';
import { CLIENT_OPTIONS, faults } from '../support/servers.ts';
import { folderForTest, stewardForTest } from '../support/steward.ts';

const KEY = 'kite-string';

async function serving(handler: Handler) {
  const requests = [];
  const listener = await new Listener(async (request) => {
    requests.push({ url: request.url.href, headers: request.headers });
    return handler(request);
  }).start();
  onTestFinished(() => listener.stop());
  return { url: listener.url, requests };
}

const redirect = (location: string) => ({ status: 307, headers: { location } });
const png = async () => reply(200, 'image/png', picture(1));

/** So many megabytes once unpacked, and next to nothing on the wire. */
function swelling(megabytes: number, status = 200) {
  const body = Buffer.concat(Array(megabytes).fill(gzipSync(Buffer.alloc(MEGABYTE, ' '))));
  const headers = { 'content-type': 'application/json', 'content-encoding': 'gzip' };
  return async () => ({ status, headers, body });
}

describe('an address from a source', () => {
  it.each(['file', 'ftp', 'data'])('is not followed to %s:', async (scheme) => {
    const file = join(folderForTest(), 'private.png');
    writeFileSync(file, picture(1));
    const other = await serving(png);
    const target = {
      file: pathToFileURL(file).href,
      ftp: other.url.replace('http', 'ftp'),
      data: `data:image/png;base64,${picture(1).toString('base64')}`,
    }[scheme];
    const { url } = await serving(async () => redirect(target));
    const downloader = new Downloader(30_000);

    await expect(downloader.bytes(target, {})).rejects.toThrow('Only http and https');
    await expect(downloader.picture(url)).rejects.toThrow('Cannot fetch');
    await expect(fetchTrailer(target, file, 't.{ext}')).rejects.toThrow('Only http and https');
    expect(other.requests).toEqual([]);
  });

  it('keeps its login and its query out of messages', async () => {
    const { url } = await serving(async () => ({ status: 404 }));

    for (const address of [
      url.replace('//', `//me:${KEY}@`),
      `${url}/?key=${KEY}`,
      `http://[${KEY}`,
    ]) {
      const error = await new Downloader(30_000).picture(address).catch((thrown) => thrown);
      expect(error.code).toBe('refused');
      expect(error.message).not.toContain(KEY);
    }
  });

  it('is given up when it hangs, or redirects for ever', async () => {
    const silent = await serving(() => new Promise(() => {}));
    const circle = await serving(async () => redirect('/again'));

    await expect(new Downloader(50).picture(silent.url)).rejects.toThrow('no answer in time');
    await expect(new Downloader(30_000).picture(circle.url)).rejects.toThrow('redirect count');
  });

  it('gets no key, from a Stash-Box or from an NFO file, nor does where it redirects', async () => {
    const { stash, box, run } = await stewardForTest({ settings: { sync: { pictures: true } } });
    const last = await serving(png);
    const first = await serving(async ({ url }) => redirect(last.url + url.pathname));
    const image_ids = [await box.seed.image(picture(2))];
    const remote = await box.seed.create('performer', { name: 'Ada Lark' });
    await box.tagger.copy('performer', remote);
    await run('sync');
    await box.seed.edit('performer', remote, { image_ids });
    box.inject(
      faults.rewrite((body) =>
        JSON.stringify(body, (key, value) => {
          if (key === 'images') for (const image of value) image.url = `${first.url}/box.png`;
          return value;
        }),
      ),
    );
    await stash.seed.video('kites.mp4');
    const nfo = `<movie><title>Kite Day</title><thumb>${first.url}/nfo.png</thumb></movie>`;
    writeFileSync(join(stash.library, 'kites.nfo'), nfo);

    await run('sync', { apply: true });
    await run('nfo-import', { apply: true });

    expect(new Set(last.requests.map(({ url }) => url.split('/').at(-1)))).toEqual(
      new Set(['box.png', 'nfo.png']),
    );
    expect(JSON.stringify([first.requests, last.requests])).not.toMatch(
      new RegExp(`${stash.apiKey}|${box.apiKey}|apikey|authorization|cookie`, 'i'),
    );
  });

  it('is held to the same when a scraper gives it: http alone, capped, and with no key', async () => {
    const { stash, box, run } = await stewardForTest({ settings: { scrapers: { pause: 0 } } });
    const site = await siteForTest(stash);
    const file = join(folderForTest(), 'private.png');
    writeFileSync(file, picture(1));
    const [plain, huge] = [await serving(png), await serving(swelling(41))];
    const addresses = [plain.url, huge.url, pathToFileURL(file).href];
    // Stash hands on the address of a picture that it could not fetch itself.
    stash.inject(
      faults.rewrite(({ data }) => (data.result.image = addresses.shift())),
      { on: 'ScrapeSceneUrl' },
    );
    const scenes = await stash.seed.videos(
      ['a', 'b', 'c'].map((name) => {
        site.pages[`/scenes/${name}`] = { title: `Story ${name}` };
        const fields = { title: `Story ${name}`, urls: [`${site.url}/scenes/${name}`] };
        return { path: `${name}.mp4`, fields };
      }),
    );

    const { result } = await run('scrape', { apply: true });

    const covers = await Promise.all(scenes.map((scene) => stash.client.picture(scene)));
    expect(covers.map((cover) => cover?.bytes)).toEqual([picture(1), undefined, undefined]);
    expect(JSON.stringify(result.problems)).toMatch(/is not a picture, and was left out/);
    expect(JSON.stringify(result.problems)).toMatch(/larger than 40 MB/);
    expect(JSON.stringify([plain.requests, huge.requests])).not.toMatch(
      new RegExp(`${stash.apiKey}|${box.apiKey}|apikey|authorization|cookie`, 'i'),
    );
  });
});

const askStash = (url: string) => new Stash(url, KEY, CLIENT_OPTIONS).count('scene');
const plexAt = (url: string) => new PlexServer(url, KEY, 30_000);
const notify = (url: string) =>
  post(url, { body: {}, token: KEY, signal: AbortSignal.timeout(30_000) });

it.each([
  ['GraphQL', askStash],
  [
    "Stash's pictures",
    (url) => new Stash(url, KEY, CLIENT_OPTIONS).download('/scene/1/screenshot'),
  ],
  ['Plex', (url) => plexAt(url).download('/thumb')],
  ['a notification', notify],
])('follows no redirect with the key for %s', async (_, ask) => {
  const other = await serving(async () => jsonReply(200, {}));
  const own = await serving(async () => redirect(other.url));

  await expect(ask(own.url)).rejects.toThrow();

  expect(JSON.stringify(own.requests)).toContain(KEY);
  expect(other.requests).toEqual([]);
});

it.each([
  ['a picture', 40, (url) => new Downloader(30_000).bytes(url, {})],
  ["Plex's reply", 64, (url) => plexAt(url).download('/thumb')],
])('reads %s up to %i MB', async (_, megabytes, read) => {
  const [within, past] = [
    await serving(swelling(megabytes)),
    await serving(swelling(megabytes + 1)),
  ];

  expect((await read(within.url)).length).toBe(megabytes * MEGABYTE);
  await expect(read(past.url)).rejects.toThrow(`${megabytes} MB`);
});

it('stops reading a GraphQL reply at 128 MB, and does not ask again', async () => {
  const { url, requests } = await serving(swelling(10_000));

  await expect(askStash(url)).rejects.toThrow('sent a reply of over 128 MB');
  expect(requests).toHaveLength(1);
});

it.each([
  ['GraphQL', askStash],
  ['Plex', (url) => plexAt(url).filmLibraries()],
])('does not parse a reply from %s of over 10 million brackets and commas', async (_, ask) => {
  const { url } = await serving(async () => reply(200, 'application/json', ','.repeat(10_000_001)));

  await expect(ask(url)).rejects.toThrow('over 10 million brackets and commas');
});

it("tells only the status of a notification service's endless complaint", async () => {
  const { url } = await serving(swelling(10_000, 400));

  await expect(notify(url)).rejects.toThrow('answered HTTP 400.');
});
