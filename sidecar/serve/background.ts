// What `serve` does for each instance, besides answering requests.
import { awaitBackupFolder } from '../features/backup/runs.ts';
import { exportAfterApplies } from '../features/nfo/after-apply.ts';
import { enforceRetention } from '../features/history/retention.ts';
import type { Steward } from '../app/steward.ts';
import { WatchFolder } from '../features/watch/watch-folder.ts';
import { answerTasks } from '../plugin/tasks.ts';
import { pause } from '../lib/system/pause.ts';
import {
  identifyAfterScans,
  importChangedMappings,
  proposeDeclarations,
} from '../features/mappings/background.ts';
import type { Background } from './supervise.ts';

const SCHEDULE_POLL = 500;
const HOUR = 3_600_000;

export const BACKGROUND: Background[] = [
  { name: 'The schedule', run: followSchedules },
  { name: 'The queue of runs', run: ({ runs }, signal, connected) => runs.work(signal, connected) },
  { name: 'Notifying', run: ({ notifier }, signal) => notifier.work(signal) },
  identifyAfterScans,
  importChangedMappings,
  proposeDeclarations,
  { name: 'The search for unknown writes', needsStash: true, run: lookForUnknownWrites },
  { name: 'Retention', run: keepRetention },
  { name: 'The backup that waits for its disk', run: awaitBackupFolder },
  {
    name: 'The NFO export after each apply',
    dependsOn: ({ nfo }) => nfo.export.after_apply,
    run: exportAfterApplies,
  },
  { name: 'The task buttons', needsStash: true, run: answerTaskButtons },
  {
    name: 'The watch folder',
    needsStash: true,
    dependsOn: ({ watch, filing }) => [watch, filing.extensions],
    run: watchFolder,
  },
  {
    name: 'Plex',
    needsStash: true,
    dependsOn: ({ plex, publish }) => [plex, publish],
    run: ({ plex }, signal) => plex.follow(signal),
  },
];

async function followSchedules({ runs }: Steward, signal: AbortSignal): Promise<void> {
  while (!signal.aborted) {
    runs.enqueueDue();
    await pause(SCHEDULE_POLL, signal);
  }
}

async function lookForUnknownWrites({ changes }: Steward, signal: AbortSignal): Promise<void> {
  while (!signal.aborted) {
    await changes.lookForUnknownWrites();
    await pause(HOUR / 60, signal);
  }
}

async function keepRetention(steward: Steward, signal: AbortSignal): Promise<void> {
  // Not at once: a restore, or a clock that is being set, may be the first thing to happen.
  await pause(HOUR / 60, signal);
  while (!signal.aborted) {
    await enforceRetention(steward);
    await pause(HOUR, signal);
  }
}

function answerTaskButtons({ runs, stash, log }: Steward, signal: AbortSignal): Promise<void> {
  const onTask = (kind: string, options: Record<string, unknown>): string =>
    `Steward has queued it as run ${runs.enqueue(kind, options, 'task').id}. Follow it under Steward > Activity.`;
  return answerTasks(stash, { onTask, log, signal });
}

async function watchFolder(steward: Steward, signal: AbortSignal): Promise<void> {
  if (steward.settings.watch.folder) await new WatchFolder(steward).keepWatch(signal);
}
