import type { Feature } from '../../core/feature.ts';

/** What Steward found in Stash: counts, pictures, and folders that are offline. */
export const overview = {
  routes: () => import('./routes.ts'),
  checks: () => import('./checks.ts'),
} satisfies Feature;
