// The steps that the watch folder and `steward rename` both take.
import { z } from 'zod';
import { about, flag, section } from '../../config/setting-types.ts';
import type { SettingsWith } from '../../config/settings.ts';
import { IdentifySettings } from '../matching/settings.ts';
import { NfoSettings } from '../nfo-files/settings.ts';
import { PublishSettings } from '../record/settings.ts';

const EXTENSIONS = 'mp4 m4v mkv mov avi wmv webm flv f4v mpg mpeg asf rm rmvb'.split(' ');

const mode = (digits: RegExp): z.ZodOptional<z.ZodString> =>
  z.string().regex(digits, 'expected octal digits, such as 664').optional();

export const FilingSettings = section('Filing steps', {
  rename: flag(true, 'Rename', "Otherwise a video keeps its name, in the template's folder."),
  nfo: flag(false, 'NFO file', 'Write one beside the video.'),
  artwork: flag(false, 'Artwork', 'Save the cover beside the video.'),
  mp4_tags: flag(false, 'mp4 tags', 'Write the title, cast, cover and more into an mp4 file.'),
  trailer: z
    .string()
    .refine(
      (path) => !path || (path.endsWith('.{ext}') && !/^[\\/]|(^|[\\/])\.\.|:/.test(path)),
      'expected a path below the video that ends in .{ext}, such as "{video}-trailer.{ext}"',
    )
    .default('')
    .meta(about('Trailer', 'Where to save one, if the match has one: `{video}-trailer.{ext}`.')),
  match_log: flag(
    false,
    'Match log',
    'Keep the candidates and their reasons in `NAME.match.json`.',
  ),
  file_mode: mode(/^0?[0-7]{3}$/).meta(about('Permissions of files', 'In octal, such as 664.')),
  folder_mode: mode(/^[0-3]?[0-7]{3}$/).meta(
    about('Permissions of folders', 'In octal, such as 775.'),
  ),
  uid: z.int().min(0).optional().meta(about('Owner', "A user's number. Steward must run as root.")),
  gid: z.int().min(0).optional().meta(about('Group', "A group's number.")),
  phash: flag(true, 'Identify by phash', 'It takes some seconds a video, and finds the most.'),
  extensions: z
    .array(z.string().regex(/^\w+$/, 'expected an extension without its dot, such as mp4'))
    .default(EXTENSIONS)
    .meta(about('Video extensions', 'Other files only move along.')),
});
export type FilingSettings = z.infer<typeof FilingSettings>;

/** Every section that filing a video reads. */
export const FILING_SETTINGS = {
  identify: IdentifySettings,
  nfo: NfoSettings,
  filing: FilingSettings,
  publish: PublishSettings,
};
export type SettingsForFiling = SettingsWith<typeof FILING_SETTINGS>;
