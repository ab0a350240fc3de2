// Two steps from stash_metadata_mapper: fill in a file's performers from Stash, and create the
// missing ones.
import { z } from 'zod';
import type { Services } from '../../core/services.ts';
import { DATE_ORDERS } from '../../lib/text/dates.ts';
import { encodeText } from '../../lib/text/decode.ts';
import { rewrite } from '../../lib/text/text-file.ts';
import { fileNameOf } from '../../model/entity.ts';
import type { RunOutcome, Reporter } from '../../runs/run-type.ts';
import { allowedPathsOf } from './allowed-paths.ts';
import { readMapping } from './mapping.ts';
import { Performers } from './performers.ts';
import type { Settings } from './settings.ts';
import { source } from './source.ts';
import { readTextFile, replace } from './text-files.ts';

export const PerformersOptions = z.strictObject({
  file: z.string().min(1),
  output: z.string().min(1).optional().describe('By default the file itself'),
  fillUrls: z.boolean().default(false).describe('URLs from names, and names from URLs'),
  create: z.boolean().default(false).describe('Create those with a URL that Stash lacks'),
  write: z.boolean().default(true).describe('False leaves every file as it is'),
  dateOrder: z.enum(DATE_ORDERS).optional(),
});
export type PerformersOptions = z.infer<typeof PerformersOptions>;

export async function completePerformers(
  steward: Services<Settings>,
  options: PerformersOptions,
  reporter: Reporter,
): Promise<RunOutcome> {
  const context = steward.contextOf(source, reporter);
  const allowed = await allowedPathsOf(context);
  const file = await readTextFile(await allowed.checkMapping(options.file));
  const output = await allowed.checkMapping(options.output ?? file.path);
  const mapping = readMapping(file, options.dateOrder ?? steward.settings.mapping.date_order);
  for (const problem of mapping.problems) reporter.report(problem);
  const performers = new Performers(mapping);

  const label = `Create the performers of ${fileNameOf(file.path)}`;
  const applied = options.create
    ? await steward.changes.create(await performers.draftMissing(context), label, source.name)
    : undefined;
  if (!options.write) return { proposals: 0, applied };

  // A new context, as the first does not know the performers that were just created.
  const text =
    options.fillUrls || options.create
      ? await performers.complete(steward.contextOf(source, reporter), {
          urls: options.fillUrls,
        })
      : file.text;
  if (output === file.path) await rewrite(file, text);
  else {
    const backup = await replace(output, encodeText(text, file.encoding));
    const message = `What was there is kept as ${backup}.`;
    if (backup) reporter.report({ severity: 'warning', subject: output, message });
  }
  return { proposals: 0, applied };
}
