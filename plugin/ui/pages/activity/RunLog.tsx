import type { ReactElement } from 'react';
import { Loaded, Message, Pager, useApi, useInnerPaging } from '../../kit/index.ts';

const POLL = 1000;

export function RunLog({ id, isLive }: { id: string; isLive: boolean }): ReactElement {
  const paging = useInnerPaging(200);
  const log = useApi(
    'GET /runs/:id/log',
    { id, ...paging.range },
    { keepPreviousData: true, refetchInterval: isLive && POLL },
  );
  return (
    <Loaded query={log}>
      {({ items, total }) => (
        <>
          <div className="steward-log" role="log" aria-label="Log" tabIndex={0}>
            {total === 0 && 'This run has logged nothing.'}
            {items.map(({ id: key, time, level, message }) => (
              <div key={key}>
                <span className="text-muted">{new Date(time).toLocaleTimeString()}</span>{' '}
                {level !== 'info' && <strong>{level}: </strong>}
                <Message text={message} />
              </div>
            ))}
          </div>
          <Pager paging={paging} total={total} />
        </>
      )}
    </Loaded>
  );
}
