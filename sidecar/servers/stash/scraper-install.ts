// Installs scrapers through Stash's package manager. It is not in the history, and no source may do it.
import { z } from 'zod';
import { InputError, NotFoundError, StewardError } from '../../model/errors.ts';
import * as gql from './generated.ts';
import { waitForJob } from './jobs.ts';
import { watchLog } from './scraper-faults.ts';
import { readPackageSources, ScraperPackage, type PackageSource } from './scraper-packages.ts';
import type { Stash } from './stash.ts';

export const Installation = z.object({
  package: ScraperPackage,
  outcome: z
    .enum(['installed', 'updated', 'current', 'queued'])
    .describe("`queued`: it waits behind another of Stash's jobs"),
  message: z.string(),
});
export type Installation = z.infer<typeof Installation>;

const OUTCOMES: Record<Installation['outcome'], string> = {
  installed: 'is installed',
  updated: 'is updated',
  current: 'is up to date',
  queued: 'will be installed when Stash has finished its other jobs',
};

/** Installs or updates a package with those that it requires, and checks that Stash has it. */
export async function installPackage(
  stash: Stash,
  id: string,
  sourceName?: string,
): Promise<Installation> {
  const { source, wanted } = choose(await readPackageSources(stash), id, sourceName);
  const toInstall = withRequired(source, wanted).filter(({ state }) => state !== 'installed');
  if (toInstall.length === 0) return installation(wanted, 'current');

  const logSince = await watchLog(stash);
  const packages = toInstall.map((each) => ({ id: each.id, sourceURL: source.url }));
  const { job } = await stash.graphql.request(gql.InstallScraperPackagesDocument, { packages });
  if (!(await hasEnded(stash, job))) return installation(wanted, 'queued');

  // A failed install ends as finished too, and says why in the log alone.
  const logged = (await logSince()).filter((line) =>
    toInstall.some((each) => line.split(/[\s/\\]/).includes(each.id)),
  );
  const after = choose(await readPackageSources(stash), wanted.id, source.name);
  const missing = withRequired(after.source, after.wanted).find(
    ({ state }) => state !== 'installed',
  );
  if (missing) {
    const cause = logged[0] ?? "See Stash's log.";
    throw new StewardError('install-failed', `Stash did not install ${missing.name}. ${cause}`);
  }
  const unloaded = logged.find((line) => line.startsWith('Error loading scraper'));
  if (unloaded) {
    const message = `${wanted.name} is installed, but Stash cannot load it: it may be for a newer Stash. ${unloaded}`;
    throw new StewardError('install-failed', message);
  }
  const outcome = wanted.state === 'available' ? 'installed' : 'updated';
  return installation(after.wanted, outcome);
}

function installation(what: ScraperPackage, outcome: Installation['outcome']): Installation {
  return { package: what, outcome, message: `${what.name} ${OUTCOMES[outcome]}.` };
}

/** Of several sources that offer it, the one that it came from before, or else the first. */
function choose(
  all: PackageSource[],
  id: string,
  sourceName?: string,
): { source: PackageSource; wanted: ScraperPackage } {
  const sources = all.filter(({ name }) => sourceName === undefined || name === sourceName);
  if (sources.length === 0) {
    const which = sourceName === undefined ? '' : ` named "${sourceName}"`;
    throw new InputError(
      `Stash has no source of scrapers${which}. Add one under Settings > Metadata Providers.`,
    );
  }
  const offers = sources.flatMap((source) =>
    source.packages
      .filter((each) => each.id.toLowerCase() === id.toLowerCase())
      .map((wanted) => ({ source, wanted })),
  );
  const offer = offers.find(({ wanted }) => wanted.state !== 'available') ?? offers[0];
  if (offer) return offer;
  const problem = sources.find((source) => source.problem)?.problem;
  if (problem) throw new StewardError('unreachable', problem);
  throw new NotFoundError(
    `None of Stash's sources has a scraper package "${id}". Look for it with "steward scrape find".`,
  );
}

/** Stash's API does not install the packages that one requires; only its UI does. */
function withRequired(source: PackageSource, wanted: ScraperPackage): ScraperPackage[] {
  const needed = new Set([wanted]);
  for (const { requires } of needed) {
    for (const each of source.packages) if (requires.includes(each.id)) needed.add(each);
  }
  return [...needed].reverse();
}

/** Stash runs one job at a time, so an install may wait for hours behind a scan. */
async function hasEnded(stash: Stash, id: string): Promise<boolean> {
  const timeout = AbortSignal.timeout(stash.graphql.options.timeout);
  try {
    await waitForJob(stash.graphql, id, timeout);
    return true;
  } catch (error) {
    if (error === timeout.reason) return false;
    throw error;
  }
}
