import type { Feature } from '../../core/feature.ts';
import { commands } from './commands.ts';

/** Finds out which scene on a Stash-Box a video in the library is. */
export const identify = {
  commands,
  settings: () => import('./settings.ts'),
  source: () => import('./source.ts'),
  runs: () => import('./runs.ts'),
  routes: () => import('./routes.ts'),
  background: () => import('./background.ts'),
} satisfies Feature;
