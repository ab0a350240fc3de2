// Community scrapers, run by Stash's own engine so that each works as it does there.
import { z } from 'zod';
import { GraphqlClient } from '../../lib/http/client.ts';
import { isRemoteError } from '../../lib/http/errors.ts';
import { publicAddress, withoutKey } from '../../lib/http/server.ts';
import { nearest } from '../../lib/text/similarity.ts';
import { urlKey } from '../../model/compare.ts';
import type { Entity } from '../../model/entity.ts';
import { InputError, NotFoundError } from '../../model/errors.ts';
import { textOf, textsOf } from '../../model/items.ts';
import * as gql from './generated.ts';
import { ReadOnlyStash } from './read-only.ts';
import { isWebAddress } from './scraped-values.ts';
import { toScraped, type Scraped, type ScrapedRows } from './scraped.ts';
import { meansNothingFound, scraperError } from './scraper-faults.ts';

export const ScrapedKind = z.enum(['scene', 'performer', 'group', 'gallery']);
export type ScrapedKind = z.infer<typeof ScrapedKind>;

export const Method = z.enum(['url', 'fragment', 'name']);
export type Method = z.infer<typeof Method>;

export const Scraper = z.object({
  id: z.string(),
  name: z.string(),
  abilities: z.array(
    z.object({
      kind: ScrapedKind,
      methods: z.array(Method),
      urls: z.array(z.string()).describe('It reads the URLs that contain one of these'),
    }),
  ),
});
export type Scraper = z.infer<typeof Scraper>;

export interface Result extends Scraped {
  scraper: Scraper;
  /** The page that it came from, or empty. It is among `fields.urls`. */
  url: string;
}

/** One search result, often only a name and a URL. `complete` fetches the rest. */
export interface Hit extends Result {
  complete(): Promise<Result>;
}

/** Stash gives a site a minute, and a scraper may read several pages. */
const LEAST_TIMEOUT = 150_000;

const BY_URL = {
  scene: gql.ScrapeSceneUrlDocument,
  performer: gql.ScrapePerformerUrlDocument,
  group: gql.ScrapeGroupUrlDocument,
  gallery: gql.ScrapeGalleryUrlDocument,
};

export const can = (scraper: Scraper, kind: ScrapedKind, method: Method): boolean =>
  scraper.abilities.some((ability) => ability.kind === kind && ability.methods.includes(method));

/** The scrapers that Stash has loaded. Nothing found is null; a failure is a `ScraperError`. */
export class Scrapers {
  private readonly graphql: GraphqlClient;

  private constructor(
    { server, options }: GraphqlClient,
    readonly all: readonly Scraper[],
  ) {
    const timeout = Math.max(options.timeout, LEAST_TIMEOUT);
    this.graphql = new GraphqlClient(server, { ...options, timeout });
  }

  static async of(stash: ReadOnlyStash): Promise<Scrapers> {
    const { listScrapers } = await ReadOnlyStash.clientOf(stash).request(gql.ScrapersDocument, {});
    return new Scrapers(ReadOnlyStash.clientOf(stash), listScrapers.map(toScraper));
  }

  /** By its id or its name, in any case. */
  get(idOrName: string): Scraper {
    const wanted = idOrName.trim().toLowerCase();
    const scraper =
      this.all.find(({ id }) => id.toLowerCase() === wanted) ??
      this.all.find(({ name }) => name.toLowerCase() === wanted);
    if (scraper) return scraper;
    const ids = this.all.map(({ id }) => id);
    const guess = nearest(idOrName, ids);
    const advice = guess
      ? `Did you mean ${guess}?`
      : '"steward scrape list" shows the installed ones.';
    throw new NotFoundError(`Stash has no scraper named "${idOrName}". ${advice}`);
  }

  /** Those that read a URL. Where there are several, Stash picks one of them at random. */
  forUrl(kind: ScrapedKind, url: string): Scraper[] {
    const fits = (ability: Scraper['abilities'][number]): boolean =>
      ability.kind === kind && ability.urls.some((part) => url.includes(part));
    return isWebAddress(url) ? this.all.filter(({ abilities }) => abilities.some(fits)) : [];
  }

  readerOf(kind: ScrapedKind, url: string): Scraper {
    const [scraper] = this.forUrl(kind, url);
    if (!scraper) throw noScraperFor(kind, url);
    return scraper;
  }

  async byUrl(kind: ScrapedKind, url: string): Promise<Result | null> {
    const scraper = this.readerOf(kind, url);
    const document = BY_URL[kind] as typeof BY_URL.scene;
    const reply = await this.ask(scraper, this.graphql.request(document, { url }));
    const result = toResult(scraper, kind, reply?.result, url);
    const readers = this.forUrl(kind, url);
    if (readers.length > 1) {
      const names = readers.map(({ name }) => name).join(' and ');
      result?.warnings.push(
        `${names} can read this URL, and Stash picks one at random. Keep only one of them installed.`,
      );
    }
    return result;
  }

