// Keeps an eye on the watch folder, and has what is due there taken.
import { watch, type FSWatcher } from 'node:fs';
import { pause } from '../../lib/system/pause.ts';
import type { WatchFolderScan } from './folder-scan.ts';
import { dueAt } from './state.ts';

/** A download tells of every write. In milliseconds. */
const SHORTEST_PAUSE = 500;

interface Options {
  /** Between looks, in milliseconds. */
  rescan: number;
  /** Takes what is due, and says whether it came to its end. */
  work: () => Promise<boolean>;
  signal: AbortSignal;
}

/** Events only bring the next look forward, so a mount that sends none loses nothing but time. */
export async function keepWatch(
  scan: WatchFolderScan,
  { rescan, work, signal }: Options,
): Promise<void> {
  while (!signal.aborted) {
    const wake = new AbortController();
    const stop = (): void => wake.abort();
    signal.addEventListener('abort', stop);
    // Anew each time, as the folder may have been mounted or made again.
    const events = listen(scan.folders.watch, stop);
    try {
      const wait = (await nextDue(scan)) - Date.now();
      if (wait > 0) await pause(Math.min(wait, rescan), wake.signal);
      else if (!(await work())) await pause(rescan, signal);
    } finally {
      events?.close();
      signal.removeEventListener('abort', stop);
    }
    await pause(SHORTEST_PAUSE, signal);
  }
}

async function nextDue(scan: WatchFolderScan): Promise<number> {
  const watched = (await scan.take()).flatMap((each) => each.dueAt ?? []);
  const unlinked = [...scan.state.unlinked.all().values()].map(dueAt);
  return [...watched, ...unlinked].reduce((a, b) => Math.min(a, b), Infinity);
}

function listen(folder: string, onChange: () => void): FSWatcher | undefined {
  try {
    return watch(folder, onChange).on('error', () => undefined);
  } catch {
    return undefined;
  }
}
