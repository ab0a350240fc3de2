import type { Commands } from '../../core/commands/commands.ts';
import { applyOption } from '../../core/commands/options.ts';
import { runOutput, type OutputFlags } from '../../shared/record/output-command.ts';
import { folderOf, withSceneChoice } from '../../shared/scenes/flags.ts';

export const commands: Commands = (program, act) => {
  const nfo = program
    .command('nfo')
    .description('work with the NFO files of Kodi, Jellyfin, Emby and namer');

  nfo
    .command('import')
    .description('propose what the NFO files beside your videos say')
    .option('--path <folder>', 'only the scenes in this folder, or below it')
    .addOption(applyOption())
    .action(
      act(async (shell, { path, apply }: { path?: string; apply?: boolean }) => {
        await shell.run('nfo-import', { path: folderOf(shell, path), apply });
      }),
    );

  withSceneChoice(nfo.command('export'))
    .description('write an NFO file and artwork beside each video')
    .option('--overwrite', 'also replace files that Steward did not write, or that were edited')
    .option('--apply', 'write the files; without it, this only lists them')
    .action(act((shell, flags: OutputFlags) => runOutput(shell, 'nfo-export', flags)));
};
