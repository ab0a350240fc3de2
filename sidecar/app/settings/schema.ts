// Every setting, in one schema. Validation, defaults, the Settings forms and the reference come from here.
import { z } from 'zod';
import { UpdateDays, UpdateTimes } from '../../config/schedules.ts';
import { about, PATH, section } from '../../config/setting-types.ts';
import { LIBRARY_SETTINGS, SHARED_KEYS, START_UP_SETTINGS } from '../../config/settings.ts';
import type { RunsPart } from '../../core/feature.ts';
import { joined, loadParts } from '../parts.ts';

const settingsParts = await loadParts('settings');
const runsParts: RunsPart<never>[] = await loadParts('runs');

const schedules = runsParts
  .flatMap(({ runs }) => runs)
  .flatMap(({ kind, schedule }) => (schedule ? [[kind, schedule.settings] as const] : []));

/** In the order of the Settings page. */
export const Settings = z.strictObject({
  ...START_UP_SETTINGS,
  ...LIBRARY_SETTINGS,
  ...joined(settingsParts.map(({ settings }) => settings)),
  update_days: UpdateDays,
  update_times: UpdateTimes,
  schedules: section('Schedules', Object.fromEntries(schedules)),
});
export type Settings = z.infer<typeof Settings>;

/** The UI and `config set` cannot change these. */
export const UNSAVED_KEYS = Object.entries(Settings.shape)
  .filter(([key, schema]) => key in START_UP_SETTINGS || schema.meta()?.['x-not-saved'])
  .map(([key]) => key);

/** It is also the name of a folder, and a part of an address. */
const InstanceName = z
  .string()
  .regex(
    /^[\p{L}\p{N}][\p{L}\p{N}_.-]{0,63}$/u,
    'expected a name of letters, digits, "-", "_" and "."',
  );

/** What `steward.yml` may hold. */
export const SettingsFile = z.strictObject({
  includes: z
    .array(z.string().min(1).meta(PATH))
    .optional()
    .meta(about('Includes', 'Files to read first, in order. Later values win.')),
  ...Settings.shape,
  instances: z
    .record(InstanceName, Settings.omit(SHARED_KEYS))
    .optional()
    .meta(
      about(
        'Instances',
        'Several Stash servers by name, each with the settings in which it differs.',
      ),
    ),
});
