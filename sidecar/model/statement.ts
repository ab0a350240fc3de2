import { z } from 'zod';
import type { IdentityCheck } from './entity.ts';
import type { Fields, Item, Kind, Link, Ref } from './values.ts';

/**
 * Exactly where a statement comes from: one id on one Stash-Box, one file, or one scraper. A
 * source, such as the sync, has many origins.
 */
export const Origin = z.object({
  type: z.enum(['link', 'credit', 'mapping', 'nfo', 'scraper', 'plex']),
  place: z.string().describe("The Stash-Box's address, the file's path or the scraper"),
  id: z.string().describe('The id there, if the place has several'),
});
export type Origin = z.infer<typeof Origin>;

/** The edit on a Stash-Box that caused a change. */
export const EditNote = z.object({
  date: z.string(),
  comment: z.string().optional(),
  url: z.string(),
});
export type EditNote = z.infer<typeof EditNote>;

/** Why a source believes that what its origin describes is this entity. */
export const Match = z.object({
  certain: z.boolean(),
  /** The key that the candidates for one entity share. Stored under this name. */
  contest: z
    .string()
    .describe('The same for all candidates for one entry: picking one closes the others'),
  score: z.number().optional(),
  reasons: z.array(z.object({ text: z.string(), weight: z.number() })),
  duration: z.number().optional().describe("The candidate's length in seconds"),
});
export type Match = z.infer<typeof Match>;

/**
 * How to treat a value that differs from the library's, while there is no base to show which side
 * changed.
 * - `own-word`: it is from the user's own file, so it is a safe update.
 * - `suggestion`: it is a conflict, but new list items are safe, and placeholders count as empty.
 * - `unverified`: it is a conflict, and so are new list items.
 */
export type Trust = 'own-word' | 'suggestion' | 'unverified';

/**
 * A linked entity no longer exists on its Stash-Box: it was deleted or merged, or is unknown there.
 */
export type UpstreamRemoval =
  { type: 'deleted' | 'unknown' } | { type: 'merged'; from: Link; into: Link };

/** The values that an origin had from the time `since` until the next version. */
export interface Version {
  since: string;
  fields: Fields;
}

/** Everything that a source knows of a related entity, should it have to be created. */
export interface Draft {
  kind: Kind;
  ref: Ref;
  fields: Fields;
}

/**
 * What one origin says that one entity's fields should be. Sources produce statements, and Steward
 * stores each one as a `Claim`.
 */
export interface Statement {
  kind: Kind;
  entityId: string;
  origin: Origin;
  trust: Trust;
  fields: Fields;
  drafts?: Draft[];
  match?: Match;
  /** Set if the linked entity is gone from its Stash-Box. Stored under this name, in a claim. */
  fate?: UpstreamRemoval;
  /** The base to use if the claim has none yet: the values that were exported to the origin. */
  base?: Fields;
  /** The origin's versions, oldest first. Used to work out the base of a link that has none. */
  history?: Version[];
  /** By change key: see `changeKey`. */
  notes?: Record<string, EditNote>;
  /**
   * Overrides the usual comparison with the base.
   * - `fill` proposes a value for each field that is empty in the library.
   * - `enforce` proposes every value that differs.
   * - `afresh` forgets the base and the dismissals, for a match that the user asks for again.
   * - `baseline` only records the base, for values that were just exported from the library.
   */
  mode?: 'fill' | 'enforce' | 'afresh' | 'baseline';
}

/** Why a change stays a conflict until a person decides, whatever the merge table says. */
export type Hold = 'undone' | 'no-base' | 'older-value' | 'not-stored';

/**
 * The latest statement of one origin about one entity, as it is stored, with what the user has
 * decided about it. Proposals are worked out from claims. A claim is saved as JSON, so the names of
 * its properties must not change.
 */
export interface Claim {
  id: number;
  kind: Kind;
  entityId: string;
  /** Shows whether `entityId` still means the same entity. Stored under this name. */
  witness: IdentityCheck;
  origin: Origin;
  source: string;
  trust: Trust;
  /** What the origin says now. */
  stated: Fields;
  /**
   * What the origin said when each field was last applied, dismissed or equal to the library's.
   * Comparing with it shows whether the origin has changed, or the library.
   */
  base: Fields;
  /** By change key, as are `offers` and `notes`. */
  holds: Record<string, Hold>;
  /** Changes that a statement's `mode` asked for, each with the local value that it may replace. */
  offers: Record<string, Item | null>;
  notes: Record<string, EditNote>;
  /** The fields that were dismissed for good, or `EVERYTHING`. */
  muted: string[];
  match?: Match;
  /** The user chose this match. */
  picked?: boolean;
  /** The user chose another candidate instead of this one. Stored under this name. */
  outvoted?: boolean;
  fate?: UpstreamRemoval;
  /**
   * The origin no longer mentions the entity. The claim is kept for its base and its dismissals.
   */
  retired: boolean;
}

export const EVERYTHING = '*';

/** Which of the versions was in force at a time. An edit of that very second counts as later. */
export function versionIndexAt(history: readonly Version[], time: string): number {
  const index = history.findLastIndex(({ since }) => Date.parse(since) < Date.parse(time));
  return Math.max(index, 0);
}

/** Links older than Stash v0.28 are dated 1970; the entity's own age is the next best thing. */
export const linkTimeOf = (link: Link | undefined, createdAt: string): string =>
  link?.linkedAt && new Date(link.linkedAt).getUTCFullYear() > 1970 ? link.linkedAt : createdAt;

/** A statement that is built only when it is needed, so that not all are in memory at once. */
export interface Deferred extends Pick<Statement, 'kind' | 'entityId'> {
  statement(): Statement;
}

export const entityIdOf = (item: { entityId: string }): string => item.entityId;

export const originKey = ({ type, place, id }: Origin): string => JSON.stringify([type, place, id]);

export const originOf = (link: Link): Origin => ({
  type: 'link',
  place: link.endpoint,
  id: link.id,
});

export const linkOf = (origin: Origin): Link | undefined =>
  origin.type === 'link' ? { endpoint: origin.place, id: origin.id } : undefined;

export const isUncertain = (claim: Claim): boolean =>
  claim.match?.certain === false && !claim.picked;

/** A file that the user wrote, such as a mapping file or `steward.yml`. */
export const isUsersOwnFile = ({ type }: Origin): boolean => type === 'mapping';

export function withLinks(statement: Statement, links: Link[]): Statement {
  const { stash_ids, ...fields } = statement.fields;
  return { ...statement, fields: links.length > 0 ? { ...fields, stash_ids: links } : fields };
}
