import { expect, it } from 'vitest';
import { JobError } from '../../sidecar/client/index.ts';
import { faults } from '../support/servers.ts';
import { clientForTest } from './support.ts';

/** Has Stash tell these states of a job, one for each request, and then the truth. */
function telling(server, ...states) {
  const tell = ({ data }) => {
    const state = states.shift();
    data.result = state === null ? null : { ...data.result, ...state };
  };
  server.inject(faults.rewrite(tell), { on: 'FindJob' });
}

it('scans and generates, and then reads what the jobs made', async () => {
  const { stash, server } = await clientForTest();
  const path = server.seed.writeVideo({ path: 'kites.mp4', duration: 60 });
  await (await stash.scan({ paths: [server.library] })).wait();
  const scene = await stash.scenes.find().first();
  expect(scene.files).toMatchObject([{ path, duration: 60, fingerprints: [{ type: 'oshash' }] }]);

  const job = await stash.generate({ phashes: true, sceneIDs: [scene.id] });

  expect(await job.wait()).toMatchObject({ id: job.id, status: 'FINISHED' });
  const { fingerprints } = (await stash.scenes.get(scene)).files[0];
  expect(fingerprints.map(({ type }) => type)).toContain('phash');
});

it('follows each new state, once', async () => {
  const { stash, server } = await clientForTest();
  const job = await stash.scan();
  await server.seed.jobsDone();
  const running = (progress) => ({ status: 'RUNNING', progress });
  telling(server, { status: 'READY' }, running(0.5), running(0.5), running(0.9));

  const seen = [];
  for await (const { status } of job.follow()) seen.push(status);

  expect(seen).toEqual(['READY', 'RUNNING', 'RUNNING', 'FINISHED']);
});

it.each([
  ['job-failed', [{ status: 'FAILED', error: 'no ffmpeg' }]],
  ['job-cancelled', [{ status: 'STOPPING' }, { status: 'CANCELLED' }]],
  ['job-lost', [{ status: 'RUNNING' }, null]],
  ['job-lost', [{ status: 'RUNNING' }, { status: 'FINISHED', addTime: '2040-01-01T00:00:00Z' }]],
])('throws %s for %j', async (code, states) => {
  const { stash, server } = await clientForTest();
  const job = await stash.scan();
  telling(server, ...states);

  const error = await job.wait().catch((thrown) => thrown);

  expect([error instanceof JobError, error.code]).toEqual([true, code]);
});

it('stops waiting at a signal, and cancels only a job that has not ended', async () => {
  const { stash, server } = await clientForTest();
  const job = await stash.scan();
  await server.seed.jobsDone();
  await expect(job.wait({ signal: AbortSignal.abort('enough') })).rejects.toBe('enough');
  telling(server, { status: 'RUNNING' });
  server.forget();

  await job.cancel();
  expect(server.callsTo('stopJob')).toEqual([{ job_id: job.id }]);
  await job.cancel();
  expect(server.mutations).toHaveLength(1);
});
