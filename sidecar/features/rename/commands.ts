// namer's commands, with namer's flags.
import { Option } from 'commander';
import type { Commands } from '../../core/commands/commands.ts';
import type { Shell } from '../../core/commands/shell.ts';
import type { Services } from '../../core/services.ts';
import { InputError } from '../../model/errors.ts';
import type { Problem } from '../../model/run.ts';
import type { Settings } from './settings.ts';

interface RenameOptions {
  file?: string;
  dir?: string;
  many?: boolean;
  infos?: boolean;
  verbose?: boolean;
  dryRun?: boolean;
  configfile?: string;
}

const configFile = (): Option => new Option('-c, --configfile <file>').hideHelp();

export const commands: Commands<Services<Settings>> = (program, act) => {
  program
    .command('rename')
    .description(
      'identify videos and rename them in place, as namer does; "steward undo" takes it back',
    )
    .addOption(new Option('-f, --file <file>', 'one video').conflicts(['dir', 'many']))
    .option('-d, --dir <folder>', "a folder: its largest video is identified by the folder's name")
    .option('-m, --many', 'with -d: each video and each folder in it')
    .option('-i, --infos', 'use the NFO file beside the video, and ask no Stash-Box')
    .option('-v, --verbose', 'show the candidates and their reasons')
    .option('--dry-run', 'only show the new names')
    .addOption(configFile())
    .action(
      act(async (shell, options: RenameOptions) => {
        const { file, dir, many, infos: fromNfo, dryRun, verbose } = options;
        const path = pathOf(
          shell,
          file ?? dir,
          options,
          'Name a video with -f, or a folder with -d.',
        );
        const { rename } = await import('./rename.ts');
        const report = (problem: Problem): void => {
          shell.monitor.report(problem);
          if (problem.severity === 'error') shell.fail();
        };
        const as = file ? 'file' : many ? 'many' : 'folder';
        const result = await rename(
          await shell.steward(),
          { path, as, fromNfo, dryRun },
          { ...shell.monitor, report },
        );
        if (result.files.some(({ status }) => status === 'failed')) shell.fail();
        const words = await wordsFor(shell);
        shell.print(result, () => words.renamed(result, verbose));
      }),
    );
  program
    .command('suggest')
    .description('print the name that "rename" would give')
    .requiredOption('-f, --file <name>', 'the file need not exist')
    .option('-v, --verbose', 'show the candidates and their reasons')
    .addOption(configFile())
    .action(
      act(async (shell, options: RenameOptions) => {
        const path = pathOf(shell, options.file, options, '-f needs a name.');
        const { suggest } = await import('./rename.ts');
        const result = await suggest(await shell.steward(), path, shell.monitor);
        const words = await wordsFor(shell);
        if (!result.name || options.verbose)
          shell.terminal.stderr.write(`${words.suggestion(result)}\n`);
        shell.print(result, () => result.name ?? '');
      }),
    );
  program
    .command('hash')
    .description("print a video's duration, oshash and phash, as Stash computes them")
    .requiredOption('-f, --file <file>', 'the video')
    .action(
      act(async (shell, options: RenameOptions) => {
        const path = pathOf(shell, options.file, options, '-f needs a video.');
        const { hashVideo } = await import('./rename.ts');
        const hashes = await hashVideo(path, shell.monitor.signal);
        shell.print(hashes, () =>
          Object.entries(hashes)
            .map(([name, value]) => `${name}: ${String(value ?? 'none')}`)
            .join('\n'),
        );
      }),
    );
};

function pathOf(
  shell: Shell<Services<Settings>>,
  path: string | undefined,
  { configfile }: RenameOptions,
  usage: string,
): string {
  if (configfile !== undefined)
    throw new InputError(
      `Steward has settings of its own. Run "steward config import ${configfile}" once, and leave -c out.`,
    );
  if (!path) throw new InputError(usage);
  return shell.pathOf(path);
}

async function wordsFor(shell: Shell<Services<Settings>>) {
  const { RenameView } = await import('./output.ts');
  return new RenameView(shell.view.colors);
}
