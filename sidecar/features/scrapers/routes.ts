import { z } from 'zod';
import { OptionalPaging, pageOf, routeWith, sliced, Total } from '../../core/routes.ts';
import type { Services } from '../../core/services.ts';
// eslint-disable-next-line @typescript-eslint/no-restricted-imports -- this cannot be a proposal
import { Installation, installPackage } from '../../servers/stash/scraper-install.ts';
import { Scraper, Scrapers } from '../../servers/stash/scrapers.ts';
import { CandidateRequest, Candidates, proposeScraped } from './candidates.ts';
import { ScraperTestRequest, ScraperTest, tryScraper } from './scraper-test.ts';
import type { Settings } from './settings.ts';
import { suggestPackages, Suggestions } from './suggestions.ts';

const route = routeWith<Services<Settings>>();

export const routes = {
  'GET /scrapers': route({
    summary: 'List the scrapers that Stash has loaded, with what each can do.',
    input: OptionalPaging,
    output: pageOf(Scraper),
    handle: async ({ stash }, paging) =>
      sliced({ items: [...(await Scrapers.of(stash)).all] }, paging),
  }),
  'GET /scrapers/packages': route({
    summary: 'Find the packages that fit a URL or a name; without either, those with an update.',
    input: OptionalPaging.extend({ query: z.string().max(2000).optional() }),
    output: Suggestions.extend(Total),
    handle: async ({ stash }, { query = '', ...paging }) =>
      sliced(await suggestPackages(stash, query), paging),
  }),
  'POST /scrapers/packages': route({
    summary: 'Install or update a package with those that it requires. This cannot be undone here.',
    input: z.strictObject({
      id: z.string(),
      source: z.string().optional().describe("The package source's name in Stash"),
    }),
    output: Installation,
    handle: ({ stash }, { id, source }) => installPackage(stash, id, source),
  }),
  'POST /scrapers/test': route({
    summary: 'Call a scraper, and show what it returned or why it failed. Nothing is proposed.',
    input: ScraperTestRequest,
    output: ScraperTest,
    handle: ({ stash }, question) => tryScraper(stash, question),
  }),
  'POST /scrapers/proposals': route({
    summary: 'Scrape for one entry, and propose the results. For many, start a `scrape` run.',
    input: CandidateRequest,
    output: Candidates,
    handle: proposeScraped,
  }),
};
