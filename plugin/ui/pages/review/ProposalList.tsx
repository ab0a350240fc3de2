import { useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { Button } from 'react-bootstrap';
import type { Proposal } from '../../../../sidecar/model/proposal.ts';
import { Checkbox, Loading, Toolbar, useKeys } from '../../kit/index.ts';
import { useDesk } from './review-state.tsx';
import { ProposalCard } from './ProposalCard.tsx';

/** One page of proposals, with a selection and a cursor for the keyboard. */
export function ProposalList(props: {
  proposals: readonly Proposal[];
  /** Shown while nothing is selected. */
  bulkActions: ReactNode;
}): ReactElement {
  const desk = useDesk(props.proposals);
  const { proposals } = desk;
  const cursor = useCursor(proposals, desk.returned);
  const [selectedIds, setSelectedIds] = useState<readonly string[]>([]);
  const selected = proposals.filter(({ id }) => selectedIds.includes(id));

  const toggle = ({ id }: Proposal): void =>
    setSelectedIds((ids) => (ids.includes(id) ? ids.filter((each) => each !== id) : [...ids, id]));
  const onTargets = (act: (targets: Proposal[]) => void) => (): void => {
    if (desk.isShifting()) return;
    if (selected.length > 0) act(selected);
    else if (cursor.current) act([cursor.current]);
    cursor.move(0);
  };
  useKeys(
    {
      j: () => cursor.move(1),
      k: () => cursor.move(-1),
      x: () => cursor.current && toggle(cursor.current),
      a: onTargets((targets) => desk.apply(targets)),
      A: onTargets((targets) => desk.apply(targets, 'accept')),
      d: onTargets((targets) => desk.dismiss(targets, { forever: false })),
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
            <Button onClick={() => desk.apply(selected)}>Apply selected</Button>
            <Button variant="secondary" onClick={() => desk.dismiss(selected, { forever: false })}>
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
            {...{ proposal, desk }}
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
      {desk.dialog}
    </>
  );
}

/**
 * It stays on its proposal while the list shifts; when that goes, it takes the one in its place.
 * It moves to one that an undo has `returned`.
 */
function useCursor(proposals: readonly Proposal[], returned: Proposal | undefined) {
  const place = useRef<{ id?: string; index: number }>({ index: 0 });
  const element = useRef<HTMLElement>(null);
  const isFollowed = useRef(false);
  const [, redraw] = useState({});

  const visited = useRef<string>();
  if (returned && returned.id !== visited.current && proposals.includes(returned)) {
    visited.current = returned.id;
    place.current.id = returned.id;
    isFollowed.current = true;
  }

  const found = proposals.findIndex(({ id }) => id === place.current.id);
  const index =
    found >= 0 ? found : Math.max(0, Math.min(place.current.index, proposals.length - 1));
  const current = proposals[index];

  useEffect(() => {
    place.current = { id: current?.id, index };
    if (!isFollowed.current || document.body.classList.contains('modal-open')) return;
    isFollowed.current = false;
    element.current?.focus({ preventScroll: true });
    element.current?.scrollIntoView({ block: 'nearest' });
  });

  function point(proposal: Proposal | undefined): void {
    if (proposal) place.current = { id: proposal.id, index: proposals.indexOf(proposal) };
    redraw({});
  }

  function move(step: number): void {
    isFollowed.current = true;
    point(proposals[index + step]);
  }

  return { current, element, point, move };
}
