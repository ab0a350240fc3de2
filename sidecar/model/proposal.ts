import { z } from 'zod';
import { EditNote, Match, Origin } from './statement.ts';
import { Item, Kind, Ref, Value } from './values.ts';

/**
 * `update` replaces a value and `fill` sets an empty one: both are safe. A `conflict` needs the
 * user.
 */
export const Status = z.enum(['update', 'fill', 'conflict']);
export type Status = z.infer<typeof Status>;

export const ConflictReason = z.enum([
  'both-changed',
  'no-base',
  'older-value',
  'cleared',
  'undone',
  'outranked',
  'disputed',
  'collision',
  'ambiguous',
  'uncertain',
  'deleted-upstream',
  'unknown-upstream',
  'duplicate',
]);
export type ConflictReason = z.infer<typeof ConflictReason>;

/** One field's new value, or one item of a list: added (`local` is null) or removed (`incoming` is). */
export const Change = z.object({
  key: z.string().describe("The field's name; for a list, also which item"),
  field: z.string(),
  status: Status,
  base: Item.nullable(),
  local: Item.nullable(),
  incoming: Item.nullable(),
  reason: ConflictReason.optional(),
  note: z.string().optional().describe('What a person should know before deciding'),
  candidates: z.array(Ref).optional().describe('Entries of the library that may be meant'),
  irreversible: z.boolean().optional(),
  edit: EditNote.optional(),
});
export type Change = z.infer<typeof Change>;

/** The changes that one origin proposes for one entity: one card in Review. */
export const Proposal = z.object({
  id: z.string().describe('Changes whenever the content does'),
  source: z.string(),
  kind: Kind,
  entityId: z.string(),
  name: z.string(),
  origin: Origin,
  uncertain: z.boolean().describe('Nothing in it is safe until a person picks it'),
  match: Match.optional(),
  createdAt: z.string(),
  changes: z.array(Change),
});
export type Proposal = z.infer<typeof Proposal>;

/** Selects changes, and so the proposals that hold them. */
export const Filter = z.strictObject({
  source: z.string().optional(),
  kind: Kind.optional(),
  entityId: z.string().optional(),
  place: z.string().optional().describe('A Stash-Box, a file or a scraper'),
  field: z.string().optional(),
  status: Status.optional(),
  text: z.string().optional().describe("Part of the entry's name or of a value"),
  group: z.string().optional().describe('The key of a group of identical changes'),
  upTo: z.string().regex(/^\d+$/).optional().describe('Leaves out proposals newer than this id'),
  except: z
    .string()
    .regex(/^\d+(,\d+)*$/)
    .optional()
    .describe('Leaves out these proposals: their ids, with commas between'),
});
export type Filter = z.infer<typeof Filter>;

export const Sort = z.enum(['oldest', 'newest', 'name']);
export type Sort = z.infer<typeof Sort>;

const Tally = z.array(z.object({ value: z.string(), count: z.number() }));

/** How many proposals and changes a filter matches. */
export const Summary = z.object({
  proposals: z.number(),
  safe: z.number().describe('Changes'),
  conflicts: z.number().describe('Changes'),
  newestId: z.string().describe('Pass as `upTo` to act on no more than was counted'),
  by: z
    .object({ source: Tally, kind: Tally, place: Tally, field: Tally, status: Tally })
    .describe('Proposals for each value of each filter'),
});
export type Summary = z.infer<typeof Summary>;

/** The same change, proposed for several entities. */
export const Group = z.object({ key: z.string(), kind: Kind, count: z.number(), change: Change });
export type Group = z.infer<typeof Group>;

export const Choice = z.discriminatedUnion('action', [
  z.strictObject({
    action: z.enum(['accept', 'keep', 'accept-with-alias', 'keep-with-alias', 'later']),
  }),
  z.strictObject({ action: z.literal('custom'), value: Value }),
]);
export type Choice = z.infer<typeof Choice>;

export const Decision = z.strictObject({
  id: z.string(),
  choices: z
    .record(z.string(), Choice)
    .optional()
    .describe("By change key, or by field for all of that field's changes"),
  rest: z
    .enum(['safe', 'later'])
    .optional()
    .describe('For changes without a choice: apply the safe ones (the default), or leave all open'),
});
export type Decision = z.infer<typeof Decision>;

export const Dismissal = z.object({
  id: z.string(),
  source: z.string(),
  kind: Kind,
  entityId: z.string(),
  name: z.string(),
  origin: Origin,
  forever: z.boolean(),
  field: z.string().nullable().describe('Null for the whole entry'),
  changes: z.array(Change),
  createdAt: z.string(),
});
export type Dismissal = z.infer<typeof Dismissal>;
