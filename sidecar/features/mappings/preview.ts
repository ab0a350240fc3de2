// What an import would make of a file, without proposing anything.
import { z } from 'zod';
import type { SourceContext } from '../../core/source.ts';
import type { DateOrder } from '../../lib/text/dates.ts';
import type { TextFile } from '../../lib/text/text-file.ts';
import { YamlError } from '../../lib/text/yaml.ts';
import { Problem } from '../../model/run.ts';
import { Fields } from '../../model/values.ts';
import { Locator, problemsIn, suggestionsIn } from './locator.ts';
import { readMapping, type Mapping } from './mapping.ts';
import type { Settings } from './settings.ts';
import { problemOf } from './source.ts';

const PreviewEntry = z.object({
  key: z.string(),
  line: z.number(),
  status: z.enum(['certain', 'uncertain', 'several', 'none', 'faulty']),
  sceneId: z.string().optional(),
  path: z.string().optional().describe("The video's path in Stash"),
  fields: Fields,
});
export type PreviewEntry = z.infer<typeof PreviewEntry>;

export const MappingPreview = z.object({
  entries: z.array(PreviewEntry),
  problems: z.array(Problem),
  suggestions: z
    .array(z.object({ from: z.string(), to: z.string(), entries: z.number() }))
    .describe('Path mappings that would make uncertain matches certain'),
});
export type MappingPreview = z.infer<typeof MappingPreview>;

export async function preview(
  context: SourceContext<Settings>,
  file: TextFile,
  dateOrder?: DateOrder,
): Promise<MappingPreview> {
  let mapping: Mapping;
  try {
    mapping = readMapping(file, dateOrder ?? context.settings.mapping.date_order);
  } catch (error) {
    if (!(error instanceof YamlError)) throw error;
    return { entries: [], problems: [problemOf(error, file.path)], suggestions: [] };
  }
  const located = await (await Locator.of(context)).locate(mapping);
  const problems = [...mapping.problems, ...problemsIn(located, file.path)];
  return {
    entries: located.map(({ entry: { key, line, fields, faulty }, lookup }) => ({
      ...{ key, line, fields, status: faulty ? 'faulty' : lookup.type },
      ...('video' in lookup && { sceneId: lookup.video.sceneId, path: lookup.video.path }),
    })),
    problems: problems.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)),
    suggestions: suggestionsIn(located).map((each) => ({ ...each, entries: each.entries.length })),
  };
}
