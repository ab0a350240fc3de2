import type { Feature } from '../../core/feature.ts';
import { commands } from './commands.ts';

/** Writes scenes' metadata into their mp4 files. */
export const mp4 = {
  commands,
  settings: () => import('./settings.ts'),
  runs: () => import('./runs.ts'),
} satisfies Feature;
