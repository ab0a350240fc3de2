// `npm run test:install`. It needs the npm registry, so `npm test` leaves it out.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { packagePath, VERSION } from '../../sidecar/lib/system/package.ts';
import { PluginStateDocument } from '../../sidecar/servers/stash/generated.ts';
import { clientExamples } from '../support/examples.ts';
import { serversForTest } from '../support/servers.ts';
import { run, USERS_ENV } from './npm.ts';

const SLOW = 15 * 60_000;

const SOURCES = {
  async tarball(folder: string) {
    const printed = await run(packagePath(), ['npm', 'pack', '--pack-destination', folder]);
    return join(folder, printed.split('\n').at(-1));
  },
  /** What is committed, not what is in the working folder. */
  async git() {
    const commit = await run(packagePath(), ['git', 'rev-parse', 'HEAD']);
    return `git+file://${packagePath()}#${commit}`;
  },
};

describe.each(Object.keys(SOURCES))('from %s', { timeout: 300_000 }, (from) => {
  let folder: string;
  let project: string;

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'steward-install-'));
    project = join(folder, 'project');
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
    const source = await SOURCES[from](folder);
    await run(project, ['npm', 'install', '--no-audit', '--prefer-offline', source]);
  }, SLOW);
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  /** Gives its standard output, and a way to stop it that gives the exit code. */
  function start(args: string[], env = {}) {
    const child = spawn(join(project, 'node_modules/.bin/steward'), args, {
      cwd: folder,
      env: { ...USERS_ENV, STEWARD_PORT: '0', ...env },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    const exited = once(child, 'exit');
    const stop = async () => (child.kill('SIGTERM'), (await exited)[0]);
    onTestFinished(stop);
    return { stdout: child.stdout, stop };
  }

  it('runs the demo', async () => {
    const demo = start(['demo', '--json']);
    let printed = '';
    for await (const line of createInterface(demo.stdout))
      if ((printed += line).endsWith('}')) break;
    const { url, token } = JSON.parse(printed);
    const get = (path) => fetch(url + path, { headers: { Authorization: `Bearer ${token}` } });

    expect((await (await get('/api/v1/proposals')).json()).total).toBeGreaterThan(10);
    for (const path of ['/', '/host.js', '/steward.js', '/api/v1/openapi.json'])
      expect([path, (await get(path)).status]).toEqual([path, 200]);
    expect(await demo.stop()).toBe(0);
  });

  it('installs its plugin into Stash', async () => {
    const { stash } = await serversForTest();
    const { graphql, url } = stash.seed.stash;
    const env = { STASH_URL: url, STASH_API_KEY: stash.apiKey, STEWARD_DATA: join(folder, 'data') };

    const serve = start(['serve'], env);

    await vi.waitFor(
      async () => {
        const { plugins, configuration } = await graphql.request(PluginStateDocument, {
          id: 'steward',
        });
        const { port, token } = configuration.plugins.steward;
        const index = await (await fetch(`http://127.0.0.1:${port}/plugin/index.yml`)).text();
        const { version } = plugins.find(({ id }) => id === 'steward');
        expect([version.startsWith(VERSION), index.includes(version)]).toEqual([true, true]);
        const headers = { Authorization: `Bearer ${token}` };
        expect((await fetch(`http://127.0.0.1:${port}/api/v1/overview`, { headers })).status).toBe(
          200,
        );
      },
      { timeout: 120_000, interval: 250 },
    );
    expect(await serve.stop()).toBe(0);
  });

  it("type-checks and runs the client's examples", async () => {
    const { stash } = await serversForTest();
    const { script, printed } = clientExamples();
    const mistakes = [
      "stash.scenes.update(scene, { titel: '' })",
      "stash.scenes.find({ organized: 'yes' })",
      'stash.scenes.add(scene, { parent_ids: [] })',
      'stash.images.create({})',
      'stash.tags.create({})',
      'scene.name',
    ].map((line) => `// @ts-expect-error\n${line};\n`);
    writeFileSync(join(project, 'examples.js'), script);
    writeFileSync(join(project, 'examples.ts'), script + mistakes.join(''));
    const types = ['--typeRoots', packagePath('node_modules/@types'), '--types', 'node'];
    const strictly = ['--noEmit', '--strict', '--module', 'nodenext', '--lib', 'es2023', ...types];

    await run(project, [packagePath('node_modules/.bin/tsc'), ...strictly, 'examples.ts']);
    const env = { STASH_URL: stash.url, STASH_API_KEY: stash.apiKey };
    expect((await run(project, ['node', 'examples.js'], env)).split('\n')).toEqual(printed);
  });
});
