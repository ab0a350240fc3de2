// Changes to links need special care, since a link decides whether its origin may propose anything.
import { asConflict, isSafe } from '../../model/change.ts';
import { hasItem, sameEndpoint } from '../../model/compare.ts';
import { linksOf, type Entity } from '../../model/entity.ts';
import { LINKS } from '../../model/fields.ts';
import { isLink } from '../../model/items.ts';
import type { Change } from '../../model/proposal.ts';
import { linkOf, type Claim } from '../../model/statement.ts';
import type { EntityIndex } from '../library/entity-index.ts';
import { refOf } from '../library/resolver.ts';

/** Whether the entity has the claim's link, or one that replaced it on the Stash-Box. */
export function isAttached(claim: Claim, entity: Entity): boolean {
  const link = linkOf(claim.origin);
  const known = link && [link, ...linksOf(claim.base), ...linksOf(claim.stated)];
  return known?.some((each) => hasItem(LINKS, entity.fields.stash_ids, each)) ?? true;
}

/** A match that has yet to be applied or turned down. */
export const isCandidate = (claim: Claim): boolean =>
  claim.match !== undefined &&
  claim.fate === undefined &&
  linksOf(claim.stated).some((link) => !hasItem(LINKS, claim.base.stash_ids, link));

/** Where a new link takes another's place, the two are one change. */
export function withRelinks(changes: Change[], claim: Claim, entity: Entity): Change[] {
  const replaced = new Set<Change>();
  const relinks = changes.map((change): Change => {
    const { incoming } = change;
    if (!isLink(incoming)) return change;
    const isThere = (item: Change['local']): boolean =>
      isLink(item) && sameEndpoint(item.endpoint, incoming.endpoint);
    const removal = changes.find((other) => isThere(other.local) && !replaced.has(other));
    if (removal) {
      replaced.add(removal);
      return {
        ...change,
        status: 'update',
        reason: undefined,
        base: removal.base,
        local: removal.local,
      };
    }
    const existing = entity.kind === 'performer' ? undefined : linksOf(entity.fields).find(isThere);
    if (!existing) return change;
    const relink = { ...change, local: existing };
    return claim.trust === 'own-word'
      ? relink
      : asConflict(relink, 'no-base', 'It is already linked to another entry on this Stash-Box.');
  });
  return relinks.filter((change) => !replaced.has(change));
}

/** Adjusts the changes for an entity that was deleted or merged on its Stash-Box. */
export function withUpstreamRemoval(
  changes: Change[],
  claim: Claim,
  index: Pick<EntityIndex, 'of'>,
): Change[] {
  const { fate, kind, entityId } = claim;
  if (!fate) return changes;
  if (fate.type !== 'merged')
    return changes.map((change) => asConflict(change, `${fate.type}-upstream`));
  const relink = changes.find(({ incoming }) => isLink(incoming));
  if (!relink) return changes;
  const duplicates = index
    .of(kind)
    .linkedTo(fate.into)
    .filter(({ id, links }) => id !== entityId && hasItem(LINKS, links, fate.into));
  if (duplicates.length === 0) return changes;
  const candidates = duplicates.slice(0, 1).map(refOf);
  const duplicate = candidates[0]?.name
    ? `"${candidates[0].name}"`
    : `${kind} ${candidates[0]?.id}`;
  const note = `On the Stash-Box, it was merged into ${duplicate}, which your library has too. Accepting merges this ${kind} into that one, and cannot be undone. Where both have a value, the value of that one is kept.`;
  return [
    { ...relink, status: 'conflict', reason: 'duplicate', note, candidates, irreversible: true },
  ];
}

/** While a new link is a conflict, all the changes that would come with it are conflicts too. */
export function gatedByLink(changes: Change[], claim: Claim): Change[] {
  const waiting = changes.find((change) => isLink(change.incoming) && !isSafe(change));
  if (claim.origin.type !== 'link' || !waiting?.reason) return changes;
  const { reason } = waiting;
  return changes.map((change) =>
    asConflict(change, reason, 'This change depends on the link, which needs your decision first.'),
  );
}
