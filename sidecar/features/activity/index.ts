import type { Feature } from '../../core/feature.ts';

/** Lists, starts and cancels runs, and searches the log. */
export const activity = {
  routes: () => import('./routes.ts'),
} satisfies Feature;
