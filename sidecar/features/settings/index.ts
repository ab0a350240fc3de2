import type { Feature } from '../../core/feature.ts';
import { commands } from './commands.ts';

/** Shows and changes settings, and imports namer's. */
export const settings = {
  commands,
  routes: () => import('./routes.ts'),
} satisfies Feature;
