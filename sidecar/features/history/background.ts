import type { Background } from '../../core/background.ts';
import type { Services } from '../../core/services.ts';
import { pause } from '../../lib/system/pause.ts';
import { enforceRetention } from './retention.ts';
import type { Settings } from './settings.ts';

const HOUR = 3_600_000;

export const background: Background<Services<Settings>>[] = [
  {
    name: 'Retention',
    async run(steward: Services<Settings>, signal: AbortSignal): Promise<void> {
      // Wait a minute first: right after a start, the user may restore a backup or the clock may be
      // corrected.
      await pause(HOUR / 60, signal);
      while (!signal.aborted) {
        await enforceRetention(steward);
        await pause(HOUR, signal);
      }
    },
  },
];
