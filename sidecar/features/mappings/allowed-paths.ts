// Through the API, only library folders, configured paths and the uploads may be touched.
import { resolve } from 'node:path';
import { localFolders } from '../../core/library-folders.ts';
import type { SourceContext } from '../../core/source.ts';
import { realPathOf, withinAnyOf } from '../../lib/disk/paths.ts';
import { InputError } from '../../model/errors.ts';
import { uploadFolder } from '../../store/uploads.ts';
import type { Settings } from './settings.ts';
import { isMappingName } from './text-files.ts';

export interface AllowedPaths {
  allows: (path: string) => Promise<boolean>;
  /** The absolute path to use, or an `InputError`. */
  check: (path: string) => Promise<string>;
  /** The same, for a file that is to be read or written as a mapping. */
  checkMapping: (path: string) => Promise<string>;
}

/** The command line may use any path, since its user has access to the disk anyway. */
export const ANYWHERE: AllowedPaths = {
  allows: () => Promise.resolve(true),
  check: (path) => Promise.resolve(resolve(path)),
  checkMapping: (path) => Promise.resolve(resolve(path)),
};

export async function allowedPathsOf(context: SourceContext<Settings>): Promise<AllowedPaths> {
  const { settings, trigger, dataFolder } = context;
  if (trigger === 'command') return ANYWHERE;
  const roots = [
    ...(await localFolders(context)),
    ...settings.mapping.files,
    uploadFolder(dataFolder),
  ];
  const isAllowed = withinAnyOf(roots.map((root) => resolve(root)));
  const allows = async (path: string): Promise<boolean> => isAllowed(await realPathOf(path));
  const check = async (given: string): Promise<string> => {
    const path = resolve(given);
    if (!path.includes('\0') && (await allows(path))) return path;
    throw new InputError(
      `${given} is outside the allowed folders: the library's folders and the configured mapping files. Upload the file, or use the command line.`,
      'out-of-reach',
    );
  };
  const checkMapping = async (given: string): Promise<string> => {
    const path = await check(given);
    if (isMappingName(await realPathOf(path))) return path;
    throw new InputError(`${given} is not a mapping file: its name must end in .yaml or .yml.`);
  };
  return { allows, check, checkMapping };
}
