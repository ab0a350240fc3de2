import type { Services } from './services.ts';

/** Work that `serve` keeps going for each instance. */
export interface Background<S = Services> {
  /** Its name in the log, where it starts a sentence: "The schedule". */
  name: string;
  /** It starts only once Stash has answered. */
  needsStash?: true;
  /** When this changes, the work is stopped, waited for, and started again. */
  dependsOn?: (services: S) => unknown;
  /** Goes on until the signal stops it, or returns if there is nothing to do. It is retried if it throws. */
  run: (services: S, signal: AbortSignal, connected: Promise<void>) => Promise<void>;
}
