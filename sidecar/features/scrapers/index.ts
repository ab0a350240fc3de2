import type { Feature } from '../../core/feature.ts';
import { commands } from './commands.ts';

/** Proposes what Stash's community scrapers find, and installs them. */
export const scrapers = {
  commands,
  settings: () => import('./settings.ts'),
  source: () => import('./source.ts'),
  runs: () => import('./runs.ts'),
  routes: () => import('./routes.ts'),
} satisfies Feature;
