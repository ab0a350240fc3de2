import type { ReactElement } from 'react';
import { Nav, Tab } from 'react-bootstrap';
import { Link } from 'react-router-dom';
import type { Proposal } from '../../../sidecar/model/proposal.ts';
import { BusyButton, HOME, Loaded, RunStatus, Toolbar, useApi, useRun } from '../kit/index.ts';
import { Root } from '../kit/Root.tsx';
import { OpenCount } from '../OpenCount.tsx';
import { WriteList } from '../pages/activity/WriteList.tsx';
import { ProposalCard } from '../pages/review/ProposalCard.tsx';
import { useReviewState } from '../pages/review/review-state.tsx';

const KEY = 'scene-steward-panel';

export function SceneTab({ id }: { id: string }): ReactElement {
  return (
    <Nav.Item>
      <Nav.Link eventKey={KEY}>
        Steward <OpenCount filter={{ kind: 'scene', entityId: id }} />
      </Nav.Link>
    </Nav.Item>
  );
}

export function ScenePane({ id }: { id: string }): ReactElement {
  return (
    <Tab.Pane eventKey={KEY} mountOnEnter className="steward">
      <Root key={id}>
        <ScenePanel id={id} />
      </Root>
    </Tab.Pane>
  );
}

function ScenePanel({ id }: { id: string }): ReactElement {
  const scene = { kind: 'scene', entityId: id } as const;
  const proposals = useApi('GET /proposals', scene);
  const { start, run, busy } = useRun();
  return (
    <>
      <Toolbar className="mb-3">
        <BusyButton
          variant="secondary"
          busy={busy}
          onClick={() => start('sync', { kind: 'scene', ids: [id] })}
        >
          Sync
        </BusyButton>
        <BusyButton
          variant="secondary"
          busy={busy}
          onClick={() => start('identify', { ids: [id] })}
        >
          Identify
        </BusyButton>
        <Link className="btn btn-secondary" to={`${HOME}/identify?scene=${id}`}>
          Search manually
        </Link>
        {run && <RunStatus run={run} />}
      </Toolbar>
      <Loaded query={proposals}>
        {({ items }) => (
          <>
            <Cards proposals={items} />
            <h2 className="h5 mt-3">History</h2>
            <WriteList of={scene} />
          </>
        )}
      </Loaded>
    </>
  );
}

function Cards({ proposals }: { proposals: Proposal[] }): ReactElement {
  const review = useReviewState(proposals);
  return (
    <>
      <h2 className="h5">Proposals</h2>
      {proposals.length === 0 && (
        <p className="text-muted">
          There are no proposals for this scene. Press Sync to check its Stash-Box for corrections,
          or Identify to search for a match.
        </p>
      )}
      {review.proposals.map((proposal) => (
        <ProposalCard bare key={proposal.id} {...{ proposal, review }} />
      ))}
      {review.dialog}
    </>
  );
}
