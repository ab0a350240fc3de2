// What the configurations for stand-ins and for real servers have in common.
import { existsSync, statfsSync } from 'node:fs';
import type { TestUserConfig } from 'vitest/node';
import { isSkipped, PROGRAMS } from './programs.ts';
import { SkipSummary } from './skip-summary.ts';

/** SQLite waits for the disk at each commit, so temporary folders go into memory where there is room. */
export function temporaryFolderInMemory(): Record<string, string> {
  const folder = '/dev/shm';
  if (process.platform !== 'linux' || process.env.TMPDIR || !existsSync(folder)) return {};
  const { bavail, bsize } = statfsSync(folder);
  return bavail * bsize > 2e9 ? { TMPDIR: folder } : {};
}

/** Only a test that fails waits this long, so it is ample for a busy machine. In milliseconds. */
const PATIENCE = 30_000;

export const COMMON = {
  expect: { poll: { timeout: PATIENCE } },
  reporters: ['default', new SkipSummary()],
  setupFiles: ['test/support/setup.ts'],
  restoreMocks: true,
  unstubEnvs: true,
  unstubGlobals: true,
  tags: PROGRAMS.map((program) => ({ name: program.tag, skip: isSkipped(program) })),
} satisfies TestUserConfig;
