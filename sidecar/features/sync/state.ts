import { z } from 'zod';
import { urlKey } from '../../model/compare.ts';
import type { LinkedKind } from '../../model/values.ts';
import type { Memory } from '../../store/memory.ts';
import { Cursor } from './feed.ts';

const State = z.object({
  cursor: Cursor.optional(),
  /** When the last sweep began. A sweep checks every link, instead of relying on the edit feed. */
  sweptAt: z.number().default(0),
  /** For a sweep under way: by kind, the highest of Stash's ids that it has passed. */
  sweep: z.record(z.string(), z.number()).optional(),
});
export type State = z.infer<typeof State>;

/** Why an entry has to be fetched: it may have changed, or its empty fields are to be filled. */
export type PendingFetch = 'changed' | 'fill';

export type PendingFetches = Iterable<
  [kind: LinkedKind, entityId: string, reason: PendingFetch | undefined]
>;

/**
 * The saved progress of the sync with one Stash-Box. The cursor and the sweep are always saved
 * together with the entries that are still to be fetched, so an interrupted sync misses nothing and
 * repeats little.
 */
export class SyncState {
  private readonly prefix: string;

  constructor(
    private readonly memory: Memory,
    endpoint: string,
  ) {
    this.prefix = urlKey(endpoint);
  }

  get state(): State {
    return State.parse(this.memory.get(this.prefix) ?? {});
  }

  /** The entries that are still to be fetched, by their id in Stash. */
  pending(kind: LinkedKind): Map<string, PendingFetch> {
    const prefix = this.keyOf(kind, '');
    return new Map(
      this.memory
        .entries(prefix)
        .map(([key, reason]) => [key.slice(prefix.length), reason as PendingFetch]),
    );
  }

  /** Saves the state and the entries to fetch. `undefined` removes an entry from those. */
  record(fetches: PendingFetches, state: Partial<State> = {}): void {
    const entries = [...fetches]
      .map(([kind, entityId, reason]) => [this.keyOf(kind, entityId), reason] as const)
      .filter(([key, reason]) => reason !== 'changed' || this.memory.get(key) === undefined);
    this.memory.set({ ...Object.fromEntries(entries), [this.prefix]: { ...this.state, ...state } });
  }

  private keyOf(kind: LinkedKind, entityId: string): string {
    return `${this.prefix} ${kind} ${entityId}`;
  }
}
