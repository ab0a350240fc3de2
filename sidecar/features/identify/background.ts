// What was last seen is stored, so a scan while Steward is off counts too.
import type { Background } from '../../core/background.ts';
import type { Services } from '../../core/services.ts';
import { RemoteError } from '../../lib/http/errors.ts';
import { pause } from '../../lib/system/pause.ts';
import { isScanning } from '../../servers/stash/system.ts';
import { IdentifySchedule } from './runs.ts';

const SCAN_POLL = 2000;

const isOn = ({ settings }: Services): boolean =>
  IdentifySchedule.parse(settings.schedules.identify).after_scan;

const identifyAfterScans: Background = {
  name: 'Identifying after scans',
  needsStash: true,
  dependsOn: isOn,
  async run(steward, signal) {
    const { stash, store, runs } = steward;
    const memory = store.memory('events');
    if (!isOn(steward)) {
      memory.set({ scenes: undefined });
      return;
    }
    let hasScanned = false;
    async function poll(): Promise<void> {
      // A short scan can start and end between two polls, so the number of scenes is compared too.
      const scenes = await stash.count('scene');
      const isBusy = await isScanning(stash);
      const before = memory.get('scenes');
      if (!isBusy && (hasScanned || scenes > Number(before)))
        runs.enqueue('identify', { untried: true }, 'event');
      if (!isBusy && scenes !== before) memory.set({ scenes });
      hasScanned = isBusy;
    }
    while (!signal.aborted) {
      await poll().catch((error: unknown) => {
        // The code that watches the task buttons has already logged that Stash is down.
        if (!(error instanceof RemoteError)) throw error;
      });
      await pause(steward.pollInterval(SCAN_POLL), signal);
    }
  },
};

export const background = [identifyAfterScans];
