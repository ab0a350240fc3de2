import type { Feature } from '../../core/feature.ts';
import { commands } from './commands.ts';

/** Proposes the tags and studios that `steward.yml` says should exist. */
export const declared = {
  commands,
  settings: () => import('./settings.ts'),
  source: () => import('./source.ts'),
  runs: () => import('./runs.ts'),
  background: () => import('./background.ts'),
} satisfies Feature;
