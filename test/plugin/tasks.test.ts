import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { packagePath } from '../../sidecar/lib/system/package.ts';
import { MAILBOX_ID } from '../../sidecar/plugin/protocol.ts';
import { answerTasks } from '../../sidecar/plugin/tasks.ts';
import * as gql from '../../sidecar/servers/stash/generated.ts';
import { faults, serversForTest } from '../support/servers.ts';

describe('a task button', () => {
  /** Runs the built script as Stash does. The sidecar gets its turn whenever the script sleeps. */
  function press(sidecar) {
    let letter;
    const result = runInNewContext(readFileSync(packagePath('dist/plugin/tasks.js'), 'utf8'), {
      input: { Args: { task: 'sync' } },
      log: { Info() {} },
      util: { Sleep: () => (letter = sidecar(letter)) },
      gql: {
        Do(_, variables) {
          letter = variables.letter ?? letter;
          return { configuration: { plugins: { [variables.id]: letter } } };
        },
      },
    });
    return { result, letter };
  }

  it('ends with the answer', () => {
    const { result } = press(({ id, task }) => ({ id, answer: `Started ${task}.` }));
    expect(result).toEqual({ Output: 'Started sync.' });
  });

  it('says that Steward is not running, and withdraws its request', () => {
    const { result, letter } = press((unread) => unread);
    expect(result.Error).toContain('Steward is not running');
    expect(letter.task).toBeUndefined();
  });
});

describe('answerTasks', () => {
  async function setup({ isWaiting = true } = {}) {
    const { stash } = await serversForTest({ boxes: 0 });
    const job = {
      id: '1',
      status: 'RUNNING',
      description: 'Running plugin task: Apply safe changes',
    };
    if (isWaiting)
      stash.inject(
        faults.rewrite(({ data }) => (data.jobQueue = [job])),
        { on: 'PluginJobs' },
      );
    const onTask = vi.fn(() => 'Queued.');
    const log = { info: vi.fn(), warn: vi.fn() };
    const stop = new AbortController();
    const answering = answerTasks(stash.client, { onTask, log, signal: stop.signal, interval: 5 });
    onTestFinished(() => (stop.abort(), answering));
    const { graphql } = stash.client;
    const ask = (task) =>
      graphql.request(gql.ConfigurePluginDocument, { id: MAILBOX_ID, settings: { id: 'a', task } });
    const mailbox = () =>
      expect.poll(
        async () =>
          (await graphql.request(gql.PluginSettingsDocument, { id: MAILBOX_ID })).configuration
            .plugins[MAILBOX_ID],
      );
    return { stash, onTask, log, ask, mailbox };
  }

  it('starts one run, even if its first answer is lost', async () => {
    const { stash, onTask, ask, mailbox } = await setup();
    stash.inject(faults.htmlPage(), { on: 'ConfigurePlugin', after: 1, times: 1 });
    await ask('apply');
    await mailbox().toEqual({ id: 'a', answer: 'Queued.' });
    expect(onTask.mock.calls).toEqual([['apply', { filter: {} }]]);
  });

  it('starts nothing for a request that a cancelled task left behind', async () => {
    const { onTask, ask, mailbox } = await setup({ isWaiting: false });
    await ask('apply');
    await mailbox().toHaveProperty('error');
    expect(onTask).not.toHaveBeenCalled();
  });

  it('starts nothing but what the buttons offer', async () => {
    const { onTask, ask, mailbox } = await setup();
    await ask('undo');
    await mailbox().toHaveProperty('error');
    expect(onTask).not.toHaveBeenCalled();
  });

  it('carries on after a restart of Stash, with one warning', async () => {
    const { stash, log, ask, mailbox } = await setup();
    await stash.stop();
    await vi.waitFor(() => expect(log.warn).toHaveBeenCalled(), 20_000);
    await stash.start();
    await ask('sync');
    await mailbox().toHaveProperty('answer');
    expect(log.warn).toHaveBeenCalledOnce();
  });
});
