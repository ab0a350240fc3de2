// Real servers, for `npm run test:live`.
import { readdirSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { request as secureRequest } from 'node:https';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { StashClient } from '../../sidecar/client/index.ts';
import * as gql from '../../sidecar/demo/generated/stash.ts';
import type { Handler } from '../../sidecar/demo/listener.ts';
import { requestAll } from '../../sidecar/demo/seeding/batches.ts';
import type { StashSeeder } from '../../sidecar/demo/seeding/stash.ts';
import { KINDS } from '../../sidecar/model/fields.ts';
import { readConfiguration } from '../../sidecar/servers/stash/system.ts';

/** Set by vitest.live.config.ts alone, so that `npm test` never reaches a user's own Stash. */
export const isLive = process.env.STEWARD_LIVE_TESTS === '1';

export function liveSetting(name: string) {
  const value = process.env[name];
  if (!value) throw new Error(`The live tests need ${name}. See docs/testing.md.`);
  return value;
}

/** Passes requests on as they are, `Host` too, so that addresses in replies lead back to the front. */
export const forwardTo =
  (base: string): Handler =>
  ({ method, url, headers, body }) =>
    new Promise((resolve, reject) => {
      const send = base.startsWith('https:') ? secureRequest : request;
      const options = { method, headers: { ...headers, 'accept-encoding': 'identity' } };
      send(base + url.pathname + url.search, options, async (response) => {
        const { 'transfer-encoding': _, ...kept } = response.headers as Record<string, string>;
        resolve({
          status: response.statusCode ?? 502,
          headers: kept,
          body: await buffer(response),
        });
      })
        .on('error', reject)
        .end(body);
    });

/** Files stay on the disk. */
export async function destroyEntities(seed: StashSeeder) {
  await seed.jobsDone();
  const scenes = (await seed.all('scene')).map(({ id }) => ({ id }));
  await requestAll(seed.stash.graphql, gql.SeedSceneRemovalDocument, scenes);
  for (const kind of KINDS) for (const { id } of await seed.all(kind)) await seed.destroy(kind, id);
}

/** Refuses a Stash that holds anything. Gives the function that empties it again. */
export async function borrowStash(seed: StashSeeder) {
  const { stash, folder } = seed;
  const filters = async () =>
    (await stash.graphql.request(gql.SeedFiltersDocument, {})).findSavedFilters;
  const { endpoints, libraryFolders } = await readConfiguration(stash);
  if (libraryFolders.join() !== folder) {
    throw new Error(`STASH_LIBRARY must be this Stash's only library folder.`);
  }
  const { images } = new StashClient({ url: stash.url, apiKey: stash.graphql.server.apiKey });
  const counts = await Promise.all([
    ...KINDS.map((kind) => stash.count(kind)),
    images.find().count(),
  ]);
  if (counts.some(Boolean) || (await filters()).length > 0 || readdirSync(folder).length > 0) {
    throw new Error(
      `The Stash at ${stash.url}, or its library folder, holds data that this test did not create. ` +
        'The live tests delete everything when they end, so give them an empty Stash.',
    );
  }
  return async () => {
    await destroyEntities(seed);
    for await (const image of images.find()) await images.delete(image);
    await requestAll(stash.graphql, gql.SeedFilterRemovalDocument, await filters());
    for (const name of readdirSync(folder)) rmSync(join(folder, name), { recursive: true });
    await seed.setEndpoints(endpoints);
  };
}
