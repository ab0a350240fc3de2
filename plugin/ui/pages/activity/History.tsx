import type { ReactElement } from 'react';
import { plural } from '../../../../sidecar/model/collections.ts';
import { Empty, PagedList, Section, Time, useApi, usePaging } from '../../kit/index.ts';
import { BatchRow } from './BatchRow.tsx';

export function History(): ReactElement {
  const paging = usePaging(20);
  const batches = useApi('GET /batches', paging.range);
  return (
    <Section
      rows
      title="History"
      description={
        <>
          Everything that Steward changed, newest first. A batch is all the writes of one action.{' '}
          <RetentionNote />
        </>
      }
    >
      <PagedList
        query={batches}
        paging={paging}
        empty={
          <Empty title="Nothing written yet">
            The changes that you apply in Review are listed here, and you can undo them.
          </Empty>
        }
      >
        {(batch) => <BatchRow key={batch.id} batch={batch} />}
      </PagedList>
    </Section>
  );
}

function RetentionNote(): ReactElement | null {
  const { data } = useApi('GET /retention', {});
  if (!data) return null;
  const { historyDays, oldestBatchAt } = data;
  return (
    <>
      {oldestBatchAt && (
        <>
          You can undo changes made since <Time value={oldestBatchAt} />.{' '}
        </>
      )}
      A batch is kept {historyDays > 0 ? `for ${plural(historyDays, 'day')}` : 'forever'}.
    </>
  );
}
