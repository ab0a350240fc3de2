import type { ReactElement } from 'react';
import type { Schedule } from '../../../../sidecar/config/schedules.ts';
import {
  Facts,
  LONG_CACHE,
  Message,
  Row,
  Section,
  Select,
  Switch,
  TextInput,
  Time,
  titleOf,
  Toolbar,
  useApi,
  USUAL_TIMES,
  type Input,
  type Schema,
} from '../../kit/index.ts';
import type { SettingsForm } from './form.ts';
import { Lock, SettingRow } from './GeneratedSection.tsx';

const TIMING_OPTIONS = [
  { value: '', label: 'At the usual times' },
  { value: 'interval', label: 'At an interval' },
  { value: 'cron', label: 'By a cron expression' },
];

const EXAMPLES = { interval: '6h', cron: '0 3 * * *' };

export function Schedules({ form }: { form: SettingsForm }): ReactElement {
  const { properties = {} } = form.schema;
  return (
    <>
      <Section rows title="Usual times">
        {USUAL_TIMES.map((key) => (
          <SettingRow key={key} form={form} path={[key]} schema={properties[key] ?? {}} />
        ))}
      </Section>
      <Section
        rows
        title="Schedules"
        description="A run that was missed while Steward was off starts when it is back."
      >
        {Object.entries(properties.schedules?.properties ?? {}).map(([kind, schema]) => (
          <ScheduleRow key={kind} {...{ form, kind, schema }} />
        ))}
      </Section>
    </>
  );
}

function ScheduleRow(props: { form: SettingsForm; kind: string; schema: Schema }): ReactElement {
  const { form, kind, schema } = props;
  const pathOf = (key: string): string[] => ['schedules', kind, key];
  const label = titleOf(schema, [kind]);
  const { enabled, interval, cron } = form.get(['schedules', kind]) as Schedule;
  const way = interval !== undefined ? 'interval' : cron !== undefined ? 'cron' : undefined;
  const timingLock = form.lockOf(pathOf('cron'));
  const events = Object.entries(schema.properties ?? {}).filter(
    ([key, { type }]) => type === 'boolean' && key !== 'enabled',
  );
  const switchOf = (key: string) => ({
    disabled: Boolean(form.lockOf(pathOf(key))),
    checked: form.get(pathOf(key)) === true,
    onChange: (on: boolean) => form.set(pathOf(key), on),
  });
  function choose(chosen: string): void {
    for (const [key, example] of Object.entries(EXAMPLES))
      form.set(pathOf(key), key === chosen ? example : undefined);
  }
  return (
    <Row
      title={label}
      description={<Lock reason={form.lockOf(pathOf('enabled')) ?? timingLock} />}
      controls={<Switch hideLabel label={`${label}: on a schedule`} {...switchOf('enabled')} />}
    >
      {enabled && (
        <>
          <Toolbar className="mb-2">
            <Select
              hideLabel
              label={`${label}: when`}
              disabled={Boolean(timingLock)}
              options={TIMING_OPTIONS}
              value={way ?? ''}
              onChange={choose}
            />
            {way && (
              <TextInput
                hideLabel
                monospace
                label={`${label}: ${way === 'cron' ? 'cron expression' : way}`}
                disabled={Boolean(timingLock)}
                value={interval ?? cron ?? ''}
                onChange={(text) => form.set(pathOf(way), text)}
              />
            )}
          </Toolbar>
          <NextTimes
            timing={{
              interval,
              cron,
              ...Object.fromEntries(USUAL_TIMES.map((key) => [key, form.get([key])])),
            }}
          />
        </>
      )}
      {events.map(([key, { description = key }]) => (
        <div key={key} className="mt-2">
          <Switch label={<Message text={description} />} {...switchOf(key)} />
          <small className="text-muted">
            <Lock reason={form.lockOf(pathOf(key))} />
          </small>
        </div>
      ))}
    </Row>
  );
}

function NextTimes({ timing }: { timing: Input<'POST /schedule/preview'> }): ReactElement {
  const { data, error } = useApi('POST /schedule/preview', timing, {
    ...LONG_CACHE,
    keepPreviousData: true,
  });
  if (error) return <Message text={error.message} />;
  return (
    <Facts>
      {data?.next.length === 0 && <span>Never: no day or time matches.</span>}
      {data?.next.map((time, index) => (
        <span key={time}>
          {index === 0 && (timing.interval ? 'Counted from now: ' : 'Next: ')}
          <Time value={time} />
        </span>
      ))}
    </Facts>
  );
}
