import type { Command } from 'commander';
import type { Shell } from '../../cli/shell.ts';

/** Makes a commander action of a command's work. Its further parameters are commander's own. */
export type Act = <Parameters extends unknown[]>(
  work: (shell: Shell, ...parameters: Parameters) => Promise<void> | void,
) => (...parameters: Parameters) => Promise<void>;

/** Adds some commands to the program. */
export type Commands = (program: Command, act: Act) => void;
