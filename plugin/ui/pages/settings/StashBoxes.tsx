import type { ReactElement } from 'react';
import { Button, ButtonGroup } from 'react-bootstrap';
import type { Settings } from '../../../../sidecar/app/settings/schema.ts';
import { sameEndpoint } from '../../../../sidecar/model/compare.ts';
import {
  BusyButton,
  Empty,
  LONG_CACHE,
  Loaded,
  Message,
  Pill,
  Row,
  Section,
  Switch,
  TextInput,
  useApi,
  type Output,
} from '../../kit/index.ts';
import type { SettingsForm } from './form.ts';
import { Lock } from './GeneratedSection.tsx';

type Status = Output<'GET /endpoints'>['items'][number];
type Setting = Settings['endpoints'][number];

const PATH = ['endpoints'];

export function StashBoxes({ form }: { form: SettingsForm }): ReactElement {
  const statuses = useApi('GET /endpoints', {}, { ...LONG_CACHE, staleTime: 0 });
  return (
    <Section
      rows
      title="Stash-Boxes"
      description={
        <>
          If two Stash-Boxes disagree, Steward uses the one that is higher in this list.{' '}
          <Lock reason={form.lockOf(PATH)} path={PATH} />
        </>
      }
      actions={
        <BusyButton
          variant="secondary"
          busy={statuses.isFetching}
          onClick={() => void statuses.refetch()}
        >
          Check again
        </BusyButton>
      }
    >
      <Loaded query={statuses}>{({ items }) => <Rows form={form} statuses={items} />}</Loaded>
    </Section>
  );
}

function Rows({ form, statuses }: { form: SettingsForm; statuses: Status[] }): ReactElement {
  if (statuses.length === 0) {
    return (
      <Empty title="No Stash-Boxes">
        Add a Stash-Box under Settings &gt; Metadata Providers in Stash.
      </Empty>
    );
  }
  const listed = form.get(PATH) as Setting[];
  const settingOf = ({ endpoint }: Status): Setting | undefined =>
    listed.find((each) => sameEndpoint(each.endpoint, endpoint));
  const rankOf = (setting: Setting | undefined): number =>
    setting ? listed.indexOf(setting) : listed.length;
  const rows = statuses
    .toSorted((a, b) => rankOf(settingOf(a)) - rankOf(settingOf(b)))
    .map((status) => ({
      status,
      setting: settingOf(status) ?? { endpoint: status.endpoint, sync: true, identify: true },
    }));
  const shown = rows.map(({ setting }) => setting);
  // Keep the settings of a Stash-Box that was removed from Stash, in case it is added again.
  const save = (settings: Setting[]): void =>
    form.set(PATH, [...settings, ...listed.filter((each) => !shown.includes(each))]);
  const disabled = Boolean(form.lockOf(PATH));

  return (
    <>
      {rows.map(({ status: { name, endpoint, account, error }, setting }, index) => {
        const edit = (changes: Partial<Setting>): void =>
          save(shown.with(index, { ...setting, ...changes }));
        const toggle = (key: 'sync' | 'identify', label: string): ReactElement => (
          <Switch
            label={
              <>
                {label}
                <span className="sr-only"> with {name}</span>
              </>
            }
            disabled={disabled}
            checked={setting[key]}
            onChange={(on) => edit({ [key]: on })}
          />
        );
        const moveButton = (to: number, way: string, arrow: string): ReactElement => (
          <Button
            variant="secondary"
            aria-label={`Move ${name} ${way}`}
            disabled={disabled || !shown[to]}
            onClick={() => save(shown.toSpliced(index, 1).toSpliced(to, 0, setting))}
          >
            {arrow}
          </Button>
        );
        return (
          <Row
            key={endpoint}
            title={
              <>
                {name}{' '}
                <Pill tone={error ? 'danger' : 'success'}>{error ? 'failing' : 'working'}</Pill>
              </>
            }
            description={
              error ? (
                <Message text={error} />
              ) : (
                `${endpoint}${account ? `, signed in as ${account}` : ''}`
              )
            }
            controls={
              <>
                {toggle('sync', 'Sync')}
                {toggle('identify', 'Identify')}
                <ButtonGroup size="sm" className="ml-2">
                  {moveButton(index - 1, 'up', '↑')}
                  {moveButton(index + 1, 'down', '↓')}
                </ButtonGroup>
              </>
            }
          >
            <div className="steward-rate">
              <TextInput
                type="number"
                label="Requests per minute"
                placeholder="As in Stash, or 240"
                disabled={disabled}
                value={String(setting.max_requests_per_minute ?? '')}
                onChange={(text) =>
                  edit({ max_requests_per_minute: text ? Number(text) : undefined })
                }
              />
            </div>
          </Row>
        );
      })}
    </>
  );
}
