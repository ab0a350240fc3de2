import type { ReactElement } from 'react';
import type { Kind } from '../../../../sidecar/model/values.ts';
import { Empty, PagedList, useApi, useInnerPaging } from '../../kit/index.ts';
import { Entry } from './WriteRow.tsx';

export const ENTRIES_PER_PAGE = 25;

/** The writes of one batch or one entity, each with before and after. */
export function Entries(props: {
  of: { batchId: string } | { kind: Kind; entityId: string };
}): ReactElement {
  const paging = useInnerPaging(ENTRIES_PER_PAGE);
  const entries = useApi('GET /history', { ...props.of, ...paging.range });
  return (
    <PagedList
      query={entries}
      paging={paging}
      empty={
        <Empty title="Nothing written yet">
          The changes that you apply are listed here, and you can undo them.
        </Empty>
      }
    >
      {(entry) => <Entry key={entry.id} entry={entry} named={'batchId' in props.of} />}
    </PagedList>
  );
}
