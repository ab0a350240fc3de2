import { once } from 'node:events';
import type { Command } from 'commander';
import { printable } from '../core/commands/terminal.ts';
import type { CommandShell, CliAct } from './shell.ts';

interface ServeFlags {
  watchConfig?: boolean;
  updateDays?: string[];
  updateTimes?: string[];
}

const MARKS = { ok: '✓', warning: '!', failed: '✗' };

export function serveCommands(program: Command, act: CliAct): void {
  program
    .command('serve')
    .description(
      'start Steward: install its plugin in Stash, and serve its pages, API and schedules',
    )
    .option('--watch-config', 'reload steward.yml when it changes, as SIGHUP does')
    .option('--no-watch-config', 'do not reload it, even if the settings say so')
    .option('--update-days <days...>', 'the days of scheduled runs, such as monday friday')
    .option('--update-times <times...>', 'their local times, such as 03:00 15:30')
    .action(act(serveUntilStopped));

  program
    .command('doctor')
    .description(
      'test each connection between Steward, Stash and the Stash-Boxes, and say how to fix it',
    )
    .option('--link', "only print the address of Steward's own page, with the token in it")
    .action(
      act(async (shell, { link }: { link?: boolean }) => {
        const { runChecks, pageAddressOf } = await import('../serve/doctor.ts');
        if (link) {
          const address = pageAddressOf(await shell.steward());
          return shell.print({ link: address }, () => address);
        }
        const checks = await shell.fromEach(async (steward, isOneOfSeveral) =>
          (await runChecks(steward)).map((check) =>
            isOneOfSeveral ? { ...check, name: `[${steward.name}] ${check.name}` } : check,
          ),
        );
        const { green, yellow, red } = shell.view.colors;
        const colours = { ok: green, warning: yellow, failed: red };
        if (checks.some(({ status }) => status === 'failed')) shell.fail();
        shell.print({ checks }, () =>
          checks
            .map(
              ({ name, status, message }) =>
                `${colours[status](MARKS[status])} ${printable(`${name}: ${message}`)}`,
            )
            .join('\n'),
        );
      }),
    );
}

async function serveUntilStopped(shell: CommandShell, flags: ServeFlags): Promise<void> {
  const { flagLayer } = await import('../app/settings/layers.ts');
  const { InstanceHost } = await import('../serve/host.ts');
  const words = (values?: string[]): string[] | undefined =>
    values?.flatMap((each) => each.split(/[\s,]+/)).filter(Boolean);
  const layers = Object.entries({
    watch_config: flags.watchConfig,
    update_days: words(flags.updateDays),
    update_times: words(flags.updateTimes),
  }).flatMap(([key, value]) => (value === undefined ? [] : flagLayer(key, value)));

  const { signal } = shell.monitor;
  const stopped = signal.aborted ? Promise.resolve() : once(signal, 'abort');
  const host = new InstanceHost({
    env: shell.terminal.env,
    folder: shell.terminal.folder,
    read: (inputs) => shell.instances(inputs, layers),
  });
  const reload = (): void => void host.reload();
  // On Windows it means that the console was closed, which stops Steward.
  if (process.platform !== 'win32') process.on('SIGHUP', reload);
  try {
    const service = await host.start();
    await Promise.race([service.connected, stopped]);
    shell.print({ url: service.url }, () => '');
    await stopped;
  } finally {
    await host.stop();
    process.off('SIGHUP', reload);
  }
}
