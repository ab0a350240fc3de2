import { z } from 'zod';
import type { Services } from '../../core/services.ts';
import { VERSION } from '../../lib/system/package.ts';
import { LINKED_KINDS } from '../../model/fields.ts';
import { Kind } from '../../model/values.ts';
import { checkStash, readConfiguration } from '../../servers/stash/system.ts';

export const Overview = z.object({
  version: z.string(),
  stashVersion: z.string(),
  demo: z.boolean().describe('The servers are stand-ins'),
  libraryFolders: z.array(z.string()),
  endpoints: z.array(z.object({ name: z.string(), endpoint: z.string() })),
  library: z.array(z.object({ kind: Kind, total: z.number(), linked: z.number() })),
});
export type Overview = z.infer<typeof Overview>;

export async function overviewOf({ stash, isDemo }: Services): Promise<Overview> {
  const stashVersion = await checkStash(stash);
  const { endpoints, libraryFolders } = await readConfiguration(stash);
  const library = LINKED_KINDS.map(async (kind) => ({
    kind,
    total: await stash.count(kind),
    linked: await stash.count(kind, { stash_id_endpoint: { modifier: 'NOT_NULL' } }),
  }));
  return {
    version: VERSION,
    stashVersion,
    demo: isDemo,
    libraryFolders,
    endpoints: endpoints.map(({ name, endpoint }) => ({ name, endpoint })),
    library: await Promise.all(library),
  };
}
