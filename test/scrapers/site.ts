// A fictional studio's site, and a package source that offers the scraper for it, on loopback.
import { createHash } from 'node:crypto';
import { strToU8, zipSync } from 'fflate';
import { parse } from 'graphql';
import { PNG } from 'pngjs';
import { onTestFinished } from 'vitest';
import { jsonReply, Listener, reply, type Reply } from '../../sidecar/demo/listener.ts';
import { installPackage } from '../../sidecar/servers/stash/scraper-install.ts';
import { isLive, type TestStash } from '../support/servers.ts';

const SOURCES = parse(
  `{ configuration { general { scraperPackageSources { name url local_path } } } }`,
);
const SET_SOURCES = parse(`mutation ($sources: [PackageSourceInput!]) {
  configureGeneral(input: { scraperPackageSources: $sources }) { __typename }
}`);
const UNINSTALL = parse(`mutation ($packages: [PackageSpecInput!]!) {
  uninstallPackages(type: Scraper, packages: $packages)
}`);

type Sources = { configuration: { general: { scraperPackageSources: object[] } } };

export function picture(shade: number) {
  const png = new PNG({ width: 64, height: 36 });
  for (let index = 0; index < 64 * 36; index += 1) {
    png.data.set([(index * shade) % 256, shade, 255 - shade, 255], index * 4);
  }
  return PNG.sync.write(png);
}

const scraperFor = (site: string) => `name: Lantern Films
sceneByURL: [{ action: scrapeJson, scraper: page, url: ["${site}/scenes/"] }]
performerByURL: [{ action: scrapeJson, scraper: page, url: ["${site}/people/"] }]
groupByURL: [{ action: scrapeJson, scraper: page, url: ["${site}/films/"] }]
galleryByURL: [{ action: scrapeJson, scraper: page, url: ["${site}/albums/"] }]
sceneByFragment: { action: scrapeJson, scraper: page, queryURL: "${site}/files/{filename}" }
galleryByFragment: { action: scrapeJson, scraper: page, queryURL: "${site}/titles/{title}" }
sceneByName: { action: scrapeJson, scraper: search, queryURL: "${site}/search?q={}" }
sceneByQueryFragment: { action: scrapeJson, scraper: page, queryURL: "{url}" }
performerByName: { action: scrapeJson, scraper: search, queryURL: "${site}/who?q={}" }
jsonScrapers:
  search:
    scene: { Title: "hits.#.title", URL: "hits.#.url" }
    performer: { Name: "hits.#.name", URL: "hits.#.url" }
  page:
    scene:
      Title: title
      Date: date
      Code: code
      Details: text
      Image: picture
      Studio: { Name: studio }
      Performers: { Name: "cast.#.name", URL: "cast.#.url" }
      Tags: { Name: "tags.#.name" }
      Groups: { Name: film }
    performer:
      Name: name
      Aliases: aliases
      Gender: gender
      Birthdate: born
      Height: height
      Country: country
      Image: picture
    group:
      Name: title
      Date: date
      Duration: length
      Synopsis: text
      FrontImage: picture
      Studio: { Name: studio }
    gallery:
      Title: title
      Date: date
      Photographer: photographer
      Studio: { Name: studio }
      Performers: { Name: "cast.#.name", URL: "cast.#.url" }
`;

