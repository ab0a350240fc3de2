import type { Commands } from '../../core/commands/commands.ts';
import { applyOption, dateOrderOption } from '../../core/commands/options.ts';
import type { Shell } from '../../core/commands/shell.ts';
import { printable } from '../../core/commands/terminal.ts';
import type { Services } from '../../core/services.ts';
import type { DateOrder } from '../../lib/text/dates.ts';
import { plural } from '../../model/collections.ts';
import { folderOf } from '../../shared/scenes/flags.ts';
import type { ExportOptions } from './export.ts';
import type { Generated, GenerateOptions } from './generate.ts';
import type { Mappings } from './mappings.ts';
import type { Settings } from './settings.ts';

interface PerformerFlags {
  output?: string;
  fillUrls?: boolean;
  create?: boolean;
  dateOrder?: DateOrder;
}

export const commands: Commands<Services<Settings>> = (program, act) => {
  const mapping = program.command('mapping').description('describe videos in YAML files');

  mapping
    .command('generate')
    .description('add an entry to a mapping file for each video that has none')
    .argument('<input>', "a folder of videos, an export's zip or folder, or an old mappings.json")
    .option('-o, --output <file>', 'by default mapping.yaml, in the folder or beside the export')
    .option('--parse-filenames', 'fill entries in from the names of their files')
    .option('--pattern <regex>', 'with the groups studio, title, date or performers; tried first')
    .addOption(dateOrderOption())
    .option('--performer-only', 'write the short form, which has only performers')
    .action(
      act(async (shell, input: string, flags: Omit<GenerateOptions, 'input'>) => {
        const generated = await generateWith(shell, await shell.steward(), { ...flags, input });
        shell.print(generated, () => generatedInWords(generated));
      }),
    );

  mapping
    .command('import')
    .description('propose what mapping files say')
    .argument('[files...]', 'or folders; by default the configured ones, and files beside videos')
    .addOption(applyOption())
    .option('--overwrite', 'use the values in the files even where Stash was edited since')
    .addOption(dateOrderOption())
    .action(
      act(async (shell, given: string[], flags: object) => {
        const files = given.length > 0 ? given.map((file) => shell.pathOf(file)) : undefined;
        await shell.run('mapping', { ...flags, files });
      }),
    );

  mapping
    .command('performers')
    .description("complete a file's performers from Stash, or create those that Stash lacks")
    .argument('<file>')
    .option('--fill-urls', 'fill in URLs from names, and names from URLs (the default)')
    .option('--create', 'create the missing ones that have a URL, through a scraper if one fits')
    .option('-o, --output <file>', 'write the result there, and leave the file as it is')
    .addOption(dateOrderOption())
    .action(
      act(async (shell, file: string, flags: PerformerFlags) => {
        await shell.run('mapping-performers', {
          ...flags,
          file: shell.pathOf(file),
          output: flags.output && shell.pathOf(flags.output),
          fillUrls: flags.fillUrls ?? !flags.create,
        });
      }),
    );

  mapping
    .command('export')
    .description('write the library, or a part of it, as a mapping file')
    .option('-o, --output <file>', 'by default standard output')
    .option('--path <folder>', 'only videos in or below this folder')
    .option('--studio <name>', 'only scenes of this studio')
    .option('--performer <name>', 'only scenes with this performer')
    .option('--tag <name>', 'only scenes with this tag')
    .option('--saved-filter <name>', "only the scenes of one of Stash's saved filters")
    .option('--unlinked', 'only scenes without a link to a Stash-Box')
    .action(act(exportLibrary));

  mapping
    .command('schema')
    .description("print the format's JSON Schema, for editors")
    .action(
      act(async (shell) => {
        const schema = (await import('./format.ts')).mappingSchema();
        shell.print(schema, () => JSON.stringify(schema, null, 2));
      }),
    );
};

async function mappingsOf(steward: Services<Settings>): Promise<Mappings> {
  const { Mappings } = await import('./mappings.ts');
  return new Mappings(steward, 'command');
}

export async function generateWith(
  shell: Shell<Services<Settings>>,
  steward: Services<Settings>,
  options: GenerateOptions,
): Promise<Generated> {
  const mappings = await mappingsOf(steward);
  const generated = await mappings.generate({
    ...options,
    input: shell.pathOf(options.input),
    output: options.output && shell.pathOf(options.output),
  });
  for (const problem of generated.problems) shell.monitor.report(problem);
  return generated;
}

export function generatedInWords({ file, added, parsed, kept }: Generated): string {
  const filled =
    parsed > 0 ? `, ${parsed.toLocaleString('en')} of them filled in from their names` : '';
  const old = kept > 0 ? ` Kept the ${plural(kept, 'entry', 'entries')} that it had.` : '';
  return `Added ${plural(added, 'entry', 'entries')} to ${printable(file)}${filled}.${old}`;
}

async function exportLibrary(
  shell: Shell<Services<Settings>>,
  flags: ExportOptions,
): Promise<void> {
  const mappings = await mappingsOf(await shell.steward());
  const exported = await mappings.export({
    ...flags,
    output: flags.output && shell.pathOf(flags.output),
    path: folderOf(shell, flags.path),
  });
  const { file = '', text, entries, withoutFile, backup } = exported;
  if (withoutFile > 0) shell.say(`Left out ${plural(withoutFile, 'scene')} without a file.`);
  if (backup) shell.say(`What was there is kept as ${backup}.`);
  shell.print(
    exported,
    () =>
      text?.replace(/\n$/, '') ??
      `Wrote ${plural(entries, 'entry', 'entries')} to ${printable(file)}.`,
  );
}
