import type { SettingsWith } from '../../config/settings.ts';
import { IdentifySettings } from '../../shared/matching/settings.ts';

export const settings = { identify: IdentifySettings };
export type Settings = SettingsWith<typeof settings>;
