import { z } from 'zod';
import { flag, folder, section } from '../../config/setting-types.ts';

export const NfoSettings = section('NFO files', {
  genres_as_tags: flag(true, 'Genres as tags', 'Import each `genre` as a tag.'),
  sets_as_groups: flag(true, 'Sets as groups', 'Import each `set` as a group.'),
  import_covers: flag(
    true,
    'Import covers',
    'From the artwork beside the video, or the address in the file.',
  ),
  export: section('Exporting NFO files', {
    after_apply: flag(
      false,
      'Export after each apply',
      'For the scenes that Steward has just changed.',
    ),
    performers: section("Performers' pictures", {
      kodi: flag(false, 'For Kodi', 'In a folder `.actors` beside the videos.'),
      jellyfin_folder: folder('For Jellyfin', "Jellyfin's folder `metadata/People`."),
      emby_folder: folder('For Emby', "Emby's folder `metadata/people`."),
    }),
  }),
});
export type NfoSettings = z.infer<typeof NfoSettings>;
