import { z } from 'zod';
import { now } from '../../model/dates.ts';
import type { Memory } from '../../store/memory.ts';
import { endingsOf } from './paths.ts';

export const Miss = z.object({
  file: z.string().describe('As Plex gave it; its title, if it gave no file'),
  reason: z.enum(['no-scene', 'several-scenes', 'no-file-name', 'stash-unreachable']),
  message: z.string(),
  candidates: z.array(z.object({ sceneId: z.string(), path: z.string() })),
  at: z.string(),
});
export type Miss = z.infer<typeof Miss>;

const ADVICE: Record<Miss['reason'], string> = {
  'no-scene': 'No scene has this file. Let Stash scan it, then match it again in Plex.',
  'several-scenes':
    'Several scenes fit equally well. Pick one with Fix Match in Plex, or set `plex.paths`.',
  'no-file-name': 'Plex gave no file name. Pick the scene with Fix Match in Plex.',
  'stash-unreachable': 'Stash did not answer. Match it again in Plex.',
};

const keyOf = (ending = ''): string => `miss:${ending}`;

/** The files that Plex asked about and got no match for. Each is kept until it is matched. */
export class Misses {
  constructor(private readonly memory: Memory) {}

  record(file: string, reason: Miss['reason'], candidates: Miss['candidates'] = []): void {
    const miss: Miss = { file, reason, message: ADVICE[reason], candidates, at: now() };
    this.memory.set({ [keyOf(endingsOf(file).at(-1))]: miss });
  }

  /** The miss may have been under a relative path, so every ending of this one counts. */
  resolve(file: string): void {
    const keys = endingsOf(file).map(keyOf);
    this.forget(keys.filter((key) => this.memory.get(key) !== undefined));
  }

  /** Newest first. */
  list(): Miss[] {
    const misses = this.memory.entries(keyOf()).map(([, miss]) => Miss.parse(miss));
    return misses.sort((a, b) => b.at.localeCompare(a.at));
  }

  /** Gives how many there were. */
  clear(): number {
    const keys = this.memory.entries(keyOf()).map(([key]) => key);
    this.forget(keys);
    return keys.length;
  }

  private forget(keys: string[]): void {
    if (keys.length > 0) this.memory.set(Object.fromEntries(keys.map((key) => [key, undefined])));
  }
}
