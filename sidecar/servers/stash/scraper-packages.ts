// The scraper packages that Stash has, and those that its package sources offer.
import { z } from 'zod';
import { isRemoteError } from '../../lib/http/errors.ts';
import { publicAddress } from '../../lib/http/server.ts';
import * as gql from './generated.ts';
import { ReadOnlyStash } from './read-only.ts';
import { withoutQueries } from './scraper-faults.ts';

export const ScraperPackage = z.object({
  id: z.string(),
  name: z.string(),
  source: z.string().describe("The package source's name in Stash"),
  version: z.string(),
  state: z.enum(['available', 'installed', 'outdated']),
  requires: z.array(z.string()),
});
export type ScraperPackage = z.infer<typeof ScraperPackage>;

export interface PackageSource {
  name: string;
  /** It may hold a token, and so stays in the sidecar. */
  url: string;
  packages: ScraperPackage[];
  /** Why Stash could not read it. */
  problem?: string;
}

export async function readPackageSources(stash: ReadOnlyStash): Promise<PackageSource[]> {
  const { configuration, installedPackages } = await ReadOnlyStash.clientOf(stash).request(
    gql.ScraperPackageSourcesDocument,
    {},
  );
  const read = async (name: string, url: string): Promise<PackageSource> => {
    try {
      const reply = await ReadOnlyStash.clientOf(stash).request(
        gql.AvailableScraperPackagesDocument,
        {
          source: url,
        },
      );
      const packages = reply.availablePackages.map((row) => ({
        id: row.package_id,
        name: row.name || row.package_id,
        source: name,
        version: row.version ?? '',
        state: stateOf(row, installedPackages),
        requires: row.requires.map((required) => required.package_id),
      }));
      return { name, url, packages };
    } catch (error) {
      if (!isRemoteError(error, 'refused')) throw error;
      const cause = withoutQueries(error.details.complaints?.[0]?.message ?? error.message);
      const problem = `Stash cannot read the package source ${name} (${cause}).`;
      return { name, url, packages: [], problem };
    }
  };
  const sources = configuration.general.scraperPackageSources;
  return Promise.all(sources.map(({ name, url }) => read(name || publicAddress(url), url)));
}

function stateOf(
  row: gql.ScraperPackageFragment,
  installed: gql.ScraperPackageFragment[],
): ScraperPackage['state'] {
  const local = installed.find(
    (each) => each.package_id === row.package_id && each.sourceURL === row.sourceURL,
  );
  if (!local) return 'available';
  // Versions are commit hashes, so Stash goes by the date.
  return Date.parse(row.date ?? '') > Date.parse(local.date ?? '1970') ? 'outdated' : 'installed';
}
