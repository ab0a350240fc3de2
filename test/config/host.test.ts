import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pino } from 'pino';
import { expect, it, onTestFinished } from 'vitest';
import { readInstances } from '../../sidecar/app/settings/instances.ts';
import { InstanceHost } from '../../sidecar/serve/host.ts';
import { PluginSettingsDocument } from '../../sidecar/servers/stash/generated.ts';
import { faults, serversForTest } from '../support/servers.ts';
import { command, folderForTest, QUICK } from '../support/steward.ts';

const accessTo = ({ url, apiKey }) => ({ stash: { url, api_key: apiKey } });

/** Serves a steward.yml, which is written as JSON. */
async function hosting(values, folder = folderForTest()) {
  const file = join(folder, 'steward.yml');
  const write = (more) =>
    writeFileSync(file, JSON.stringify({ port: 0, data: 'data', ...values, ...more }));
  write();
  const logged = [];
  const log = pino({}, { write: (line) => logged.push(JSON.parse(line).msg) });
  const host = new InstanceHost({ env: {}, folder, read: readInstances, log, ...QUICK });
  onTestFinished(() => host.stop());
  const { url } = await host.start();
  const stewardOf = (name) => host.stewards.find((each) => each.name === name);
  async function call(name, method, path, body = undefined) {
    const headers = { Authorization: `Bearer ${stewardOf(name).token}` };
    const response = await fetch(`${url}/api/v1${path}`, {
      method,
      headers,
      body: JSON.stringify(body),
    });
    return response.json();
  }
  return { host, url, folder, file, write, logged, stewardOf, call };
}

async function tokenIn({ client }) {
  const { configuration } = await client.graphql.request(PluginSettingsDocument, { id: 'steward' });
  return configuration.plugins.steward?.token;
}

it('gives each instance its own data, token and plugin, and one rate for an endpoint', async () => {
  const [a, b] = [await serversForTest(), await serversForTest()];
  const { endpoint, apiKey } = a.box;
  await b.stash.seed.setEndpoints([{ name: 'Shared', endpoint, apiKey, perMinute: 50_000 }]);
  const instances = { a: accessTo(a.stash), b: { ...accessTo(b.stash), tags: ['Night'] } };
  const { stewardOf, call, logged, folder } = await hosting({ instances });
  await expect
    .poll(() => logged.filter((line) => line.startsWith('The plugin is installed')))
    .toHaveLength(2);
  expect([await tokenIn(a.stash), await tokenIn(b.stash)]).toEqual([
    stewardOf('a').token,
    stewardOf('b').token,
  ]);

  await expect.poll(async () => (await call('b', 'GET', '/proposals')).total).toBe(1);
  expect((await call('a', 'GET', '/proposals')).total).toBe(0);
  expect((await command(['review', '--json', '--instance', 'b'], {}, folder)).json()).toHaveLength(
    1,
  );
  expect((await command(['review'], {}, folder)).code).toBe(2);
  const shown = await command(['config', 'show'], {}, folder);
  expect(shown.stdout).toContain('instances.b.stash.api_key: "(hidden)"');

  const queueOf = async (name) => (await stewardOf(name).endpoints.list())[0].box.graphql.queue;
  await queueOf('b');
  expect(await queueOf('a')).toBe(await queueOf('b'));
});

it("keeps to the lowest rate in Steward's settings, even with a client from before it", async () => {
  const [a, b] = [await serversForTest(), await serversForTest()];
  const { endpoint, apiKey } = a.box;
  await b.stash.seed.setEndpoints([{ name: 'Shared', endpoint, apiKey, perMinute: 0 }]);
  const instances = (perMinute) => ({
    a: accessTo(a.stash),
    b: { ...accessTo(b.stash), endpoints: [{ endpoint, max_requests_per_minute: perMinute }] },
  });
  const { host, write, stewardOf } = await hosting({ instances: instances(200) });
  const [{ box }] = await stewardOf('a').endpoints.list();
  await expect.poll(() => box.graphql.queue.perMinute).toBe(200);

  write({ instances: instances(12) });
  await host.reload();
  await expect.poll(() => box.graphql.queue.perMinute).toBe(12);

  write({ instances: { a: accessTo(a.stash) } });
  await host.reload();
  await expect.poll(() => box.graphql.queue.perMinute).toBeGreaterThan(200);
});

