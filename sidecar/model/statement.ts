import { z } from 'zod';
import type { IdentityCheck } from './entity.ts';
import type { Fields, Item, Kind, Link, Ref } from './values.ts';

/** Who says something: one id on one endpoint, one file, or one scraper. */
export const Origin = z.object({
  type: z.enum(['link', 'credit', 'mapping', 'nfo', 'scraper', 'plex']),
  place: z.string().describe("The endpoint, the file's path or the scraper"),
  id: z.string().describe('The id there, if the place has several'),
});
export type Origin = z.infer<typeof Origin>;

/** The upstream edit behind a change. */
export const EditNote = z.object({
  date: z.string(),
  comment: z.string().optional(),
  url: z.string(),
});
export type EditNote = z.infer<typeof EditNote>;

/** Why a source believes that its origin means this entity. */
export const Match = z.object({
  certain: z.boolean(),
  contest: z.string().describe('Matches of one contest are rivals: picking one closes the others'),
  score: z.number().optional(),
  reasons: z.array(z.object({ text: z.string(), weight: z.number() })),
  duration: z.number().optional().describe("The candidate's length in seconds"),
});
export type Match = z.infer<typeof Match>;

/**
 * What a difference means while there is no base to judge it by.
 * - `own-word`: the user's own file, so an update.
 * - `suggestion`: a conflict, but list items are additions and placeholders count as empty.
 * - `unverified`: a conflict, list items too.
 */
export type Trust = 'own-word' | 'suggestion' | 'unverified';

/** What became of a linked entity on its endpoint. */
export type Fate = { type: 'deleted' | 'unknown' } | { type: 'merged'; from: Link; into: Link };

/** What an origin said from some time on. */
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

/** A source's word on what one entity's fields should be. */
export interface Statement {
  kind: Kind;
  entityId: string;
  origin: Origin;
  trust: Trust;
  fields: Fields;
  drafts?: Draft[];
  match?: Match;
  fate?: Fate;
  /** The base of an origin that has none yet: what was exported to it. */
  base?: Fields;
  /** Oldest first. Rebuilds the base of a link that has none. */
  history?: Version[];
  /** By change key: see `changeKey`. */
  notes?: Record<string, EditNote>;
  /**
   * Whatever the base says, `fill` offers what is empty locally, and `enforce` all that differs.
   * `afresh` forgets what was settled or dismissed, for a match that a person asks for again.
   * `baseline` only records the base, for what was just exported from the library.
   */
  mode?: 'fill' | 'enforce' | 'afresh' | 'baseline';
}

/** Why a change stays a conflict until a person decides, whatever the merge table says. */
export type Hold = 'undone' | 'no-base' | 'older-value' | 'not-stored';

/** An origin's standing word on an entity: what it says now, and what it said when last settled. */
export interface Claim {
  id: number;
  kind: Kind;
  entityId: string;
  witness: IdentityCheck;
  origin: Origin;
  source: string;
  trust: Trust;
  stated: Fields;
  base: Fields;
  /** By change key, as are `offers` and `notes`. */
  holds: Record<string, Hold>;
  /** Changes that a statement's `mode` asked for, each with the local value that it may replace. */
  offers: Record<string, Item | null>;
  notes: Record<string, EditNote>;
  /** The fields that were dismissed for good, or `EVERYTHING`. */
  muted: string[];
  match?: Match;
  /** A person chose this match, or one of its rivals. */
  picked?: boolean;
  outvoted?: boolean;
  fate?: Fate;
  /** The origin no longer speaks of the entity. The claim stays for its base and dismissals. */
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

/** A statement that is made only once its turn has come, so that not all are in memory at once. */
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
