// What is remembered of the files in the watch folder, by path, for every process to share.
import { z } from 'zod';
import { isRecord } from '../../model/collections.ts';
import type { FileDetails } from '../../model/scene.ts';
import { Link } from '../../model/values.ts';
import { CandidateView } from '../../shared/matching/views.ts';
import type { Memory } from '../../store/memory.ts';
import type { Store } from '../../store/store.ts';

/** A download's stamp, and since when it has had that stamp. */
const LastChange = z.object({ stamp: z.string(), since: z.number() });

/** An attempt that did not file the download. */
const Attempt = z.object({
  stamp: z.string(),
  at: z.string(),
  /**
   * `postponed`: a server did not answer or a folder is offline, so the video itself may be fine.
   */
  outcome: z.enum(['unmatched', 'error', 'postponed']),
  why: z.string(),
  /** The folder that it waits for. */
  offlineFolder: z.string().optional(),
  /** How many attempts in a row have had this outcome. */
  times: z.number(),
  candidates: z.array(CandidateView),
  /** Kept so that a retry need not hash it again. */
  file: z.custom<FileDetails>(isRecord).optional(),
});
export type Attempt = z.infer<typeof Attempt>;

/** The batch that moved a download away from a path. Undoing it brings the download back. */
const MovedAway = z.object({ batchId: z.string(), isUndone: z.boolean() });

/** A filed video whose scene has yet to get its match. */
const Unlinked = z.object({
  link: Link,
  isPicked: z.boolean(),
  at: z.string(),
  times: z.number(),
  /** The batch that filed it. */
  batchId: z.string().nullish(),
  /**
   * The id of Stash's newest scene before the video was first scanned. A scene with a higher id was
   * created by that scan.
   */
  newestScene: z.number().optional(),
});
export type Unlinked = z.infer<typeof Unlinked>;

class StateByPath<Entry> {
  constructor(
    private readonly memory: Memory,
    private readonly schema: z.ZodType<Entry>,
  ) {}

  get(path: string): Entry | undefined {
    return this.schema.safeParse(this.memory.get(path)).data;
  }

  all(): Map<string, Entry> {
    const entries = this.memory.entries('').flatMap(([path, value]) => {
      const { data } = this.schema.safeParse(value);
      return data ? [[path, data] as const] : [];
    });
    return new Map(entries);
  }

  /** `undefined` forgets a path. */
  set(...entries: (readonly [path: string, entry: Entry | undefined])[]): void {
    if (entries.length > 0) this.memory.set(Object.fromEntries(entries));
  }

  forget(isStale: (path: string, entry: Entry) => boolean): void {
    const stale = [...this.all()].filter(([path, entry]) => isStale(path, entry));
    this.set(...stale.map(([path]) => [path, undefined] as const));
  }
}

export class WatchState {
  readonly lastChanges;
  readonly attempts;
  readonly movedAway;
  readonly unlinked;

  constructor(private readonly store: Pick<Store, 'memory' | 'journal'>) {
    this.lastChanges = new StateByPath(store.memory('watch:sightings'), LastChange);
    this.attempts = new StateByPath(store.memory('watch:attempts'), Attempt);
    this.movedAway = new StateByPath(store.memory('watch:departures'), MovedAway);
    this.unlinked = new StateByPath(store.memory('watch:unlinked'), Unlinked);
  }

  /**
   * Whether an undo put back what is at this path. The answer is saved, since the batch may later
   * be deleted from History.
   */
  wasPutBack(path: string): boolean {
    const move = this.movedAway.get(path);
    if (!move || move.isUndone) return move !== undefined;
    const { batchId } = move;
    const { journal } = this.store;
    const isUndone = journal.inForce({ batchId }).length < (journal.batch(batchId)?.steps ?? 0);
    if (isUndone) this.movedAway.set([path, { batchId, isUndone }]);
    return isUndone;
  }

  /** Forgets the paths that are gone, unless an undo could still bring them back. */
  tidy(present: ReadonlySet<string>): void {
    this.attempts.forget((path) => !present.has(path));
    this.movedAway.forget(
      (path, { batchId }) => !present.has(path) && !this.store.journal.batch(batchId),
    );
  }
}

const FIRST_PAUSE = 60_000;
const LONGEST_PAUSE = 3_600_000;

/** When to retry after an outage. The pause doubles each time. */
export const dueAt = ({ at, times }: Pick<Attempt, 'at' | 'times'>): number =>
  Date.parse(at) + Math.min(FIRST_PAUSE * 2 ** (times - 1), LONGEST_PAUSE);
