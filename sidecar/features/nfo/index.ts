import type { Feature } from '../../core/feature.ts';
import { commands } from './commands.ts';

/** Imports and exports the NFO files of Kodi, Jellyfin and Emby. */
export const nfo = {
  commands,
  settings: () => import('./settings.ts'),
  source: () => import('./source.ts'),
  runs: () => import('./runs.ts'),
  background: () => import('./background.ts'),
} satisfies Feature;
