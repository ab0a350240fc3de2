import type { ReactElement } from 'react';
import { LONG_CACHE, Message, Notice, useApi } from './kit/index.ts';

/**
 * In milliseconds. A check may wake the disks, so it is repeated only while a folder is offline.
 */
const POLL = 15_000;

export function OfflineNotice(): ReactElement | null {
  const { data } = useApi(
    'GET /offline-folders',
    {},
    {
      meta: LONG_CACHE.meta,
      refetchInterval: (answer) => (answer?.message ? POLL : false),
    },
  );
  return data?.message ? (
    <Notice tone="warning">
      <Message text={data.message} />
    </Notice>
  ) : null;
}
