import { defineConfig } from 'vitest/config';
import { COMMON } from './test/support/config.ts';

// The contract suite, on real servers. Any other test under test/ runs on them when it is named.
const namesTests = process.argv.some((argument) => /^(\.\/)?test\//.test(argument));

export default defineConfig({
  test: {
    ...COMMON,
    include: [namesTests ? 'test/**/*.test.ts' : 'test/contract/**/*.test.ts'],
    env: { STEWARD_LIVE_TESTS: '1' },
    // There is one Stash, and each test has it to itself.
    fileParallelism: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
