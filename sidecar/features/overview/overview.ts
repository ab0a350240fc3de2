import { z } from 'zod';
import { messageOf } from '../../model/errors.ts';
import { LINKED_KINDS } from '../../model/fields.ts';
import { Kind } from '../../model/values.ts';
import { checkStash, readConfiguration } from '../../servers/stash/system.ts';
import { VERSION } from '../../lib/system/package.ts';
import type { Steward } from '../../app/steward.ts';

export const Overview = z.object({
  version: z.string(),
  stashVersion: z.string(),
  demo: z.boolean().describe('The servers are stand-ins'),
  libraryFolders: z.array(z.string()),
  endpoints: z.array(z.object({ name: z.string(), endpoint: z.string() })),
  library: z.array(z.object({ kind: Kind, total: z.number(), linked: z.number() })),
});
export type Overview = z.infer<typeof Overview>;

export const EndpointStatus = z.object({
  name: z.string(),
  endpoint: z.string(),
  sync: z.boolean(),
  identify: z.boolean(),
  account: z.string().optional().describe('Whose key it is, when the endpoint is well'),
  error: z.string().optional(),
});
export type EndpointStatus = z.infer<typeof EndpointStatus>;

export async function overviewOf({ stash, isDemo }: Steward): Promise<Overview> {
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

export async function checkEndpoints(steward: Steward): Promise<EndpointStatus[]> {
  const statuses = (await steward.endpoints.list()).map(async ({ box, sync, identify }) => {
    const status = { name: box.name, endpoint: box.endpoint, sync, identify };
    try {
      return { ...status, account: await box.account() };
    } catch (error) {
      return { ...status, error: messageOf(error) };
    }
  });
  return Promise.all(statuses);
}
