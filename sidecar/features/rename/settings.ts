import { about, section } from '../../config/setting-types.ts';
import type { SettingsWith } from '../../config/settings.ts';
import { pathTemplate } from '../../config/templates.ts';
import { FILING_SETTINGS } from '../../shared/filing/settings.ts';

const RenameSettings = section('Rename command', {
  template: pathTemplate()
    .min(1)
    .refine(
      (text) => !/[/\\]/.test(text.replace(/\{[^{}]*\}/g, '')),
      'expected a name without folders, as a video is renamed in place',
    )
    .default('{studio} - {date} - {title}.{ext}')
    .meta(about('Template', 'The name that `steward rename` gives, and `steward suggest` prints.')),
});

export const settings = { ...FILING_SETTINGS, rename: RenameSettings };
export type Settings = SettingsWith<typeof settings>;
