// The built Steward, as a process of its own.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import { text } from 'node:stream/consumers';
import { packagePath } from '../../sidecar/lib/system/package.ts';
import { secondsFor } from './figures.ts';

export const MAIN = packagePath('dist', 'sidecar', 'cli', 'main.js');

/** What probe.js tells. Memory is in bytes, and requests are by origin. */
export interface Usage {
  requests: Record<string, number>;
  peak: number;
  resident: number;
  cpuSeconds: number;
}

export type Environment = Record<string, string>;

/** With BENCH_PROFILES set, each process leaves a CPU profile in that folder. */
export function launch(args: string[], env: Environment) {
  const profiles = process.env.BENCH_PROFILES;
  const child = fork(MAIN, args, {
    env: { PATH: process.env.PATH, ...env },
    cwd: tmpdir(),
    silent: true,
    execArgv: [
      ...['--import', new URL('probe.js', import.meta.url).href],
      ...(profiles ? ['--cpu-prof', `--cpu-prof-dir=${profiles}`] : []),
    ],
  });
  let usage: Usage;
  child.on('message', (told: Usage) => (usage = told));
  const ended = Promise.all([once(child, 'close'), text(child.stderr)]).then(([[code], said]) => {
    if (code !== 0) throw new Error(`steward ${args.join(' ')} failed: ${said.slice(-2000)}`);
    return usage;
  });
  return { child, ended };
}

export async function measureCommand(args: string[], env: Environment) {
  const { child, ended } = launch(args, env);
  child.stdout.resume();
  return { seconds: await secondsFor(() => ended), ...(await ended) };
}
