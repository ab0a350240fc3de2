import type { ReactElement } from 'react';
import type { Policy } from '../../../../sidecar/config/settings.ts';
import { FIELDS, KINDS } from '../../../../sidecar/model/fields.ts';
import { humanize, pluralOf, Section, Select, useAddress, type Option } from '../../kit/index.ts';
import type { SettingsForm } from './form.ts';
import { Lock } from './GeneratedSection.tsx';

const POLICIES: Option<Policy>[] = [
  { value: 'ignore', label: 'Ignore' },
  { value: 'review', label: 'Review' },
  { value: 'apply', label: 'Apply when safe' },
];

export function Policies({ form }: { form: SettingsForm }): ReactElement {
  const { params, setParams } = useAddress();
  const kind = KINDS.find((each) => each === params.kind) ?? 'scene';
  return (
    <Section
      title="Field policies"
      description="Ignore: Steward never proposes a change to the field. Review: you decide. Apply when safe: scheduled runs apply safe changes without asking."
      actions={
        <Select
          hideLabel
          label="Kind"
          options={KINDS.toReversed().map((value) => ({ value, label: humanize(pluralOf(value)) }))}
          value={kind}
          onChange={(chosen) => setParams({ kind: chosen })}
        />
      }
    >
      <div className="steward-policies">
        {FIELDS[kind].map(({ name, label }) => {
          const path = ['policies', kind, name];
          const lock = form.lockOf(path);
          return (
            <Select
              key={name}
              label={label}
              help={lock && <Lock reason={lock} path={path} />}
              disabled={Boolean(lock)}
              options={POLICIES}
              value={(form.get(path) as Policy | undefined) ?? 'review'}
              onChange={(policy) => form.set(path, policy === 'review' ? undefined : policy)}
            />
          );
        })}
      </div>
    </Section>
  );
}
