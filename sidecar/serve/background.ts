// What `serve` does for each instance, besides answering requests.
import { loadParts } from '../app/parts.ts';
import type { Steward } from '../app/steward.ts';
import type { Background } from '../core/background.ts';
import type { BackgroundPart } from '../core/feature.ts';
import { pause } from '../lib/system/pause.ts';
import { answerTasks } from '../plugin/tasks.ts';

const SCHEDULE_POLL = 500;
const UNKNOWN_WRITES_POLL = 60_000;

const parts: BackgroundPart<Steward>[] = await loadParts('background');

export const BACKGROUND: Background<Steward>[] = [
  { name: 'The schedule', run: followSchedules },
  { name: 'The queue of runs', run: ({ runs }, signal, connected) => runs.work(signal, connected) },
  { name: 'The search for unknown writes', needsStash: true, run: lookForUnknownWrites },
  { name: 'The task buttons', needsStash: true, run: answerTaskButtons },
  ...parts.flatMap(({ background }) => background),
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
    await pause(UNKNOWN_WRITES_POLL, signal);
  }
}

function answerTaskButtons({ runs, stash, log }: Steward, signal: AbortSignal): Promise<void> {
  const onTask = (kind: string, options: Record<string, unknown>): string =>
    `Steward has queued it as run ${runs.enqueue(kind, options, 'task').id}. Follow it under Steward > Activity.`;
  return answerTasks(stash, { onTask, log, signal });
}
