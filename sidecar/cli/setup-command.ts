import type { Command } from 'commander';
import type { SetupFlags } from '../setup/setup.ts';
import type { CliAct } from './shell.ts';

const EXAMPLE = `
In a script, it asks nothing once a flag is given. Whatever has no flag keeps its value:
  STASH_API_KEY=… steward setup --stash-url http://nas:9999 --host 0.0.0.0 --path /data=/mnt/videos`;

export function setupCommand(program: Command, act: CliAct): void {
  program
    .command('setup')
    .description('ask how to reach Stash, check each answer, and write steward.yml')
    .option('--stash-url <address>', 'where you open Stash')
    .option(
      '--api-key <key>',
      "Stash's API key; STASH_API_KEY keeps it out of your shell's history",
    )
    .option('--host <address>', 'what Steward listens on: 0.0.0.0 lets other computers reach it')
    .option('--port <number>', 'the port that Steward listens on')
    .option('--steward-url <address>', 'where Stash reaches Steward')
    .option('--public-url <address>', 'where browsers reach Steward')
    .option(
      '--path <stash=here...>',
      'a library folder as Stash sees it, and as this computer does',
    )
    .option('-y, --yes', 'ask nothing, and take the offered answers')
    .addHelpText('after', EXAMPLE)
    .action(
      act(async (shell, flags: SetupFlags) => {
        const { setUp } = await import('../setup/setup.ts');
        const { nextStepsInWords } = await import('../setup/next-steps.ts');
        const result = await setUp(shell, flags);
        shell.print(result, () => nextStepsInWords(result));
      }),
    );
}
