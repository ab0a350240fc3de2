import type { Commands } from '../command.ts';
import { applyOption } from '../options/common.ts';

export const declareCommand: Commands = (program, act) => {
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
