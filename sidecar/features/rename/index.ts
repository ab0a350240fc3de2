import type { Feature } from '../../core/feature.ts';
import { commands } from './commands.ts';

/** namer's commands: `rename`, `suggest` and `hash`. */
export const rename = {
  commands,
  settings: () => import('./settings.ts'),
} satisfies Feature;
