// What an undo has left in force, and which newer batches are in its way.
import { useQuery } from '@tanstack/react-query';
import { newestFirst } from '../../../../sidecar/model/collections.ts';
import type { Batch, HistoryEntry, Skip } from '../../../../sidecar/model/history.ts';
import type { UndoRequest } from '../../api/writes.ts';
import { api, type Query } from '../../kit/index.ts';

const PAGE_SIZE = 500;

export const isLeft = ({ undo }: HistoryEntry): boolean =>
  undo?.outcome === 'blocked' || undo?.outcome === 'kept';

/** A large batch takes many requests, so it is read only once it is open. */
export function useLeftEntries(batch: Batch, isOpen: boolean): HistoryEntry[] | undefined {
  const count = batch.blocked + batch.kept;
  const enabled = count > 0 && (isOpen || batch.steps <= PAGE_SIZE);
  const { data } = useQuery({
    queryKey: ['left entries', batch.id],
    queryFn: ({ signal }) => readLeft(batch.id, signal),
    enabled,
  });
  return enabled ? data : undefined;
}

async function readLeft(batchId: string, signal?: AbortSignal): Promise<HistoryEntry[]> {
  const left: HistoryEntry[] = [];
  for (let offset = 0; ; offset += PAGE_SIZE) {
    const { items, total } = await api(
      'GET /history',
      { batchId, offset, limit: PAGE_SIZE },
      signal,
    );
    left.push(...items.filter(isLeft));
    if (offset + PAGE_SIZE >= total) return left;
  }
}

export interface Blocker {
  batch: Batch;
  /** It wrote to the entity itself, so an undo for that entity alone gets it out of the way. */
  isOnEntity: boolean;
}

/** The reasons date from the last undo. This leaves out the batches that were undone since. */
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
  const isOver = isOnEntity ? own.every(({ undone }) => undone) : batch.undone;
  return isOver ? [] : [{ batch, isOnEntity }];
}
