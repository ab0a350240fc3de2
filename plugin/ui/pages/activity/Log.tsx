import type { ReactElement } from 'react';
import { Link } from 'react-router-dom';
import { plural } from '../../../../sidecar/model/collections.ts';
import { LEVELS, type LogRecord } from '../../../../sidecar/model/log.ts';
import {
  BusyButton,
  Empty,
  HOME,
  Loaded,
  Pager,
  SearchInput,
  Section,
  Select,
  Toolbar,
  useAddress,
  useApi,
  usePaging,
} from '../../kit/index.ts';

const LEVEL_CHOICES = [
  { value: '', label: 'All levels' },
  { value: 'warn', label: 'Warnings and errors' },
  { value: 'error', label: 'Errors' },
];

export function Log(): ReactElement {
  const { params, setParams } = useAddress();
  const paging = usePaging(100);
  const { text, run } = params;
  const level = LEVELS.find((each) => each === params.level);
  const log = useApi('GET /log', { text, level, run, ...paging.range }, { keepPreviousData: true });
  const days = useApi('GET /retention', {}).data?.logDays;
  return (
    <Section
      title={run ? `Log of run ${run}` : 'Log'}
      description={`Newest first.${days ? ` Runs and logs are kept for ${plural(days, 'day')}.` : ''}`}
      actions={
        <BusyButton variant="secondary" busy={log.isFetching} onClick={() => void log.refetch()}>
          Refresh
        </BusyButton>
      }
    >
      <Toolbar>
        <SearchInput
          hideLabel
          label="Search the log"
          placeholder="Search…"
          value={text ?? ''}
          onChange={(changed) => setParams({ text: changed }, text ? 'replace' : 'push')}
        />
        <Select
          hideLabel
          label="Level"
          options={LEVEL_CHOICES}
          value={level ?? ''}
          onChange={(changed) => setParams({ level: changed })}
        />
        {run && <Link to={`${HOME}/activity/log`}>Show all</Link>}
      </Toolbar>
      <Loaded query={log}>
        {({ items, total }) =>
          total === 0 ? (
            <Empty title="No lines found" />
          ) : (
            <>
              <div className="steward-log is-whole" role="log" aria-label="Log">
                {items.map((record, index) => (
                  <Line key={index} {...record} />
                ))}
              </div>
              <Pager paging={paging} total={total} />
            </>
          )
        }
      </Loaded>
    </Section>
  );
}

function Line({ time, level, message, run, kind, stack }: LogRecord): ReactElement {
  return (
    <div>
      <time className="text-muted" dateTime={time}>
        {new Date(time).toLocaleString(undefined, { dateStyle: 'short', timeStyle: 'medium' })}
      </time>{' '}
      {run && (
        <>
          <Link to={`${HOME}/activity/log?${new URLSearchParams({ run })}`}>
            {kind} {run}
          </Link>{' '}
        </>
      )}
      {level !== 'info' && <strong>{level === 'warn' ? 'warning' : level}: </strong>}
      {message}
      {stack && (
        <details>
          <summary>Details</summary>
          {stack}
        </details>
      )}
    </div>
  );
}