  /** From what Stash already has of the entity: its file's name and hashes, its title, its URLs. */
  async byFragment(scraper: Scraper, entity: Entity): Promise<Result | null> {
    const { id, fields } = entity;
    const kind = ScrapedKind.parse(entity.kind);
    requireAbility(scraper, kind, 'fragment');
    if (kind === 'scene') {
      return toResult(scraper, kind, (await this.scenes(scraper, { scene_id: id }))[0]);
    }
    if (kind === 'performer') {
      const performer_input = {
        name: textOf(fields.name),
        disambiguation: textOf(fields.disambiguation),
        birthdate: textOf(fields.birthdate),
        aliases: textsOf(fields.aliases).join(', '),
        urls: textsOf(fields.urls),
      };
      return toResult(scraper, kind, (await this.performers(scraper, { performer_input }))[0]);
    }
    const variables = { scraper: scraper.id, input: { gallery_id: id } };
    const reply = await this.ask(
      scraper,
      this.graphql.request(gql.ScrapeGalleryDocument, variables),
    );
    return toResult(scraper, 'gallery', reply?.results[0]);
  }

  /** Stash searches for scenes and performers only. */
  async byName(scraper: Scraper, kind: ScrapedKind, query: string): Promise<Hit[]> {
    requireAbility(scraper, kind, 'name');
    if (kind === 'scene') {
      return toHits(scraper, kind, await this.scenes(scraper, { query }), (row) => {
        const { title, code, details, director, urls, date, remote_site_id } = row;
        const scene_input = { title, code, details, director, urls, date, remote_site_id };
        return this.scenes(scraper, { scene_input });
      });
    }
    return toHits(scraper, 'performer', await this.performers(scraper, { query }), async (row) => {
      const { images, tags, ...performer_input } = row;
      if (can(scraper, kind, 'fragment')) return this.performers(scraper, { performer_input });
      const url = row.urls?.find((each) => this.forUrl(kind, each).length > 0);
      const reply =
        url && (await this.ask(scraper, this.graphql.request(BY_URL.performer, { url })));
      return reply && reply.result ? [reply.result] : [];
    });
  }

  private async scenes(
    scraper: Scraper,
    input: gql.ScrapeSingleSceneInput,
  ): Promise<ScrapedRows['scene'][]> {
    const request = this.graphql.request(gql.ScrapeSceneDocument, { scraper: scraper.id, input });
    return (await this.ask(scraper, request))?.results ?? [];
  }

  private async performers(
    scraper: Scraper,
    input: gql.ScrapeSinglePerformerInput,
  ): Promise<ScrapedRows['performer'][]> {
    const request = this.graphql.request(gql.ScrapePerformerDocument, {
      scraper: scraper.id,
      input,
    });
    return (await this.ask(scraper, request))?.results ?? [];
  }

  private async ask<Data>(scraper: Scraper, request: Promise<Data>): Promise<Data | null> {
    try {
      return await request;
    } catch (error) {
      if (!isRemoteError(error, 'refused')) throw error;
      const message = error.details.complaints?.[0]?.message ?? error.message;
      if (meansNothingFound(message)) return null;
      throw scraperError(scraper.name, withoutKey(this.graphql.server, message));
    }
  }
}

function toScraper(row: gql.ScrapersQuery['listScrapers'][number]): Scraper {
  const abilities = ScrapedKind.options.flatMap((kind) => {
    const spec = row[kind];
    if (!spec) return [];
    const has = (method: Method): boolean =>
      spec.supported_scrapes.some((each) => each.toLowerCase() === method);
    return { kind, methods: Method.options.filter(has), urls: spec.urls ?? [] };
  });
  return { id: row.id, name: row.name || row.id, abilities };
}

function toResult<K extends ScrapedKind>(
  scraper: Scraper,
  kind: K,
  row: ScrapedRows[K] | null | undefined,
  page?: string,
): Result | null {
  const scraped = row && toScraped(kind, row);
  if (!scraped || Object.keys(scraped.fields).length === 0) return null;
  const urls = textsOf(scraped.fields.urls);
  // Results omit the URL that was scraped.
  if (page && !urls.some((url) => urlKey(url) === urlKey(page)))
    scraped.fields.urls = [page, ...urls];
  return { ...scraped, scraper, url: page ?? urls[0] ?? '' };
}

function toHits<K extends ScrapedKind>(
  scraper: Scraper,
  kind: K,
  rows: ScrapedRows[K][],
  expand: (row: ScrapedRows[K]) => Promise<ScrapedRows[K][]>,
): Hit[] {
  return rows.flatMap((row) => {
    const hit = toResult(scraper, kind, row);
    if (!hit) return [];
    const complete = async (): Promise<Result> => {
      const full = toResult(scraper, kind, (await expand(row))[0], hit.url || undefined);
      if (!full) return hit;
      return {
        ...full,
        fields: { ...hit.fields, ...full.fields },
        drafts: [...full.drafts, ...hit.drafts],
      };
    };
    return { ...hit, complete };
  });
}

export function requireAbility(scraper: Scraper, kind: ScrapedKind, method: Method): void {
  if (can(scraper, kind, method)) return;
  const methods = scraper.abilities.find((ability) => ability.kind === kind)?.methods;
  const rest = methods ? `by ${method}, only by ${methods.join(' or ')}` : 'at all';
  throw new InputError(`The scraper ${scraper.name} cannot find a ${kind} ${rest}.`);
}

function noScraperFor(kind: ScrapedKind, url: string): InputError {
  if (!isWebAddress(url)) return new InputError('A URL to scrape starts with http:// or https://.');
  const advice = 'Look for one on the Identify page, or with "steward scrape find URL".';
  const message = `No installed scraper reads a ${kind} from ${publicAddress(url)}. ${advice}`;
  return new InputError(message, 'no-scraper');
}
