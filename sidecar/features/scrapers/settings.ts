import { z } from 'zod';
import { about, section } from '../../config/setting-types.ts';
import type { SettingsWith } from '../../config/settings.ts';
import { IdentifySettings } from '../../shared/matching/settings.ts';

export const ScraperSettings = section('Scrapers', {
  identify_with: z
    .array(z.string().trim().min(1))
    .default([])
    .meta(
      about(
        'Identify with',
        "Scrapers to ask, in this order, when a scene's own URLs give nothing certain.",
      ),
    ),
  pause: z
    .number()
    .min(0)
    .max(600)
    .default(1)
    .meta(
      about('Pause', 'Seconds between two calls of one scraper, so that its site is not flooded.'),
    ),
});

export const settings = { identify: IdentifySettings, scrapers: ScraperSettings };
export type Settings = SettingsWith<typeof settings>;
