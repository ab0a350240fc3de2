import type { Feature } from '../../core/feature.ts';
import { commands } from './commands.ts';

/** Serves the library to Plex as a metadata provider, and tells Plex of edits. */
export const plex = {
  commands,
  settings: () => import('./settings.ts'),
  services: () => import('./services.ts'),
  source: () => import('./source.ts'),
  runs: () => import('./runs.ts'),
  routes: () => import('./routes.ts'),
  router: () => import('./router.ts'),
  background: () => import('./background.ts'),
  checks: () => import('./checks.ts'),
} satisfies Feature;
