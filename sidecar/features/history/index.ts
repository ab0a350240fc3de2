import type { Feature } from '../../core/feature.ts';
import { commands } from './commands.ts';

/** Lists what Steward wrote, undoes it, and forgets it when it is old. */
export const history = {
  commands,
  settings: () => import('./settings.ts'),
  runs: () => import('./runs.ts'),
  routes: () => import('./routes.ts'),
  background: () => import('./background.ts'),
  checks: () => import('./checks.ts'),
} satisfies Feature;
