import { Option } from 'commander';
import type { Commands } from '../../core/commands/commands.ts';
import type { Shell } from '../../core/commands/shell.ts';
import type { Services } from '../../core/services.ts';
import { plural } from '../../model/collections.ts';
import { InputError, StewardError } from '../../model/errors.ts';
import type { Settings } from './settings.ts';
import type { WatchStatus } from './views.ts';
import type { WatchFolder } from './watch-folder.ts';

const PATH = 'a file or folder, as "steward watch" lists it';

export const commands: Commands<Services<Settings>> = (program, act) => {
  const watch = program
    .command('watch')
    .description('list, retry and match the downloads in the watch folder');
  watch
    .command('list', { isDefault: true })
    .description('list what waits, is skipped or has failed, with reasons and candidates')
    .addOption(new Option('--status <status>').choices(['waiting', 'skipped', 'failed']))
    .action(
      act(async (shell, { status }: { status?: WatchStatus }) => {
        const { watchedInWords } = await import('./output.ts');
        const service = await open(shell);
        const list = await service.list(status, { offset: 0, limit: Infinity });
        shell.print(list, () => watchedInWords(shell.view.colors, list));
      }),
    );
  watch
    .command('retry')
    .description('try what has failed again now')
    .argument('[path]', `only ${PATH}`)
    .action(
      act(async (shell, path?: string) => {
        await shell.run('watch', path ? { path: shell.pathOf(path) } : { retry: true });
      }),
    );
  watch
    .command('match')
    .description('file a video as the scene that you name')
    .argument('<path>', PATH)
    .argument('<scene>', 'its id on a Stash-Box, or its URL')
    .action(
      act(async (shell, given: string, query: string) => {
        const { candidatesInWords } = await import('../../shared/matching/output.ts');
        const service = await open(shell);
        const path = shell.pathOf(given);
        const { candidates, problems } = await service.search(path, query);
        const [[only, another], [problem]] = [candidates, problems];
        if (only && !another) {
          await shell.run('watch', { path, pick: only.origin });
          return;
        }
        if (problem) throw new StewardError('unreachable', problem.message);
        if (only)
          shell.terminal.stderr.write(`${candidatesInWords(shell.view.colors, candidates)}\n`);
        throw new InputError(
          `"${query}" matches ${plural(candidates.length, 'scene')}. Give an id or a URL.`,
        );
      }),
    );
};

async function open(shell: Shell<Services<Settings>>): Promise<WatchFolder> {
  const { WatchFolder } = await import('./watch-folder.ts');
  return new WatchFolder(await shell.steward());
}
