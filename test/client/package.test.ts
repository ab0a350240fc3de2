// The built client, imported by its public name in a process of its own.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { packagePath } from '../../sidecar/lib/system/package.ts';
import { clientExamples } from '../support/examples.ts';
import { clientForTest } from './support.ts';

async function run(script: string, env = {}) {
  const args = ['--input-type=module', '--eval', script];
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: packagePath(), env });
  return stdout.trim().split('\n');
}

it('prints what docs/reference/client.md says that its examples print', async () => {
  const { server } = await clientForTest();
  const { script, printed } = clientExamples();

  const lines = await run(script, { STASH_URL: server.url, STASH_API_KEY: server.apiKey });

  expect(printed.length).toBeGreaterThan(10);
  expect(lines).toEqual(printed);
});

it('exports the promised names, and loads no server or database code', async () => {
  const hook = `import { writeSync } from 'node:fs';
    export const load = (url, context, next) => (writeSync(1, url + '\\n'), next(url, context));`;
  const lines = await run(`
    import { register } from 'node:module';
    register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(hook)}`)});
    console.log(Object.keys(await import('stash-steward/client')).join(' '));`);
  const loaded = (pattern: RegExp) =>
    [...new Set(lines.flatMap((line) => pattern.exec(line)?.[1] ?? []))].sort();

  expect(lines.at(-1)).toBe(
    'InputError JobError NotFoundError RemoteError StashClient StewardError',
  );
  expect(loaded(/\/dist\/sidecar\/(.+)\//)).toEqual([
    'client',
    'lib/http',
    'lib/system',
    'model',
    'servers/stash',
  ]);
  expect(loaded(/.*\/node_modules\/([^/]+)/)).toEqual([
    'eventemitter3',
    'graphql',
    'graphql-request',
    'p-queue',
    'p-timeout',
  ]);
});
