import { scheduleSettings } from '../../config/schedules.ts';
import { sourceRun } from '../../core/runs.ts';
import { canPush } from './push.ts';
import { source } from './source.ts';

export const PUSH_RUN = 'plex';

export const runs = [
  sourceRun(source, {
    kind: PUSH_RUN,
    label: 'Update Plex',
    schedule: { settings: scheduleSettings('Update Plex', { enabled: true }) },
    task: { name: 'Update Plex', description: 'Tells Plex what has changed in Stash.' },
    isIdle: ({ settings }) => !canPush(settings),
  }),
];
