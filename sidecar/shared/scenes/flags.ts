// The flags that narrow a command to some of the library's scenes.
import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import type { Shell } from '../../core/commands/shell.ts';
import { InputError } from '../../model/errors.ts';

export interface SceneFlags {
  path?: string;
  filter?: string;
  scene?: string[];
}

export const withSceneChoice = (command: Command): Command =>
  command
    .option('--path <folder>', 'only the videos in this folder, or below it')
    .option('--filter <name>', "only the scenes of one of Stash's saved filters")
    .option('--scene <ids...>', 'only these scenes');

/** Turns a command's flags into the options of its run. */
export function runOptionsOf<Flags extends SceneFlags>(
  shell: Shell,
  { path, scene, ...rest }: Flags,
): Omit<Flags, 'path' | 'scene'> & { path?: string; ids?: string[] } {
  return { ...rest, path: folderOf(shell, path), ids: scene };
}

/** Makes `--path` absolute if it exists on this machine. Otherwise it may be Stash's path, and stays. */
export function folderOf(shell: Shell, path?: string): string | undefined {
  if (path === '') throw new InputError('--path needs a folder.');
  const local = path && shell.pathOf(path);
  return local && existsSync(local) ? local : path;
}
