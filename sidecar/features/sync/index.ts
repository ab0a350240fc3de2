import type { Feature } from '../../core/feature.ts';
import { commands } from './commands.ts';

/** Proposes what has changed on the Stash-Boxes since entries were linked. */
export const sync = {
  commands,
  settings: () => import('./settings.ts'),
  source: () => import('./source.ts'),
  runs: () => import('./runs.ts'),
} satisfies Feature;
