import { WatchOptions } from '../../files/watch/views.ts';
import type { RunType } from '../../runs/run-type.ts';
import type { Services } from '../services.ts';
import { Watching } from '../watching.ts';

export const watchRun = (steward: Services): RunType<WatchOptions> => ({
  kind: 'watch',
  label: 'Watch folder',
  options: WatchOptions,
  scheduled: { retry: true },
  isIdle: () => !steward.settings.watch.folder,
  execute: (options, reporter) => new Watching(steward).execute(options, reporter),
});
