import type { ReactElement } from 'react';
import { formatAmount, formatSize } from '../../../../sidecar/model/backup.ts';
import { Facts, Loaded, Row, Section, simplify, Time, titleOf, useApi } from '../../kit/index.ts';
import type { SettingsForm } from './form.ts';
import { SettingRow } from './GeneratedSection.tsx';

export function Retention({ form }: { form: SettingsForm }): ReactElement {
  const schema = form.schema.properties?.retention ?? {};
  return (
    <Section rows title={titleOf(schema, ['retention'])}>
      {Object.entries(schema.properties ?? {}).flatMap(([key, each]) => [
        <SettingRow key={key} form={form} path={['retention', key]} schema={simplify(each)} />,
        key === 'history_days' && <HistorySize key="size" />,
      ])}
    </Section>
  );
}

function HistorySize(): ReactElement {
  return (
    <Loaded query={useApi('GET /retention', {})}>
      {({ history: { size, steps, pictures }, oldestBatchAt }) => (
        <Row
          title={`The history uses ${formatSize(size)}`}
          description={
            <Facts>
              <span>{formatAmount(steps, 'write')}</span>
              <span>
                {formatAmount(pictures, 'saved picture or file', 'saved pictures and files')}
              </span>
              {oldestBatchAt && (
                <span>
                  Oldest batch: <Time value={oldestBatchAt} />
                </span>
              )}
            </Facts>
          }
        />
      )}
    </Loaded>
  );
}
