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
    async function look(): Promise<void> {
      // A short scan comes and goes between two looks at the queue, but its scenes stay.
      const scenes = await stash.count('scene');
      const isBusy = await isScanning(stash);
      const before = memory.get('scenes');
      if (!isBusy && (hasScanned || scenes > Number(before)))
        runs.enqueue('identify', { untried: true }, 'event');
      if (!isBusy && scenes !== before) memory.set({ scenes });
      hasScanned = isBusy;
    }
    while (!signal.aborted) {
      await look().catch((error: unknown) => {
        // The task buttons have said already that Stash is away.
        if (!(error instanceof RemoteError)) throw error;
      });
      await pause(SCAN_POLL, signal);
    }
  },
};

export const background = [identifyAfterScans];
