// How a new statement becomes its origin's claim, and where a first base comes from.
import { changeKey } from '../../model/change.ts';
import { hasItem, linkKey, sameValue, union, without } from '../../model/compare.ts';
import { linksOf, identityCheckOf, type Entity } from '../../model/entity.ts';
import { FIELDS, LINKS, type Field } from '../../model/fields.ts';
import { isEmpty, itemOf, itemsOf } from '../../model/items.ts';
import { isUncertain, linkOf, linkTimeOf, versionIndexAt } from '../../model/statement.ts';
import type { Claim, Statement } from '../../model/statement.ts';
import type { Item, Link, Value } from '../../model/values.ts';
import type { Resolver } from '../library/resolver.ts';
import { isCandidate } from './links.ts';

export function restate(
  previous: Claim | undefined,
  statement: Statement,
  source: string,
  entity: Entity,
): Claim {
  const { kind, entityId, origin, trust, fields, mode } = statement;
  const kept = mode === 'afresh' || isLinkedByHand(previous, statement) ? undefined : previous;
  return {
    ...kept,
    id: previous?.id ?? 0,
    ...{ kind, entityId, origin, source, trust },
    witness: identityCheckOf(entity),
    stated: fields,
    base: mode === 'baseline' ? fields : (kept?.base ?? statement.base ?? {}),
    holds: mode === 'enforce' || mode === 'baseline' ? {} : (kept?.holds ?? {}),
    offers: offersOf(statement, entity),
    notes: statement.notes ?? kept?.notes ?? {},
    muted: kept?.muted ?? [],
    // A linked scene's sync carries on the claim that identified it.
    match: statement.match ?? (origin.type === 'link' ? kept?.match : undefined),
    fate: statement.fate,
    retired: false,
  };
}

/**
 * Whether the user has made a link in Stash that Steward had only as a candidate. The old claim
 * then no longer applies.
 */
function isLinkedByHand(previous: Claim | undefined, { origin, match }: Statement): boolean {
  if (!previous?.match || match || origin.type !== 'link') return false;
  return isUncertain(previous) || previous.outvoted === true || isCandidate(previous);
}

function offersOf({ kind, fields, mode }: Statement, entity: Entity): Claim['offers'] {
  const offered = FIELDS[kind].filter(
    ({ name }) =>
      fields[name] !== undefined &&
      (mode === 'enforce' || (mode === 'fill' && isEmpty(entity.fields[name]))),
  );
  return Object.fromEntries(
    offered.flatMap((field): [string, Item | null][] =>
      field.list
        ? itemsOf(fields[field.name]).map((item) => [changeKey(field, item), null])
        : [[field.name, itemOf(entity.fields[field.name])]],
    ),
  );
}

/** The entity's link to the claim's origin, if the claim has no base yet for any other field. */
function newLinkOf(claim: Claim, entity: Entity): Link | undefined {
  const link = linkOf(claim.origin);
  if (!link || Object.keys(claim.base).some((name) => name !== LINKS.name)) return undefined;
  return linksOf(entity.fields).find((own) => linkKey(own) === linkKey(link));
}

/** Gives a new link its first base: the values that the Stash-Box had when the link was made. */
export function withFirstBase(
  claim: Claim,
  statement: Statement,
  entity: Entity,
  resolver: Resolver,
): Claim {
  const link = newLinkOf(claim, entity);
  if (!link) return claim;
  const base = {
    stash_ids: [{ endpoint: link.endpoint, id: link.id }],
    ...claim.base,
  } as Claim['base'];
  const holds = { ...claim.holds };
  const { history = [] } = statement;
  const start = versionIndexAt(history, linkTimeOf(link, entity.createdAt));

  for (const field of FIELDS[claim.kind]) {
    const values = history.map(({ fields }) => fields[field.name]);
    if (field === LINKS || values[start] === undefined) continue;
    const past = { earlier: values.slice(0, start), since: values.slice(start) };
    const rebuild = field.list ? rebuildList : rebuildSingle;
    const isUnedited = values.every((value) => sameValue(field, value, values[start]));
    const rebuilt = isUnedited
      ? { base: values[start], older: [] }
      : rebuild(field, past, entity.fields[field.name] ?? null, resolver);
    base[field.name] = rebuilt.base;
    for (const item of rebuilt.older) holds[changeKey(field, item)] = 'older-value';
  }
  return { ...claim, base, holds };
}

interface Past {
  earlier: (Value | undefined)[];
  /** From the time of the link to the present. */
  since: (Value | undefined)[];
}

interface Rebuilt {
  base: Value | undefined;
  /**
   * Local items that the Stash-Box had only before the link: an outdated copy, or the user's
   * choice.
   */
  older: Item[];
}

function rebuildSingle(
  field: Field,
  { earlier, since }: Past,
  local: Value,
  resolver: Resolver,
): Rebuilt {
  const isCopy = (value: Value | undefined): boolean =>
    value !== undefined && resolver.agrees(field, local, value);
  const stale = since.findLast(isCopy);
  if (stale !== undefined) return { base: stale, older: [] };
  const older = isEmpty(local) ? undefined : earlier.findLast(isCopy);
  return { base: older ?? since[0], older: itemsOf(older) };
}

function rebuildList(
  field: Field,
  { earlier, since }: Past,
  local: Value,
  resolver: Resolver,
): Rebuilt {
  const copiedFrom = (values: Past['since']): Item[] =>
    values
      .flatMap(itemsOf)
      .filter((item) => resolver.counterpart(field, local, item) !== undefined);
  const base = union(field, since[0], copiedFrom(since));
  const older = without(field, copiedFrom(earlier), base).filter(
    (item) => !hasItem(field, since.at(-1), item),
  );
  return { base: union(field, base, older), older };
}
