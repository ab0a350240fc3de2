import { InvalidArgumentError, Option } from 'commander';
import type { Commands } from '../../core/commands/commands.ts';
import type { Shell } from '../../core/commands/shell.ts';
import { printable } from '../../core/commands/terminal.ts';

const onOrOff = (name: string, description: string): Option =>
  new Option(`--${name} <state>`, description).choices(['on', 'off']);

function positionOf(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It counts from 1.');
  return Number(text);
}

export const commands: Commands = (program, act) => {
  const endpoints = program
    .command('endpoints')
    .description('list the Stash-Boxes, switch them on or off, and order them');
  endpoints
    .command('list', { isDefault: true })
    .description('list them in order of priority, and test the connection to each')
    .action(act(printEndpoints));
  endpoints
    .command('set')
    .description('change what one is used for, or its priority')
    .argument('<name>', 'its name or address, as in Stash')
    .addOption(onOrOff('sync', 'propose the changes made on it'))
    .addOption(onOrOff('identify', 'use it to identify scenes'))
    .option('--position <number>', '1 is the highest priority', positionOf)
    .action(
      act(
        async (
          shell,
          name: string,
          options: { sync?: string; identify?: string; position?: number },
        ) => {
          const steward = await shell.steward();
          const [sync, identify] = [options.sync, options.identify].map((state) =>
            state ? state === 'on' : undefined,
          );
          await steward.changeSettings({
            endpoints: await steward.endpoints.rearranged(name, { ...options, sync, identify }),
          });
          await printEndpoints(shell);
        },
      ),
    );
};

async function printEndpoints(shell: Shell): Promise<void> {
  const { checkEndpoints } = await import('./status.ts');
  const { NO_ENDPOINT } = await import('../../core/endpoints.ts');
  const items = await checkEndpoints(await shell.steward());
  const lines = items.map(({ name, endpoint, sync, identify, error }, index) => {
    const uses = `sync ${sync ? 'on' : 'off'}, identify ${identify ? 'on' : 'off'}`;
    return printable(
      `${String(index + 1)}. ${name} (${endpoint}): ${uses}${error ? `\n   ${error}` : ''}`,
    );
  });
  shell.print(items, () => lines.join('\n') || NO_ENDPOINT);
}
