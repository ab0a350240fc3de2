import type { Feature } from '../../core/feature.ts';
import { commands } from './commands.ts';

/** Names and files the library's videos after a template. */
export const organize = {
  commands,
  settings: () => import('./settings.ts'),
  runs: () => import('./runs.ts'),
  routes: () => import('./routes.ts'),
} satisfies Feature;
