import type { Feature } from '../../core/feature.ts';
import { commands } from './commands.ts';

/** Lists open proposals, and applies or dismisses them. */
export const review = {
  commands,
  runs: () => import('./runs.ts'),
  routes: () => import('./routes.ts'),
} satisfies Feature;
