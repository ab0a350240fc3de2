import type { Services } from '../../core/services.ts';
import { channelsOf } from './channels.ts';
import { digestOf } from './digest.ts';
import { Notifier } from './notifier.ts';
import type { Settings } from './settings.ts';

export function createServices(steward: Services<Settings>): { notifier: Notifier } {
  const { store, log, stash, runs } = steward;
  const notifier = new Notifier({
    store,
    log,
    backOff: stash.backOff,
    channels: () => channelsOf(steward.settings.notifications),
    timeout: () => steward.settings.request_timeout * 1000,
  });
  runs.onEnd((ended) => notifier.announce(() => digestOf(steward, ended)));
  return { notifier };
}

export type NotifyServices = Services<Settings> & ReturnType<typeof createServices>;
