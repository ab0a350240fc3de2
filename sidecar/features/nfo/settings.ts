import type { SettingsWith } from '../../config/settings.ts';
import { IdentifySettings } from '../../shared/matching/settings.ts';
import { NfoSettings } from '../../shared/nfo-files/settings.ts';
import { PublishSettings } from '../../shared/record/settings.ts';

export const settings = { identify: IdentifySettings, nfo: NfoSettings, publish: PublishSettings };
export type Settings = SettingsWith<typeof settings>;
