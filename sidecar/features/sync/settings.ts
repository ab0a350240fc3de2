import { flag, section } from '../../config/setting-types.ts';
import type { SettingsWith } from '../../config/settings.ts';

const SyncSettings = section('Upstream sync', {
  pictures: flag(false, 'Pictures', 'Follow covers, pictures and logos too.'),
});

export const settings = { sync: SyncSettings };
export type Settings = SettingsWith<typeof settings>;
