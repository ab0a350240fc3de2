import type { Feature } from '../../core/feature.ts';
import { commands } from './commands.ts';

/** Tells chat services, email and webhooks how runs ended. */
export const notify = {
  commands,
  settings: () => import('./settings.ts'),
  services: () => import('./services.ts'),
  routes: () => import('./routes.ts'),
  background: () => import('./background.ts'),
} satisfies Feature;
