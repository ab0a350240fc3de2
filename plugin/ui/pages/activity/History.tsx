import { useState, type ReactElement } from 'react';
import { Button } from 'react-bootstrap';
import { plural } from '../../../../sidecar/model/collections.ts';
import type { Batch } from '../../../../sidecar/model/history.ts';
import {
  BusyButton,
  Confirm,
  Empty,
  Facts,
  PagedList,
  Pill,
  Row,
  Section,
  Time,
  useAction,
  useAddress,
  useApi,
  usePaging,
  useWrites,
} from '../../kit/index.ts';
import { Entries } from './Entries.tsx';

export function History(): ReactElement {
  const paging = usePaging(20);
  const batches = useApi('GET /batches', paging.range);
  return (
    <Section
      rows
      title="History"
      description={
        <>
          Everything that Steward wrote, newest first. <Reach />
        </>
      }
    >
      <PagedList
        query={batches}
        paging={paging}
        empty={
          <Empty title="Nothing written yet">
            What you apply in Review is listed here, to undo.
          </Empty>
        }
      >
        {(batch) => <BatchRow key={batch.id} batch={batch} />}
      </PagedList>
    </Section>
  );
}

function Reach(): ReactElement | null {
  const { data } = useApi('GET /retention', {});
  if (!data) return null;
  const { historyDays, oldestBatchAt } = data;
  return (
    <>
      {oldestBatchAt && (
        <>
          Undo reaches back to <Time value={oldestBatchAt} />.{' '}
        </>
      )}
      A batch is kept {historyDays > 0 ? `for ${plural(historyDays, 'day')}` : 'for ever'}.
    </>
  );
}

function BatchRow({ batch }: { batch: Batch }): ReactElement {
  const { params, setParams } = useAddress();
  const writes = useWrites();
  const undo = useAction(() => writes.undo(batch.id));
  const [isAsking, setIsAsking] = useState(false);
  const isOpen = params.batch === batch.id;
  const reversible = batch.steps - batch.merges;
  return (
    <Row
      title={
        <>
          {batch.label} {batch.undone && reversible > 0 && <Pill>undone</Pill>}
        </>
      }
      description={
        <Facts>
          <span>Batch {batch.id}</span>
          <Time value={batch.createdAt} />
          <span>{plural(batch.steps, 'write')}</span>
          {batch.merges > 0 && <span>{plural(batch.merges, 'merge')}, which cannot be undone</span>}
          {batch.unfinished > 0 && <span>{batch.unfinished} not confirmed yet</span>}
        </Facts>
      }
      controls={
        <>
          {!batch.undone && reversible > 0 && (
            <BusyButton
              size="sm"
              variant="secondary"
              busy={undo.isPending}
              onClick={() => setIsAsking(true)}
            >
              Undo…
            </BusyButton>
          )}
          <Button
            size="sm"
            variant="secondary"
            aria-expanded={isOpen}
            onClick={() =>
              setParams({ batch: isOpen ? '' : batch.id, page: params.page }, 'replace')
            }
          >
            Details
          </Button>
          {isAsking && (
            <Confirm
              title={`Undo batch ${batch.id}?`}
              action="Undo"
              onConfirm={() => undo.mutate()}
              onClose={() => setIsAsking(false)}
            >
              This takes back {plural(reversible, 'write')}. Whatever has been edited since stays as
              it is.{batch.merges > 0 && ' What was merged stays merged.'}
            </Confirm>
          )}
        </>
      }
    >
      {isOpen && <Entries of={{ batchId: batch.id }} />}
    </Row>
  );
}
