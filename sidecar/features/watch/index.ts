import type { Feature } from '../../core/feature.ts';
import { commands } from './commands.ts';

/** Identifies and files downloads as they arrive in the watch folder. */
export const watch = {
  commands,
  settings: () => import('./settings.ts'),
  runs: () => import('./runs.ts'),
  routes: () => import('./routes.ts'),
  background: () => import('./background.ts'),
  checks: () => import('./checks.ts'),
} satisfies Feature;
