import type { Feature } from '../../core/feature.ts';

/** Shows what media servers would be given of a scene. */
export const publish = {
  settings: () => import('./settings.ts'),
  routes: () => import('./routes.ts'),
} satisfies Feature;
