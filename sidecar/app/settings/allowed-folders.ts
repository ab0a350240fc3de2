// A browser may set a folder only inside the library, or inside a folder that is configured
// already. Otherwise it could give itself access to the whole disk.
import { isAbsolute } from 'node:path';
import { dotted, type Values } from '../../config/values.ts';
import { localFolders } from '../../core/library-folders.ts';
import type { Services } from '../../core/services.ts';
import { realPathOf, withinAnyOf } from '../../lib/disk/paths.ts';
import { InputError } from '../../model/errors.ts';
import { uploadFolder } from '../../store/uploads.ts';
import { settingsIn } from './shape.ts';

const foldersIn = (values: Values): { key: string; place: string }[] =>
  settingsIn(values).flatMap(({ path, value, shape }) =>
    shape.format === 'path' && typeof value === 'string' && value
      ? { key: dotted(path), place: value }
      : [],
  );

export async function checkFoldersAllowed(steward: Services, changes: Values): Promise<void> {
  // The data folder holds the token and the saved secrets, and `paths` only renames folders.
  const { data, paths, ...settings } = steward.settings;
  const wanted = foldersIn(changes);
  if (wanted.length === 0) return;
  const configured = [
    ...foldersIn(settings).map(({ place }) => place),
    uploadFolder(steward.store.folder),
  ];
  for (const { key, place } of wanted) {
    if (!isAbsolute(place) || place.includes('\0'))
      throw new InputError(`\`${key}\`: expected a full path.`, 'bad-setting');
    if (await isAmong(configured, place)) continue;
    if (await isAmong(await localFolders(steward.contextOf({ name: 'settings' })), place)) continue;
    throw new InputError(
      `\`${key}\`: ${place} is outside the library and the other allowed folders. Set it in steward.yml, or with "steward config set".`,
      'out-of-reach',
    );
  }
}

async function isAmong(folders: string[], place: string): Promise<boolean> {
  const real = await realPathOf(place);
  return withinAnyOf(folders)(real);
}
