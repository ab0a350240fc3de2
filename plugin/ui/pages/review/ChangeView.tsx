import type { ReactElement } from 'react';
import { createsEntity, explain } from '../../../../sidecar/model/change.ts';
import { uniqueBy } from '../../../../sidecar/model/collections.ts';
import type { Field } from '../../../../sidecar/model/fields.ts';
import { isEmpty } from '../../../../sidecar/model/items.ts';
import type { Change } from '../../../../sidecar/model/proposal.ts';
import type { Item } from '../../../../sidecar/model/values.ts';
import {
  Difference,
  Facts,
  isTextField,
  ItemChange,
  Message,
  Pill,
  Time,
  ValueView,
  WebLink,
  WordDifference,
} from '../../kit/index.ts';
import { isAcceptedByDefault } from './choices.ts';

interface Props {
  field: Field;
  change: Change;
  /** Who proposes the change, such as "StashDB". A group of changes may have several sources. */
  sourceName?: string;
}

export function ChangeView(props: Props): ReactElement {
  if (!createsEntity(props.change)) return <ChangedValues {...props} />;
  return (
    <div className="steward-creating">
      <ChangedValues {...props} />
      <Pill tone="info">
        new<span className="sr-only"> to your library</span>
      </Pill>
    </div>
  );
}

function ChangedValues({ field, change, sourceName }: Props): ReactElement {
  const { local, incoming } = change;
  const item = incoming ?? local;
  if (field.list && item !== null && (local === null || incoming === null)) {
    return <ItemChange field={field} item={item} added={incoming !== null} />;
  }
  if (field.list || isAcceptedByDefault(change)) {
    return <Difference field={{ ...field, list: undefined }} before={local} after={incoming} />;
  }
  return <ConflictValues {...{ field, change, sourceName }} />;
}

function ConflictValues({ field, change, sourceName = 'The source' }: Props): ReactElement {
  const { base, local, incoming } = change;
  const side = (value: Item | null, only: 'before' | 'after'): ReactElement =>
    isTextField(field) && typeof local === 'string' && typeof incoming === 'string' ? (
      <WordDifference before={local} after={incoming} only={only} />
    ) : (
      <ValueView field={field} value={value} />
    );
  return (
    <dl className="steward-three-ways">
      <div>
        <dt>{sourceName} had</dt>
        <dd>
          {base === null ? (
            <em className="text-muted">no earlier value</em>
          ) : (
            <ValueView field={field} value={base} />
          )}
        </dd>
      </div>
      <div>
        <dt>You have</dt>
        <dd>{side(local, 'before')}</dd>
      </div>
      <div>
        <dt>{sourceName} now has</dt>
        <dd>{side(incoming, 'after')}</dd>
      </div>
    </dl>
  );
}

export function StatusPill({ changes }: { changes: readonly Change[] }): ReactElement {
  if (changes.some(({ irreversible }) => irreversible))
    return <Pill tone="danger">cannot be undone</Pill>;
  if (!changes.every(isAcceptedByDefault)) return <Pill tone="warning">conflict</Pill>;
  return <Pill>{changes.every(isFill) ? 'fill' : 'update'}</Pill>;
}

/**
 * Every change of an uncertain match has the status `conflict`, so look at the local value instead.
 */
function isFill({ status, reason, local }: Change): boolean {
  return reason === 'uncertain' ? isEmpty(local) : status === 'fill';
}

/** Why the user has to decide on these changes. Each reason is shown once. */
export function Reasons({ changes }: { changes: readonly Change[] }): ReactElement {
  const reasons = changes.filter(({ reason }) => reason !== 'uncertain').map(explain);
  return (
    <>
      {[...new Set(reasons)].map(
        (reason) =>
          reason && (
            <div key={reason}>
              <Message text={reason} />
            </div>
          ),
      )}
    </>
  );
}

/** The Stash-Box edits that caused these changes. Each edit is shown once. */
export function Edits({ changes }: { changes: readonly Change[] }): ReactElement {
  const edits = uniqueBy(
    changes.flatMap(({ edit }) => edit ?? []),
    ({ url }) => url,
  );
  return (
    <>
      {edits.map(({ url, date, comment }) => (
        <Facts key={url}>
          <span>
            <WebLink href={url}>
              Edit of <Time value={date} />
            </WebLink>
          </span>
          {comment && <q className="d-inline">{comment}</q>}
        </Facts>
      ))}
    </>
  );
}
