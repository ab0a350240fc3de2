// Which of the saved settings a restore leaves as they are.
import type { Changer } from './configuration.ts';
import { secretsIn } from './secrets.ts';
import { settingsIn } from './shape.ts';
import { valueAt, withValue, type Path, type Values } from '../../config/values.ts';
import { isRecord } from '../../model/collections.ts';
import type { Store } from '../../store/store.ts';

const recordIn = (store: Store, scope: string, key: string): Values => {
  const value = store.memory(scope).get(key);
  return isRecord(value) ? value : {};
};

/** An item's position means nothing in another list, so a list stays or goes whole. */
function outsideLists(path: Path): Path {
  const index = path.findIndex((key) => typeof key === 'number');
  return index < 0 ? path : path.slice(0, index);
}

export function settingsAfterRestoring(store: Store, staged: Store, changer: Changer): Values {
  const present = recordIn(store, 'settings', 'values');
  const restored = recordIn(staged, 'settings', 'values');
  const secrets = recordIn(store, 'secrets', 'settings');
  // A secret stays with what is set beside it, or it might go to a server that the backup names.
  const holders = secretsIn(present)
    .filter(({ value: mask }) => mask in secrets)
    .map(({ path }) => path.slice(0, -1));
  // An upload must not give a browser more reach than the Settings page does.
  const reaching = [...settingsIn(present), ...settingsIn(restored)]
    .filter(({ shape }) => changer === 'api' && (shape.format === 'path' || shape['x-file-only']))
    .map(({ path }) => path);
  return [...holders, ...reaching]
    .map(outsideLists)
    .reduce((values, path) => withValue(values, path, valueAt(present, path)), restored);
}