it('serves the others while one is down, refuses its key, or has no usable folder', async () => {
  const [up, down, locked] = [
    await serversForTest(),
    await serversForTest(),
    await serversForTest(),
  ];
  await down.stash.stop();
  const { stewardOf, logged, call } = await hosting({
    instances: {
      down: accessTo(down.stash),
      locked: accessTo({ url: locked.stash.url, apiKey: 'wrong' }),
      broken: { ...accessTo({ url: `${up.stash.url}/other` }), data: 'steward.yml' },
      up: accessTo(up.stash),
    },
  });
  const { id } = await call('up', 'POST', '/runs', { kind: 'sync' });
  await expect.poll(() => stewardOf('up').runs.get(id).state).toBe('done');
  await expect.poll(() => logged.join('\n')).toMatch(/set `instances.locked.stash.api_key`/);
  expect(logged.join('\n')).toMatch(/"broken" is not served/);

  await down.stash.start();
  await expect.poll(() => tokenIn(down.stash)).toBe(stewardOf('down').token);
});

it('follows the file and its includes, and keeps the old settings through a bad one', async () => {
  const { stash } = await serversForTest();
  const { folder, file, write, stewardOf, call, logged } = await hosting({
    ...accessTo(stash),
    watch_config: true,
  });
  const steward = stewardOf();
  const refusal = async () => (await call(undefined, 'GET', '/settings')).refusal;

  write({ includes: 'more.yml', sync: { pictures: true } });
  await expect.poll(refusal).toMatch(/includes.0: cannot read/);
  expect(steward.settings.sync.pictures).toBe(false);
  expect(logged.join()).toMatch(/not reloaded, so the old ones stay/);

  writeFileSync(join(folder, 'more.yml'), 'schedules: {sync: {interval: 1s}}');
  await expect
    .poll(() => steward.runs.kinds().find(({ kind }) => kind === 'sync').last?.trigger)
    .toBe('schedule');
  expect([await refusal(), steward.settings.sync.pictures]).toEqual([null, true]);

  writeFileSync(file, '');
  await expect.poll(refusal).toMatch(/steward.yml has become empty/);
  write({ includes: 'more.yml' });
  await expect.poll(refusal).toBe(null);
  writeFileSync(join(folder, 'more.yml'), '\n');
  await expect.poll(refusal).toMatch(/more.yml has become empty/);

  rmSync(file);
  await expect.poll(refusal).toMatch(/no such file/);
  expect(stewardOf()).toBe(steward);
});

it('adds, moves and removes instances on a reload, without waiting for a Stash that hangs', async () => {
  const [a, b, c] = [await serversForTest(), await serversForTest(), await serversForTest()];
  b.stash.inject(faults.hang());
  const { host, write, stewardOf } = await hosting({
    instances: { a: accessTo(a.stash), b: accessTo(b.stash) },
  });
  const [kept, { token }] = [stewardOf('a'), stewardOf('b')];

  write({ instances: { a: accessTo(a.stash), b: accessTo(c.stash) } });
  await host.reload();
  await expect.poll(() => tokenIn(c.stash)).toBe(token);
  expect(stewardOf('a')).toBe(kept);

  write({ instances: { b: accessTo(c.stash) } });
  await host.reload();
  expect(host.stewards.map(({ name }) => name)).toEqual(['b']);
  await b.stash.stop();
});

it('stays on its port when the new one is taken', async () => {
  const { stash } = await serversForTest();
  const { host, write, url, stewardOf } = await hosting(accessTo(stash));
  write({ port: new URL(stash.url).port });
  await host.reload();
  expect(stewardOf().configuration.refusal).toMatch(/is in use/);
  await expect.poll(async () => (await fetch(`${url}/health`)).status).toBe(200);
});

it("does not serve an instance on a copy of another one's data", async () => {
  const [a, b] = [await serversForTest(), await serversForTest()];
  const first = await hosting({ instances: { a: accessTo(a.stash) } });
  await first.host.stop();
  const folderOf = (name) => join(first.folder, 'data', 'instances', name);
  cpSync(folderOf('a'), folderOf('b'), { recursive: true });
  const { host, logged } = await hosting(
    { instances: { a: accessTo(a.stash), b: accessTo(b.stash) } },
    first.folder,
  );
  expect([host.stewards.length, logged.join()]).toEqual([1, expect.stringContaining('is a copy')]);
});
