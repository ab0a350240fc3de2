// Explains scraper failures. Stash reports them as raw Go errors, and often only logs the cause.
import { publicAddress } from '../../lib/http/server.ts';
import { StewardError } from '../../model/errors.ts';
import { ScraperLogDocument } from './generated.ts';
import { ReadOnlyStash } from './read-only.ts';

/** One scraper failed. Stash and the other scrapers may be fine. */
export class ScraperError extends StewardError {
  constructor(
    override readonly code: 'scraper-failed' | 'page-missing',
    message: string,
  ) {
    super(code, message);
  }
}

const PAGE_MISSING = /http error 4(04|10)/;

const ADVICE: [RegExp, string][] = [
  [/http error 40[13]/, 'The site refused the request: the scraper may need a cookie or a key.'],
  [PAGE_MISSING, 'The site has no such page.'],
  [/http error 429/, 'The site is limiting requests. Raise `scrapers.pause`, or try later.'],
  [/http error 5/, 'The site has a problem. Try later.'],
  [/dial tcp|no such host|timeout|deadline/i, 'Stash could not reach the site.'],
  [/x509|certificate/i, "Stash does not trust the site's certificate."],
  [/chrome|\bcdp\b/i, 'It needs a browser: set the Chrome CDP path in Stash.'],
  [/script/, "Its script did not finish: it may lack Python or a module. See Stash's log."],
  [/not supported/, 'It does not support this kind of search.'],
];

/** Stash panics when a scraper that was given a URL returns nothing. */
export const meansNothingFound = (message: string): boolean =>
  message.includes('index out of range');

export function scraperError(scraperName: string, message: string): ScraperError {
  const cause = withoutQueries(message.replace(/^(error while .*? )?scraper \S+: /, ''));
  const advice = ADVICE.find(([pattern]) => pattern.test(cause))?.[1] ?? '';
  const code = PAGE_MISSING.test(cause) ? 'page-missing' : 'scraper-failed';
  return new ScraperError(code, `The scraper ${scraperName} failed (${cause}). ${advice}`.trim());
}

/** Starts watching Stash's log. The result gives the warnings and errors that came since. */
export async function watchLog(stash: ReadOnlyStash): Promise<() => Promise<string[]>> {
  const read = async (): Promise<Map<string, string>> => {
    const { logs } = await ReadOnlyStash.clientOf(stash).request(ScraperLogDocument, {});
    const warnings = logs.filter(({ level }) => level === 'Warning' || level === 'Error');
    return new Map(warnings.toReversed().map(({ time, message }) => [time + message, message]));
  };
  const before = await read();
  return async () =>
    [...(await read())].flatMap(([key, message]) =>
      before.has(key) || meansNothingFound(message) ? [] : withoutQueries(message),
    );
}

/** A scraper may carry its key in the addresses that it asks for. */
export const withoutQueries = (text: string): string =>
  text.replace(/https?:\/\/[^\s"']*[^\s"':,.]/g, publicAddress);
