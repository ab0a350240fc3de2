import { z } from 'zod';
import { plural } from './collections.ts';

export const BackupReason = z.enum([
  'manual',
  'uploaded',
  'scheduled',
  'before-migration',
  'before-restore',
]);
export type BackupReason = z.infer<typeof BackupReason>;

export const Backup = z.object({
  name: z.string(),
  path: z.string(),
  reason: BackupReason,
  createdAt: z.string(),
  size: z.number().describe('In bytes, without the pictures that automatic backups share'),
});
export type Backup = z.infer<typeof Backup>;

export const Restoration = z.object({
  createdAt: z.string().describe('When the restored backup was made'),
  previous: z.string().describe('The file that holds the data as it was before'),
  missingPictures: z.number().describe('How many of its shared pictures could not be restored'),
});
export type Restoration = z.infer<typeof Restoration>;

/** A number of files, and their total size. */
export const Amount = z.object({ count: z.number(), size: z.number().describe('In bytes') });
export type Amount = z.infer<typeof Amount>;

export const BackupFolderStatus = z.object({
  sharedPictures: Amount.describe('Kept once for all automatic backups'),
  offline: z.string().nullable().describe('Why no backup can be written there now'),
});
export type BackupFolderStatus = z.infer<typeof BackupFolderStatus>;

export const missingPicturesInWords = (count: number): string =>
  `Restored without ${plural(count, 'picture or file', 'pictures or files')} from the history. Undo cannot bring those back.`;

export const formatAmount = ({ count, size }: Amount, one: string, many?: string): string =>
  `${plural(count, one, many)} (${formatSize(size)})`;

export function formatSize(bytes: number): string {
  const units = ['kB', 'MB', 'GB', 'TB'];
  const power = Math.max(1, Math.min(units.length, Math.floor(Math.log10(bytes) / 3)));
  return `${(bytes / 1000 ** power).toFixed(1)} ${units[power - 1]}`;
}
