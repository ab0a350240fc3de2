import type { Commands } from '../../core/commands/commands.ts';
import type { Shell } from '../../core/commands/shell.ts';
import { printable } from '../../core/commands/terminal.ts';

const EXAMPLES = `
Examples:
  steward config set policies.scene.title apply
  steward config set sync.pictures true
  steward config set exclude.tags "[Trailer, 4K*]"`;

export const commands: Commands = (program, act) => {
  const config = program.command('config').description('show and change settings');
  config
    .command('show', { isDefault: true })
    .description('show the current settings and where each comes from, with secrets hidden')
    .action(act((shell) => printSettings(shell, '')));
  config
    .command('set')
    .description("change a setting, as Steward's Settings page does")
    .argument('<key>', 'a dotted key')
    .argument('<value>', 'in YAML; null restores the default')
    .addHelpText('after', EXAMPLES)
    .action(
      act(async (shell, key: string, text: string) => {
        await (await shell.steward()).changeSettings(shell.parseSetting(key, text));
        await printSettings(shell, key);
      }),
    );
  config
    .command('import')
    .description("import namer's settings, and list those that have no equivalent")
    .argument('<file>', 'namer.cfg')
    .option('--dry-run', 'only show what would be set')
    .action(
      act(async (shell, file: string, { dryRun = false }: { dryRun?: boolean }) => {
        const { importNamer } = await import('./namer/translate.ts');
        const { translationInWords } = await import('./namer/output.ts');
        const { configuration, store } = await shell.steward();
        const work = () => importNamer(shell.pathOf(file), configuration);
        // In one transaction, or a running watch folder could start with only half of the settings.
        const result = dryRun ? store.dryRun(work) : store.transaction(work);
        if (result.warning) shell.say(`warning: ${result.warning}`);
        if (result.refused.length > 0) shell.fail();
        shell.print(result, () => translationInWords(shell.view.colors, result, dryRun));
      }),
    );
};

async function printSettings(shell: Shell, prefix: string): Promise<void> {
  const all = await shell.fromEach(({ name, configuration }, isOneOfSeveral) =>
    configuration
      .describe()
      .map((row) => (isOneOfSeveral ? { ...row, key: `instances.${name}.${row.key}` } : row)),
  );
  const shown = all.filter(({ key }) => key.toLowerCase().startsWith(prefix.toLowerCase()));
  const { dim } = shell.view.colors;
  shell.print(shown, () =>
    shown
      .map(
        ({ key, value, from }) =>
          `${printable(`${key}: ${JSON.stringify(value)}`)} ${dim(`(${from})`)}`,
      )
      .join('\n'),
  );
}
