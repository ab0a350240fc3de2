import { useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { Button } from 'react-bootstrap';
import type { Proposal } from '../../../../sidecar/model/proposal.ts';
import { Checkbox, Loading, Toolbar, useKeys } from '../../kit/index.ts';
import { ProposalCard } from './ProposalCard.tsx';
import { useReviewState } from './review-state.tsx';

/** One page of proposals, with a selection and a cursor for the keyboard. */
export function ProposalList(props: {
  proposals: readonly Proposal[];
  /** Shown while nothing is selected. */
  bulkActions: ReactNode;
}): ReactElement {
  const review = useReviewState(props.proposals);
  const { proposals } = review;
  const cursor = useCursor(proposals, review.restored);
  const [selectedIds, setSelectedIds] = useState<readonly string[]>([]);
  const selected = proposals.filter(({ id }) => selectedIds.includes(id));

  const toggle = ({ id }: Proposal): void =>
    setSelectedIds((ids) => (ids.includes(id) ? ids.filter((each) => each !== id) : [...ids, id]));
  const onTargets = (act: (targets: Proposal[]) => void) => (): void => {
    if (review.isUndoPending()) return;
    if (selected.length > 0) act(selected);
    else if (cursor.current) act([cursor.current]);
    cursor.move(0);
  };
  useKeys(
    {
      j: () => cursor.move(1),
      k: () => cursor.move(-1),
      x: () => cursor.current && toggle(cursor.current),
      a: onTargets((targets) => review.apply(targets)),
      A: onTargets((targets) => review.apply(targets, 'accept')),
      d: onTargets((targets) => review.dismiss(targets, { forever: false })),
    },
    'jk',
  );

  return (
    <>
      <Toolbar className="steward-bulk">
        <Checkbox
          label={selected.length > 0 ? `${selected.length} selected` : 'Select this page'}
          checked={selected.length > 0 && (selected.length === proposals.length || 'mixed')}
          onChange={(all) => setSelectedIds(all ? proposals.map(({ id }) => id) : [])}
        />
        {selected.length === 0 ? (
          props.bulkActions
        ) : (
          <Toolbar>
            <Button onClick={() => review.apply(selected)}>Apply selected</Button>
            <Button
              variant="secondary"
              onClick={() => review.dismiss(selected, { forever: false })}
            >
              Dismiss selected
            </Button>
          </Toolbar>
        )}
      </Toolbar>
      {proposals.map((proposal) => (
        <article
          key={proposal.id}
          ref={proposal === cursor.current ? cursor.element : undefined}
          className="steward-entry"
          aria-label={proposal.name}
          aria-current={proposal === cursor.current}
          tabIndex={-1}
          onFocus={() => cursor.point(proposal)}
        >
          <ProposalCard
            {...{ proposal, review }}
            selector={
              <Checkbox
                hideLabel
                label={`Select ${proposal.name}`}
                checked={selected.includes(proposal)}
                onChange={() => toggle(proposal)}
              />
            }
          />
        </article>
      ))}
      {proposals.length === 0 && <Loading />}
      {review.dialog}
    </>
  );
}

/**
 * The cursor stays on its proposal when the list changes. If that proposal is removed, the cursor
 * goes to the one that takes its place. After an undo, it goes to the `restored` proposal.
 */
function useCursor(proposals: readonly Proposal[], restored: Proposal | undefined) {
  const position = useRef<{ id?: string; index: number }>({ index: 0 });
  const element = useRef<HTMLElement>(null);
  const shouldScroll = useRef(false);
  const [, redraw] = useState({});

  const visited = useRef<string>();
  if (restored && restored.id !== visited.current && proposals.includes(restored)) {
    visited.current = restored.id;
    position.current.id = restored.id;
    shouldScroll.current = true;
  }

  const found = proposals.findIndex(({ id }) => id === position.current.id);
  const index =
    found >= 0 ? found : Math.max(0, Math.min(position.current.index, proposals.length - 1));
  const current = proposals[index];

  useEffect(() => {
    position.current = { id: current?.id, index };
    if (!shouldScroll.current || document.body.classList.contains('modal-open')) return;
    shouldScroll.current = false;
    element.current?.focus({ preventScroll: true });
    element.current?.scrollIntoView({ block: 'nearest' });
  });

  function point(proposal: Proposal | undefined): void {
    if (proposal) position.current = { id: proposal.id, index: proposals.indexOf(proposal) };
    redraw({});
  }

  function move(step: number): void {
    shouldScroll.current = true;
    point(proposals[index + step]);
  }

  return { current, element, point, move };
}
