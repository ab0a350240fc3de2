import { resolve } from 'node:path';
import { z } from 'zod';
import { about, flag, folder, parsesWith, section } from '../../config/setting-types.ts';
import type { SettingsWith } from '../../config/settings.ts';
import { pathTemplate } from '../../config/templates.ts';
import { Pattern } from '../../lib/text/patterns.ts';
import { FILING_SETTINGS } from '../../shared/filing/settings.ts';

const FOLDERS = ['folder', 'work', 'failed', 'destination'] as const;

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
    .meta(
      about(
        'Settling time',
        'How many seconds a download must stay unchanged before it is identified.',
      ),
    ),
  rescan_seconds: z
    .number()
    .min(1)
    .max(86_400)
    .default(60)
    .meta(
      about(
        'Rescan',
        'Seconds between scans of the folder. Network folders often do not report changes by themselves.',
      ),
    ),
  manual: flag(false, 'Match by hand only', 'Even a certain match waits in the failed folder.'),
}).check(({ value, issues }) => {
  const paths = FOLDERS.map((key) => value[key] && resolve(value[key]));
  for (const [index, key] of FOLDERS.entries()) {
    const first = paths.indexOf(paths[index]);
    if (!paths[index] || first === index) continue;
    const message = `expected another folder than \`watch.${FOLDERS[first]}\``;
    issues.push({ code: 'custom', message, path: [key], input: value[key] });
  }
});
export type WatchSettings = z.infer<typeof WatchSettings>;

export const settings = { watch: WatchSettings, ...FILING_SETTINGS };
export type Settings = SettingsWith<typeof settings>;

export const exclusiveFolders = ({ watch }: Settings): Record<string, string | undefined> => ({
  'watch.folder': watch.folder,
  'watch.work': watch.work,
  'watch.failed': watch.failed,
});
