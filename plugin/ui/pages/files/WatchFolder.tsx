import type { ReactElement } from 'react';
import { Link } from 'react-router-dom';
import type { WatchList } from '../../../../sidecar/features/watch/views.ts';
import { formatSize } from '../../../../sidecar/model/backup.ts';
import { fileNameOf } from '../../../../sidecar/model/entity.ts';
import {
  breakable,
  BusyButton,
  Empty,
  HOME,
  humanize,
  isActive,
  Loaded,
  Message,
  Pager,
  Pill,
  Row,
  RunStatus,
  Section,
  Toolbar,
  useApi,
  usePaging,
  useRecentRuns,
  useRun,
} from '../../kit/index.ts';
import { FailedFile } from './FailedFile.tsx';

const POLL = 3000;
/** The notice at the top of the page names the folder. */
const WAITS_FOR_DISK = 'The destination is offline. Steward moves this file when the disk is back.';
const REASONS: Partial<Record<WatchList['items'][number]['reason'], string>> = {
  growing: 'Still changing',
  'no-video': 'Not a video',
  link: 'Symbolic link',
};
const SETTINGS = `${HOME}/settings/watch`;

/** The files in the watch folder and the failed folder, each with the reason why it is there. */
export function WatchFolder(): ReactElement {
  const paging = usePaging(20);
  const list = useApi('GET /watch/files', paging.range, {
    keepPreviousData: true,
    refetchInterval: POLL,
  });
  return (
    <Loaded query={list}>
      {(data) =>
        data.folders ? (
          <div className="steward-stack">
            <Files {...data} folders={data.folders} />
            <Pager paging={paging} total={data.total} />
          </div>
        ) : (
          <Empty title="No folder is watched">
            Steward can identify each new download, rename it and move it into your library. To
            start, choose a folder under <Link to={SETTINGS}>Settings &gt; Watch folder</Link>. A
            folder outside your library must be set in the file <code>steward.yml</code>, as{' '}
            <code>watch.folder</code>.
          </Empty>
        )
      }
    </Loaded>
  );
}

function Files(props: WatchList & { folders: NonNullable<WatchList['folders']> }): ReactElement {
  const { folders, counts, items } = props;
  const { start, run: own, busy } = useRun();
  const active = useRecentRuns().data?.items.find(
    (each) => each.kind === 'watch' && isActive(each),
  );
  const run = busy ? own : (active ?? own);
  // A file that was postponed by an outage can also be retried or matched by hand.
  const failed = items.filter(
    ({ status, reason }) => status === 'failed' || reason === 'postponed',
  );
  return (
    <>
      <Toolbar>
        <p className="steward-row-text text-muted mb-0">
          Videos that arrive in <code>{breakable(folders.watch)}</code> are moved to{' '}
          <code>{breakable(folders.destination)}</code>. <Link to={SETTINGS}>Settings</Link>
        </p>
        {counts.failed > 0 && (
          <BusyButton busy={busy} onClick={() => start('watch', { retry: true })}>
            Retry all ({counts.failed.toLocaleString()})
          </BusyButton>
        )}
      </Toolbar>
      {run && <RunStatus run={run} />}
      {items.length === 0 && (
        <Empty title="Nothing is waiting">
          The files that were moved are listed in{' '}
          <Link to={`${HOME}/activity/history`}>History</Link>.
        </Empty>
      )}
      {failed.map((file) => (
        <FailedFile
          key={file.path}
          {...{ file, busy }}
          start={(options) => start('watch', options)}
        />
      ))}
      {(['waiting', 'skipped'] as const).map((status) => {
        const files = items.filter((file) => file.status === status && !failed.includes(file));
        return (
          files.length > 0 && (
            <Section
              rows
              key={status}
              title={`${humanize(status)} (${counts[status].toLocaleString()})`}
            >
              {files.map(({ path, size, reason, message }) => (
                <Row
                  key={path}
                  title={breakable(fileNameOf(path))}
                  description={reason === 'offline' ? WAITS_FOR_DISK : <Message text={message} />}
                  controls={
                    <>
                      {size > 0 && <span className="text-muted">{formatSize(size)}</span>}
                      <Pill tone="neutral">{REASONS[reason] ?? humanize(reason)}</Pill>
                    </>
                  }
                />
              ))}
            </Section>
          )
        );
      })}
    </>
  );
}
