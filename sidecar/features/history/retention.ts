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
    .describe('The disk space that the history takes'),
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
  return `${formatSize(history.size)}, of which ${formatSize(history.pictures.size)} is old pictures and files; kept for ${kept} (\`retention.history_days\`)`;
}

/** Each day on which Steward has run, with the journal's newest step at the start of that day. */
const ActiveDays = z.array(z.object({ began: z.string(), stepId: z.number() })).catch(() => []);
type ActiveDay = z.infer<typeof ActiveDays>[number];

/** Deletes the history, runs and log files that are older than the settings keep. */
export async function enforceRetention({
  settings,
  store,
  log,
  logFiles,
}: Services<Settings>): Promise<void> {
  const served = recordToday(store);
  const history = cutoffOf(served, settings.retention.history_days);
  const logs = cutoffOf(served, settings.retention.log_days);
  logFiles.prune(logs.began);
  const runs = store.pruning.runs(logs.began);
  const batches = await store.locks.writing(() =>
    store.pruning.batches(history.began, history.stepId),
  );
  if (runs + batches > 0)
    log.info(
      `Deleted ${plural(batches, 'batch', 'batches')} and ${plural(runs, 'run')} that were older than the \`retention\` settings allow.`,
    );
}

function recordToday(store: Store): ActiveDay[] {
  const memory = store.memory('retention');
  const served = ActiveDays.parse(memory.get('served'));
  const began = now();
  if (!served.some((day) => day.began.startsWith(began.slice(0, 10)))) {
    served.push({ began, stepId: store.journal.newestStepId() });
    memory.set({ served });
  }
  return served;
}

/**
 * The point before which data may be deleted. The clock may be wrong by years, now or when a batch
 * was written. So the age must also be reached in days on which Steward ran, where any jump of the
 * clock counts as one day.
 */
function cutoffOf(served: ActiveDay[], days: number): ActiveDay {
  const day = days > 0 ? served.at(-1 - days) : undefined;
  if (!day) return { began: '', stepId: 0 };
  const byClock = new Date(Date.now() - days * DAY).toISOString();
  return { ...day, began: byClock < day.began ? byClock : day.began };
}
