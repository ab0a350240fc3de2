// The user's choices on a card, and the decision that is sent to the sidecar for them.
import { isSafe } from '../../../../sidecar/model/change.ts';
import type { Change, Choice, Decision, Proposal } from '../../../../sidecar/model/proposal.ts';

/** By change key. */
export type Choices = Partial<Record<string, Choice>>;

/**
 * Identifies a card. Unlike the proposal's id, it stays the same when the proposal's changes
 * differ.
 */
export const cardKeyOf = ({ source, kind, entityId, origin }: Proposal): string =>
  JSON.stringify([source, kind, entityId, origin.place, origin.id]);

/**
 * An uncertain match's changes are included: applying the card picks the match, which makes them
 * safe.
 */
export const isAcceptedByDefault = (change: Change): boolean =>
  isSafe(change) || change.reason === 'uncertain';

export function choiceOf(change: Change, choices: Choices): Choice {
  return choices[change.key] ?? { action: isAcceptedByDefault(change) ? 'accept' : 'later' };
}

export function sameChoiceFor(changes: readonly Change[], choice: Choice): Choices {
  return Object.fromEntries(changes.map(({ key }) => [key, choice]));
}

/** Spells out every choice, so that what is written is exactly what the card showed. */
export function decisionOf({ id, changes }: Proposal, choices: Choices): Decision {
  const each = changes.map((change) => [change.key, choiceOf(change, choices)] as const);
  return { id, choices: Object.fromEntries(each), rest: 'later' };
}

/** Accepts every undecided change, except where the user has to choose between several entities. */
export function acceptUndecided({ changes }: Proposal, choices: Choices): Choices {
  const open = changes.filter(
    (change) =>
      choiceOf(change, choices).action === 'later' && (change.candidates?.length ?? 0) < 2,
  );
  return { ...choices, ...sameChoiceFor(open, { action: 'accept' }) };
}

export interface ChoiceCounts {
  written: number;
  kept: number;
  open: number;
  irreversible: Change[];
}

export function countChoices(
  cards: readonly { proposal: Proposal; choices: Choices }[],
): ChoiceCounts {
  const counts: ChoiceCounts = { written: 0, kept: 0, open: 0, irreversible: [] };
  for (const { proposal, choices } of cards) {
    for (const change of proposal.changes) {
      const { action } = choiceOf(change, choices);
      const outcome = action === 'later' ? 'open' : action === 'keep' ? 'kept' : 'written';
      counts[outcome] += 1;
      if (outcome === 'written' && change.irreversible) counts.irreversible.push(change);
    }
  }
  return counts;
}
