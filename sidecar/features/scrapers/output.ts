// Scrapers, their packages and their answers, in words.
import type { Colors } from 'picocolors/types.js';
import { oneLine } from '../../core/commands/differences.ts';
import { describe, isPicture } from '../../model/items.ts';
import type { Scraper } from '../../servers/stash/scrapers.ts';
import type { ScraperTest } from './scraper-test.ts';
import type { Suggestions } from './suggestions.ts';

export function scrapersInWords({ bold, dim }: Colors, scrapers: readonly Scraper[]): string {
  const lines = scrapers.flatMap(({ id, name, abilities }) => [
    `${bold(oneLine(id))} ${dim(oneLine(name))}`,
    ...abilities.map(({ kind, methods }) => `  ${kind} by ${methods.join(', ')}`),
  ]);
  return lines.join('\n') || 'No scraper is installed. "steward scrape find URL" looks for one.';
}

export function packagesInWords(
  { bold, dim }: Colors,
  packages: Suggestions['items'],
  query?: string,
): string {
  if (packages.length === 0) return query ? 'No package fits.' : 'No package has an update.';
  const lines = packages.map(
    ({ id, source, state, reason }) =>
      `${bold(oneLine(id))} ${dim(`(${state}, ${oneLine(source)})`)} ${oneLine(reason)}`,
  );
  return [...lines, '"steward scrape install ID" installs or updates one.'].join('\n');
}

export function testInWords(
  { dim, yellow }: Colors,
  { message, results, log }: ScraperTest,
): string {
  const answers = results.flatMap(({ fields, warnings }) => [
    '',
    ...Object.entries(fields).map(
      ([name, value]) =>
        `  ${dim(`${name}:`)} ${isPicture(value) ? 'a picture' : oneLine(describe(value))}`,
    ),
    ...warnings.map((warning) => `  ${yellow('warning')}: ${oneLine(warning)}`),
  ]);
  const logged =
    log.length > 0 ? ['', "From Stash's log:", ...log.map((line) => `  ${oneLine(line)}`)] : [];
  return [oneLine(message), ...answers, ...logged].join('\n');
}
