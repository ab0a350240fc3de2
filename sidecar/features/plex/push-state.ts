import { z } from 'zod';
import type { Memory } from '../../store/memory.ts';

/**
 * The values that Steward and one item in Plex last had in common. If Plex's value differs now, the
 * user changed it there.
 */
const AgreedValues = z.object({
  /** The key of the scene that the item is matched to. */
  key: z.string(),
  fingerprint: z.string().optional(),
  rating: z.number().optional(),
  /**
   * The rating that Steward last sent. `rating` may instead be one that was set in Plex and copied
   * to Stash.
   */
  sentRating: z.number().optional(),
  collections: z.array(z.string()).default([]),
  /** Collections of a scene that the item was matched to before. */
  leftovers: z.array(z.string()).optional(),
  poster: z.object({ name: z.string().optional(), version: z.string() }).optional(),
});
export type AgreedValues = z.infer<typeof AgreedValues>;

export const FailedPush = z.object({
  sceneId: z.string(),
  name: z.string(),
  message: z.string(),
  attempts: z.number(),
  retryAt: z.string(),
});
export type FailedPush = z.infer<typeof FailedPush>;

const Due = z.object({
  /**
   * Goes up with each change, so that a push does not mark a change as done that was made while it
   * ran.
   */
  turn: z.number(),
  /** Plex asked for the scene and got no answer. */
  isUnserved: z.boolean().optional(),
  failure: FailedPush.optional(),
});
export type Due = z.infer<typeof Due>;

const MINUTE = 60_000;
const LONGEST_WAIT = 360 * MINUTE;

/** What Plex has had of each scene, and which scenes are waiting for a push. */
export class PlexPushState {
  constructor(private readonly memory: Memory) {}

  /** The fingerprint of what the provider last gave Plex. */
  served(sceneId: string): string | undefined {
    return z
      .string()
      .optional()
      .parse(this.memory.get(`served:${sceneId}`));
  }

  noteServed(sceneId: string, fingerprint: string): void {
    if (this.served(sceneId) !== fingerprint)
      this.memory.set({ [`served:${sceneId}`]: fingerprint });
    // A new item still needs a push, for what the provider cannot send: its rating, collections and
    // poster.
    if (!this.isPushed(sceneId) && !this.dueOf(sceneId)) this.markDue([sceneId]);
  }

  noteUnserved(sceneId: string): void {
    this.markDue([sceneId], { isUnserved: true });
  }

  isPushed(sceneId: string): boolean {
    return this.memory.get(`pushed:${sceneId}`) !== undefined;
  }

  pushedIds(): string[] {
    return this.byScene('pushed:').map(([sceneId]) => sceneId);
  }

  notePushed(sceneId: string, isPushed: boolean): void {
    if (isPushed !== this.isPushed(sceneId))
      this.memory.set({ [`pushed:${sceneId}`]: isPushed || undefined });
  }

  /** By Plex's own id: a scene may be in several libraries, and an item may be matched anew. */
  agreed(itemId: string): AgreedValues | undefined {
    return AgreedValues.optional().parse(this.memory.get(`item:${itemId}`));
  }

  saveAgreed(itemId: string, agreed: AgreedValues): void {
    const parsed = AgreedValues.parse(agreed);
    if (JSON.stringify(parsed) === JSON.stringify(this.agreed(itemId))) return;
    this.memory.set({ [`item:${itemId}`]: parsed });
  }

  due(): Map<string, Due> {
    return new Map(this.byScene('due:').map(([sceneId, due]) => [sceneId, Due.parse(due)]));
  }

  /** Those that have not failed, or have waited long enough since. */
  ready(): Map<string, Due> {
    const isReady = ({ failure }: Due): boolean =>
      !failure || Date.parse(failure.retryAt) <= Date.now();
    return new Map([...this.due()].filter(([, due]) => isReady(due)));
  }

  failures(): FailedPush[] {
    return [...this.due().values()].flatMap(({ failure }) => failure ?? []);
  }

  markDue(sceneIds: readonly string[], more: Partial<Due> = {}): void {
    this.update(sceneIds, (due) => ({ ...due, ...more, turn: (due?.turn ?? 0) + 1 }));
  }

  /** Marks a scene as pushed. `taken` is its `Due` from when the push began. */
  succeed(sceneId: string, taken: Due | undefined): void {
    if (!taken) return;
    this.update([sceneId], (due) =>
      due && due.turn !== taken.turn ? { ...due, failure: undefined } : undefined,
    );
  }

  /** Each failure doubles the wait. `names` are by scene id. */
  fail(names: ReadonlyMap<string, string>, message: string): void {
    this.update([...names.keys()], (due, sceneId) => {
      const attempts = (due?.failure?.attempts ?? 0) + 1;
      const wait = Math.min(MINUTE * 2 ** (attempts - 1), LONGEST_WAIT);
      const retryAt = new Date(Date.now() + wait).toISOString();
      const name = names.get(sceneId) ?? '';
      return { turn: 1, ...due, failure: { sceneId, name, message, attempts, retryAt } };
    });
  }

  private dueOf(sceneId: string): Due | undefined {
    return Due.optional().parse(this.memory.get(`due:${sceneId}`));
  }

  private update(
    sceneIds: readonly string[],
    change: (due: Due | undefined, sceneId: string) => Due | undefined,
  ): void {
    if (sceneIds.length === 0) return;
    this.memory.set(
      Object.fromEntries(sceneIds.map((id) => [`due:${id}`, change(this.dueOf(id), id)])),
    );
  }

  private byScene(prefix: string): [string, unknown][] {
    return this.memory.entries(prefix).map(([key, value]) => [key.slice(prefix.length), value]);
  }
}
