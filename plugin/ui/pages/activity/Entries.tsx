import { Fragment, type ReactElement } from 'react';
import { FIELDS } from '../../../../sidecar/model/fields.ts';
import { DONE, pathsOf, type HistoryEntry } from '../../../../sidecar/model/history.ts';
import { isEmpty } from '../../../../sidecar/model/items.ts';
import type { Kind } from '../../../../sidecar/model/values.ts';
import {
  BusyButton,
  Difference,
  Empty,
  EntityLink,
  Facts,
  humanize,
  PagedList,
  Pill,
  Time,
  Toolbar,
  useAction,
  useApi,
  useInnerPaging,
  useWrites,
} from '../../kit/index.ts';

/** The writes of one batch or one entity, each with before and after. */
export function Entries(props: {
  of: { batchId: string } | { kind: Kind; entityId: string };
}): ReactElement {
  const paging = useInnerPaging(25);
  const entries = useApi('GET /history', { ...props.of, ...paging.range });
  return (
    <PagedList
      query={entries}
      paging={paging}
      empty={<Empty title="Nothing written yet">What you apply is listed here, to undo.</Empty>}
    >
      {(entry) => <Entry key={entry.id} entry={entry} named={'batchId' in props.of} />}
    </PagedList>
  );
}

function Entry({ entry, named }: { entry: HistoryEntry; named: boolean }): ReactElement {
  const { batchId, type, kind, entityId, name, state, undone, before, after } = entry;
  const writes = useWrites();
  const undo = useAction((entity: { kind: Kind; entityId: string }) =>
    writes.undo(batchId, entity),
  );
  const paths = pathsOf(entry);
  const fields =
    kind && paths.length === 0
      ? FIELDS[kind].filter(({ name }) => !isEmpty(before[name]) || !isEmpty(after[name]))
      : [];
  return (
    <div className="steward-write" role="group" aria-label={name}>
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
            <span>{humanize(`${paths.length > 0 ? 'file' : kind} ${DONE[type] ?? type}`)}</span>
          ) : (
            <Time value={entry.createdAt} />
          )}
        </Facts>
        {type === 'merge' ? <Pill>no undo</Pill> : undone && <Pill>undone</Pill>}
        {state === 'failed' && <Pill tone="danger">failed</Pill>}
        {state === 'intended' && <Pill tone="warning">not confirmed yet</Pill>}
        {kind && entityId && state === 'done' && !undone && type !== 'merge' && (
          <BusyButton
            size="sm"
            variant="secondary"
            className="ml-auto"
            busy={undo.isPending}
            onClick={() => undo.mutate({ kind, entityId })}
          >
            Undo
          </BusyButton>
        )}
      </Toolbar>
      {entry.error && <div>{entry.error}</div>}
      {paths.map(([from, to]) => (
        <div key={from} className="text-break">
          {to && <span className="text-muted">{from} → </span>}
          {to ?? from}
        </div>
      ))}
      <dl>
        {fields.map((field) => (
          <Fragment key={field.name}>
            <dt className="text-muted">{field.label}</dt>
            <dd>
              <Difference
                saved
                field={field}
                before={before[field.name]}
                after={after[field.name]}
              />
            </dd>
          </Fragment>
        ))}
      </dl>
    </div>
  );
}
