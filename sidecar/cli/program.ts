// This file and the features' commands load even for --help. They import little, and reach the
// services through the shell.
import { Command, CommanderError, Option } from 'commander';
import type { Terminal } from '../core/commands/terminal.ts';
import { VERSION } from '../lib/system/package.ts';
import { addCommands } from './commands.ts';
import type { CliAct, Timing } from './shell.ts';

const EPILOGUE = `
Start with "steward setup", or set STASH_URL and STASH_API_KEY. "steward help COMMAND" tells more.
Exit codes: 0 done; 1 failed, wholly or in part; 2 bad usage or input.`;

/** Gives the exit code. */
export async function runProgram(
  args: string[],
  terminal: Terminal,
  timing: Timing = {},
): Promise<number> {
  const wantsJson = args
    .slice(0, args.includes('--') ? args.indexOf('--') : undefined)
    .includes('--json');
  let exitCode = 0;
  const program = new Command('steward')
    .description(
      'Keeps the metadata of a Stash library right. Sources propose, you review, and every write can be undone.',
    )
    .version(VERSION)
    .option('--json', 'print one JSON value on standard output')
    .addOption(
      new Option('--log-level <level>', 'how much to log').choices([
        'debug',
        'info',
        'warn',
        'error',
      ]),
    )
    .option('--instance <name>', 'which Stash to use, if steward.yml has several instances')
    .addHelpText('after', EPILOGUE)
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({
      writeOut: (text) => terminal.stdout.write(text),
      writeErr: (text) => terminal.stderr.write(text),
    })
    .showHelpAfterError('Add --help to see how it is used.')
    .exitOverride();

  const act: CliAct =
    (work) =>
    async (...parameters) => {
      const { CommandShell } = await import('./shell.ts');
      exitCode = await new CommandShell(terminal, program.opts(), timing).execute((shell) =>
        work(shell, ...parameters),
      );
    };
  addCommands(program, act);

  try {
    await program.parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return 0;
    const failure = {
      error: { code: 'bad-usage', message: error.message.replace(/^error: /, '') },
    };
    if (wantsJson) terminal.stdout.write(`${JSON.stringify(failure)}\n`);
    return 2;
  }
}
