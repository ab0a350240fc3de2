// A test call: what a scraper returned, or why it failed. Nothing is proposed.
import { z } from 'zod';
import { isPresent, plural } from '../../model/collections.ts';
import { InputError } from '../../model/errors.ts';
import { Fields } from '../../model/values.ts';
import { readEntity } from '../../servers/stash/named.ts';
import type { ReadOnlyStash } from '../../servers/stash/read-only.ts';
import { ScraperError, watchLog } from '../../servers/stash/scraper-faults.ts';
import { ScrapedKind, Scrapers, type Result, type Scraper } from '../../servers/stash/scrapers.ts';

export const ScraperTestRequest = z.strictObject({
  kind: ScrapedKind.optional().describe('By default the first that the scraper reads'),
  url: z.string().trim().optional(),
  scraper: z.string().optional().describe('Needed with `name` or `id`'),
  name: z.string().trim().optional().describe('Text to search for'),
  id: z.string().optional().describe('An entry of the library, to ask by fragment'),
});
export type ScraperTestRequest = z.infer<typeof ScraperTestRequest>;

export const ScraperTest = z.object({
  scraper: z.string(),
  kind: ScrapedKind,
  outcome: z.enum(['found', 'nothing', 'failed']),
  message: z.string(),
  results: z.array(z.object({ url: z.string(), fields: Fields, warnings: z.array(z.string()) })),
  log: z.array(z.string()).describe('The warnings and errors that Stash logged meanwhile'),
});
export type ScraperTest = z.infer<typeof ScraperTest>;

type Answer = Pick<ScraperTest, 'outcome' | 'message' | 'results'>;

interface Call {
  scraper: Scraper;
  kind: ScrapedKind;
  make: () => Promise<(Result | null)[]>;
}

const NOTHING =
  'The scraper ran, but found nothing. The site may have changed, or may want a login.';

export async function tryScraper(
  stash: ReadOnlyStash,
  request: ScraperTestRequest,
): Promise<ScraperTest> {
  const { scraper, kind, make } = callFor(stash, await Scrapers.of(stash), request);
  const logSince = await watchLog(stash);
  const answer = await make().then(toAnswer, (error: unknown): Answer => {
    if (!(error instanceof ScraperError)) throw error;
    return { outcome: 'failed', message: error.message, results: [] };
  });
  return { scraper: scraper.id, kind, ...answer, log: await logSince() };
}

function toAnswer(found: (Result | null)[]): Answer {
  const results = found
    .filter(isPresent)
    .map(({ url, fields, warnings }) => ({ url, fields, warnings }));
  if (results.length === 0) return { outcome: 'nothing', message: NOTHING, results };
  return {
    outcome: 'found',
    message: `The scraper gave ${plural(results.length, 'result')}.`,
    results,
  };
}

function callFor(stash: ReadOnlyStash, scrapers: Scrapers, request: ScraperTestRequest): Call {
  const { url, name, id = '' } = request;
  if ([url, name, id].filter(Boolean).length !== 1) {
    throw new InputError('Give one thing to try: a URL, a name to search for, or an id in Stash.');
  }
  if (url) {
    const kind =
      request.kind ??
      ScrapedKind.options.find((each) => scrapers.forUrl(each, url).length > 0) ??
      'scene';
    return {
      scraper: scrapers.readerOf(kind, url),
      kind,
      make: async () => [await scrapers.byUrl(kind, url)],
    };
  }
  if (!request.scraper) throw new InputError('Say which scraper to ask by name or by id.');
  const scraper = scrapers.get(request.scraper);
  const method = name ? 'name' : 'fragment';
  const kind =
    request.kind ??
    scraper.abilities.find(({ methods }) => methods.includes(method))?.kind ??
    'scene';
  const make = async (): Promise<(Result | null)[]> => {
    if (name) return scrapers.byName(scraper, kind, name);
    return [await scrapers.byFragment(scraper, await readEntity(stash, kind, id))];
  };
  return { scraper, kind, make };
}
