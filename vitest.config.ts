import { defineConfig } from 'vitest/config';
import { COMMON, temporaryFolderInMemory } from './test/support/config.ts';

const WINDOWS = 'test/files/windows.test.ts';
/** Long rounds of random faults and random input. */
const LONG = ['test/faults/*.test.ts', 'test/api/drive.test.ts', 'test/limits/fuzz.test.ts'];
const WITH_OWN_PROJECT = ['test/{browser,install}/**', WINDOWS, ...LONG];

const PROJECTS = [
  { name: 'unit', include: ['{sidecar,plugin}/**/*.test.{ts,tsx}'] },
  { name: 'integration', include: ['test/**/*.test.ts'], exclude: WITH_OWN_PROJECT },
  // It replaces Node's own modules, so it cannot share a process.
  { name: 'windows', include: [WINDOWS], isolate: true },
  // These wait for the others, so that Chromium and ffmpeg never compete for the cores.
  { name: 'browser', include: ['test/browser/*.test.ts'], sequence: { groupOrder: 1 } },
  { name: 'faults', include: LONG, sequence: { groupOrder: 2 } },
];

export default defineConfig({
  test: {
    ...COMMON,
    // Loading the sidecar takes longer than most files' tests, so a worker loads it only once.
    isolate: false,
    maxWorkers: '100%',
    // With more room for new objects, less time goes into collecting garbage.
    execArgv: ['--max-semi-space-size=64', '--min-semi-space-size=64'],
    env: temporaryFolderInMemory(),
    testTimeout: 60_000,
    hookTimeout: 60_000,
    projects: PROJECTS.map((test) => ({ extends: true, test })),
  },
});
