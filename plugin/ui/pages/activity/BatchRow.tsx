import { useState, type ReactElement } from 'react';
import { Button } from 'react-bootstrap';
import { plural } from '../../../../sidecar/model/collections.ts';
import type { Batch, HistoryEntry } from '../../../../sidecar/model/history.ts';
import {
  Facts,
  itemsOn,
  Message,
  Pager,
  Pill,
  Row,
  Switch,
  Time,
  useAddress,
  useInnerPaging,
} from '../../kit/index.ts';
import { isImpossible, isBlockedOrKept, useNotUndone } from './not-undone.ts';
import { UndoButton } from './UndoButton.tsx';
import { UndoNextSteps } from './UndoNextSteps.tsx';
import { WriteList, WRITES_PER_PAGE } from './WriteList.tsx';
import { WriteRow, UNKNOWN_WRITE } from './WriteRow.tsx';

const MAX_REASONS = 3;

export function BatchRow({ batch }: { batch: Batch }): ReactElement {
  const { id, label, steps, merges, unfinished, blocked, kept } = batch;
  const { params, setParams } = useAddress();
  const isOpen = params.batch === id;
  const notUndone = useNotUndone(batch, isOpen);
  const impossible = notUndone?.filter(isImpossible).length ?? 0;
  const reversible = steps + unfinished - merges;
  // An unconfirmed write may still arrive after an undo. Then there is more to undo.
  const isUndone = batch.undone && unfinished === 0;
  const question = {
    title: `Undo batch ${id}?`,
    action: 'Undo',
    text: `This undoes ${plural(reversible, 'write')}. Edits that were made later are kept.${merges > 0 ? ' Merged entries stay merged.' : ''}`,
  };
  return (
    <div className="steward-batch" role="group" aria-label={`Batch ${id}`} tabIndex={-1}>
      <Row
        title={
          <>
            {label} {isUndone && reversible > impossible && <Pill>undone</Pill>}{' '}
            {blocked > 0 && <Pill tone="danger">{blocked} blocked</Pill>}{' '}
            {kept > 0 && <Pill tone="warning">{kept} kept</Pill>}{' '}
            {impossible > 0 && <Pill>{impossible} impossible to undo</Pill>}{' '}
            {unfinished > 0 && <Pill tone="warning">{unfinished} unknown</Pill>}
          </>
        }
        description={
          <Facts>
            <span>Batch {id}</span>
            <Time value={batch.createdAt} />
            <span>{plural(steps + unfinished, 'write')}</span>
            {merges > 0 && <span>{plural(merges, 'merge')}, which cannot be undone</span>}
          </Facts>
        }
        controls={
          <>
            {!isUndone && reversible > 0 && blocked + kept === 0 && (
              <UndoButton request={{ batchId: id }} label="Undo" question={question} />
            )}
            <Button
              size="sm"
              variant="secondary"
              aria-expanded={isOpen}
              onClick={() => setParams({ batch: isOpen ? '' : id, page: params.page }, 'replace')}
            >
              Details
            </Button>
          </>
        }
      >
        {(isOpen || blocked + kept + unfinished > 0) && (
          <>
            {unfinished > 0 && !isOpen && (
              <div className="steward-undo-note">
                Stash has not confirmed {plural(unfinished, 'write')}. {UNKNOWN_WRITE}
              </div>
            )}
            {blocked + kept > 0 && (
              <NotUndoneNote batch={batch} notUndone={notUndone?.filter(isBlockedOrKept)} />
            )}
            {isOpen && <Details batch={batch} notUndone={notUndone} />}
          </>
        )}
      </Row>
    </div>
  );
}

interface NotUndoneProps {
  batch: Batch;
  notUndone: HistoryEntry[] | undefined;
}

function NotUndoneNote({ batch, notUndone }: NotUndoneProps): ReactElement {
  const reasons = (notUndone ?? []).flatMap(({ undo }) => undo?.reasons ?? []);
  const lines = (notUndone ?? []).flatMap(({ name, undo }) =>
    (undo?.reasons ?? []).map(({ message }) => ({ name, message })),
  );
  return (
    <div className="steward-undo-note" role="group" aria-label="What was not undone">
      <strong>{plural(batch.blocked + batch.kept, 'write was', 'writes were')} not undone.</strong>
      {lines.slice(0, MAX_REASONS).map(({ name, message }, index) => (
        <div key={index}>
          <span className="text-muted">{name}: </span>
          <Message text={message} />
        </div>
      ))}
      {(!notUndone || lines.length > MAX_REASONS) && (
        <div className="text-muted">Press Details to see each reason.</div>
      )}
      <UndoNextSteps request={{ batchId: batch.id }} reasons={reasons} />
    </div>
  );
}

/**
 * Offers a filter, because the few writes that were not undone are hard to find in a long batch.
 */
function Details({ batch, notUndone = [] }: NotUndoneProps): ReactElement {
  const [onlyNotUndone, setOnlyNotUndone] = useState(true);
  const paging = useInnerPaging(WRITES_PER_PAGE);
  const canFilter = notUndone.length > 0 && batch.steps > WRITES_PER_PAGE;
  return (
    <>
      {canFilter && (
        <div className="mt-2">
          <Switch
            label="Show only what was not undone"
            checked={onlyNotUndone}
            onChange={setOnlyNotUndone}
          />
        </div>
      )}
      {canFilter && onlyNotUndone ? (
        <>
          {itemsOn(paging, notUndone).map((entry) => (
            <WriteRow named key={entry.id} entry={entry} />
          ))}
          <Pager paging={paging} total={notUndone.length} />
        </>
      ) : (
        <WriteList of={{ batchId: batch.id }} />
      )}
    </>
  );
}
