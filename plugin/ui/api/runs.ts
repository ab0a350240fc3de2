import { useEffect } from 'react';
import type { Run } from '../../../sidecar/model/run.ts';
import { api, type Output } from './client.ts';
import { queryClient, refresh, useApi, type Query } from './queries.ts';
import { refreshStash } from './stash-cache.ts';

const BUSY_POLL = 500;
const IDLE_POLL = 5000;
const RECENT = { limit: 20 };

export const isActive = (run: Run): boolean => run.state === 'queued' || run.state === 'running';

/** Queues a run and resolves when it has ended, even if it failed. */
export async function runToEnd(
  kind: string,
  options: Record<string, unknown> = {},
  onUpdate?: (run: Run) => void,
): Promise<Run> {
  let run = await api('POST /runs', { kind, options });
  void queryClient.invalidateQueries({ queryKey: ['GET /runs'] });
  for (let pause = 50; isActive(run); pause = Math.min(2 * pause, BUSY_POLL)) {
    onUpdate?.(run);
    await new Promise((resolve) => setTimeout(resolve, pause));
    run = await api('GET /runs/:id', { id: run.id });
  }
  onUpdate?.(run);
  return run;
}

/** The newest runs, whoever started them, kept up to date. */
export function useRecentRuns(): Query<Output<'GET /runs'>> {
  return useApi('GET /runs', RECENT, {
    refetchInterval: (page) => (page?.items.some(isActive) ? BUSY_POLL : IDLE_POLL),
  });
}

let knownEnded: Set<string> | undefined;

/**
 * Fetches everything again when a run ends, including runs started by a task button or a schedule.
 */
export function useRefreshAfterRuns(runs: readonly Run[] | undefined): void {
  useEffect(() => {
    if (!runs) return;
    const ended = runs.filter((run) => !isActive(run));
    const fresh = ended.filter((run) => knownEnded?.has(run.id) === false);
    knownEnded = new Set(ended.map((run) => run.id));
    if (fresh.some((run) => run.result?.applied?.written)) refreshStash();
    if (fresh.length > 0) void refresh();
  }, [runs]);
}
