import type { ReactElement } from 'react';
import { plural } from '../../../../sidecar/model/collections.ts';
import type { Skip } from '../../../../sidecar/model/history.ts';
import type { UndoRequest } from '../../api/writes.ts';
import { Failure, Toolbar } from '../../kit/index.ts';
import { useBlockers, type Blocker } from './not-undone.ts';
import { UndoButton } from './UndoButton.tsx';

/**
 * What the user can do after an undo of a batch or an entity was blocked, or kept a newer value.
 */
export function UndoNextSteps(props: { request: UndoRequest; reasons: Skip[] }): ReactElement {
  const { request, reasons } = props;
  const { data: blockers, error, refetch } = useBlockers(reasons, request.entity);
  return (
    <>
      {error && <Failure error={error} onRetry={() => void refetch()} />}
      {blockers?.length === 0 && <div>The newer change is now undone. Try again.</div>}
      <Toolbar className="mt-2">
        {blockers && blockers.length > 0 && <UndoWithNewer {...{ request, blockers }} />}
        <TryAgain request={request} />
        {reasons.some(({ reason }) => reason === 'edited-since') && <ForceUndo request={request} />}
      </Toolbar>
    </>
  );
}

/** Asks first for a whole batch, because the last undo may have been for one entity only. */
function TryAgain({ request }: { request: UndoRequest }): ReactElement {
  const question = {
    title: `Undo batch ${request.batchId} again?`,
    action: 'Undo',
    text: 'This undoes the rest of the batch. Edits that were made later are kept.',
  };
  return (
    <UndoButton
      request={request}
      label="Try again"
      question={request.entity ? undefined : question}
    />
  );
}

function UndoWithNewer(props: { request: UndoRequest; blockers: Blocker[] }): ReactElement {
  const { request, blockers } = props;
  const { batchId } = request;
  const entity = blockers.every(({ isOnEntity }) => isOnEntity) ? request.entity : undefined;
  const batches = blockers.map(({ batch }) => batch);
  const action = batches.length === 1 ? 'Undo both' : `Undo all ${batches.length + 1}`;
  const scope = entity ? ` for this ${entity.kind}` : '';
  const text = (
    <>
      <p>To undo batch {batchId}, Steward first undoes:</p>
      <ul>
        {batches.map(({ id, label, steps }) => (
          <li key={id}>
            Batch {id}: {label}
            {!entity && ` (${plural(steps, 'write')})`}
          </li>
        ))}
      </ul>
      {entity
        ? `Only the changes to this ${entity.kind} are undone.`
        : 'Each batch is undone completely.'}{' '}
      Edits that were made later are kept.
    </>
  );
  return (
    <UndoButton
      request={{ batchId, entity, newer: batches.map(({ id }) => id) }}
      label={action + scope}
      question={{ title: `${action} batches${scope}?`, action, text }}
    />
  );
}

function ForceUndo({ request }: { request: UndoRequest }): ReactElement {
  const { batchId, entity } = request;
  const label = 'Put the old values back';
  const text = (
    <>
      <p>
        {entity
          ? `This undoes what batch ${batchId} did to this ${entity.kind},`
          : `This undoes the rest of batch ${batchId},`}{' '}
        and <strong>replaces the edits that were made later</strong>.
      </p>
      You can undo this too: it becomes a new batch in History, which remembers those edits.
    </>
  );
  return (
    <UndoButton
      request={{ ...request, force: true }}
      label={label}
      question={{ title: `${label}?`, action: 'Put them back', danger: true, text }}
    />
  );
}
