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
  rename: flag(
    true,
    'Rename',
    "If off, a video keeps its name, and is only moved to the template's folder.",
  ),
  nfo: flag(false, 'NFO file', 'Write an NFO file beside the video.'),
  artwork: flag(false, 'Artwork', 'Save the cover beside the video.'),
  mp4_tags: flag(false, 'mp4 tags', 'Write the title, cast, cover and more into an mp4 file.'),
  trailer: z
    .string()
    .refine(
      (path) => !path || (path.endsWith('.{ext}') && !/^[\\/]|(^|[\\/])\.\.|:/.test(path)),
      'expected a path below the video that ends in .{ext}, such as "{video}-trailer.{ext}"',
    )
    .default('')
    .meta(
      about(
        'Trailer',
        'Where to save the trailer, if the match has one, such as `{video}-trailer.{ext}`.',
      ),
    ),
  match_log: flag(
    false,
    'Match log',
    'Keep the candidates and their reasons in `NAME.match.json`.',
  ),
  file_mode: mode(/^0?[0-7]{3}$/).meta(about('Permissions of files', 'In octal, such as 664.')),
  folder_mode: mode(/^[0-3]?[0-7]{3}$/).meta(
    about('Permissions of folders', 'In octal, such as 775.'),
  ),
  uid: z
    .int()
    .min(0)
    .optional()
    .meta(about('Owner', 'The user id (uid) that files get. Steward must run as root.')),
  gid: z.int().min(0).optional().meta(about('Group', 'The group id (gid) that files get.')),
  phash: flag(
    true,
    'Identify by phash',
    'This takes a few seconds for each video, and finds the most matches.',
  ),
  extensions: z
    .array(z.string().regex(/^\w+$/, 'expected an extension without its dot, such as mp4'))
    .default(EXTENSIONS)
    .meta(
      about(
        'Video extensions',
        'Only these count as videos. Other files are moved with their video.',
      ),
    ),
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
