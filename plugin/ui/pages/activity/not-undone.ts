// Finds the writes that an undo did not restore, and the newer batches that block it.
import { useQuery } from '@tanstack/react-query';
import { newestFirst } from '../../../../sidecar/model/collections.ts';
import type { Batch, HistoryEntry, Skip } from '../../../../sidecar/model/history.ts';
import type { UndoRequest } from '../../api/writes.ts';
import { api, LONG_CACHE, type Query } from '../../kit/index.ts';

const PAGE_SIZE = 500;

export const isBlockedOrKept = ({ undo }: HistoryEntry): boolean =>
  undo?.outcome === 'blocked' || undo?.outcome === 'kept';

/** Leaves out merges, because a batch has a separate count of those. */
export const isImpossible = ({ undo, type }: HistoryEntry): boolean =>
  undo?.outcome === 'impossible' && type !== 'merge';

/** The writes that an undo did not restore. A large batch is read only once it is open. */
export function useNotUndone(batch: Batch, isOpen: boolean): HistoryEntry[] | undefined {
  const { id, undone, blocked, kept, steps } = batch;
  const enabled = (undone || blocked + kept > 0) && (isOpen || steps <= PAGE_SIZE);
  const { data } = useQuery({
    queryKey: ['unrestored', id, undone],
    queryFn: ({ signal }) => readNotUndone(id, signal),
    enabled,
    ...(undone && LONG_CACHE),
  });
  return enabled ? data : undefined;
}

async function readNotUndone(batchId: string, signal?: AbortSignal): Promise<HistoryEntry[]> {
  const found: HistoryEntry[] = [];
  for (let offset = 0; ; offset += PAGE_SIZE) {
    const { items, total } = await api(
      'GET /history',
      { batchId, offset, limit: PAGE_SIZE },
      signal,
    );
    found.push(...items.filter((entry) => isBlockedOrKept(entry) || isImpossible(entry)));
    if (offset + PAGE_SIZE >= total) return found;
  }
}

export interface Blocker {
  batch: Batch;
  /** The batch wrote to this entity, so it is enough to undo it for this entity alone. */
  isOnEntity: boolean;
}

/** The batches that blocked the last undo, without those that have been undone since. */
export function useBlockers(reasons: Skip[], entity: UndoRequest['entity']): Query<Blocker[]> {
  const ids = newestFirst(reasons.flatMap(({ batchIds = [] }) => batchIds));
  return useQuery<Blocker[], Error>({
    queryKey: ['blockers', ids, entity],
    queryFn: async () => (await Promise.all(ids.map((id) => readBlocker(id, entity)))).flat(),
    enabled: ids.length > 0,
  });
}

async function readBlocker(id: string, entity: UndoRequest['entity']): Promise<Blocker[]> {
  const batch = await api('GET /batches/:id', { id });
  const own = entity ? (await api('GET /history', { batchId: id, ...entity })).items : [];
  const isOnEntity = own.length > 0;
  const isUndone = isOnEntity ? own.every(({ undone }) => undone) : batch.undone;
  return isUndone ? [] : [{ batch, isOnEntity }];
}
