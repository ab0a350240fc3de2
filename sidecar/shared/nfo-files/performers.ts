// Where each server looks for a performer's picture. The paths lack their extension.
import { join } from 'node:path';
import type { NfoSettings } from './settings.ts';

type Places = NfoSettings['export']['performers'];

// eslint-disable-next-line no-control-regex -- they are what a file's name must not hold
const NOT_IN_NAMES = /["<>|:*?\\/\x00-\x1f]/g;

export function performerPaths(name: string, videoFolder: string, places: Places): string[] {
  // Jellyfin's own rule, which also keeps a name from leading into another folder.
  const folder = name.replace(NOT_IN_NAMES, ' ').trim().replace(/\.+$/, '');
  if (!folder) return [];
  const initial = /[\p{L}\p{Nd}]/u.exec(folder)?.[0] ?? '';
  // Kodi looks for the exact name, so a name with characters that files cannot have gets no
  // picture.
  const suitsKodi = name.search(NOT_IN_NAMES) < 0;
  return [
    places.kodi && suitsKodi ? join(videoFolder, '.actors', name.replaceAll(' ', '_')) : [],
    places.jellyfin_folder ? join(places.jellyfin_folder, initial, folder, 'folder') : [],
    places.emby_folder ? join(places.emby_folder, folder, 'folder') : [],
  ].flat();
}
