import type { Command } from 'commander';
import { FEATURES } from '../app/features.ts';
import type { Steward } from '../app/steward.ts';
import type { Commands } from '../core/commands/commands.ts';
import { demoCommand } from './demo-command.ts';
import { serveCommands } from './serve-commands.ts';
import { setupCommand } from './setup-command.ts';
import type { CliAct } from './shell.ts';

/** In the order of `steward --help`. */
export function addCommands(program: Command, act: CliAct): void {
  setupCommand(program, act);
  serveCommands(program, act);
  demoCommand(program, act);
  const features: readonly (object & { commands?: Commands<Steward> })[] = FEATURES;
  for (const { commands } of features) commands?.(program, act);
}
