import type { SettingsWith } from '../../config/settings.ts';
import { PublishSettings } from '../../shared/record/settings.ts';

export const settings = { publish: PublishSettings };
export type Settings = SettingsWith<typeof settings>;
