import { z } from 'zod';
import { about, flag, PATH, section } from '../../config/setting-types.ts';
import type { SettingsWith } from '../../config/settings.ts';
import { DATE_ORDERS } from '../../lib/text/dates.ts';

const PathMapping = z.strictObject({
  from: z
    .string()
    .min(1)
    .meta(about('From', 'A folder as the mapping file writes it, such as C:\\Videos.')),
  to: z.string().min(1).meta(about('To', 'The same folder as Stash sees it, such as /data.')),
});

export const MappingSettings = section('Mappings', {
  files: z
    .array(z.string().min(1).meta(PATH))
    .default([])
    .meta(
      about(
        'Mapping files',
        'Files, and folders of them, that the task button and the schedule import.',
      ),
    ),
  beside_videos: flag(
    true,
    'Files beside videos',
    'Also import name.yaml where it lies beside name.mp4.',
  ),
  path_mappings: z
    .array(PathMapping)
    .default([])
    .meta(about('Path mappings', 'For entries that were written on another machine.')),
  date_order: z
    .enum(DATE_ORDERS)
    .optional()
    .meta(about('Date order', 'How to read a date such as 03.04.2021 in an entry or a file name.')),
});

export const settings = { mapping: MappingSettings };
export type Settings = SettingsWith<typeof settings>;
