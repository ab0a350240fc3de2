// A real Steward, on a real SQLite file, beside the servers of one test.
import { join } from 'node:path';
import { pino } from 'pino';
import { onTestFinished } from 'vitest';
import { Steward } from '../../sidecar/app/steward.ts';
import { runProgram } from '../../sidecar/cli/program.ts';
import { serve } from '../../sidecar/serve/serve.ts';
import { folderForTest } from './folder.ts';
import { serversForTest, type ServerOptions } from './servers.ts';

export { folderForTest };

/** Retries come at once, and background work checks ten times as often. */
export const QUICK = { backOff: 1, pollInterval: (usual: number) => usual / 10 };

/** `settings` are as if from steward.yml, but only `steward` sees them; `command` reads `folder`. */
export async function stewardForTest({
  settings = {},
  ...options
}: ServerOptions & { settings?: object } = {}) {
  const servers = await serversForTest(options);
  const { url, apiKey } = servers.stash;
  const folder = folderForTest();
  const data = join(folder, 'data');
  const env = { STASH_URL: url, STASH_API_KEY: apiKey, STEWARD_DATA: data };
  const values = { stash: { url, api_key: apiKey }, data, port: 0, ...settings };
  const steward = await Steward.open({
    layers: [{ name: 'the test', values }],
    log: pino({ level: 'silent' }),
    ...QUICK,
  });
  onTestFinished(() => steward.close());
  return {
    ...servers,
    steward,
    folder,
    env,
    /** A run of any kind, as a command does it. */
    run: async (kind: string, runOptions = {}) => (await steward.runs.run(kind, runOptions)).run,
    proposals: (filter = {}) => steward.review.list(filter).items,
    /** The open changes, each with its proposal's `id` and `name`. */
    changes: (filter = {}) =>
      steward.review
        .list(filter)
        .items.flatMap(({ id, name, changes }) =>
          changes.map((change) => ({ id, name, ...change })),
        ),
    command: (...args: string[]) => command(args, env, folder),
  };
}

/** Runs `steward ARGS…` in this process. Unless told otherwise, it tries a request again at once. */
export async function command(
  args: string[],
  env: Record<string, string>,
  folder: string,
  timing = { backOff: 1 },
) {
  const output = { stdout: '', stderr: '' };
  const to = (name: keyof typeof output) => ({ write: (text: string) => (output[name] += text) });
  const code = await runProgram(
    args,
    { env, folder, stdout: to('stdout'), stderr: to('stderr') },
    timing,
  );
  return { code, ...output, json: () => JSON.parse(output.stdout) };
}

export const callerOf =
  (url: string, token: string) => async (method: string, path: string, body?: unknown) => {
    const headers = { Authorization: `Bearer ${token}` };
    const response = await fetch(`${url}/api/v1${path}`, {
      method,
      headers,
      body: JSON.stringify(body),
    });
    return { status: response.status, body: await response.json() };
  };

/** Serves until the test ends. `call` speaks to the API with the token. */
export async function serveForTest(steward: Steward) {
  const service = await serve(steward);
  onTestFinished(service.stop);
  return { ...service, call: callerOf(service.url, steward.token) };
}
