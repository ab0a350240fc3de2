import { z } from 'zod';
import type { Services } from '../../core/services.ts';
import { Amount, formatSize } from '../../model/backup.ts';
import { plural } from '../../model/collections.ts';
import { now } from '../../model/dates.ts';
import type { Store } from '../../store/store.ts';
import type { Settings } from './settings.ts';

const DAY = 86_400_000;

export const Retention = z.object({
  historyDays: z.number().describe('0 is for ever'),
  logDays: z.number().describe('0 is for ever'),
  oldestBatchAt: z.string().nullable().describe('How far back undo reaches'),
  history: z
    .object({
      size: z.number().describe('In bytes: the steps and the pictures together'),
      steps: Amount,
      pictures: Amount.describe('Pictures and files that are kept for undo'),
    })
    .describe('The room that the history takes'),
});
export type Retention = z.infer<typeof Retention>;

export function retentionOf({ settings: { retention }, store }: Services<Settings>): Retention {
  const { journal } = store;
  const { steps, pictures } = store.pruning.historySize();
  const { total } = journal.batches({ offset: 0, limit: 0 });
  const [oldest] = journal.batches({ offset: total - 1, limit: 1 }).items;
  return {
    historyDays: retention.history_days,
    logDays: retention.log_days,
    oldestBatchAt: oldest?.createdAt ?? null,
    history: { size: steps.size + pictures.size, steps, pictures },
  };
}

/** For `doctor`: the room that the history takes, and the setting that limits it. */
export function historyInWords(steward: Services<Settings>): string {
  const { history, historyDays } = retentionOf(steward);
  const kept = historyDays === 0 ? 'ever' : plural(historyDays, 'day');
  return `${formatSize(history.size)}, of which ${formatSize(history.pictures.size)} is old pictures and files; kept for ${kept} (retention.history_days)`;
}

/** Each day on which Steward has served, with the newest step of the journal as that day began. */
const ServedDays = z.array(z.object({ began: z.string(), stepId: z.number() })).catch(() => []);
type ServedDay = z.infer<typeof ServedDays>[number];

/** Deletes the history, runs and log files that are older than the settings keep. */
export async function enforceRetention({
  settings,
  store,
  log,
  logFiles,
}: Services<Settings>): Promise<void> {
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
