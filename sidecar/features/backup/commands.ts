import { Option } from 'commander';
import type { Commands } from '../../core/commands/commands.ts';
import type { BackupServices } from './services.ts';

const actions = (): Promise<typeof import('./command-actions.ts')> =>
  import('./command-actions.ts');

export const commands: Commands<BackupServices> = (program, act) => {
  program
    .command('backup')
    .description("zip Steward's data, without its secrets; it may be running meanwhile")
    .option('-o, --output <file>', 'a file or a folder; by default the folder for backups')
    .addOption(new Option('--list', 'only list the backups there are').conflicts('output'))
    .action(
      act(async (shell, { output, list }: { output?: string; list?: boolean }) => {
        const { backUp, listBackups } = await actions();
        await (list ? listBackups(shell) : backUp(shell, output));
      }),
    );

  program
    .command('restore')
    .description("put a backup in the place of Steward's data, having backed that up")
    .argument('<file>', 'a zip, or a name from "steward backup --list"')
    .option('--force', 'even if it seems to be a backup for another Stash, or lacks pictures')
    .action(
      act(async (shell, file: string, { force }: { force?: boolean }) =>
        (await actions()).restoreFrom(shell, file, force),
      ),
    );
};
