import { flag, section } from '../../config/setting-types.ts';
import type { SettingsWith } from '../../config/settings.ts';

const SyncSettings = section('Stash-Box sync', {
  pictures: flag(false, 'Pictures', 'Also propose changed covers, pictures and logos.'),
});

export const settings = { sync: SyncSettings };
export type Settings = SettingsWith<typeof settings>;
