import type { ReactElement } from 'react';
import { Button } from 'react-bootstrap';
import type { Run, RunKind, Trigger } from '../../../../sidecar/model/run.ts';
import {
  api,
  BusyButton,
  Empty,
  Facts,
  humanize,
  isActive,
  Loaded,
  Message,
  PagedList,
  Row,
  RunStatus,
  Section,
  Switch,
  Time,
  useAction,
  useAddress,
  useApi,
  usePaging,
  useRecentRuns,
} from '../../kit/index.ts';
import { RunLog } from './RunLog.tsx';

/** These need to be told what to work on, so they start from other pages. */
const NOT_STARTED_HERE = ['apply', 'undo', 'mapping-performers'];

/** Here these only make a preview. They change files from their own pages, which ask first. */
const ONLY_PREVIEWED_HERE = ['organize', 'nfo-export', 'mp4-tag'];

const TRIGGERS: Record<Trigger, string> = {
  command: 'Command line',
  api: 'Started by you',
  task: 'Task button',
  schedule: 'Scheduled',
  event: 'After an event',
};

export function Runs(): ReactElement {
  const paging = usePaging(20);
  const kinds = useApi('GET /runs/kinds', {});
  // The first page is the one that the shell keeps up to date.
  const recent = useRecentRuns();
  const older = useApi('GET /runs', paging.range, { enabled: paging.page > 1 });
  const labelOf = (run: Run): string =>
    kinds.data?.items.find(({ kind }) => kind === run.kind)?.label ?? humanize(run.kind);

  return (
    <>
      <Section rows title="Tasks">
        <Loaded query={kinds}>
          {({ items }) =>
            items
              .filter(({ kind, last }) => last ?? !NOT_STARTED_HERE.includes(kind))
              .map((kind) => <KindRow key={kind.kind} kind={kind} />)
          }
        </Loaded>
      </Section>
      <Section rows title="Runs">
        <PagedList
          query={paging.page > 1 ? older : recent}
          paging={paging}
          empty={<Empty title="No runs yet">Press Run now above.</Empty>}
        >
          {(run) => <RunRow key={run.id} run={run} label={labelOf(run)} />}
        </PagedList>
      </Section>
    </>
  );
}

function KindRow({ kind: { kind, label, last, schedule } }: { kind: RunKind }): ReactElement {
  const shown =
    useRecentRuns().data?.items.findLast((run) => run.kind === kind && isActive(run)) ?? last;
  const lock = useApi('GET /settings', {}).data?.locked[`schedules.${kind}.enabled`];
  const start = useAction(() => api('POST /runs', { kind }));
  const setEnabled = useAction((enabled: boolean) =>
    api('PATCH /settings', { values: { schedules: { [kind]: { enabled } } } }),
  );
  return (
    <Row
      title={label}
      description={
        <Facts>
          <span>
            {last?.endedAt ? (
              <>
                Last: <Time value={last.endedAt} />
              </>
            ) : (
              'Never run'
            )}
          </span>
          {schedule?.enabled && schedule.next && (
            <span>
              Next: <Time value={schedule.next} />
            </span>
          )}
          {lock && (
            <em>
              Schedule locked: <Message text={lock} />
            </em>
          )}
        </Facts>
      }
      controls={
        <>
          {schedule && (
            <Switch
              label={
                <>
                  <span className="sr-only">{label}: </span>On a schedule
                </>
              }
              checked={schedule.enabled}
              disabled={setEnabled.isPending || Boolean(lock)}
              onChange={setEnabled.mutate}
            />
          )}
          {!NOT_STARTED_HERE.includes(kind) && (
            <BusyButton
              variant="secondary"
              className="ml-2 steward-start"
              busy={start.isPending}
              onClick={() => start.mutate()}
            >
              {ONLY_PREVIEWED_HERE.includes(kind) ? 'Preview' : 'Run now'}
              <span className="sr-only">: {label}</span>
            </BusyButton>
          )}
        </>
      }
    >
      {shown && <RunStatus run={shown} />}
    </Row>
  );
}

function RunRow({ run, label }: { run: Run; label: string }): ReactElement {
  const { params, setParams } = useAddress();
  const isOpen = params.log === run.id;
  return (
    <Row
      title={label}
      description={
        <Facts>
          <Time value={run.startedAt ?? run.queuedAt} />
          <span>{TRIGGERS[run.trigger]}</span>
        </Facts>
      }
      controls={
        <Button
          size="sm"
          variant="secondary"
          aria-expanded={isOpen}
          onClick={() => setParams({ log: isOpen ? '' : run.id, page: params.page }, 'replace')}
        >
          Log
        </Button>
      }
    >
      <RunStatus run={run} />
      {isOpen && <RunLog id={run.id} isLive={isActive(run)} />}
    </Row>
  );
}
