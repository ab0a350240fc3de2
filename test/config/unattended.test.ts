import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { packagePath } from '../../sidecar/lib/system/package.ts';
import { folderForTest, serveForTest, stewardForTest } from '../support/steward.ts';

const runsOf = ({ runs }, kind) => runs.list(kind, { offset: 0, limit: 9 }).items;

it('has a kind of run for every schedule, which takes the options of a scheduled run', async () => {
  const { steward } = await stewardForTest();
  for (const kind of Object.keys(steward.settings.schedules))
    expect(steward.runs.enqueue(kind, {}, 'schedule').state).toBe('queued');
});

describe('events', () => {
  it('identifies the scenes of a scan, and only those', async () => {
    const { steward, stash } = await stewardForTest({
      settings: { schedules: { identify: { after_scan: true } } },
    });
    await stash.seed.video('old.mp4');
    await steward.runs.run('identify');
    await serveForTest(steward);
    await expect.poll(() => steward.store.memory('events').get('scenes')).toBe(1);

    await stash.seed.video('new.mp4');
    await expect
      .poll(() => runsOf(steward, 'identify')[0])
      .toMatchObject({
        trigger: 'event',
        state: 'done',
        result: { counts: { scenes: 1 } },
      });
  });

  it('imports a mapping file that changes, even while Steward is off', async () => {
    const folder = folderForTest();
    const settings = { mapping: { files: [folder] }, schedules: { mapping: { on_change: true } } };
    const { steward, stash, changes } = await stewardForTest({ settings });
    const { files } = await stash.seed.video('kites.mp4');
    const write = (title) =>
      writeFileSync(join(folder, 'a.yaml'), JSON.stringify({ [files[0].path]: { title } }));
    const { stop } = await serveForTest(steward);
    await expect.poll(() => steward.store.memory('events').get('mappings')).toBeTruthy();

    write('Kite Day');
    await expect.poll(changes).toMatchObject([{ incoming: 'Kite Day' }]);
    await stop();
    write('Kite Festival');
    await serveForTest(steward);
    await expect.poll(changes).toMatchObject([{ incoming: 'Kite Festival' }]);
  });
});

it('lets a browser name only folders within the library, or those that the owner named', async () => {
  const { steward, stash, command } = await stewardForTest();
  const { call } = await serveForTest(steward);
  const [library, outside] = [stash.seed.folder, folderForTest()];
  symlinkSync(outside, join(library, 'link'));
  const statusOf = async (values) => (await call('PATCH', '/settings', { values })).status;
  const naming = (file) => statusOf({ mapping: { files: [file] } });

  for (const file of [
    outside,
    join(library, 'link'),
    `${library}/..`,
    'maps',
    steward.store.folder,
  ])
    expect([file, await naming(file)]).toEqual([file, 400]);
  expect(await statusOf({ paths: [{ stash: library, local: library }] })).toBe(400);
  expect(await naming(join(library, 'maps'))).toBe(200);
  expect((await command('config', 'set', 'mapping.files', outside)).code).toBe(0);
  expect(await naming(join(outside, 'a.yaml'))).toBe(200);
});

describe('the process', () => {
  async function started({ env, folder }, ...flags) {
    const main = packagePath('dist', 'sidecar', 'cli', 'main.js');
    const child = spawn(process.execPath, [main, 'serve', ...flags], {
      cwd: folder,
      env: { ...env, STEWARD_PORT: '0' },
    });
    onTestFinished(() => void child.kill('SIGKILL'));
    let log = '';
    child.stderr.on('data', (text) => (log += text));
    const exited = once(child, 'exit');
    const says = (text) => expect.poll(() => log).toContain(text);
    await says('to review');
    return { child, says, exited };
  }

  it('takes its schedule from flags, reloads on SIGHUP, and logs to its files', async () => {
    const world = await stewardForTest();
    const { child, says, exited } = await started(
      world,
      '--update-days',
      'Monday,friday',
      '--update-times',
      '4:15',
    );
    const due = new Date(world.steward.store.memory('schedules').get('sync').due);
    expect([[1, 5].includes(due.getDay()), due.getMinutes()]).toEqual([true, 15]);

    writeFileSync(join(world.folder, 'steward.yml'), 'tags: [Night]');
    child.kill('SIGHUP');
    await expect.poll(world.proposals).toMatchObject([{ name: 'Night' }]);
    await says('Reloaded');
    child.kill('SIGTERM');
    expect(await exited).toEqual([0, null]);
    const { call } = await serveForTest(world.steward);
    expect((await call('GET', '/log?text=reloaded')).body).toMatchObject({ total: 1 });
  });

  it('finishes the write in flight on SIGTERM', async () => {
    const world = await stewardForTest();
    const { steward, stash, folder, proposals } = world;
    writeFileSync(join(folder, 'steward.yml'), 'tags: [Night]');
    const { child, exited } = await started(world);
    await expect.poll(proposals).toHaveLength(1);
    stash.inject(async (request, proceed) => {
      if (JSON.stringify(request).includes('tagCreate')) child.kill('SIGTERM');
      return proceed();
    });
    steward.runs.enqueue('apply', { filter: {} }, 'api');

    expect(await exited).toEqual([0, null]);
    expect(steward.history.batches().items).toMatchObject([{ steps: 1, unfinished: 0 }]);
  });
});
