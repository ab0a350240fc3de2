// The watch folder, `steward rename`, and the steps that both take.
import { resolve } from 'node:path';
import { z } from 'zod';
import { Pattern } from '../../lib/text/patterns.ts';
import { pathTemplate } from '../../config/templates.ts';
import { about, flag, folder, parsesWith, section } from '../../config/setting-types.ts';

const EXTENSIONS = 'mp4 m4v mkv mov avi wmv webm flv f4v mpg mpeg asf rm rmvb'.split(' ');
const FOLDERS = ['folder', 'work', 'failed', 'destination'] as const;

const mode = (digits: RegExp): z.ZodOptional<z.ZodString> =>
  z.string().regex(digits, 'expected octal digits, such as 664').optional();

const IgnorePattern = z
  .string()
  .min(1)
  .check(parsesWith((text) => new Pattern(text)));

export const WatchSettings = section('Watch folder', {
  folder: folder('Watch folder', 'Where downloads arrive. Nothing is watched while it is unset.'),
  destination: folder('Destination', "Where videos are filed: a folder of Stash's library."),
  failed: folder(
    'Failed folder',
    'For videos without a certain match. By default `_failed` in the watch folder.',
  ),
  work: folder(
    'Work folder',
    'Where a video is tagged before Stash sees it. By default `_work` in the watch folder.',
  ),
  template: pathTemplate()
    .min(1)
    .default('{studio}/{studio} - {date} - {title}.{ext}')
    .meta(about('Template', "A video's path within the destination.")),
  min_size_mb: z
    .number()
    .min(0)
    .default(50)
    .meta(about('Smallest video', 'In megabytes. Smaller ones are skipped.')),
  ignore: z
    .array(IgnorePattern)
    .default(['_UNPACK_', '_FAILED_', '^incomplete$'])
    .meta(about('Ignored names', 'Regular expressions, in any letter case.')),
  settle_seconds: z
    .number()
    .min(0)
    .max(86_400)
    .default(30)
    .meta(about('Settling time', 'How many seconds a download must stay unchanged.')),
  rescan_seconds: z
    .number()
    .min(1)
    .max(86_400)
    .default(60)
    .meta(about('Rescan', 'Seconds between looks, for mounts that tell of no change.')),
  manual: flag(false, 'Match by hand only', 'Even a certain match waits in the failed folder.'),
}).check(({ value, issues }) => {
  const paths = FOLDERS.map((key) => value[key] && resolve(value[key]));
  for (const [index, key] of FOLDERS.entries()) {
    const first = paths.indexOf(paths[index]);
    if (!paths[index] || first === index) continue;
    const message = `expected another folder than watch.${FOLDERS[first]}`;
    issues.push({ code: 'custom', message, path: [key], input: value[key] });
  }
});
export type WatchSettings = z.infer<typeof WatchSettings>;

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

export const RenameSettings = section('Rename command', {
  template: pathTemplate()
    .min(1)
    .refine(
      (text) => !/[/\\]/.test(text.replace(/\{[^{}]*\}/g, '')),
      'expected a name without folders, as a video is renamed in place',
    )
    .default('{studio} - {date} - {title}.{ext}')
    .meta(about('Template', 'The name that `steward rename` gives, and `steward suggest` prints.')),
});
