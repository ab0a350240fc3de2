import type { Background } from '../../core/background.ts';
import type { Services } from '../../core/services.ts';
import type { Settings } from './settings.ts';
import { WatchFolder } from './watch-folder.ts';

export const background: Background<Services<Settings>>[] = [
  {
    name: 'The watch folder',
    needsStash: true,
    dependsOn: ({ settings: { watch, filing } }) => [watch, filing.extensions],
    async run(steward: Services<Settings>, signal: AbortSignal): Promise<void> {
      if (steward.settings.watch.folder) await new WatchFolder(steward).watch(signal);
    },
  },
];
