import type { Finder, OnFailure, SourceContext } from '../../core/source.ts';
import { uniqueBy } from '../../model/collections.ts';
import type { Entity } from '../../model/entity.ts';
import { NotFoundError } from '../../model/errors.ts';
import type { Statement } from '../../model/statement.ts';
import { can, type Scraper } from '../../servers/stash/scrapers.ts';
import { ScraperCalls } from './scraper-calls.ts';
import type { Settings } from './settings.ts';

/** For identification: each scene's own URLs, then the scrapers of `scrapers.identify_with`. */
export const finder: Finder<Settings> = { subject: 'A scraper', find };

async function find(
  context: SourceContext<Settings>,
  scenes: Entity[],
  onFailure?: OnFailure,
): Promise<Statement[]> {
  const calls = await ScraperCalls.open(context, onFailure);
  const scrapers = chosenScrapers(context, calls);
  const statements: Statement[] = [];
  for (const scene of scenes) {
    const found: Statement[] = [];
    for (const url of calls.readableUrls(scene)) found.push(...(await calls.byOwnUrl(scene, url)));
    for (const scraper of scrapers) {
      if (found.some(({ match }) => match?.certain)) break;
      const guesses = can(scraper, 'scene', 'fragment')
        ? await calls.byFragment(scene, scraper)
        : [];
      if (guesses.length === 0 && can(scraper, 'scene', 'name')) {
        guesses.push(...(await calls.byName(scene, scraper)));
      }
      found.push(...guesses);
    }
    for (const statement of uniqueBy(found, ({ origin }) => JSON.stringify(origin)))
      statements.push(await context.interned(statement));
  }
  return statements;
}

/** One that was uninstalled is reported, and does not hold the others back. */
function chosenScrapers(context: SourceContext<Settings>, { scrapers }: ScraperCalls): Scraper[] {
  const unusable = (message: string): [] => {
    context.report({ severity: 'error', subject: 'scrapers.identify_with', message });
    return [];
  };
  return context.settings.scrapers.identify_with.flatMap((name) => {
    try {
      const scraper = scrapers.get(name);
      if (can(scraper, 'scene', 'fragment') || can(scraper, 'scene', 'name')) return scraper;
      return unusable(`The scraper ${scraper.name} cannot find a scene by fragment or by name.`);
    } catch (error) {
      if (error instanceof NotFoundError) return unusable(error.message);
      throw error;
    }
  });
}
