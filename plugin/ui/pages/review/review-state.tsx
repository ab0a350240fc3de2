import { useState, type ReactNode } from 'react';
import { explain } from '../../../../sidecar/model/change.ts';
import { plural } from '../../../../sidecar/model/collections.ts';
import type { Proposal } from '../../../../sidecar/model/proposal.ts';
import { Confirm, isUndoing, Message, useToasts, useWrites } from '../../kit/index.ts';
import { acceptUndecided, decisionOf, countChoices, type Choices } from './choices.ts';
import { choicesOf, choose, forgetApplied, useDrafts } from './drafts.ts';
import { useRestoredProposal } from './restored-proposal.ts';

/** The visible proposals, the choices made on each, and the actions that apply or dismiss them. */
export interface ReviewState {
  /**
   * Leaves out those being applied or dismissed, so that the next key press acts on the next one.
   */
  proposals: Proposal[];
  /** The proposal that the last undo brought back. */
  restored: Proposal | undefined;
  /** While an undo is running the cards may move, so a key press could act on the wrong one. */
  isUndoPending: () => boolean;
  choicesOf: (proposal: Proposal) => Choices;
  choose: (proposal: Proposal, choices: Choices) => void;
  apply: (proposals: Proposal[], conflicts?: 'accept') => void;
  dismiss: (proposals: Proposal[], how: { forever: boolean; field?: string }) => void;
  /** The caller must render this. It is the dialog with which an action asks for confirmation. */
  dialog: ReactNode;
}

export function useReviewState(listed: readonly Proposal[]): ReviewState {
  const writes = useWrites();
  const toasts = useToasts();
  const [pending, setPending] = useState<readonly Proposal[]>([]);
  const [dialog, setDialog] = useState<ReactNode>();
  const onClose = (): void => setDialog(undefined);
  const { restored, isLoading, showAt, proposals: all } = useRestoredProposal(listed);
  const shown = all.filter(({ id }) => !pending.some((each) => each.id === id));
  useDrafts();

  function restoreAfterUndo([first]: Proposal[]): () => void {
    return () => first && showAt(first, Math.max(0, shown.indexOf(first)));
  }

  function hideDuring(proposals: Proposal[], work: Promise<void>): void {
    setPending((others) => [...others, ...proposals]);
    void work.then(() =>
      setPending((others) => others.filter((each) => !proposals.includes(each))),
    );
  }

  function apply(proposals: Proposal[], conflicts?: 'accept'): void {
    const cards = proposals.map((proposal) => ({
      proposal,
      choices: conflicts ? acceptUndecided(proposal, choicesOf(proposal)) : choicesOf(proposal),
    }));
    const { written, kept, open, irreversible } = countChoices(cards);
    if (written + kept === 0) {
      toasts.warning('Only conflicts are left here. Choose Accept or Keep for them first.');
      return;
    }
    const picks = proposals.filter(({ uncertain }) => uncertain).length;
    if (written + open + picks === 0) {
      // Keeping every value is the same as dismissing. Send it as a dismissal, which can be undone.
      dismiss(proposals, { forever: false });
      return;
    }
    const decisions = cards.map(({ proposal, choices }) => decisionOf(proposal, choices));
    const send = (): void =>
      hideDuring(
        proposals,
        writes.apply(decisions, {
          onApplied: () => proposals.forEach(forgetApplied),
          onUndone: restoreAfterUndo(proposals),
        }),
      );
    if (proposals.length === 1 && irreversible.length === 0) {
      send();
      return;
    }
    setDialog(
      <Confirm
        title={`Apply ${plural(proposals.length, 'proposal')}?`}
        action="Apply"
        danger={irreversible.length > 0}
        {...{ onClose, onConfirm: send }}
      >
        <p>
          This writes {plural(written, 'change')} to Stash.
          {kept > 0 && ` It keeps ${kept.toLocaleString()} of your values.`}
          {open > 0 && ` It leaves ${plural(open, 'change')} undecided.`}
          {picks > 0 && ` It picks ${plural(picks, 'uncertain match', 'uncertain matches')}.`}
        </p>
        {irreversible.map((change, index) => (
          <p key={index}>
            <strong>
              <Message text={explain(change)} />
            </strong>
          </p>
        ))}
      </Confirm>,
    );
  }

  const dismiss: ReviewState['dismiss'] = (proposals, how) => {
    const send = (): void =>
      hideDuring(
        how.field ? [] : proposals,
        writes.dismiss({ ids: proposals.map(({ id }) => id), ...how }, restoreAfterUndo(proposals)),
      );
    if (proposals.length === 1) {
      send();
      return;
    }
    setDialog(
      <Confirm
        title={`Dismiss ${plural(proposals.length, 'proposal')}?`}
        action="Dismiss"
        {...{ onClose, onConfirm: send }}
      >
        Nothing changes in Stash. A proposal comes back when its source changes again.
      </Confirm>,
    );
  };

  return {
    proposals: shown,
    restored,
    isUndoPending: () => isLoading || isUndoing(),
    choicesOf,
    choose,
    apply,
    dismiss,
    dialog,
  };
}
