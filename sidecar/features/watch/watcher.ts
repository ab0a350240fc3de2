// Watches the folder, and starts a run whenever a download is due.
import { watch, type FSWatcher } from 'node:fs';
import { pause, type PollInterval } from '../../lib/system/pause.ts';
import type { WatchFolderScan } from './folder-scan.ts';
import { dueAt } from './state.ts';

/**
 * A growing download causes an event for every write, so scans are at least this many milliseconds
 * apart.
 */
const SHORTEST_PAUSE = 500;

interface Options {
  /** The longest time between scans, in milliseconds. */
  rescan: number;
  /** Processes what is due. Returns false if the run was cancelled. */
  work: () => Promise<boolean>;
  pollInterval: PollInterval;
  signal: AbortSignal;
}

/**
 * File system events only make the next scan come sooner, so a mount that sends none still works.
 */
export async function watchForDownloads(
  scan: WatchFolderScan,
  { rescan, work, pollInterval, signal }: Options,
): Promise<void> {
  while (!signal.aborted) {
    const wake = new AbortController();
    const stop = (): void => wake.abort();
    signal.addEventListener('abort', stop);
    // Listen again each time, as the folder may have been mounted or created again.
    const events = listen(scan.folders.watch, stop);
    try {
      const wait = (await nextDue(scan)) - Date.now();
      if (wait > 0) await pause(Math.min(wait, rescan), wake.signal);
      else if (!(await work())) await pause(rescan, signal);
    } finally {
      events?.close();
      signal.removeEventListener('abort', stop);
    }
    await pause(pollInterval(SHORTEST_PAUSE), signal);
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
