import { WatchOptions } from './views.ts';
import type { RunType } from '../../runs/run-type.ts';
import type { Services } from '../../core/services.ts';
import { WatchFolder } from './watch-folder.ts';

export const watchRun = (steward: Services): RunType<WatchOptions> => ({
  kind: 'watch',
  label: 'Watch folder',
  options: WatchOptions,
  scheduled: { retry: true },
  isIdle: () => !steward.settings.watch.folder,
  execute: (options, reporter) => new WatchFolder(steward).execute(options, reporter),
});
