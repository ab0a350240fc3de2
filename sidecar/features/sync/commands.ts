import type { Commands } from '../../core/commands/commands.ts';
import { applyOption } from '../../core/commands/options.ts';

export const commands: Commands = (program, act) => {
  program
    .command('sync')
    .description('propose what has changed on the Stash-Boxes since your entries were linked')
    .option('--full', 'read every linked entry, and not only those that the edit feed names')
    .option('--fill', 'also offer the fields that are empty in your library')
    .addOption(applyOption())
    .action(
      act(async (shell, options: Record<string, boolean>) => {
        await shell.run('sync', options);
      }),
    );
};
