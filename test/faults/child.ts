// The built `steward` as a process of its own, which stands still at each point of tripwire.js.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import type { Duplex } from 'node:stream';
import { text } from 'node:stream/consumers';
import { packagePath } from '../../sidecar/lib/system/package.ts';

export interface Point {
  when: 'before' | 'after';
  sort: 'query' | 'mutation' | 'file' | 'commit';
  name: string;
  /** Such as `after MoveFile 3`. It means the same in every run, however often Stash is polled. */
  label: string;
}

export interface Place {
  env: Record<string, string>;
  folder: string;
}

const TRIPWIRE = new URL('tripwire.js', import.meta.url).href;
/** In so short a life, optimising costs more than it saves. */
const UNOPTIMISED = ['--no-opt', '--no-wasm-tier-up', '--no-wasm-dynamic-tiering'];

export function assertOrderly(code: number, stderr: string) {
  const isOrderly = [0, 1].includes(code) && !/unexpected error|\n\s+at /.test(stderr);
  assert.ok(isOrderly, `It ended with ${code}, and no proper message:\n${stderr}`);
}

export function startChild(
  args: string[],
  { env, folder }: Place,
  atPoint: (point: Point) => unknown = () => undefined,
) {
  const child = spawn(
    process.execPath,
    [...UNOPTIMISED, '--import', TRIPWIRE, packagePath('dist/sidecar/cli/main.js'), ...args],
    { env, cwd: folder, stdio: ['ignore', 'ignore', 'pipe', 'pipe'] },
  );
  const kill = (signal: NodeJS.Signals = 'SIGKILL') => void child.kill(signal);
  const line = (child.stdio[3] as Duplex).on('error', () => undefined);
  const points: Point[] = [];

  async function follow() {
    const reports = createInterface({ input: line }).on('error', () => reports.close());
    for await (const report of reports) {
      const { when, sort, name } = JSON.parse(report);
      const count = points.filter((other) => other.when === when && other.name === name).length;
      const point = { when, sort, name, label: `${when} ${name} ${count + 1}` };
      points.push(point);
      await atPoint(point);
      line.write('.');
    }
  }
  const ended = Promise.all([once(child, 'exit'), text(child.stderr as Duplex), follow()])
    .then(([[code, signal], stderr]) => ({ code, wasKilled: signal === 'SIGKILL', stderr, points }))
    .finally(kill);
  return { kill, ended };
}
