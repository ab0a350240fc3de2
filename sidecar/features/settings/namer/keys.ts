// namer.cfg's keys, and what becomes of each.
import { isAbsolute, resolve, win32 } from 'node:path';
import { InputError } from '../../../model/errors.ts';

interface Equivalent {
  /** A dotted key. */
  setting: string;
  /** `folder` is that of namer.cfg. */
  read: (text: string, folder: string) => unknown;
  /** namer's default for a missing key, if Steward's default is different. */
  fallback?: string;
  /** This key is ignored if the key named here is `False`. */
  gate?: string;
}

const asIs = (text: string): string => text;

function flag(text: string): boolean {
  if (!/^(true|false)$/i.test(text)) throw new InputError('expected True or False');
  return text.toLowerCase() === 'true';
}

const list = (text: string): string[] =>
  text
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);

const path = (text: string, folder: string): string =>
  isAbsolute(text) || win32.isAbsolute(text) ? text : resolve(folder, text);

function json(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new InputError('expected JSON, such as {"lf": "LanternFilms"}');
  }
}

function dailyAt(text: string): string {
  const [, hour, minute] = /^(\d\d?):(\d\d)(:\d\d)?$/.exec(text) ?? [];
  if (!hour) throw new InputError('expected a time, such as 03:15');
  return `${String(Number(minute))} ${String(Number(hour))} * * *`;
}

const NAME = '{full_site} - {date} - {name} [WEBDL-{resolution}].{ext}';
const gate = 'update_permissions_ownership';

export const EQUIVALENTS: Record<string, Equivalent> = {
  inplace_name: { setting: 'rename.template', read: asIs, fallback: NAME },
  new_relative_path_name: {
    setting: 'watch.template',
    read: asIs,
    fallback: `{full_site}/${NAME}`,
  },
  watch_dir: { setting: 'watch.folder', read: path },
  work_dir: { setting: 'watch.work', read: path },
  failed_dir: { setting: 'watch.failed', read: path },
  dest_dir: { setting: 'watch.destination', read: path },
  min_file_size: { setting: 'watch.min_size_mb', read: Number, fallback: '300' },
  ignored_dir_regex: { setting: 'watch.ignore', read: (text) => [text] },
  extra_sleep_time: { setting: 'watch.settle_seconds', read: Number },
  manual_mode: { setting: 'watch.manual', read: flag },
  retry_time: { setting: 'schedules.watch.cron', read: dailyAt },
  target_extensions: { setting: 'filing.extensions', read: list },
  search_phash: { setting: 'filing.phash', read: flag },
  write_nfo: { setting: 'filing.nfo', read: flag },
  enabled_poster: { setting: 'filing.artwork', read: flag },
  enabled_tagging: { setting: 'filing.mp4_tags', read: flag },
  trailer_location: { setting: 'filing.trailer', read: asIs },
  write_namer_log: { setting: 'filing.match_log', read: flag },
  set_file_permissions: { setting: 'filing.file_mode', read: asIs, fallback: '664', gate },
  set_dir_permissions: { setting: 'filing.folder_mode', read: asIs, fallback: '775', gate },
  set_uid: { setting: 'filing.uid', read: Number, gate },
  set_gid: { setting: 'filing.gid', read: Number, gate },
  prefer_dir_name_if_available: { setting: 'identify.prefer_folder', read: flag, fallback: 'True' },
  site_abbreviations: { setting: 'identify.abbreviations', read: json },
  sites_with_no_date_info: { setting: 'identify.undated_studios', read: list },
  send_phash: { setting: 'identify.send_fingerprints', read: flag },
};

/** Advice for the keys that have no equivalent. */
export const ADVICE: [keys: RegExp, advice: string][] = [
  [/^name_parser$/, "namer's form is built in. Add others under `identify.patterns`."],
  [
    /_name_(scene|movie|jav)$|^movie_data_preferred$/,
    'A Stash-Box makes no difference between scenes and movies.',
  ],
  [
    /^(del_other_files|allow_delete_files|preserve_duplicates|max_desired_resolutions|desired_codec)$/,
    'Steward deletes nothing. A second copy gets a suffix.',
  ],
  [
    /^(convert_container_to|language)$/,
    "Steward leaves a video's streams and container as they are.",
  ],
  [
    /^(write_namer_failed_log|add_columns_from_log|add_complete_column)$/,
    'The Files page shows why a file failed.',
  ],
  [/^(web|port|host|web_root)$/, "Steward's pages are inside Stash."],
  [/^webhook_/, 'Set up a webhook under Notifications. What it sends differs.'],
  [
    /^(override_tpdb_address|mark_collected)$/,
    'ThePornDB is used as a Stash-Box. See `endpoints`.',
  ],
  [/^(download_type|image_format)$/, 'The cover is saved as it comes, as JPEG or PNG.'],
  [
    /^(enable_metadataapi_genres|default_genre|use_disambiguation)$/,
    'The settings under `publish` shape NFO files and mp4 tags.',
  ],
  [/^(debug|console_format|diagnose_errors)$/, 'See `log_level`.'],
  [/^(plex_hack|path_cleanup)$/, "Use a template's filters, such as `replace`."],
  [
    /^(max_performer_names|use_alt_phash_tool|max_ffmpeg_workers|use_gpu|queue_\w+|database_path|use_database|\w*requests_cache\w*)$/,
    'Steward needs no such setting.',
  ],
];
