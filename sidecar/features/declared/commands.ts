import type { Commands } from '../../core/commands/commands.ts';
import { applyOption } from '../../core/commands/options.ts';

export const commands: Commands = (program, act) => {
  program
    .command('declare')
    .description('propose the tags and studios that steward.yml declares')
    .addOption(applyOption())
    .action(
      act(async (shell, options: { apply?: boolean }) => {
        await shell.run('declare', options);
      }),
    );
};
