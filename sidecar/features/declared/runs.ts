import { scheduleSettings } from '../../config/schedules.ts';
import { sourceRun } from '../../core/runs.ts';
import { source } from './source.ts';

export const runs = [
  sourceRun(source, {
    kind: 'declare',
    label: 'Declared tags and studios',
    schedule: { settings: scheduleSettings('Declared tags and studios', { enabled: true }) },
    isIdle: ({ settings: { tags, studios }, store }) =>
      tags.length + studios.length + store.claims.heads({ source: source.name }).length === 0,
  }),
];
