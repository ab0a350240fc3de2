import type { Feature } from '../../core/feature.ts';
import { commands } from './commands.ts';

/** Lists the Stash-Boxes, switches them on or off, and orders them. */
export const endpoints = {
  commands,
  routes: () => import('./routes.ts'),
  checks: () => import('./checks.ts'),
} satisfies Feature;
