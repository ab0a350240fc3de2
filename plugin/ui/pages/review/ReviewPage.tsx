import { useEffect, useState, type ReactElement } from 'react';
import { Button } from 'react-bootstrap';
import { plural } from '../../../../sidecar/model/collections.ts';
import type { Filter } from '../../../../sidecar/model/proposal.ts';
import {
  Empty,
  Facts,
  Loaded,
  Notice,
  Pager,
  Toolbar,
  useAddress,
  useApi,
  useKeys,
  usePaging,
  useWrites,
} from '../../kit/index.ts';
import { BulkActions } from './BulkActions.tsx';
import { EmptyReview } from './EmptyReview.tsx';
import { filterOf, isFiltered, sortOf } from './filter.ts';
import { Filters, ViewSwitch } from './Filters.tsx';
import { Groups } from './Groups.tsx';
import { ProposalList } from './ProposalList.tsx';
import './review.css';

const PAGE_SIZE = 25;

const KEYS = {
  j: 'next',
  k: 'previous',
  a: 'apply as shown',
  'Shift+a': 'apply, and accept conflicts too',
  d: 'dismiss',
  x: 'select',
  u: 'undo',
  '?': 'this help',
};

export function ReviewPage(): ReactElement {
  const { params } = useAddress();
  const filter = filterOf(params);
  const summary = useApi('GET /proposals/summary', filter, { keepPreviousData: true });
  const [showsKeys, setShowsKeys] = useState(false);
  const { undoLast } = useWrites();
  useKeys({ u: () => void undoLast(), '?': () => setShowsKeys(!showsKeys) });

  const counts = summary.isPreviousData ? undefined : summary.data;
  if (counts?.proposals === 0 && !isFiltered(filter)) return <EmptyReview />;
  return (
    <>
      <Filters filter={filter} summary={summary.data} />
      <Toolbar className="justify-content-between mb-2">
        <ViewSwitch filter={filter} />
        <Toolbar>
          {counts && (
            <Facts>
              <span>{plural(counts.proposals, 'proposal')}</span>
              <span>{plural(counts.safe, 'safe change')}</span>
              <span>{plural(counts.conflicts, 'conflict')}</span>
            </Facts>
          )}
          <Button
            size="sm"
            variant="secondary"
            className="d-none d-md-inline-block"
            aria-expanded={showsKeys}
            onClick={() => setShowsKeys(!showsKeys)}
          >
            Keyboard shortcuts
          </Button>
        </Toolbar>
      </Toolbar>
      {showsKeys && (
        <Notice>
          <div className="steward-items">
            {Object.entries(KEYS).map(([key, meaning]) => (
              <span key={key}>
                <kbd>{key}</kbd> {meaning}
              </span>
            ))}
          </div>
        </Notice>
      )}
      {params.view === 'groups' ? <Groups filter={filter} /> : <OneByOne filter={filter} />}
    </>
  );
}

function OneByOne({ filter }: { filter: Filter }): ReactElement {
  const { params, setParams } = useAddress();
  const paging = usePaging(PAGE_SIZE);
  const query = { ...filter, sort: sortOf(params), ...paging.range };
  const proposals = useApi('GET /proposals', query);

  // The last page becomes empty when its proposals are applied or dismissed, so go back a page.
  const lastPage = proposals.data && Math.max(1, Math.ceil(proposals.data.total / PAGE_SIZE));
  useEffect(() => {
    if (lastPage && paging.page > lastPage) setParams({ page: String(lastPage) }, 'replace');
  });

  return (
    <Loaded query={proposals}>
      {({ items, total }) =>
        total === 0 ? (
          <Empty title="No proposals found">Clear the filters to see the rest.</Empty>
        ) : (
          <>
            <ProposalList
              key={JSON.stringify(query)}
              proposals={items}
              bulkActions={<BulkActions filter={filter} />}
            />
            <Pager paging={paging} total={total} />
          </>
        )
      }
    </Loaded>
  );
}
