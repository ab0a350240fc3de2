import { z } from 'zod';
import { about, section } from '../../config/setting-types.ts';
import type { SettingsWith } from '../../config/settings.ts';

const days = (byDefault: number) => z.int().min(0).max(36_500).default(byDefault);

export const RetentionSettings = section('Retention', {
  history_days: days(365).meta(
    about('History', 'Days for which a batch is kept, and can be undone. 0 is for ever.'),
  ),
  log_days: days(30).meta(
    about('Runs and logs', 'Days for which ended runs and log files are kept. 0 is for ever.'),
  ),
});
export type RetentionSettings = z.infer<typeof RetentionSettings>;

export const settings = { retention: RetentionSettings };
export type Settings = SettingsWith<typeof settings>;
