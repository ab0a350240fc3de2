import { extname } from 'node:path';
import { stemOf } from '../../lib/disk/paths.ts';
import type { PathTemplate, WantedName } from '../../lib/names/path-template.ts';
import { StewardError } from '../../model/errors.ts';
import type { FileDetails, SceneDetails } from '../../model/scene.ts';
import type { FilingSettings } from './settings.ts';

export const ownName = (path: string): WantedName => ({
  folders: [],
  stem: stemOf(path),
  extension: extname(path),
});

export function nameFor(
  template: PathTemplate,
  scene: SceneDetails,
  { rename }: Pick<FilingSettings, 'rename'>,
): WantedName {
  const [file] = scene.files as [FileDetails];
  const wanted = template.nameOf(scene, file);
  if (typeof wanted === 'string') throw new StewardError('no-name', wanted);
  return rename ? wanted : { ...ownName(file.path), folders: wanted.folders };
}
