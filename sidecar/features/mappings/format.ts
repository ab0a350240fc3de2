// The keys of a mapping file. The reader, the export and the JSON Schema all follow these tables.
import { z } from 'zod';

const text = (description: string): z.ZodType =>
  z.union([z.string(), z.number(), z.boolean(), z.null()]).optional().describe(description);

/** One item may stand without the list around it. */
const listOf = (item: z.ZodType, description: string): z.ZodType =>
  z
    .union([z.array(item.nullable()), item, z.null()])
    .optional()
    .describe(description);

const Name = z.union([z.string(), z.number(), z.boolean()]);

const named = {
  name: text('The name, or an alias, in Stash.'),
  url: text('An address that identifies it. It is tried before the name.'),
  urls: listOf(z.string(), 'More addresses.'),
};

export const NamedKeys = z.strictObject(named);

export const PerformerKeys = z.strictObject({
  ...named,
  disambiguation: text('Tells performers of the same name apart.'),
});

export const LinkKeys = z.strictObject({
  endpoint: z.string().describe("The Stash-Box's address, as in Stash's settings."),
  stash_id: z.string().describe("The scene's id there."),
});

const Performer = z.union([Name, PerformerKeys]).meta({ id: 'performer' });
const Named = z.union([Name, NamedKeys]).meta({ id: 'named' });

export const EntryKeys = z
  .strictObject({
    title: text('The title.'),
    date: text('YYYY-MM-DD, YYYY-MM, YYYY, or any other form that can mean only one date.'),
    code: text("The studio's code for the scene."),
    director: text('The director.'),
    details: text('The description.'),
    studio: Named.nullable().optional().describe('The studio.'),
    performers: listOf(Performer, 'Added to those that the scene has.'),
    tags: listOf(Named, 'Added to those that the scene has.'),
    url: text('An address of the scene.'),
    urls: listOf(z.string(), 'Added to those that the scene has.'),
    rating: text('From 1 to 100, as Stash keeps it, or out of 5 or 10: 4/5.'),
    organized: text('true or false.'),
    stash_ids: listOf(LinkKeys, 'Links to Stash-Boxes, one for each at most.'),
  })
  .meta({ id: 'entry' });

export type EntryKey = keyof typeof EntryKeys.shape;

/** What other tools call a field. These are only suggested, never read. */
export const SYNONYMS: Partial<Record<string, EntryKey>> = {
  name: 'title',
  year: 'date',
  actors: 'performers',
  cast: 'performers',
  description: 'details',
  plot: 'details',
  site: 'studio',
  genres: 'tags',
};

/** For editors. `docs/mapping.schema.json` is this, written out. */
export function mappingSchema(): object {
  const shortForm = z.array(Performer.nullable()).describe('The short form: performers only.');
  const entry = z.union([EntryKeys, shortForm, z.literal(''), z.null()]);
  const file = z.union([
    z.record(z.string(), entry).describe("Entries, each under its video's path."),
    EntryKeys,
    shortForm,
  ]);
  return z.toJSONSchema(file.meta({ title: 'Steward mapping file' }), { target: 'draft-7' });
}
