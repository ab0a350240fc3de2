// Turns a Stash-Box's answers into statements about the library's entries.
import { changeKey } from '../../model/change.ts';
import { linkKey, sameValue } from '../../model/compare.ts';
import { FIELDS, LINKS } from '../../model/fields.ts';
import { isRef, itemsOf } from '../../model/items.ts';
import { originOf, versionIndexAt } from '../../model/statement.ts';
import type { Claim, EditNote, Statement, Version } from '../../model/statement.ts';
import type { Fields, Link, LinkedKind, Ref } from '../../model/values.ts';
import type { Upstream } from '../../servers/stash-box/stash-box.ts';
import type { Target } from './targets.ts';

/** The entry that a statement is about, and the address of its Stash-Box. */
export interface LinkedEntry {
  kind: LinkedKind;
  endpoint: string;
  target: Target;
}

function about({ kind, endpoint, target }: LinkedEntry): Omit<Statement, 'fields'> {
  const origin = originOf({ endpoint, id: target.claim?.originId ?? target.id });
  return { kind, entityId: target.entityId, origin, trust: 'unverified' };
}

const linkTo = ({ endpoint }: LinkedEntry, id: string): Link => ({ endpoint, id });

export function statementForExisting(
  subject: LinkedEntry,
  { id, fields, drafts, history, notes }: Upstream,
): Statement {
  return {
    ...about(subject),
    fields: { ...fields, stash_ids: [linkTo(subject, id)] },
    drafts,
    history,
    notes,
  };
}

export function statementForMissing(subject: LinkedEntry, type: 'deleted' | 'unknown'): Statement {
  return { ...about(subject), fields: { stash_ids: [] }, fate: { type } };
}

export function statementForMerged(
  subject: LinkedEntry,
  old: Upstream,
  successor: Upstream,
  note?: EditNote,
): Statement {
  const [from, into] = [linkTo(subject, old.id), linkTo(subject, successor.id)];
  const history =
    old.history && successor.history && joinHistories(subject.kind, old.history, successor.history);
  const notes = { ...successor.notes, ...(note && { [changeKey(LINKS, into)]: note }) };
  return {
    ...statementForExisting(subject, successor),
    history,
    notes,
    fate: { type: 'merged', from, into },
  };
}

/**
 * A merge empties the old entry's lists and pictures, so those are taken from its successor's
 * history.
 */
function joinHistories(kind: LinkedKind, old: Version[], successor: Version[]): Version[] {
  const emptied = FIELDS[kind].filter(
    ({ list, type }) => list ?? ['picture', 'marks'].includes(type),
  );
  const at = (history: Version[], since: string): Fields =>
    history.findLast((version) => Date.parse(version.since) <= Date.parse(since))?.fields ?? {};
  const times = [...old, ...successor]
    .map(({ since }) => since)
    .sort((a, b) => Date.parse(a) - Date.parse(b));
  return times.map((since) => {
    const taken = emptied.map(({ name }) => [name, at(successor, since)[name]] as const);
    return { since, fields: { ...at(old, since), ...Object.fromEntries(taken) } };
  });
}

/**
 * Whether the entry differs from what was last seen, so that it is worth fetching with its history.
 */
export function differs(claim: Claim, upstream: Upstream): boolean {
  const hasChanged = FIELDS[claim.kind].some((field) => {
    const [earlier, current] = [claim.stated[field.name], upstream.fields[field.name]];
    return current !== undefined && (earlier === undefined || !sameValue(field, earlier, current));
  });
  return (
    upstream.deleted ||
    claim.fate !== undefined ||
    hasChanged ||
    newCredits(claim.stated, upstream.fields).length > 0
  );
}

/** The performers of a scene whose credited name is new since it was last read, or was linked. */
export function creditsIn(
  { fields, history, fate }: Statement,
  { linkedAt }: Target,
  claim: Claim | undefined,
): Ref[] {
  // After a merge, the credits are those of another scene, and not a change to this one.
  if (fate) return [];
  const before = claim?.stated.performers
    ? claim.stated
    : history?.[versionIndexAt(history, linkedAt)]?.fields;
  return before?.performers ? newCredits(before, fields) : [];
}

function newCredits(before: Fields, after: Fields): Ref[] {
  const creditsOf = (fields: Fields): Ref[] =>
    itemsOf(fields.performers)
      .filter(isRef)
      .filter((ref) => ref.creditedAs);
  const keyOf = ({ link, creditedAs }: Ref): string => `${link && linkKey(link)} ${creditedAs}`;
  const known = new Set(creditsOf(before).map(keyOf));
  return creditsOf(after).filter((ref) => !known.has(keyOf(ref)));
}
