// The result of the last attempt to identify each scene, and when to try again.
import { z } from 'zod';
import { now, sameInstant } from '../../model/dates.ts';
import type { Entity } from '../../model/entity.ts';
import type { Memory } from '../../store/memory.ts';

const Attempt = z.object({
  /** `described`: an NFO file or a scraper is certain of it, but no Stash-Box is. */
  outcome: z.enum(['certain', 'described', 'likely', 'none', 'failed']),
  why: z.string(),
  firstAt: z.string(),
  lastAt: z.string(),
  /** When the scene was created. It shows whether the id still means the same scene. */
  createdAt: z.string(),
  /** The paths and hashes of its files, to notice a change. */
  files: z.string(),
});
export type Attempt = z.infer<typeof Attempt>;

const PREFIX = 'attempt:';
const DAY = 86_400_000;

/**
 * Days between attempts, by the days since the first. A new release is usually added to a Stash-Box
 * soon; an old one rarely is.
 */
const PAUSES = [
  { age: 90, pause: 30 },
  { age: 30, pause: 7 },
  { age: 7, pause: 3 },
];

export class Attempts {
  constructor(private readonly memory: Memory) {}

  /**
   * Does not check that the id still means the same scene, because a listing has no creation time.
   */
  byId(id: string): Attempt | undefined {
    const stored = this.memory.get(PREFIX + id);
    return stored === undefined ? undefined : Attempt.safeParse(stored).data;
  }

  of(scene: Entity): Attempt | undefined {
    const attempt = this.byId(scene.id);
    return attempt && sameInstant(attempt.createdAt, scene.createdAt) ? attempt : undefined;
  }

  record(results: readonly (Pick<Attempt, 'outcome' | 'why'> & { scene: Entity })[]): void {
    const lastAt = now();
    const entries = results.map(({ scene, outcome, why }): [string, Attempt] => {
      const firstAt = this.of(scene)?.firstAt ?? lastAt;
      const { createdAt } = scene;
      return [
        PREFIX + scene.id,
        { outcome, why, firstAt, lastAt, createdAt, files: fileSignatureOf(scene) },
      ];
    });
    this.memory.set(Object.fromEntries(entries));
  }

  isCurrent(scene: Entity): boolean {
    return this.of(scene)?.files === fileSignatureOf(scene);
  }

  /** A scene that was renamed, or has got its phash since, need not wait. */
  isDue(scene: Entity): boolean {
    const attempt = this.of(scene);
    return (
      attempt !== undefined &&
      (retryAt(attempt) <= now() || attempt.files !== fileSignatureOf(scene))
    );
  }
}

export function retryAt({ outcome, firstAt, lastAt }: Attempt): string {
  const days = (Date.parse(lastAt) - Date.parse(firstAt)) / DAY;
  const step = outcome === 'failed' ? undefined : PAUSES.find(({ age }) => days >= age);
  // Half a day early, so that a nightly run is not missed by the minutes that the last one took.
  return new Date(Date.parse(lastAt) + (step ? step.pause - 0.5 : 0) * DAY).toISOString();
}

const fileSignatureOf = ({ files }: Entity): string =>
  JSON.stringify(files.map(({ path, oshash, phash }) => [path, oshash, phash]));
