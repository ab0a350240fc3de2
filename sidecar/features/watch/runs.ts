import { scheduleSettings } from '../../config/schedules.ts';
import type { RunDefinition } from '../../core/runs.ts';
import type { Services } from '../../core/services.ts';
import type { Settings } from './settings.ts';
import { WatchOptions } from './views.ts';
import { WatchFolder } from './watch-folder.ts';

export const runs: RunDefinition<Services<Settings>, WatchOptions>[] = [
  {
    kind: 'watch',
    label: 'Watch folder',
    options: WatchOptions,
    schedule: {
      settings: scheduleSettings('Retry the failed folder', { enabled: true }),
      options: { retry: true },
    },
    notifications: { tellsOfUnmatched: () => true },
    isIdle: ({ settings }) => !settings.watch.folder,
    execute: (steward, options, reporter) => new WatchFolder(steward).execute(options, reporter),
  },
];
