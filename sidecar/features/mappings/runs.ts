import { scheduleSettings } from '../../config/schedules.ts';
import { flag } from '../../config/setting-types.ts';
import { sourceRun, type RunDefinition } from '../../core/runs.ts';
import type { Services } from '../../core/services.ts';
import { completePerformers, PerformersOptions } from './complete-performers.ts';
import type { Settings } from './settings.ts';
import { source } from './source.ts';

export const MappingSchedule = scheduleSettings(
  'Import mappings',
  { enabled: true },
  {
    on_change: flag(false, 'When a file changes', 'Import when a configured mapping file changes.'),
  },
);

const importRun = sourceRun(source, {
  kind: 'mapping',
  label: 'Import mappings',
  schedule: { settings: MappingSchedule },
  task: { name: 'Import mappings', description: 'Reads your mapping files. Changes nothing.' },
});

const performersRun: RunDefinition<Services<Settings>, PerformersOptions> = {
  kind: 'mapping-performers',
  label: "Complete a mapping's performers",
  options: PerformersOptions,
  execute: completePerformers,
};

export const runs = [importRun, performersRun];
