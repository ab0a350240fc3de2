// The values of one write.
import { Fragment, type ReactElement } from 'react';
import { FIELDS, type Field } from '../../../../sidecar/model/fields.ts';
import type { HistoryEntry } from '../../../../sidecar/model/history.ts';
import { isEmpty } from '../../../../sidecar/model/items.ts';
import type { Value } from '../../../../sidecar/model/values.ts';
import { Difference, ValueView } from '../../kit/index.ts';

export function WriteFields({ entry }: { entry: HistoryEntry }): ReactElement {
  const { kind, before, after, sent = {} } = entry;
  const fields = (kind ? FIELDS[kind] : []).filter(({ name }) =>
    [before, after, sent].some((values) => !isEmpty(values[name])),
  );
  return (
    <dl>
      {fields.map((field) => (
        <Fragment key={field.name}>
          <dt className="text-muted">{field.label}</dt>
          <dd>
            <FieldChange entry={entry} field={field} />
          </dd>
        </Fragment>
      ))}
    </dl>
  );
}

function FieldChange({ entry, field }: { entry: HistoryEntry; field: Field }): ReactElement {
  const { state, sent = {}, unconfirmed = [] } = entry;
  const [before, after] = [entry.before[field.name], entry.after[field.name]];
  const old = { label: 'Old value', value: before };
  const isUnconfirmed = unconfirmed.includes(field.name);
  if (state === 'intended' || isUnconfirmed) {
    return (
      <>
        <LabelledValues field={field} values={[old, { label: 'Sent', value: after }]} />
        {isUnconfirmed && (
          <div className="text-muted">
            Stash did not answer, and later it had a different value. Somebody may have edited it.
          </div>
        )}
      </>
    );
  }
  if (!(field.name in sent)) return <Difference saved {...{ field, before, after }} />;
  return (
    <>
      <LabelledValues
        field={field}
        values={[
          old,
          { label: 'Sent', value: sent[field.name] },
          { label: 'Stored', value: after },
        ]}
      />
      <div className="text-muted">
        Stash stored something other than what Steward sent. Another plugin may have changed it.
      </div>
    </>
  );
}

/**
 * Several values of one field, in full and not as a diff. They are from the history, unless `saved`
 * is false.
 */
export function LabelledValues(props: {
  field: Field;
  values: { label: string; value: Value | undefined; saved?: boolean }[];
}): ReactElement {
  const { field, values } = props;
  return (
    <div className={`steward-labelled ${field.type === 'picture' ? 'is-pictures' : ''}`}>
      {values.map(({ label, value, saved = true }) => (
        <div key={label} role="group" aria-label={`${field.label}: ${label}`}>
          <span className="text-muted">{label}: </span>
          <ValueView {...{ field, value, saved }} />
        </div>
      ))}
    </div>
  );
}
