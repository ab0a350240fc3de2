// Notices that files have changed by looking at them. Unlike the system's notifications, that also
// works on network shares, in containers, and when an editor replaces the file.
import { statSync } from 'node:fs';
import { pause } from './pause.ts';

const LONGEST_REST = 60_000;

/** Differs after the file has been changed, replaced, made or deleted. */
export function stampOf(file: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(file);
    return [ino, size, mtimeMs, ctimeMs].join();
  } catch {
    return 'absent';
  }
}

/** Yields what `look` sees whenever two looks in a row agree, so never a file that is half saved. */
export async function* steadyStamps(
  look: () => string | Promise<string>,
  interval: number,
  signal: AbortSignal,
): AsyncGenerator<string> {
  let last = { stamp: undefined as string | undefined, took: 0 };
  while (!signal.aborted) {
    const start = performance.now();
    const stamp = await look();
    const took = performance.now() - start;
    // Many files are looked at less often. One slow look may only mean that Steward was busy.
    const rest = Math.max(interval, Math.min(20 * Math.min(took, last.took), LONGEST_REST));
    if (stamp === last.stamp) yield stamp;
    last = { stamp, took };
    await pause(rest, signal);
  }
}
