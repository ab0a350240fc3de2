import { Option } from 'commander';
import type { Commands } from '../../core/commands/commands.ts';
import type { BackupServices } from './services.ts';

const actions = (): Promise<typeof import('./command-actions.ts')> =>
  import('./command-actions.ts');

export const commands: Commands<BackupServices> = (program, act) => {
  program
    .command('backup')
    .description("save Steward's data as a zip, without its secrets; Steward may keep running")
    .option('-o, --output <file>', 'a file or a folder; by default the folder for backups')
    .addOption(new Option('--list', 'only list the existing backups').conflicts('output'))
    .action(
      act(async (shell, { output, list }: { output?: string; list?: boolean }) => {
        const { backUp, listBackups } = await actions();
        await (list ? listBackups(shell) : backUp(shell, output));
      }),
    );

  program
    .command('restore')
    .description("replace Steward's data with a backup; the current data is backed up first")
    .argument('<file>', 'a zip, or a name from "steward backup --list"')
    .option('--force', 'even if it seems to be a backup for another Stash, or lacks pictures')
    .action(
      act(async (shell, file: string, { force }: { force?: boolean }) =>
        (await actions()).restoreFrom(shell, file, force),
      ),
    );
};
