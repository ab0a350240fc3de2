import { scheduleSettings } from '../../config/schedules.ts';
import { sourceRun } from '../../core/runs.ts';
import { source } from './source.ts';

export const runs = [
  sourceRun(source, {
    kind: 'scrape',
    label: 'Scrape',
    schedule: { settings: scheduleSettings('Scrape') },
  }),
];
