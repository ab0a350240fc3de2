import { Option } from 'commander';
import type { Commands } from '../../core/commands/commands.ts';
import { runOptionsOf, withSceneChoice, type SceneFlags } from '../../shared/scenes/flags.ts';
import type { Placement } from './views.ts';

export const commands: Commands = (program, act) => {
  const command = program
    .command('organize')
    .alias('organise')
    .description("name and file your library's videos after a template")
    .option(
      '--template <text>',
      'such as "{studio}/{date} {title}.{ext}", below the library folder',
    )
    .addOption(
      new Option('--mode <mode>', 'link and copy leave the original').choices([
        'move',
        'link',
        'copy',
      ]),
    );
  withSceneChoice(command)
    .option('--apply', 'move the files; without it, you only see the plan')
    .action(
      act(async (shell, flags: SceneFlags) => {
        const { placementsInWords } = await import('./output.ts');
        const options = runOptionsOf(shell, flags);
        // The printed plan shows each file's problem, so problems are not reported separately.
        const monitor = { ...shell.monitor, report: undefined };
        const { run, details = [] } = await shell.runUnprinted('organize', options, monitor);
        const files = details as Placement[];
        shell.print({ ...run, files }, () => placementsInWords(shell.view, files, run));
      }),
    );
};
