import type { Command } from 'commander';
import type { Services } from '../services.ts';
import type { Shell } from './shell.ts';

/**
 * Wraps a command's function as a commander action. It gets the shell, then commander's arguments.
 */
export type Act<S = Services> = <Parameters extends unknown[]>(
  work: (shell: Shell<S>, ...parameters: Parameters) => Promise<void> | void,
) => (...parameters: Parameters) => Promise<void>;

/** Adds some commands to the program. Their file is loaded even for `--help`, so it imports little. */
export type Commands<S = Services> = (program: Command, act: Act<S>) => void;
