import { pino } from 'pino';
import { expect, it, onTestFinished, vi } from 'vitest';
import { z } from 'zod';
import { folderForTest } from '../../test/support/folder.ts';
import { Store } from '../store/store.ts';
import { Runs } from './runs.ts';

/** Two processes on one data folder, with a kind of run that ends when the test says so. */
async function twoProcesses(traits = {}, settings = { schedules: {} }) {
  const folder = folderForTest();
  const running = [];
  const execute = (_, { signal }) =>
    new Promise((resolve, reject) => {
      running.push(() => resolve({ proposals: 0 }));
      signal.addEventListener('abort', () => reject(signal.reason));
    });
  const type = { kind: 'walk', label: 'Walk', options: z.strictObject({}), execute, ...traits };
  const logged = [];
  const log = pino({}, { write: (line) => logged.push(JSON.parse(line).msg) });
  const stores = [await Store.open(folder), await Store.open(folder)];
  const [service, command] = stores.map((store) => new Runs([type], store, log, () => settings));
  let stop;
  function start() {
    const stopping = new AbortController();
    const working = service.work(stopping.signal);
    stop = () => (stopping.abort(), working);
  }
  start();
  onTestFinished(async () => {
    await stop();
    for (const store of stores) store.close();
  });
  const states = () =>
    service
      .list(undefined, { offset: 0, limit: 9 })
      .items.map(({ state }) => state)
      .reverse();
  const until = (...expected) => vi.waitFor(() => expect(states()).toEqual(expected), 20_000);
  return { logged, service, command, running, until, store: stores[0], start, stop: () => stop() };
}

it('queues one request behind a run of another process, however often it is made', async () => {
  const { service, command, running, until } = await twoProcesses();
  const first = command.run('walk');
  expect(service.enqueue('walk', {}, 'task').id).toBe(service.enqueue('walk', {}, 'task').id);
  await until('running', 'queued');
  running[0]();
  await first;
  await until('done', 'running');
});

it('cancels a run of another process, and one that is queued', async () => {
  const { service, command, until } = await twoProcesses();
  const first = command.run('walk');
  service.cancel(service.enqueue('walk', {}, 'api').id);
  service.cancel('1');
  await first;
  await until('cancelled', 'cancelled');
});

it('stops a run of its own process at once', async () => {
  const execute = async (_, { signal }) => {
    command.cancel('1');
    signal.throwIfAborted();
    return { proposals: 0 };
  };
  const { command } = await twoProcesses({ execute });
  expect((await command.run('walk')).run.state).toBe('cancelled');
});

it('fails a run whose process died', async () => {
  const { store, until } = await twoProcesses();
  store.runs.add({ kind: 'walk', state: 'running', options: {}, trigger: 'command' });
  await until('failed');
});

it('refuses an unknown kind or option before queueing', async () => {
  const { service } = await twoProcesses();
  expect(() => service.enqueue('run', {}, 'api')).toThrow('There are: walk');
  expect(() => service.enqueue('walk', { fast: true }, 'api')).toThrow('fast');
});

it('starts a run again that a restart cut short, and keeps the queue', async () => {
  const { service, running, until, start, stop } = await twoProcesses();
  service.enqueue('walk', {}, 'api');
  await until('running');
  service.enqueue('walk', {}, 'task');
  await stop();
  await until('queued', 'queued');
  start();
  await until('running', 'queued');
  running[1]();
  await until('done', 'running');
});

it('leaves the rest of a run that only a person may ask for', async () => {
  const { service, until, stop } = await twoProcesses({ once: true });
  service.enqueue('walk', {}, 'api');
  await until('running');
  await stop();
  await until('cancelled');
});

it('tries a run once more after its process died, but not a third time', async () => {
  const { store, service, until } = await twoProcesses();
  const ended = [];
  service.onEnd(({ run }) => void ended.push(run.id));
  const run = { kind: 'walk', state: 'running', options: {}, trigger: 'schedule' };
  store.runs.add({ ...run, recovered: true });
  store.runs.add(run);
  await until('failed', 'running');
  expect(ended).toEqual(['1']);
});

it('queues a due run once for two processes, and passes over an idle kind', async () => {
  let isIdle = false;
  const schedules = { walk: { enabled: true, interval: '1h' } };
  const { service, command, until } = await twoProcesses({ isIdle: () => isIdle }, { schedules });
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  for (const idles of [false, false, true]) {
    isIdle = idles;
    for (const runs of [service, command]) runs.enqueueDue();
    vi.setSystemTime(Date.now() + 3_600_000);
  }
  await until('running');
});

it('does not log a full disk as a fault of its own', async () => {
  const full = Object.assign(new Error('database or disk is full'), { code: 'SQLITE_FULL' });
  const { command, logged } = await twoProcesses({ execute: () => Promise.reject(full) });
  await expect(command.run('walk')).rejects.toBe(full);
  expect(logged).toEqual(['Started.', full.message, 'Ended: failed.']);
});
