import { z } from 'zod';
import { plural } from '../model/collections.ts';
import { now } from '../model/dates.ts';
import type { Store } from '../store/store.ts';
import type { Steward } from './steward.ts';

const DAY = 86_400_000;

export const Retention = z.object({
  historyDays: z.number().describe('0 is for ever'),
  logDays: z.number().describe('0 is for ever'),
  oldestBatchAt: z.string().nullable().describe('How far back undo reaches'),
});
export type Retention = z.infer<typeof Retention>;

export function retentionOf({ settings: { retention }, store: { journal } }: Steward): Retention {
  const { total } = journal.batches({ offset: 0, limit: 0 });
  const [oldest] = journal.batches({ offset: total - 1, limit: 1 }).items;
  return {
    historyDays: retention.history_days,
    logDays: retention.log_days,
    oldestBatchAt: oldest?.createdAt ?? null,
  };
}

/** Each day on which Steward has served, with the newest step of the journal as that day began. */
const ServedDays = z.array(z.object({ began: z.string(), stepId: z.number() })).catch(() => []);
type ServedDay = z.infer<typeof ServedDays>[number];

/** Deletes the history, runs and log files that are older than the settings keep. */
export async function enforceRetention({ settings, store, log, logFiles }: Steward): Promise<void> {
  const served = noteToday(store);
  const history = horizonOf(served, settings.retention.history_days);
  const logs = horizonOf(served, settings.retention.log_days);
  logFiles.prune(logs.began);
  const runs = store.pruning.runs(logs.began);
  const batches = await store.locks.writing(() =>
    store.pruning.batches(history.began, history.stepId),
  );
  if (runs + batches > 0)
    log.info(
      `Forgot ${plural(batches, 'batch', 'batches')} and ${plural(runs, 'run')}, as the retention says.`,
    );
}

function noteToday(store: Store): ServedDay[] {
  const memory = store.memory('retention');
  const served = ServedDays.parse(memory.get('served'));
  const began = now();
  if (!served.some((day) => day.began.startsWith(began.slice(0, 10)))) {
    served.push({ began, stepId: store.journal.newestStepId() });
    memory.set({ served });
  }
  return served;
}

/**
 * What is older than this may go. The clock may be years ahead, or may have been years behind when a
 * batch was written, so the days that were served must agree with it: there, any jump is one day.
 */
function horizonOf(served: ServedDay[], days: number): ServedDay {
  const day = days > 0 ? served.at(-1 - days) : undefined;
  if (!day) return { began: '', stepId: 0 };
  const byClock = new Date(Date.now() - days * DAY).toISOString();
  return { ...day, began: byClock < day.began ? byClock : day.began };
}
