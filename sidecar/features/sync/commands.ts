import type { Commands } from '../../core/commands/commands.ts';
import { applyOption } from '../../core/commands/options.ts';

export const commands: Commands = (program, act) => {
  program
    .command('sync')
    .description('propose what has changed on the Stash-Boxes since your entries were linked')
    .option('--full', 'check every linked entry, not only those that the Stash-Box lists as edited')
    .option('--fill', 'also offer the fields that are empty in your library')
    .addOption(applyOption())
    .action(
      act(async (shell, options: Record<string, boolean>) => {
        await shell.run('sync', options);
      }),
    );
};
