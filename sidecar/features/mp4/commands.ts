import type { Commands } from '../../core/commands/commands.ts';
import { runOutput, type OutputFlags } from '../../shared/record/output-command.ts';
import { withSceneChoice } from '../../shared/scenes/flags.ts';

export const commands: Commands = (program, act) => {
  const tag = program
    .command('mp4')
    .description('work with the tags inside mp4 files')
    .command('tag')
    .description("write each scene's title, date, cast, cover and more into its mp4 files");
  withSceneChoice(tag)
    .option('--apply', 'tag the files; without it, this only lists them')
    .action(act((shell, flags: OutputFlags) => runOutput(shell, 'mp4-tag', flags)));
};
