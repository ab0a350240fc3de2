import type { Feature } from '../../core/feature.ts';
import { commands } from './commands.ts';

/** Mapping files: reading, generating and exporting YAML that describes scenes. */
export const mappings = {
  commands,
  settings: () => import('./settings.ts'),
  source: () => import('./source.ts'),
  runs: () => import('./runs.ts'),
  routes: () => import('./routes.ts'),
  background: () => import('./background.ts'),
} satisfies Feature;
