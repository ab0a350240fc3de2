import { isLocalPath } from '../lib/disk/paths.ts';
import { toLocalPath } from '../lib/system/library-paths.ts';
import type { SourceContext } from './source.ts';

/** The library's folders as Steward sees them. Those of another operating system are left out. */
export async function localFolders(context: SourceContext): Promise<string[]> {
  const folders = await context.libraryFolders();
  return folders.map((folder) => toLocalPath(context.settings.paths, folder)).filter(isLocalPath);
}
