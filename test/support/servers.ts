// An empty Stash and its Stash-Boxes for one test: stand-ins, or real ones under `npm run test:live`.
import { randomUUID } from 'node:crypto';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { onTestFinished } from 'vitest';
import { Listener, type Handler } from '../../sidecar/demo/listener.ts';
import { StashBoxSeeder } from '../../sidecar/demo/seeding/stash-box.ts';
import { StashSeeder } from '../../sidecar/demo/seeding/stash.ts';
import { Tagger } from '../../sidecar/demo/seeding/tagger.ts';
import { stashBoxStandIn } from '../../sidecar/demo/stash-box/server.ts';
import type { Hook } from '../../sidecar/demo/stash/hooks.ts';
import { stashStandIn } from '../../sidecar/demo/stash/server.ts';
import { DEFAULT_OPTIONS } from '../../sidecar/lib/http/client.ts';
import { StashBox } from '../../sidecar/servers/stash-box/stash-box.ts';
import { Stash } from '../../sidecar/servers/stash/stash.ts';
import { Front } from './front.ts';
import { OtherPlugins } from './hooks.ts';
import { borrowStash, forwardTo, isLive, liveSetting } from './live.ts';

export * as faults from './faults.ts';
export { isLive };

export interface ServerOptions {
  /** How many Stash-Boxes Stash is set up with; one unless stated. Only the first can be real. */
  boxes?: number;
  /** The rate that Stash's settings give each of them; by default too high to matter. */
  perMinute?: number;
}

export type Servers = Awaited<ReturnType<typeof startServers>>;
export type TestStash = Servers['stash'];
export type TestBox = Servers['box'];

/** Retries come at once, so that tests of faults are quick. */
export const CLIENT_OPTIONS = { timeout: 30_000, backOff: 1 };

type Cleanups = (() => unknown)[];

export async function startServers({ boxes: count = 1, perMinute = 600_000 }: ServerOptions = {}) {
  const cleanups: Cleanups = [];
  const close = async () => {
    for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
  };
  try {
    const stash = await startStash(cleanups);
    const boxes = [];
    for (let index = 0; index < count; index += 1) {
      boxes.push(await startBox(cleanups, stash.seed, index, perMinute));
    }
    await stash.seed.setEndpoints(boxes.map((box) => box.access));
    return { stash, boxes, box: boxes[0], close };
  } catch (error) {
    await close();
    throw error;
  }
}

/** Servers that close when the running test ends. */
export async function serversForTest(options?: ServerOptions) {
  const servers = await startServers(options);
  onTestFinished(servers.close);
  return servers;
}

async function startStash(cleanups: Cleanups) {
  const apiKey = isLive ? liveSetting('STASH_API_KEY') : randomUUID();
  const library = isLive ? liveSetting('STASH_LIBRARY') : temporaryFolder(cleanups);
  const hooks = new Set<Hook>();
  const server = isLive
    ? liveSetting('STASH_URL')
    : stashStandIn({ apiKey, folder: library, hooks });
  const { front, directUrl, directOptions } = await open(cleanups, server);
  const seed = new StashSeeder(new Stash(directUrl, apiKey, directOptions), library);
  if (isLive) cleanups.push(await borrowStash(seed));
  const plugins = new OtherPlugins(seed, hooks);
  cleanups.push(() => plugins.removeAll());
  const client = new Stash(front.url, apiKey, CLIENT_OPTIONS);
  return Object.assign(front, { apiKey, library, seed, plugins, client });
}

async function startBox(
  cleanups: Cleanups,
  library: StashSeeder,
  index: number,
  perMinute: number,
) {
  const isReal = isLive && index === 0;
  const apiKey = isReal ? liveSetting('STASH_BOX_API_KEY') : randomUUID();
  const server = isReal ? liveSetting('STASH_BOX_URL') : stashBoxStandIn({ apiKey });
  const { front, directUrl, directOptions } = await open(cleanups, server);
  const [name, endpoint] = [`Box ${index + 1}`, `${front.url}/graphql`];
  const access = { name, endpoint, apiKey, perMinute };
  const direct = new StashBox({ ...access, endpoint: `${directUrl}/graphql` }, directOptions);
  const seed = new StashBoxSeeder(direct.graphql);
  if (isReal) cleanups.push(() => seed.clear());
  const tagger = new Tagger(library, direct, endpoint);
  const client = new StashBox(access, CLIENT_OPTIONS);
  return Object.assign(front, { name, endpoint, apiKey, access, seed, tagger, client });
}

/** Seeding takes the direct address, where no fault and no log is in the way. */
async function open(cleanups: Cleanups, server: string | Handler) {
  const isReal = typeof server === 'string';
  const direct = isReal ? undefined : await new Listener(server).start();
  const directUrl = direct?.url ?? String(server).replace(/\/*(graphql)?$/, '');
  const front = await new Front(isReal ? forwardTo(directUrl) : server).start();
  cleanups.push(() => Promise.all([front.stop(), direct?.stop()]));
  const directOptions = { ...DEFAULT_OPTIONS, fetch: isReal ? undefined : withoutNetwork(server) };
  return { front, directUrl, directOptions };
}

/** HTTP takes far longer than a stand-in's answer, and seeding is not what is under test. */
const withoutNetwork =
  (server: Handler): typeof fetch =>
  async (url, { method = 'GET', headers, body = '' } = {}) => {
    // As a real request does, this lets timers run, which a loop of reads may be waiting for.
    await setImmediate();
    const answer = await server({
      method,
      url: new URL(String(url)),
      headers: Object.fromEntries(new Headers(headers)),
      body: Buffer.from(String(body)),
    });
    return new Response(answer?.body, answer);
  };

function temporaryFolder(cleanups: Cleanups) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'steward-library-')));
  cleanups.push(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
