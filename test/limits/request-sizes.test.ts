// A proxy gives up on any request for more than a few items. Each way to ask still finds them all.
import { expect, it, vi } from 'vitest';
import { StashClient } from '../../sidecar/client/index.ts';
import { DEFAULT_OPTIONS } from '../../sidecar/lib/http/client.ts';
import { generatePhashes } from '../../sidecar/servers/stash/phashes.ts';
import { scenesOfFilter } from '../../sidecar/servers/stash/saved-filters.ts';
import * as details from '../../sidecar/servers/stash/scene-details.ts';
import type { Logged } from '../support/front.ts';
import { faults, serversForTest } from '../support/servers.ts';

function itemsIn({ variables }: Logged) {
  const { page, ids } = variables as { page?: { per_page: number }; ids?: string[] };
  if (page?.per_page === -1) return Infinity;
  return ids?.length ?? page?.per_page ?? Object.keys(variables).length;
}

async function behindProxy() {
  const { stash } = await serversForTest();
  const scenes = await stash.seed.createMany(
    'scene',
    Array.from({ length: 60 }, () => ({ title: 'Kite Day', date: '2021-10-11' })),
  );
  await stash.seed.create('scene', { title: 'Harbour Walk' });
  stash.inject(faults.htmlPage(504), { on: (request) => itemsIn(request) > 7 });
  return { stash, client: stash.client, ids: scenes.map(({ id }) => id) };
}

const idsOf = (scenes) => scenes.map(({ id }) => id);

it('reads scenes by id, by page, by words and by their last edit', async () => {
  const { client, ids } = await behindProxy();
  expect([...(await details.readScenes(client, ids)).keys()]).toEqual(ids);
  const { total, scenes } = await details.scenePage(client, 2, 25);
  expect([total, idsOf(scenes)]).toEqual([61, ids.slice(25, 50)]);
  expect(idsOf(await details.searchScenes(client, 'kite', 40))).toEqual(ids.slice(20).reverse());
  const edited = [];
  for await (const page of details.recentlyUpdated(client)) edited.push(...idsOf(page));
  expect([edited.length, new Set(edited).size]).toEqual([61, 61]);
});

it('reads a saved filter', async () => {
  const { stash, client, ids } = await behindProxy();
  await stash.seed.saveFilter({ name: 'Kites', mode: 'SCENES', find_filter: { q: 'kite' } });
  expect(idsOf(await scenesOfFilter(client, 'Kites'))).toEqual(ids);
});

it.each(['date', 'title', 'random'])('lets a script find scenes sorted by %s', async (sort) => {
  const { stash, ids } = await behindProxy();
  // The client has no option for its pause before it tries again.
  vi.spyOn(DEFAULT_OPTIONS, 'backOff', 'get').mockReturnValue(1);
  const { scenes } = new StashClient({ url: stash.url, apiKey: stash.apiKey });
  const found = await scenes.find({}, { text: 'kite', sort, pageSize: 7 }).all();
  expect(idsOf(found).sort()).toEqual(ids.sort());
});

it('queues several jobs where a proxy refuses the list for one', async () => {
  const { stash } = await serversForTest();
  const ids = idsOf(await stash.seed.videos(['a.mp4', 'b.mp4', 'c.mp4', 'd.mp4']));
  stash.inject(faults.htmlPage(413), { on: (request) => itemsIn(request) > 2 });
  await generatePhashes(stash.client, ids);
  const taken = stash.mutations.filter((request) => itemsIn(request) <= 2);
  expect(taken.flatMap(({ variables }) => variables.ids)).toEqual(ids);
});
