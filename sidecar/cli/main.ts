#!/usr/bin/env node
import { reduceMemoryUse } from '../lib/system/memory-use.ts';
import { runProgram } from './program.ts';

reduceMemoryUse();

// A reader such as `head` may close the pipe early. That is not an error.
process.stdout.on('error', () => undefined);

const { argv, env, stdout, stderr } = process;
process.exitCode = await runProgram(argv.slice(2), {
  env,
  folder: process.cwd(),
  stdout,
  stderr,
  // Node opens it on first use.
  get stdin() {
    return process.stdin;
  },
});
