import { createHash } from 'node:crypto';
import { strToU8, zipSync } from 'fflate';
import { afterEach, expect, it, onTestFinished } from 'vitest';
import {
  SeedPackageRemovalDocument,
  SeedScanDocument,
} from '../../sidecar/demo/generated/stash.ts';
import { Listener, reply } from '../../sidecar/demo/listener.ts';
import * as gql from '../../sidecar/servers/stash/generated.ts';
import { stash, useServers } from './support.ts';

useServers();

const id = 'steward-contract';
const request = (document, variables) => stash.client.graphql.request(document, variables);
const state = () => request(gql.PluginStateDocument, { id });
const installed = async () => (await state()).plugins?.find((plugin) => plugin.id === id)?.version;

/** A package source with one plugin, whose version can be changed. */
async function serveSource(offer: { version: string; sha256?: string }) {
  const listener = await new Listener(async ({ url }) => {
    const manifest = strToU8(`name: Contract\nversion: ${offer.version}\n`);
    const zip = Buffer.from(zipSync({ [`${id}.yml`]: manifest }, { mtime: '2026-01-02' }));
    const sha256 = createHash('sha256').update(zip).digest('hex');
    const entry = { id, name: 'Contract', date: '2026-01-02 03:04:05', path: 'p.zip', sha256 };
    if (url.pathname === '/p.zip') return reply(200, 'application/zip', zip);
    return reply(200, 'text/yaml', JSON.stringify([{ ...entry, ...offer }]));
  }).start();
  onTestFinished(() => listener.stop());
  return { listener, source: (lastSource = `${listener.url}/index.yml`) };
}

let lastSource;

async function install(source) {
  await request(gql.InstallPluginDocument, { id, source });
  await stash.seed.jobsDone();
}

afterEach(async () => {
  if (!(await installed())) return;
  await request(SeedPackageRemovalDocument, { packages: [{ id, sourceURL: lastSource }] });
});

it("replaces a plugin's settings as a whole", async () => {
  await request(gql.ConfigurePluginDocument, { id, settings: { a: '1', b: '2' } });
  await request(gql.ConfigurePluginDocument, { id, settings: { b: '3' } });
  expect((await state()).configuration.plugins).toEqual({ [id]: { b: '3' } });
});

it('installs a plugin from a source, and upgrades it', async () => {
  const offer = { version: '1.0.0' };
  const { source } = await serveSource(offer);
  await install(source);
  expect(await installed()).toBe('1.0.0');

  offer.version = '1.1.0';
  await install(source);
  expect(await installed()).toBe('1.1.0');
});

it('says nothing when an install fails', async () => {
  const { source } = await serveSource({ version: '1.0.0', sha256: '0'.repeat(64) });
  await install(source);
  expect(await installed()).toBeUndefined();
});

it('lists what a source offers, or says that it cannot reach it', async () => {
  const { listener, source } = await serveSource({ version: '1.0.0' });
  expect(await request(gql.AvailablePluginsDocument, { source })).toEqual({
    availablePackages: [{ package_id: id, version: '1.0.0' }],
  });
  await listener.stop();
  await expect(request(gql.AvailablePluginsDocument, { source })).rejects.toMatchObject({
    code: 'refused',
  });
});

it('calls a scan "Scanning..." among its jobs', async () => {
  const { graphql } = stash.client;
  const [id] = Object.values(await graphql.request(SeedScanDocument, {}));
  const { result } = await graphql.request(gql.FindJobDocument, { id });
  expect(result.description).toBe('Scanning...');
  await stash.seed.jobsDone();
});
