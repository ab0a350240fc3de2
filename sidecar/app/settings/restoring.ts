// Which of the saved settings a restore leaves as they are.
import { valueAt, withValue, type Path, type Values } from '../../config/values.ts';
import type { Changer } from '../../config/view.ts';
import { secretsIn } from './secrets.ts';
import { settingsIn } from './shape.ts';

/** An item's position means nothing in another list, so a list stays or goes whole. */
function outsideLists(path: Path): Path {
  const index = path.findIndex((key) => typeof key === 'number');
  return index < 0 ? path : path.slice(0, index);
}

export function settingsAfterRestoring(
  { present, secrets, restored }: Record<'present' | 'secrets' | 'restored', Values>,
  changer: Changer,
): Values {
  // A secret stays with what is set beside it, or it might go to a server that the backup names.
  const secretSections = secretsIn(present)
    .filter(({ value: mask }) => mask in secrets)
    .map(({ path }) => path.slice(0, -1));
  // An uploaded backup must not give a browser access to more folders than the Settings page does.
  const folderSettings = [...settingsIn(present), ...settingsIn(restored)]
    .filter(({ shape }) => changer === 'api' && (shape.format === 'path' || shape['x-file-only']))
    .map(({ path }) => path);
  return [...secretSections, ...folderSettings]
    .map(outsideLists)
    .reduce((values, path) => withValue(values, path, valueAt(present, path)), restored);
}
