import { chunks, groupBy } from '../model/collections.ts';
import { now } from '../model/dates.ts';
import { InputError } from '../model/errors.ts';
import type { Change, Filter, Proposal } from '../model/proposal.ts';
import { EVERYTHING, type Claim } from '../model/statement.ts';
import type { StoredDismissal } from '../store/dismissals.ts';
import type { Matched } from '../store/proposals.ts';
import type { Store } from '../store/store.ts';
import { advanced, rewound, baseUpdateOf } from './merge/base-update.ts';
import { openProposal } from './review.ts';

export type DismissRequest = ({ ids: string[]; field?: string } | { filter: Filter }) & {
  forever?: boolean;
};

const PAGE_SIZE = 500;

/** Gives the ids of the dismissals. It works without Stash. */
export async function dismiss(store: Store, request: DismissRequest): Promise<string[]> {
  const narrowing =
    'ids' in request
      ? [request.field]
      : [request.filter.field, request.filter.status, request.filter.group];
  const isWhole = narrowing.every((value) => value === undefined);
  const targets =
    'ids' in request
      ? [...new Set(request.ids)].map((id) => targetOf(store, id, request.field))
      : store.proposals.matching(request.filter);
  const scope = request.forever ? (isWhole ? 'entity' : 'fields') : 'now';
  const ids: string[] = [];
  for (const page of chunks(targets, PAGE_SIZE)) {
    const dismissPage = (): string[] =>
      page.flatMap((target) => dismissTarget(store, target, scope));
    ids.push(...(await store.locks.writing(() => store.transaction(dismissPage))));
  }
  return ids;
}

type Target = Pick<Matched, 'id' | 'keys'>;

function targetOf(store: Store, id: string, field: string | undefined): Target {
  const changes = openProposal(store, id).changes.filter(
    (change) => field === undefined || change.field === field,
  );
  if (changes.length === 0) throw new InputError(`Proposal ${id} has no change to "${field}".`);
  return { id, keys: changes.map(({ key }) => key) };
}

function dismissTarget(
  store: Store,
  { id, keys }: Target,
  scope: 'now' | 'fields' | 'entity',
): string[] {
  const stored = store.proposals.get(id);
  if (!stored) return [];
  const { claimId, proposal } = stored;
  const changes = proposal.changes.filter(({ key }) => keys.includes(key));
  const isWhole = scope === 'entity' && changes.length === proposal.changes.length;
  const mutesOf = ({ field }: Change): string | undefined => {
    if (scope === 'now') return undefined;
    return isWhole ? EVERYTHING : field;
  };
  return [...groupBy(changes, mutesOf)].flatMap(([mutes, part]) => {
    // Each part changes the claim and its proposal, so both are read anew.
    const [claim, rest] = [
      store.claims.get(claimId),
      store.proposals.get(store.proposals.idOf(claimId) ?? ''),
    ];
    return claim && rest ? dismissChanges(store, claim, rest.proposal, part, mutes) : [];
  });
}

/**
 * Dismissing for now advances the base, so a change returns when its source's value changes again.
 * To dismiss for good instead, `mutes` names a field, or is `EVERYTHING`.
 */
export function dismissChanges(
  store: Store,
  claim: Claim,
  proposal: Proposal,
  changes: Change[],
  mutes?: string,
): string {
  const settlement = baseUpdateOf(claim, changes);
  const isDismissed = (change: Change): boolean =>
    mutes === EVERYTHING || mutes === change.field || changes.some(({ key }) => key === change.key);
  const remaining = proposal.changes.filter((change) => !isDismissed(change));
  const next = mutes ? { ...claim, muted: [...claim.muted, mutes] } : advanced(claim, settlement);
  // The remaining changes may depend on a dismissed one, as an alias does on a new name.
  store.claims.save(next, { dirty: remaining.length > 0 });
  store.proposals.save(next, proposal.name, remaining);

  const { source, kind, entityId, name, origin } = proposal;
  const fields = new Set(changes.map(({ field }) => field));
  const isWhole = mutes ? mutes === EVERYTHING : fields.size > 1;
  const field = isWhole ? null : (changes[0]?.field ?? null);
  const holds = Object.fromEntries(
    Object.entries(claim.holds).filter(([key]) => settlement.keys.includes(key)),
  );
  const dismissal = {
    source,
    kind,
    entityId,
    name,
    origin,
    forever: mutes !== undefined,
    field,
    changes,
    createdAt: now(),
  };
  return store.dismissals.add({ dismissal, settlement, holds });
}

export function takeBack(
  store: Store,
  { id, dismissal, settlement, holds }: StoredDismissal,
): void {
  store.dismissals.remove(id);
  const claim = store.claims.get(settlement.claimId);
  if (!claim) return;
  const muted = claim.muted.filter((name) => name !== (dismissal.field ?? EVERYTHING));
  const next = dismissal.forever ? { ...claim, muted } : rewound(claim, settlement, holds);
  // Dismissing a match retired its claim, as the scene never got the link.
  store.claims.save(
    { ...next, retired: claim.retired && claim.origin.type !== 'link' },
    { dirty: true },
  );
}
