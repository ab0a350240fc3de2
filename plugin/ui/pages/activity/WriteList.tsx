import type { ReactElement } from 'react';
import type { Kind } from '../../../../sidecar/model/values.ts';
import { Empty, PagedList, useApi, useInnerPaging } from '../../kit/index.ts';
import { WriteRow } from './WriteRow.tsx';

export const WRITES_PER_PAGE = 25;

/** The writes of one batch or one entity, each with before and after. */
export function WriteList(props: {
  of: { batchId: string } | { kind: Kind; entityId: string };
}): ReactElement {
  const paging = useInnerPaging(WRITES_PER_PAGE);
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
      {(entry) => <WriteRow key={entry.id} entry={entry} named={'batchId' in props.of} />}
    </PagedList>
  );
}
