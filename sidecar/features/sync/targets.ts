// Reads the library's links, and finds the claim that belongs to each.
import type { SourceContext } from '../../core/source.ts';
import { yieldToOtherWork } from '../../lib/system/pause.ts';
import { groupBy, interning } from '../../model/collections.ts';
import { foldText, sameEndpoint } from '../../model/compare.ts';
import { linksOf, type Listing } from '../../model/entity.ts';
import { LINKED_KINDS } from '../../model/fields.ts';
import { linkTimeOf } from '../../model/statement.ts';
import type { LinkedKind } from '../../model/values.ts';
import type { ClaimHead } from '../../store/claims.ts';

/** One link of one entry. */
export interface Target {
  entityId: string;
  endpoint: string;
  id: string;
  linkedAt: string;
  /** After a merge has changed the link, this is still the claim of the old id. */
  claim?: ClaimHead;
}

export type Linked = Map<LinkedKind, Target[]>;

/** Every link of the library, or of some entries, in the order of Stash's ids. */
export async function readLinked(
  { stash, signal }: SourceContext,
  only: { kind?: LinkedKind; ids?: string[] },
): Promise<Linked> {
  if (only.kind) {
    const entities = [...(await stash.read(only.kind, only.ids ?? [])).values()];
    return new Map([
      [
        only.kind,
        entities.flatMap((entity) => targetsOf({ ...entity, links: linksOf(entity.fields) })),
      ],
    ]);
  }
  const linked: Linked = new Map();
  const intern = interning();
  for (const kind of LINKED_KINDS) {
    const targets: Target[] = [];
    for await (const page of stash.listings(kind, {
      stash_id_endpoint: { modifier: 'NOT_NULL' },
    })) {
      signal.throwIfAborted();
      for (const target of page.flatMap(targetsOf)) {
        target.endpoint = intern(target.endpoint);
        targets.push(target);
      }
    }
    linked.set(kind, targets);
  }
  return linked;
}

const targetsOf = ({
  id,
  createdAt,
  links,
}: Pick<Listing, 'id' | 'createdAt' | 'links'>): Target[] =>
  links.map((link) => ({
    entityId: id,
    endpoint: link.endpoint,
    id: link.id,
    linkedAt: linkTimeOf(link, createdAt),
    claim: undefined,
  }));

/**
 * The links to one Stash-Box, with their claims. Claims whose link is gone are checked again or
 * withdrawn.
 */
export async function withClaims(
  context: SourceContext,
  query: { kind: LinkedKind; place: string; entityIds?: string[] },
  all: readonly Target[],
): Promise<Target[]> {
  const { index } = context;
  const heads: ClaimHead[] = [];
  for (const page of index.headPages({ ...query, type: 'link' })) {
    heads.push(...page);
    await yieldToOtherWork();
  }
  const byEntity = groupBy(heads, (head) => head.entityId);
  await yieldToOtherWork();
  const latest = (id: string): string =>
    foldText(index.successorOf({ endpoint: query.place, id }).id);
  const targets = all.filter(({ endpoint }) => sameEndpoint(endpoint, query.place));
  const taken = new Set<ClaimHead>();
  const assign = async (fits: (head: ClaimHead, target: Target) => boolean): Promise<void> => {
    for (const target of targets) {
      await yieldToOtherWork();
      target.claim ??= byEntity
        .get(target.entityId)
        ?.find((head) => !taken.has(head) && fits(head, target));
      if (target.claim) taken.add(target.claim);
    }
  };
  await assign((head, target) => foldText(head.originId) === foldText(target.id));
  await assign((head, target) => latest(head.originId) === latest(target.id));

  const unassigned = heads.filter((head) => !taken.has(head) && head.source === 'upstream');
  await context.recheck({ ids: unassigned.map(({ id }) => id) });
  // If two ids of one entry were merged, one claim is enough.
  const duplicates = unassigned.filter((head) =>
    byEntity
      .get(head.entityId)
      ?.some((other) => taken.has(other) && latest(other.originId) === latest(head.originId)),
  );
  await context.withdraw(context.claims({ ids: duplicates.map(({ id }) => id) }));
  return targets;
}
