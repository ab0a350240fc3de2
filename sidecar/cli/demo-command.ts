import { once } from 'node:events';
import type { Command } from 'commander';
import type { CliAct } from './shell.ts';

const NOTICE = `This is the real Steward on a fictional library. Its Stash and Stash-Box are simulated;
your own are not touched. Press Ctrl+C to end the demo, which deletes its data.`;

export function demoCommand(program: Command, act: CliAct): void {
  program
    .command('demo')
    .description('try Steward on a fictional library; it needs no Stash')
    .action(
      act(async (shell) => {
        const { signal } = shell.monitor;
        const stopped = once(signal, 'abort');
        const { Inputs } = await import('../config/inputs.ts');
        const { flagLayer } = await import('../app/settings/layers.ts');
        const { readVariables } = await import('../app/settings/variables.ts');
        const { startDemo } = await import('../demo/demo.ts');
        const { env, folder } = shell.terminal;
        const { logLevel } = shell.options;
        const layers = [
          ...readVariables(new Inputs(env, folder), ['STEWARD_HOST', 'STEWARD_PORT']),
          ...(logLevel ? [flagLayer('log_level', logLevel)] : []),
        ];
        const { url, token, link, stop } = await startDemo(layers, shell.monitor);
        try {
          shell.say(NOTICE);
          shell.print({ url, token, link, standIns: true }, () => `\nOpen ${link}`);
          await stopped;
        } finally {
          await stop();
        }
      }),
    );
}
