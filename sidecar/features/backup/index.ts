import type { Feature } from '../../core/feature.ts';
import { commands } from './commands.ts';

/** Makes, keeps and restores backups of Steward's data. */
export const backup = {
  commands,
  settings: () => import('./settings.ts'),
  services: () => import('./services.ts'),
  runs: () => import('./runs.ts'),
  routes: () => import('./routes.ts'),
  background: () => import('./background.ts'),
  checks: () => import('./checks.ts'),
} satisfies Feature;