function pagesOf(site: string): Record<string, object | number> {
  const studio = 'Lantern Films';
  const cast = [{ name: 'Ada Lark', url: `${site}/people/ada` }];
  return {
    '/scenes/kite-day': {
      ...{ title: 'Kite Day', date: '2021-10-11', code: 'LF-101', text: 'Wind & string.' },
      ...{ studio, cast, tags: [{ name: 'Kites' }], film: 'Open Air', picture: `${site}/1.png` },
    },
    '/scenes/kite-day-2': { title: 'Kite Day 2', date: '2022-05-01', studio },
    '/scenes/empty': {},
    '/scenes/members-only': 403,
    '/people/ada': {
      ...{ name: 'Ada Lark', aliases: 'Ada L, ada lark', gender: 'female', born: 'May 4, 1990' },
      ...{ height: '170 cm', country: 'NZ', picture: `${site}/2.png` },
    },
    '/films/open-air': {
      ...{ title: 'Open Air', date: '2021', length: '1:30:00', text: 'Four days outdoors.' },
      ...{ studio, picture: `${site}/3.png` },
    },
    '/albums/kites': {
      title: 'Kites',
      date: '2021-10-12',
      photographer: 'Finn Moss',
      studio,
      cast,
    },
    '/search': {
      hits: [
        { title: 'Harbour Walk', url: `${site}/scenes/harbour-walk` },
        { title: 'Kite Day 2', url: `${site}/scenes/kite-day-2` },
        { title: 'Kite Day', url: `${site}/scenes/kite-day` },
      ],
    },
    '/who': { hits: cast },
  };
}

export class Site {
  /** By path: a page, or the status that it fails with. */
  pages: Record<string, object | number> = {};
  readonly visits: string[] = [];
  /** The package's day of January; a later one is an update. */
  release = 1;
  isDamaged = false;
  private readonly listener = new Listener(async ({ url }) => this.answer(url.pathname));

  get url() {
    return this.listener.url;
  }

  get index() {
    return `${this.url}/stable/index.yml`;
  }

  async start() {
    await this.listener.start();
    this.pages = pagesOf(this.url);
    return this;
  }

  stop() {
    return this.listener.stop();
  }

  private answer(path: string): Reply {
    const zips = {
      LanternFilms: zipOf({ 'LanternFilms.yml': scraperFor(this.url) }),
      common: zipOf({ 'notes.txt': 'Shared by scrapers.' }),
    };
    const [, id] = /^\/stable\/(\w+)\.zip$/.exec(path) ?? [];
    if (id) return reply(200, 'application/zip', this.isDamaged ? 'x' : zips[id as 'common']);
    if (path === '/stable/index.yml') {
      const packages = Object.entries(zips).map(([id, zip]) => ({
        id,
        name: id === 'common' ? id : 'Lantern Films',
        version: `r${this.release}`,
        date: `2026-01-0${this.release} 00:00:00`,
        path: `${id}.zip`,
        sha256: createHash('sha256').update(zip).digest('hex'),
        requires: id === 'common' ? [] : ['common'],
      }));
      return jsonReply(200, packages);
    }
    if (path === '/assets/scrapers.json') {
      const sites = [`${this.url}/scenes/`];
      return jsonReply(200, [{ filename: '../scrapers/LanternFilms.yml', sites }]);
    }
    if (path.endsWith('.png'))
      return reply(200, 'image/png', picture(60 * parseInt(path.slice(1))));
    this.visits.push(path);
    const page = this.pages[decodeURIComponent(path)] ?? 404;
    return typeof page === 'number' ? { status: page } : jsonReply(200, page);
  }
}

function zipOf(files: Record<string, string>) {
  const entries = Object.entries(files).map(([name, text]) => [name, strToU8(text)]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { mtime: '2026-01-01' }));
}

/** The site, as Stash's one package source until the test ends. */
export async function siteForTest(stash: TestStash, { installed = true } = {}) {
  const site = await new Site().start();
  const { graphql } = stash.seed.stash;
  const before =
    isLive && (await graphql.request<Sources, object>(SOURCES, {})).configuration.general;
  await graphql.request(SET_SOURCES, {
    sources: [{ name: 'Test', url: site.index, local_path: 'steward-test' }],
  });
  onTestFinished(async () => {
    if (before) {
      const packages = ['LanternFilms', 'common'].map((id) => ({ id, sourceURL: site.index }));
      await graphql.request(UNINSTALL, { packages });
      await stash.seed.jobsDone();
      await graphql.request(SET_SOURCES, { sources: before.scraperPackageSources });
    }
    await site.stop();
  });
  if (installed) await installPackage(stash.seed.stash, 'LanternFilms');
  return site;
}
