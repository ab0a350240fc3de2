// The real Steward, with its real UI, beside stand-ins that hold a fictional library.
import { randomUUID } from 'node:crypto';
import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Layer } from '../app/settings/layers.ts';
import { Steward } from '../app/steward.ts';
import type { Monitor } from '../model/run.ts';
import { pageAddressOf } from '../serve/doctor.ts';
import { serve } from '../serve/serve.ts';
import { StashBox } from '../servers/stash-box/stash-box.ts';
import { Stash } from '../servers/stash/stash.ts';
import { Listener, type Handler } from './listener.ts';
import { StashBoxSeeder } from './seeding/stash-box.ts';
import { StashSeeder } from './seeding/stash.ts';
import { Tagger } from './seeding/tagger.ts';
import { stashBoxStandIn } from './stash-box/server.ts';
import { stashStandIn } from './stash/server.ts';
import { Clock, DemoServers } from './story/servers.ts';
import { playStory } from './story/story.ts';

export interface Demo {
  url: string;
  token: string;
  /** Opens the UI, signed in. */
  link: string;
  steward: Steward;
  /** For changing the library or the Stash-Box behind Steward's back. */
  stage: DemoServers;
  /** Stops everything, and deletes the data. */
  stop: () => Promise<void>;
}

type Cleanups = (() => unknown)[];

/** High enough that the stand-in is never waited for. */
const PER_MINUTE = 60_000;

/** `layers` may choose the host, the port and the like; never the Stash or the data folder. */
export async function startDemo(layers: Layer[] = [], monitor: Monitor = {}): Promise<Demo> {
  const cleanups: Cleanups = [];
  const stop = async (): Promise<void> => {
    for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
  };
  try {
    const folder = realpathSync(mkdtempSync(join(tmpdir(), 'steward-demo-')));
    cleanups.push(() => rmSync(folder, { recursive: true, force: true }));
    const stage = await startServers(join(folder, 'videos'), cleanups);
    const { url, graphql } = stage.library.stash;
    const own = { stash: { url, api_key: graphql.server.apiKey }, data: join(folder, 'data') };
    const steward = await Steward.open({
      layers: [
        { name: 'the demo', values: { log_level: 'warn' } },
        ...layers,
        { name: 'the demo', values: own },
      ],
      isDemo: true,
    });
    cleanups.push(() => steward.close());
    const service = await serve(steward);
    cleanups.push(() => service.stop());
    await service.connected;
    await playStory(stage, steward, monitor);
    await service.installed;
    const link = pageAddressOf(steward, service.url);
    return { url: service.url, token: steward.token, link, steward, stage, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

async function startServers(folder: string, cleanups: Cleanups): Promise<DemoServers> {
  const listen = async (handler: Handler): Promise<string> => {
    const listener = await new Listener(handler).start();
    cleanups.push(() => listener.stop());
    return listener.url;
  };
  mkdirSync(folder);
  const [clock, apiKey] = [new Clock(), randomUUID()];
  const stashUrl = await listen(stashStandIn({ apiKey, folder, now: clock.now }));
  const endpoint = `${await listen(stashBoxStandIn({ apiKey, now: clock.now }))}/graphql`;
  const access = { name: 'Demo Box', endpoint, apiKey, perMinute: PER_MINUTE };
  const library = new StashSeeder(new Stash(stashUrl, apiKey), folder);
  await library.setEndpoints([access]);
  const box = new StashBox(access);
  return new DemoServers(library, new StashBoxSeeder(box.graphql), new Tagger(library, box), clock);
}
