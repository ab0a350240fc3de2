import { join } from 'node:path';
import { z } from 'zod';
import { about, folder, section } from '../../config/setting-types.ts';
import { dataFolderOf, type SettingsWith } from '../../config/settings.ts';

export const BackupSettings = section('Backups', {
  folder: folder('Folder', 'By default `backups` in the data folder. Another disk is safer.'),
  keep: z
    .int()
    .min(1)
    .default(7)
    .meta(
      about(
        'Keep',
        'How many automatic backups of each kind are kept. Those that you make or upload are never removed.',
      ),
    ),
});
export type BackupSettings = z.infer<typeof BackupSettings>;

export const settings = { backups: BackupSettings };
export type Settings = SettingsWith<typeof settings>;

export const exclusiveFolders = (all: Settings): Record<string, string> => ({
  'backups.folder': all.backups.folder ?? join(dataFolderOf(all), 'backups'),
});
