import type { Commands } from '../../core/commands/commands.ts';
import { applyOption } from '../../core/commands/options.ts';
import { printable } from '../../core/commands/terminal.ts';
import { plural } from '../../model/collections.ts';
import type { PlexServices } from './services.ts';

const lines = (each: string[]): string => each.map(printable).join('\n');

export const commands: Commands<PlexServices> = (program, act) => {
  const plex = program.command('plex').description('serve your library to Plex');
  plex
    .command('url')
    .description('print the address to give Plex as a metadata provider')
    .option('--renew', 'make a new address; the old one stops working')
    .action(
      act(async (shell, options: { renew?: boolean }) => {
        const { url, advice } = (await shell.steward()).plex.address(options);
        shell.print({ url }, () => url ?? '');
        if (advice && shell.terminal.stderr.isTTY) shell.say(advice);
      }),
    );
  plex
    .command('push')
    .description('tell Plex what has changed in Stash, and propose URLs and ratings from Plex')
    .addOption(applyOption())
    .action(
      act(async (shell, options: { apply?: boolean }) => {
        await shell.run('plex', options);
      }),
    );
  plex
    .command('misses')
    .description('list the files that Plex asked about and got no match for')
    .option('--clear', 'forget them')
    .action(
      act(async (shell, { clear }: { clear?: boolean }) => {
        const { misses } = (await shell.steward()).plex;
        if (clear) {
          const cleared = misses.clear();
          shell.print({ cleared }, () => `Forgot ${plural(cleared, 'miss', 'misses')}.`);
          return;
        }
        const all = misses.list();
        const each = all.flatMap(({ file, message, candidates }) => [
          file,
          `  ${message}`,
          ...candidates.map(({ sceneId, path }) => `  scene ${sceneId}: ${path}`),
        ]);
        shell.print(all, () => lines(each) || 'No misses.');
      }),
    );
  plex
    .command('failures')
    .description('list the scenes that could not be pushed')
    .action(
      act(async (shell) => {
        const all = (await shell.steward()).plex.pushState.failures();
        const each = all.flatMap(({ sceneId, name, message, attempts }) => [
          `${name} (scene ${sceneId}, ${plural(attempts, 'attempt')})`,
          `  ${message}`,
        ]);
        shell.print(all, () => lines(each) || 'No failed pushes.');
      }),
    );
  plex
    .command('preview')
    .description('show what would be published of a scene')
    .argument('<scene>', 'its id: the number in the address of its page')
    .action(
      act(async (shell, sceneId: string) => {
        const { previewOf } = await import('../../shared/record/preview.ts');
        const { linesOf, whyWithheld } = await import('../../shared/record/preview-words.ts');
        const { stash, settings } = await shell.steward();
        const preview = await previewOf(stash, sceneId, settings.publish);
        const each = linesOf(preview).map(([label, values]) => `${label}: ${values.join(', ')}`);
        shell.print(preview, () => whyWithheld(preview) ?? lines(each));
      }),
    );
};
