import { check, type DoctorCheck } from '../../core/checks.ts';
import type { Services } from '../../core/services.ts';
import type { Settings } from './settings.ts';
import { WatchFolder } from './watch-folder.ts';

export const checks: DoctorCheck<Services<Settings>>[] = [
  {
    run: async (steward) =>
      steward.settings.watch.folder
        ? [await check('Watch folder', () => new WatchFolder(steward).check())]
        : [],
  },
];
