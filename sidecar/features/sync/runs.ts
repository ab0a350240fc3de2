import { scheduleSettings } from '../../config/schedules.ts';
import { sourceRun } from '../../core/runs.ts';
import { source } from './source.ts';

export const runs = [
  sourceRun(source, {
    kind: 'sync',
    label: 'Sync upstream changes',
    schedule: { settings: scheduleSettings('Sync upstream changes', { enabled: true }) },
    task: {
      name: 'Sync upstream changes',
      description: 'Looks for corrections on your Stash-Boxes. Changes nothing.',
    },
  }),
];
