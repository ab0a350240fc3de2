import type { Commands } from '../../core/commands/commands.ts';
import { printable } from '../../core/commands/terminal.ts';
import { InputError } from '../../model/errors.ts';
import type { Delivery } from '../../model/notification.ts';
import type { NotifyServices } from './services.ts';

const LATEST = { offset: 0, limit: 50 };

const inWords = ({ createdAt, channel, digest, state, error }: Delivery): string =>
  printable(
    `${new Date(createdAt).toLocaleString('en-GB')}  ${channel}  ${digest.label}: ${state}${error ? `\n  ${error}` : ''}`,
  );

export const commands: Commands<NotifyServices> = (program, act) => {
  const notify = program.command('notify').description('test channels, and see what was sent');
  notify
    .command('list', { isDefault: true })
    .description('list the latest deliveries, newest first')
    .action(
      act(async (shell) => {
        const { items } = (await shell.steward()).notifier.deliveries(LATEST);
        shell.print(items, () => items.map(inWords).join('\n') || 'Nothing has been sent yet.');
      }),
    );
  notify
    .command('test')
    .description('send a test')
    .argument('[channel]', 'such as discord.home; by default, every channel')
    .action(
      act(async (shell, channel: string | undefined) => {
        const { NO_CHANNEL } = await import('./notifier.ts');
        const { notifier, name } = await shell.steward();
        const channels = channel ? [channel] : notifier.channels();
        if (channels.length === 0) throw new InputError(`There is nothing to test. ${NO_CHANNEL}`);
        const tests = await Promise.all(channels.map((each) => notifier.test(each, name)));
        if (tests.some(({ state }) => state !== 'sent')) shell.fail();
        shell.print(tests, () => tests.map(inWords).join('\n'));
      }),
    );
};
