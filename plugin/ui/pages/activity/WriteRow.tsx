import type { ReactElement } from 'react';
import { findField } from '../../../../sidecar/model/fields.ts';
import { DONE, pathsOf, type HistoryEntry, type Skip } from '../../../../sidecar/model/history.ts';
import type { Kind } from '../../../../sidecar/model/values.ts';
import { EntityLink, Facts, humanize, Message, Pill, Time, Toolbar } from '../../kit/index.ts';
import { isBlockedOrKept } from './not-undone.ts';
import { UndoButton } from './UndoButton.tsx';
import { UndoNextSteps } from './UndoNextSteps.tsx';
import { WriteFields, LabelledValues } from './WriteFields.tsx';

export const UNKNOWN_WRITE =
  'Steward keeps checking for one day. It has saved the old values, so you can still undo the change if Stash saves it.';

/**
 * One write. With `named`, it shows the entity's name; otherwise it shows the batch and the time.
 */
export function WriteRow({ entry, named }: { entry: HistoryEntry; named: boolean }): ReactElement {
  const { batchId, type, kind, entityId, name, state, undone, undo } = entry;
  const request = kind && entityId ? { batchId, entity: { kind, entityId } } : undefined;
  const canUndo = state !== 'failed' && !undone && type !== 'merge' && !isBlockedOrKept(entry);
  const paths = pathsOf(entry);
  const qualifier = { done: '', failed: 'not ', intended: 'perhaps ' }[state];
  return (
    <div className="steward-write" role="group" aria-label={name} tabIndex={-1}>
      <Toolbar>
        {named && (
          <strong>
            <EntityLink kind={kind} id={type === 'remove' || type === 'merge' ? null : entityId}>
              {name}
            </EntityLink>
          </strong>
        )}
        <Facts>
          {named ? (
            <span>
              {humanize(`${paths.length > 0 ? 'file' : kind} ${qualifier}${DONE[type] ?? type}`)}
            </span>
          ) : (
            <>
              <span>Batch {batchId}</span>
              <Time value={entry.createdAt} />
            </>
          )}
        </Facts>
        <Status entry={entry} />
        {request && canUndo && <UndoButton request={request} label="Undo" className="ml-auto" />}
      </Toolbar>
      {state === 'failed' && (
        <div>
          <Message text={entry.error} />
        </div>
      )}
      {state === 'intended' && (
        <div>Stash has not answered, so this change may or may not be saved. {UNKNOWN_WRITE}</div>
      )}
      {paths.map(([from, to]) => (
        <div key={from} className="text-break">
          {to && <span className="text-muted">{from} → </span>}
          {to ?? from}
        </div>
      ))}
      {paths.length === 0 && <WriteFields entry={entry} />}
      {undo && undo.reasons.length > 0 && (
        <div className="steward-undo-note">
          {undo.reasons.map((skip, index) => (
            <Reason key={index} kind={kind} skip={skip} />
          ))}
          {isPartlyUndone(entry) && <div>The other fields are undone.</div>}
          {request && isBlockedOrKept(entry) && (
            <UndoNextSteps request={request} reasons={undo.reasons} />
          )}
        </div>
      )}
    </div>
  );
}

function isPartlyUndone({ type, undo, after }: HistoryEntry): boolean {
  if (type !== 'set' || undo?.outcome !== 'kept') return false;
  const keptFields = undo.reasons.map(({ field }) => field);
  return (
    !keptFields.includes(undefined) && Object.keys(after).some((name) => !keptFields.includes(name))
  );
}

function Status({
  entry: { type, state, undone, undo },
}: {
  entry: HistoryEntry;
}): ReactElement | null {
  if (state === 'failed') return <Pill tone="danger">failed</Pill>;
  if (state === 'intended') return <Pill tone="warning">unknown</Pill>;
  if (type === 'merge') return <Pill>cannot be undone</Pill>;
  if (undo?.outcome === 'blocked') return <Pill tone="danger">undo blocked</Pill>;
  if (undo?.outcome === 'kept') return <Pill tone="warning">kept</Pill>;
  if (undo?.outcome === 'impossible') return <Pill>undo impossible</Pill>;
  return undone ? <Pill>undone</Pill> : null;
}

/** Says why something was not undone. */
function Reason({ kind, skip }: { kind: Kind | null; skip: Skip }): ReactElement {
  const field = kind && skip.field ? findField(kind, skip.field) : undefined;
  if (!field || skip.old === undefined)
    return (
      <div>
        <Message text={skip.message} />
      </div>
    );
  return (
    <div>
      {field.label} was changed later, so the undo kept the newer value.
      <LabelledValues
        field={field}
        values={[
          // The history does not have that picture, so it comes from Stash.
          { label: 'Kept', value: skip.current, saved: false },
          { label: 'Old value', value: skip.old },
        ]}
      />
    </div>
  );
}
