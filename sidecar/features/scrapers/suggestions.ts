// Finds the package that has a scraper for a URL. A package index has only names. Some sources,
// such as the community's, also publish a catalogue of the sites that each scraper reads, so that
// is used too.
import { z } from 'zod';
import { Downloader } from '../../lib/http/download.ts';
import { isRemoteError } from '../../lib/http/errors.ts';
import { similarity } from '../../lib/text/similarity.ts';
import { isTooDense } from '../../model/sizes.ts';
import type { ReadOnlyStash } from '../../servers/stash/read-only.ts';
import { isWebAddress } from '../../servers/stash/scraped-values.ts';
import {
  readPackageSources,
  ScraperPackage,
  type PackageSource,
} from '../../servers/stash/scraper-packages.ts';

export const Suggestions = z.object({
  items: z.array(ScraperPackage.extend({ reason: z.string() })).describe('The best first'),
  problems: z.array(z.string()).describe('The sources that could not be read'),
});
export type Suggestions = z.infer<typeof Suggestions>;

const CatalogueEntry = z.object({ filename: z.string(), sites: z.array(z.string()) });
type CatalogueEntry = z.infer<typeof CatalogueEntry>;

interface Fit {
  rank: number;
  reason: string;
}

const CATALOGUE = '../assets/scrapers.json';
const CATALOGUE_TIMEOUT = 10_000;
const MOST = 20;
const ALIKE = 0.8;

/** For a URL, a site's name or part of a package's name. With no text, what can be updated. */
export async function suggestPackages(stash: ReadOnlyStash, text: string): Promise<Suggestions> {
  const query = text.trim();
  const sources = await readPackageSources(stash);
  const fitting = await Promise.all(
    sources.map(async (source) => {
      const catalogue = query ? await readCatalogue(source) : [];
      return source.packages.flatMap((each) => {
        const fit = query ? fitOf(each, query, catalogue) : updateOf(each);
        return fit ? { ...each, ...fit } : [];
      });
    }),
  );
  const ranked = fitting.flat().sort((a, b) => b.rank - a.rank);
  const items = ranked.slice(0, query ? MOST : undefined).map(({ rank, ...item }) => item);
  const problems = sources.flatMap((source) => source.problem ?? []);
  if (sources.length === 0) {
    problems.push('Stash has no source of scrapers. Add one under Settings > Metadata Providers.');
  }
  return { items, problems };
}

const updateOf = ({ state }: ScraperPackage): Fit | undefined =>
  state === 'outdated' ? { rank: 0, reason: 'Its source has a newer version.' } : undefined;

export function fitOf(
  { id, name }: Pick<ScraperPackage, 'id' | 'name'>,
  query: string,
  catalogue: CatalogueEntry[],
): Fit | undefined {
  // A package is named after its scraper's file, or after that file's folder.
  const sites = catalogue
    .filter(({ filename }) => filename.endsWith(`/${id}.yml`) || filename.includes(`/${id}/`))
    .flatMap((entry) => entry.sites);
  const part = sites.find((site) => site && query.includes(site));
  if (part) return { rank: 4, reason: `It reads URLs with ${part}.` };

  const wanted = siteNameOf(query);
  if (!wanted) return undefined;
  const site = sites.find((each) => siteNameOf(each) === wanted);
  if (site) return { rank: 3, reason: `It reads URLs with ${site}.` };
  const names = [id, name].map(siteNameOf);
  if (names.includes(wanted)) return { rank: 2, reason: "It has the site's name." };
  const isAlike = (each: string): boolean =>
    (wanted.length >= 3 && each.includes(wanted)) || similarity(each, wanted) >= ALIKE;
  return names.some(isAlike) ? { rank: 1, reason: 'Its name is similar.' } : undefined;
}

/** `lanternfilms` for `https://tour.lantern-films.co.uk/1`, `lanternfilms.com` and `Lantern Films`. */
function siteNameOf(text: string): string {
  const host = /^(?:https?:\/\/)?\.?((?:[\w-]+\.)+[\w-]+)(?:[:/?#]|$)/i.exec(text)?.[1];
  const name = host
    ?.replace(/(\.(com?|net|org|ne|or)(?=\.\w\w$))?\.[\w-]+$/i, '')
    .split('.')
    .at(-1);
  return (name ?? text).toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/** Most sources have no catalogue. Their packages are then matched by name only. */
async function readCatalogue({ url, packages }: PackageSource): Promise<CatalogueEntry[]> {
  if (!isWebAddress(url) || packages.length === 0) return [];
  try {
    const bytes = await new Downloader(CATALOGUE_TIMEOUT).bytes(new URL(CATALOGUE, url).href);
    if (isTooDense(bytes)) return [];
    const entries = z.array(z.unknown()).catch([]).parse(JSON.parse(bytes.toString()));
    return entries.flatMap((entry) => CatalogueEntry.safeParse(entry).data ?? []);
  } catch (error) {
    if (error instanceof SyntaxError || isRemoteError(error, 'refused', 'unreachable')) return [];
    throw error;
  }
}
