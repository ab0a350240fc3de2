import { scheduleSettings } from '../../config/schedules.ts';
import { flag } from '../../config/setting-types.ts';
import { sourceRun } from '../../core/runs.ts';
import { source } from './source.ts';

export const IdentifySchedule = scheduleSettings(
  'Identify',
  { enabled: true },
  { after_scan: flag(false, 'After a scan', 'Identify the new scenes when a scan ends in Stash.') },
);

export const runs = [
  sourceRun(source, {
    kind: 'identify',
    label: 'Identify',
    schedule: { settings: IdentifySchedule, options: { retry: true } },
    task: {
      name: 'Identify scenes',
      description: 'Looks for matches for scenes that have no link yet. Changes nothing.',
    },
    // A scheduled run only tries earlier scenes again.
    notifications: { tellsOfUnmatched: (trigger) => trigger !== 'schedule' },
  }),
];
