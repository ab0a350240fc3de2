import { z } from 'zod';
import type { Services } from '../../core/services.ts';
import { InputError } from '../../model/errors.ts';
import { Proposal } from '../../model/proposal.ts';
import { Problem } from '../../model/run.ts';
import { originKey, type Statement } from '../../model/statement.ts';
import { readEntity } from '../../servers/stash/named.ts';
import { ScrapedKind } from '../../servers/stash/scrapers.ts';
import { ScraperCalls } from './scraper-calls.ts';
import type { Settings } from './settings.ts';
import { source } from './source.ts';

export const CandidateRequest = z.strictObject({
  kind: ScrapedKind,
  id: z.string(),
  url: z.string().trim().min(1).optional().describe('A page that may be about it'),
  scraper: z.string().optional().describe('Ask this one instead: by `name`, or else by fragment'),
  name: z.string().trim().min(1).optional(),
});

export const Candidates = z.object({ items: z.array(Proposal), problems: z.array(Problem) });

/** Scrapes for one entry at once, without waiting for runs. */
export async function proposeScraped(
  steward: Services<Settings>,
  { kind, id, url, scraper, name }: z.infer<typeof CandidateRequest>,
): Promise<z.infer<typeof Candidates>> {
  if (url ? (scraper ?? name) : !scraper)
    throw new InputError('Give either a URL, or a scraper to ask.');
  const problems: Problem[] = [];
  const context = steward.contextOf(source, { report: (each) => void problems.push(each) });
  const calls = await ScraperCalls.open(context);
  const entity = await readEntity(steward.stash, kind, id);
  const ask = (): Promise<Statement[]> => {
    if (url) return calls.byGivenUrl(entity, url, { asCandidate: true });
    const chosen = calls.scrapers.get(scraper ?? '');
    return name ? calls.byName(entity, chosen, name) : calls.byFragment(entity, chosen);
  };
  const statements = await ask();
  await context.propose(statements);
  const origins = statements.map(({ origin }) => originKey(origin));
  const { items } = steward.review.list({ kind, entityId: id });
  return { items: items.filter(({ origin }) => origins.includes(originKey(origin))), problems };
}
