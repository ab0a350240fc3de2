// Which proposals an apply takes, and what it is to do with each of their changes.
import { fieldNameOf, isSafe } from '../../model/change.ts';
import { InputError } from '../../model/errors.ts';
import { fieldOf, findField } from '../../model/fields.ts';
import { itemsOf } from '../../model/items.ts';
import type { Change, Choice, Decision, Filter, Proposal } from '../../model/proposal.ts';
import { problemWithValue } from '../library/validate.ts';
import type { WorkContext } from '../work-context.ts';

/** `safe` accepts a change only while it is still safe. */
export type Verdict = Choice | { action: 'safe' };

/** One proposal to apply. */
export interface Selection extends Pick<Proposal, 'id' | 'kind' | 'entityId'> {
  /** The user named this proposal, which also picks its match. */
  isPersonal: boolean;
  verdictOn(change: Change): Verdict;
}

/** Everything that a filter matches, except uncertain matches and merges. */
export interface Bulk {
  filter: Filter;
  /** Accept conflicts too. */
  conflicts?: boolean;
  /** Only the proposals of these claims. */
  claimIds?: readonly number[];
  /** Only fields whose policy is `apply`. */
  byPolicy?: boolean;
}

export function selectAll(
  { store, policy }: WorkContext,
  { filter, conflicts, claimIds, byPolicy }: Bulk,
): Selection[] {
  const matched = store.proposals.matching(filter, { safe: !conflicts, certain: true, claimIds });
  return matched.flatMap(({ id, kind, entityId, keys }) => {
    const wanted = byPolicy
      ? keys.filter((key) => policy.appliesUnasked(kind, fieldNameOf(key)))
      : keys;
    const verdictOn = (change: Change): Verdict => {
      if (!wanted.includes(change.key) || change.irreversible) return { action: 'later' };
      return { action: isSafe(change) || !conflicts ? 'safe' : 'accept' };
    };
    return wanted.length > 0 ? { id, kind, entityId, isPersonal: false, verdictOn } : [];
  });
}

/** Refuses a decision that does not fit its proposal, before anything is written. */
export function selectionOf(
  { id, choices = {}, rest = 'safe' }: Decision,
  proposal: Proposal,
): Selection {
  const choiceFor = (key: string): Choice | undefined =>
    Object.hasOwn(choices, key) ? choices[key] : undefined;
  for (const [key, choice] of Object.entries(choices)) {
    const change = proposal.changes.find((each) => each.key === key || each.field === key);
    const fields = [...new Set(proposal.changes.map(({ field }) => field))].join(', ');
    const problem = change
      ? problemWithChoice(proposal, change, key, choice)
      : `It has no change to "${key}", only to ${fields}.`;
    if (problem) throw new InputError(`Proposal ${id}: ${problem}`);
  }
  return {
    id,
    kind: proposal.kind,
    entityId: proposal.entityId,
    isPersonal: true,
    verdictOn(change) {
      const isSafeOncePicked = isSafe(change) || change.reason === 'uncertain';
      const otherwise = { action: rest === 'safe' && isSafeOncePicked ? 'safe' : 'later' } as const;
      return choiceFor(change.key) ?? choiceFor(change.field) ?? otherwise;
    },
  };
}

function problemWithChoice(
  { kind }: Proposal,
  change: Change,
  key: string,
  choice: Choice,
): string | undefined {
  const field = fieldOf(kind, change.field);
  if (
    choice.action.endsWith('-with-alias') &&
    !(field.name === 'name' && findField(kind, 'aliases')?.list)
  ) {
    return 'Only the name of a performer, studio or tag can be kept or added as an alias.';
  }
  if (choice.action !== 'custom') return undefined;
  if (change.irreversible) return 'A merge can only be accepted or kept.';
  return problemWithValue(
    field,
    field.list && key !== field.name ? itemsOf(choice.value) : choice.value,
  );
}

export type ApplyRequest = ({ decisions: Decision[] } | Bulk) & { label?: string };
