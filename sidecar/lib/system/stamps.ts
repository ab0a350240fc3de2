// Detects changes to files by polling. Unlike the system's notifications, that also works on
// network shares, in containers, and when an editor replaces the file.
import { statSync } from 'node:fs';
import { pause } from './pause.ts';

const LONGEST_DELAY = 60_000;

/**
 * A file's stamp: a text that differs after the file has been changed, replaced, created or
 * deleted.
 */
export function stampOf(file: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(file);
    return [ino, size, mtimeMs, ctimeMs].join();
  } catch {
    return 'absent';
  }
}

/**
 * Polls `read`, and yields its stamp whenever two in a row are equal, so never for a half-saved
 * file.
 */
export async function* steadyStamps(
  read: () => string | Promise<string>,
  interval: number,
  signal: AbortSignal,
): AsyncGenerator<string> {
  let last = { stamp: undefined as string | undefined, took: 0 };
  while (!signal.aborted) {
    const start = performance.now();
    const stamp = await read();
    const took = performance.now() - start;
    // Poll less often if it is slow twice in a row. One slow poll may only mean that Steward was
    // busy.
    const delay = Math.max(interval, Math.min(20 * Math.min(took, last.took), LONGEST_DELAY));
    if (stamp === last.stamp) yield stamp;
    last = { stamp, took };
    await pause(delay, signal);
  }
}
