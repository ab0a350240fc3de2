import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { onTestFinished } from 'vitest';
import type { Steward } from '../../sidecar/app/steward.ts';
import { createApp } from '../../sidecar/http/server.ts';
import { stopListening } from '../../sidecar/serve/listen.ts';
import { stewardForTest } from '../support/steward.ts';
import { connectAgent } from './plex-agent.ts';
import { PlexStandIn } from './plex-server.ts';

/** Answers requests, without `serve`'s background work, so that a test decides when that happens. */
export async function listenFor(...stewards: Steward[]) {
  const pluginPackage = { version: '', index: '', zip: Buffer.alloc(0) };
  const app = createApp(() => stewards.map((steward) => ({ steward, pluginPackage })));
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => stopListening(server));
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** A Steward that serves Plex, Plex's client of it, and a Plex to push to. */
export async function plexForTest({ plex: own = {}, ...settings }: Record<string, object> = {}) {
  const plex = new PlexStandIn(() => agent);
  await plex.listener.start();
  onTestFinished(() => plex.listener.stop());
  const access = { enabled: true, url: plex.listener.url, token: plex.token };
  const setup = await stewardForTest({
    boxes: 0,
    settings: { ...settings, plex: { ...access, ...own } },
  });
  const origin = await listenFor(setup.steward);
  const url = `${origin}/plex/${setup.steward.plex.secret.value}`;
  const agent = await connectAgent(url);
  const catchUp = () => setup.steward.plex.catchUp(new AbortController().signal);
  return { ...setup, plex, origin, url, agent, catchUp };
}

export const download = async (url = '') => Buffer.from(await (await fetch(url)).arrayBuffer());
