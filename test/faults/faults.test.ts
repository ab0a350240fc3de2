import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { packagePath } from '../../sidecar/lib/system/package.ts';

const ROUNDS = [
  'upstream sync: edits meanwhile',
  'upstream apply: kill',
  'upstream apply: lost reply',
  'upstream apply: Stash restarts',
  'upstream apply: full data disk',
  'upstream apply: kill in a crowd',
  'upstream undo: kill',
  'upstream restore: kill',
  'move organize: kill',
  'across organize: kill',
  'across organize: full library disk',
  'mp4 tag: kill',
  'nfo export: kill',
  'nfo undo: kill',
  'upstream apply: 413',
  'upstream undo: repeated delivery',
  'move organize: 504',
  'mixed: late delivery, slow hook',
  'mixed: time-out, editing hook',
  'mixed: offline disk, moving hook',
];

it('comes out of a round of each mishap whole', { tags: ['ffmpeg'], timeout: 600_000 }, () => {
  const args = ['--seed', '1', '--rounds', String(ROUNDS.length), ...ROUNDS];
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--import', 'tsx', 'test/faults/main.ts', ...args],
    { cwd: packagePath(), encoding: 'utf8' },
  );

  const leftOut = stdout.match(/^Left out.*/gm) ?? [];
  for (const line of leftOut) console.warn(line);
  expect(status, stdout + stderr).toBe(0);
  const played = leftOut.length > 0 ? ROUNDS.length - 4 : ROUNDS.length;
  // In a crowd, `serve` may do the work before a command gets to its point.
  expect(stdout).toMatch(
    new RegExp(`${played} rounds, (${played}|${played - 1}) struck, 0 failed`),
  );
});
