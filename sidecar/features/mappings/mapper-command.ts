// The command line of stash_metadata_mapper, so that people's scripts carry on as they are.
import { Option } from 'commander';
import type { Commands } from '../../core/commands/commands.ts';
import { dateOrderOption } from '../../core/commands/options.ts';
import type { Shell } from '../../core/commands/shell.ts';
import type { Services } from '../../core/services.ts';
import type { DateOrder } from '../../lib/text/dates.ts';
import { InputError } from '../../model/errors.ts';
import type { Run } from '../../model/run.ts';
import { generatedInWords, generateWith } from './commands.ts';
import type { Generated } from './generate.ts';
import type { Settings } from './settings.ts';

interface Flags {
  directory?: string;
  input_zip?: string;
  input_json?: string;
  input_dir?: string;
  process?: string;
  output?: string;
  api_key?: string;
  server_url?: string;
  performer_only?: string | true;
  parse_filenames?: boolean;
  filename_pattern?: string;
  date_order?: DateOrder;
  url_from_name?: boolean;
  create_performers?: boolean;
  update_stash?: boolean;
  no_update_mapfile?: boolean;
}

export const mapperCommands: Commands<Services<Settings>> = (program, act) => {
  program
    .command('mapper')
    .description("generate and process mapping files, with stash_metadata_mapper's flags")
    .option('-d, --directory <path>', 'generate from this folder, zip or JSON file')
    .option('--input_zip <file>', 'generate from an export of Stash')
    .option('--input_json <file>', "generate from an old export's mappings.json")
    .option('--input_dir <folder>', 'generate from an unpacked export')
    .option('-p, --process <file>', 'process this mapping file')
    .option('-o, --output <file>', 'where to write the mapping')
    // stash_metadata_mapper needs a value here, and treats any value as yes.
    .option('--performer_only [yes]', 'generate the short form')
    .option('--parse_filenames', 'fill entries in from the names of their files')
    .option('--filename_pattern <regex>', 'with the groups studio, title, date or performers')
    .addOption(dateOrderOption('--date_order'))
    .option('--url_from_name', "fill in performers' URLs from Stash, and names from URLs")
    .option('--create_performers', 'create the missing performers that have a URL')
    .option(
      '--update_stash',
      'write all values of the file to Stash at once, as one batch that can be undone',
    )
    .option('--no_update_mapfile', 'leave the processed file as it is')
    .option('--server_url <url>', 'in place of STASH_URL')
    .option('--api_key <key>', 'in place of STASH_API_KEY')
    .addOption(new Option('--db_path <file>', 'not needed').hideHelp())
    .addOption(new Option('--log_level <number>', 'not needed').hideHelp())
    .action(act(mapper));
};

async function mapper(shell: Shell<Services<Settings>>, flags: Flags): Promise<void> {
  const inputs = [flags.directory, flags.input_zip, flags.input_json, flags.input_dir].flatMap(
    (input) => input ?? [],
  );
  if (inputs.length === 0 && !flags.process)
    throw new InputError('Give -d FOLDER to generate a mapping file, or -p FILE to process one.');
  const acts = flags.url_from_name ?? flags.create_performers ?? flags.update_stash;
  if (acts && !flags.process)
    shell.say('warning: Without -p FILE, the mapping is only generated, and Stash is left alone.');
  if (flags.process && !acts)
    shell.say('This only checks the file. Add --update_stash to write it to Stash.');

  const { server_url, api_key } = flags;
  const stash = { ...(server_url && { url: server_url }), ...(api_key && { api_key }) };
  await shell.withSettings({ stash }, '--server_url', async (steward) => {
    const generated: Generated[] = [];
    for (const input of inputs) generated.push(await generate(shell, steward, input, flags));
    const runs = flags.process ? await processFile(shell, steward, flags.process, flags) : [];
    if (runs.some((run) => run.state !== 'done')) shell.fail();
    shell.print({ generated, runs }, () =>
      [...generated.map(generatedInWords), ...runs.map((run) => shell.view.run(run))].join('\n'),
    );
  });
}

function generate(
  shell: Shell<Services<Settings>>,
  steward: Services<Settings>,
  input: string,
  flags: Flags,
): Promise<Generated> {
  return generateWith(shell, steward, {
    input,
    output: flags.output ?? (input === flags.input_dir ? `${input}/../mapping.yaml` : undefined),
    performerOnly: Boolean(flags.performer_only),
    parseFilenames: flags.parse_filenames,
    pattern: flags.filename_pattern,
    dateOrder: flags.date_order,
  });
}

async function processFile(
  shell: Shell<Services<Settings>>,
  steward: Services<Settings>,
  given: string,
  flags: Flags,
): Promise<Run[]> {
  const { url_from_name: fillUrls, create_performers: create, date_order: dateOrder } = flags;
  const file = shell.pathOf(given);
  const output = flags.output && shell.pathOf(flags.output);
  const write = !flags.no_update_mapfile;
  const runs: Run[] = [];
  const run = async (kind: string, options: Record<string, unknown>): Promise<void> => {
    runs.push((await steward.runs.run(kind, { ...options, dateOrder }, shell.monitor)).run);
  };
  // With no flag at all, this only checks the file.
  if ((fillUrls ?? create ?? output) || !flags.update_stash)
    await run('mapping-performers', { file, output, fillUrls, create, write });
  if (flags.update_stash && !shell.monitor.signal.aborted)
    await run('mapping', { files: [file], apply: true, overwrite: true });
  return runs;
}
