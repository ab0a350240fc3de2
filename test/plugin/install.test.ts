import { strFromU8, unzipSync } from 'fflate';
import { load } from 'js-yaml';
import { describe, expect, it, onTestFinished } from 'vitest';
import { Listener, reply } from '../../sidecar/demo/listener.ts';
import { checkPlugin, installPlugin } from '../../sidecar/plugin/install.ts';
import { buildPackage } from '../../sidecar/plugin/package.ts';
import * as gql from '../../sidecar/servers/stash/generated.ts';
import { faults, serversForTest } from '../support/servers.ts';

const TOKEN = 'a-token-for-tests';

/** As much of `steward serve` as Stash sees. */
async function servePackage() {
  const listener = await new Listener(async ({ url }) => {
    const { index, zip } = steward.pluginPackage;
    return reply(200, 'application/octet-stream', url.pathname.endsWith('.yml') ? index : zip);
  }).start();
  onTestFinished(() => listener.stop());
  const port = Number(new URL(listener.url).port);
  const pluginPackage = buildPackage({ port });
  const steward = { pluginPackage, port, host: '127.0.0.1', token: TOKEN, log: { info() {} } };
  return { steward, listener };
}

async function setup() {
  const { stash } = await serversForTest({ boxes: 0 });
  const state = () => stash.client.graphql.request(gql.PluginStateDocument, { id: 'steward' });
  return { stash, state, ...(await servePackage()) };
}

describe('the package', () => {
  const manifestOf = (reach) => load(strFromU8(unzipSync(buildPackage(reach).zip)['steward.yml']));

  it('is the same for the same contents, and has a new version for others', () => {
    expect(buildPackage({ port: 9797 })).toEqual(buildPackage({ port: 9797 }));
    expect(buildPackage({ port: 9798 }).version).not.toBe(buildPackage({ port: 9797 }).version);
  });

  it('lets the page call the port, or else the public address alone', () => {
    expect(manifestOf({ port: 9000 }).ui.csp['connect-src']).toEqual(['http://*:9000']);
    const proxied = manifestOf({ port: 9000, publicUrl: 'https://example.com/steward/' });
    expect(proxied.ui.csp['connect-src']).toEqual(['https://example.com']);
  });
});

describe('installPlugin', () => {
  it('installs, and then has nothing to write', async () => {
    const { stash, state, steward } = await setup();
    await installPlugin(stash.client, steward);

    expect(await checkPlugin(stash.client, steward)).toBe(steward.pluginPackage.version);
    expect((await state()).configuration.plugins.steward).toMatchObject({
      token: TOKEN,
      port: steward.port,
    });
    stash.forget();
    await installPlugin(stash.client, steward);
    expect(stash.mutations).toEqual([]);
    expect(stash.requests).toHaveLength(1);
  });

  it("moves its own source with the port, and keeps the user's others", async () => {
    const { stash, state, steward } = await setup();
    const theirs = { name: 'Mine', url: 'http://127.0.0.1:1/index.yml', local_path: 'mine' };
    await stash.client.graphql.request(gql.SetPluginSourcesDocument, { sources: [theirs] });
    await installPlugin(stash.client, steward);
    const { steward: moved, listener } = await servePackage();

    await expect(checkPlugin(stash.client, moved)).rejects.toThrow('to upgrade it');
    await installPlugin(stash.client, moved);

    expect(await checkPlugin(stash.client, moved)).toBe(moved.pluginPackage.version);
    expect((await state()).configuration.general.pluginPackageSources).toEqual([
      theirs,
      { name: 'Steward', url: `${listener.url}/plugin/index.yml`, local_path: 'steward' },
    ]);
  });

  it('renews the token without installing again', async () => {
    const { stash, steward } = await setup();
    await installPlugin(stash.client, steward);
    const renewed = { ...steward, token: 'another' };
    await expect(checkPlugin(stash.client, renewed)).rejects.toThrow('another Steward');

    stash.forget();
    await installPlugin(stash.client, renewed);

    expect(stash.callsTo('configurePlugin')).toMatchObject([{ input: { token: 'another' } }]);
    expect(stash.mutations).toHaveLength(1);
    await expect(checkPlugin(stash.client, renewed)).resolves.toBeTruthy();
  });

  it('names the setting to change when Stash cannot reach Steward', async () => {
    const { stash, steward, listener } = await setup();
    await listener.stop();
    await expect(installPlugin(stash.client, steward)).rejects.toThrow('STEWARD_HOST=0.0.0.0');
    await expect(installPlugin(stash.client, { ...steward, url: listener.url })).rejects.toThrow(
      'STEWARD_URL',
    );
  });

  it('does not take another Steward for itself', async () => {
    const { stash, steward } = await setup();
    const { listener: other } = await servePackage();
    await expect(installPlugin(stash.client, { ...steward, url: other.url })).rejects.toThrow(
      'something else answers there',
    );
  });

  it('notices an install that failed in silence', async () => {
    const { stash, steward } = await setup();
    steward.pluginPackage.zip = Buffer.from('not what the index promised');
    await expect(installPlugin(stash.client, steward)).rejects.toThrow('did not install');
  });

  it('says when the user has switched the plugin off', async () => {
    const { stash, steward } = await setup();
    await installPlugin(stash.client, steward);
    stash.inject(
      faults.rewrite(({ data }) => (data.plugins[0].enabled = false)),
      { on: 'PluginState' },
    );
    await expect(checkPlugin(stash.client, steward)).rejects.toThrow('switched off');
  });
});
