import { activity } from '../features/activity/index.ts';
import { backup } from '../features/backup/index.ts';
import { declared } from '../features/declared/index.ts';
import { endpoints } from '../features/endpoints/index.ts';
import { history } from '../features/history/index.ts';
import { identify } from '../features/identify/index.ts';
import { mappings } from '../features/mappings/index.ts';
import { mp4 } from '../features/mp4/index.ts';
import { nfo } from '../features/nfo/index.ts';
import { notify } from '../features/notify/index.ts';
import { organize } from '../features/organize/index.ts';
import { overview } from '../features/overview/index.ts';
import { plex } from '../features/plex/index.ts';
import { publish } from '../features/publish/index.ts';
import { rename } from '../features/rename/index.ts';
import { review } from '../features/review/index.ts';
import { scrapers } from '../features/scrapers/index.ts';
import { settings } from '../features/settings/index.ts';
import { sync } from '../features/sync/index.ts';
import { watch } from '../features/watch/index.ts';

/** Every feature, in the order of `steward --help` and of the Settings page. */
export const FEATURES = [
  sync,
  identify,
  mappings,
  declared,
  scrapers,
  nfo,
  mp4,
  organize,
  watch,
  rename,
  publish,
  plex,
  review,
  history,
  activity,
  endpoints,
  overview,
  settings,
  backup,
  notify,
] as const;
