// What can befall a command, and at which of its points.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Fault } from '../support/front.ts';
import { faults } from '../support/servers.ts';
import { callerOf } from '../support/steward.ts';
import { assertOrderly, startChild, type Point } from './child.ts';
import type { Dice } from './dice.ts';
import type { Job } from './jobs.ts';
import type { Rig } from './rig.ts';
import type { Hooks, Trial } from './trial.ts';

interface Scene {
  trial: Trial;
  dice: Dice;
  job: Job;
  args: string[];
  /** The point at which to strike. */
  label: string;
}

interface Mishap {
  weight: number;
  isPossible?: (rig: Rig, job: Job, hooks: Hooks) => boolean | undefined;
  /** How likely it is at that point. */
  at: (point: Point) => number;
  /** Runs the command to its end, and mends the world. Gives whether the point was reached. */
  befall: (scene: Scene) => Promise<boolean>;
}

const WEIGHTS = { query: 1, commit: 3, file: 5, mutation: 10 };
const anywhere = ({ sort }: Point) => WEIGHTS[sort];
const beforeWrites = ({ when, sort }: Point) => Number(when === 'before' && sort === 'mutation');

async function strike(
  { trial, args, label }: Scene,
  blow: (kill: () => void) => unknown,
  env = {},
) {
  const place = { ...trial.place, env: { ...trial.place.env, ...env } };
  const child = startChild(args, place, async (point) => {
    if (point.label === label) await blow(child.kill);
  });
  const { code, wasKilled, stderr, points } = await child.ended;
  if (!wasKilled) assertOrderly(code, stderr);
  await trial.rig.stash.idle();
  return points.some((point) => point.label === label);
}

const filling = (disk: 'data' | 'library') => async (scene: Scene) => {
  const { rig } = scene.trial;
  let makeRoom = () => {};
  return strike(scene, () => (makeRoom = rig.fill(rig.disks[disk]))).finally(() => makeRoom());
};

const byProxy = (weight: number, fault: Fault): Mishap => ({
  weight,
  at: beforeWrites,
  befall(scene) {
    const { stash } = scene.trial.rig;
    const arm = () => stash.inject(fault, { on: (each) => each.isMutation, times: 1 });
    return strike(scene, arm, { STASH_URL: stash.url });
  },
});

export const MISHAPS: Record<string, Mishap> = {
  kill: { weight: 12, at: anywhere, befall: (scene) => strike(scene, (kill) => kill()) },
  'kill in mid-request': {
    weight: 3,
    at: beforeWrites,
    befall: (scene) => strike(scene, (kill) => void setTimeout(kill, 2 + scene.dice.below(40))),
  },
  'lost reply': byProxy(3, faults.cutAfter()),
  '504': byProxy(2, faults.htmlPage(504)),
  '413': byProxy(1, faults.htmlPage(413)),
  'repeated delivery': byProxy(2, faults.repeated()),
  'Stash restarts': {
    weight: 2,
    isPossible: (rig) => rig.canRestart,
    at: beforeWrites,
    async befall(scene) {
      let restarted;
      const hasStruck = await strike(scene, () => {
        restarted = scene.trial.rig.restartStash();
        return sleep(scene.dice.below(100));
      });
      await restarted;
      return hasStruck;
    },
  },
  'full data disk': {
    weight: 3,
    isPossible: (rig) => rig.canMount,
    at: anywhere,
    befall: filling('data'),
  },
  'full library disk': {
    weight: 6,
    isPossible: (rig, job) => rig.canMount && job.writesFar,
    at: ({ sort }) => Number(sort === 'file'),
    befall: filling('library'),
  },
  'edits meanwhile': {
    weight: 3,
    // The hook would make an edit of the title out of each of them.
    isPossible: (_rig, _job, hooks) => !hooks.edits,
    // Not between the last read and its write, where Stash gives no way to keep an edit.
    at: ({ when, sort }) =>
      when === 'before' ? Number(sort === 'query') : 5 * Number(sort === 'mutation'),
    befall: (scene) => strike(scene, () => scene.trial.editInStash(scene.dice)),
  },
  'kill in a crowd': {
    weight: 2,
    isPossible: (_, job) => job.run !== undefined,
    at: (point) => (point.label.endsWith(' 1') ? anywhere(point) : 0),
    befall: inCrowd,
  },
};

/** `serve` and two commands set about the same work at one moment. Whichever gets there first dies. */
async function inCrowd({ trial, job, args, label }: Scene) {
  const isUndo = args[0] === 'undo';
  const run = isUndo ? { kind: 'undo', options: { batchId: '1' } } : job.run;
  const port = await freePort();
  const place = { ...trial.place, env: { ...trial.place.env, STEWARD_PORT: String(port) } };
  const token = await trial.withSteward((steward) => steward.token);
  const call = callerOf(`http://127.0.0.1:${port}`, token);

  const serve = startChild(['serve'], place);
  let hasEnded = false;
  void serve.ended.finally(() => (hasEnded = true));
  const queued = (async () => {
    while (!hasEnded && !(await call('GET', '/runs').catch(() => undefined))) await sleep(200);
    return (await call('POST', '/runs', run)).body;
  })();
  let hasStruck = false;
  const commands = [0, 1].map(() => {
    const child = startChild(isUndo ? [...args, '1'] : args, place, async (point) => {
      // Not at a commit, where the command would keep `serve` from starting.
      if (point.sort === 'query') await queued.catch(() => undefined);
      if (hasStruck || point.label !== label) return;
      hasStruck = true;
      child.kill();
    });
    return child.ended;
  });
  try {
    for (const { code, wasKilled, stderr } of await Promise.all(commands))
      assert.ok(wasKilled || code === 0, `A command failed beside the others:\n${stderr}`);
    let ended = await queued;
    while (['queued', 'running'].includes(ended.state))
      ended = (await sleep(200).then(() => call('GET', `/runs/${ended.id}`))).body;
    assert.equal(ended.state, 'done', `The run of serve failed: ${JSON.stringify(ended)}`);
  } finally {
    serve.kill('SIGTERM');
    const { code, stderr } = await serve.ended;
    assert.equal(code, 0, `serve did not end in order:\n${stderr}`);
  }
  return hasStruck;
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
