import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { startDemo, type Demo } from '../../sidecar/demo/demo.ts';
import { packagePath } from '../../sidecar/lib/system/package.ts';
import { ConflictReason } from '../../sidecar/model/proposal.ts';
import { serversForTest } from '../support/servers.ts';
import { folderForTest } from '../support/steward.ts';

describe('the demo', () => {
  let demo: Demo;
  const problems = [];
  const proposals = (filter = {}) => demo.steward.review.list(filter).items;
  const changes = () => proposals().flatMap((proposal) => proposal.changes);

  beforeAll(async () => {
    const report = (problem) => problems.push(problem);
    demo = await startDemo([{ name: 'the test', values: { port: 0 } }], { report });
  }, 120_000);
  afterAll(() => demo.stop());

  it('has something of every kind to review', () => {
    const all = (items, key) => [...new Set(items.flatMap((item) => item[key] ?? []))].sort();
    expect(problems).toEqual([]);
    expect(all(proposals(), 'source')).toEqual(['identify', 'mapping', 'upstream']);
    expect(all(proposals(), 'kind')).toEqual(['performer', 'scene', 'studio', 'tag']);
    expect(all(changes(), 'status')).toEqual(['conflict', 'fill', 'update']);
    expect(all(changes(), 'reason')).toEqual(ConflictReason.options.toSorted());
    expect(all(proposals({ source: 'identify' }), 'uncertain')).toEqual([false, true]);
  });

  it('can have its safe changes applied and undone', async () => {
    const library = () => demo.stage.library.all('performer');
    const before = await library();

    const applied = await demo.steward.changes.apply({ filter: {} });
    expect(applied).toMatchObject({ failed: 0, skipped: 0 });
    expect(await library()).not.toEqual(before);

    expect(await demo.steward.changes.undo({})).toMatchObject({ failed: 0, skipped: 0 });
    expect(await library()).toEqual(before);
  });
});

it("steward demo leaves the user's Stash and settings alone, and nothing behind", async () => {
  const { stash } = await serversForTest();
  const [folder, temporary] = [folderForTest(), folderForTest()];
  writeFileSync(join(folder, 'steward.yml'), 'this: [is broken');
  const own = { STASH_URL: stash.url, STASH_API_KEY: stash.apiKey, STEWARD_DATA: folder };
  const child = spawn(
    process.execPath,
    [packagePath('dist/sidecar/cli/main.js'), 'demo', '--json'],
    {
      cwd: folder,
      env: { ...own, STEWARD_PORT: '0', TMPDIR: temporary, TEMP: temporary },
      stdio: ['ignore', 'pipe', 'ignore'],
    },
  );
  onTestFinished(() => void child.kill());

  const { url, token, link } = JSON.parse(String(await once(child.stdout, 'data')));
  const headers = { Authorization: `Bearer ${token}` };
  const overview = await (await fetch(`${url}/api/v1/overview`, { headers })).json();
  child.kill('SIGINT');

  expect(await once(child, 'exit')).toEqual([0, null]);
  expect(link).toBe(`${url}/#token=${token}`);
  expect(overview.demo).toBe(true);
  expect(stash.requests).toEqual([]);
  expect(readdirSync(folder)).toEqual(['steward.yml']);
  expect(readdirSync(temporary)).toEqual([]);
}, 120_000);
