import { z } from 'zod';
import { urlKey } from '../../model/compare.ts';
import type { LinkedKind } from '../../model/values.ts';
import type { Memory } from '../../store/memory.ts';
import { Cursor } from './feed.ts';

const State = z.object({
  cursor: Cursor.optional(),
  /** When the last sweep began. */
  sweptAt: z.number().default(0),
  /** For a sweep under way: by kind, the highest of Stash's ids that it has passed. */
  sweep: z.record(z.string(), z.number()).optional(),
});
export type State = z.infer<typeof State>;

/** Why an entity has to be read: it may have changed, or its empty fields are wanted too. */
export type PendingFetch = 'changed' | 'fill';

export type PendingFetches = Iterable<
  [kind: LinkedKind, entityId: string, debt: PendingFetch | undefined]
>;

/**
 * Where one endpoint's sync stands. The cursor and the sweep move only together with a note of the
 * entities that they leave to be read, so an interrupted sync misses nothing and repeats little.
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

  /** By entity id. */
  debts(kind: LinkedKind): Map<string, PendingFetch> {
    const prefix = this.keyOf(kind, '');
    return new Map(
      this.memory
        .entries(prefix)
        .map(([key, debt]) => [key.slice(prefix.length), debt as PendingFetch]),
    );
  }

  /** An undefined debt is paid. */
  record(debts: PendingFetches, state: Partial<State> = {}): void {
    const entries = [...debts]
      .map(([kind, entityId, debt]) => [this.keyOf(kind, entityId), debt] as const)
      .filter(([key, debt]) => debt !== 'changed' || this.memory.get(key) === undefined);
    this.memory.set({ ...Object.fromEntries(entries), [this.prefix]: { ...this.state, ...state } });
  }

  private keyOf(kind: LinkedKind, entityId: string): string {
    return `${this.prefix} ${kind} ${entityId}`;
  }
}
