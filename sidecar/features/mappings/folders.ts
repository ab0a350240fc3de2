import fs from 'node:fs/promises';
import { join } from 'node:path';
import { refuse } from '../../lib/disk/user-files.ts';
import { messageOf } from '../../model/errors.ts';
import type { Problem } from '../../model/run.ts';

/** Whether a path may be used. The command line may use any; the API only the allowed folders. */
export type Allows = (path: string) => Promise<boolean>;

export interface FolderListing {
  folders: string[];
  files: string[];
}

// Stash's own list, and a few that people commonly add to it.

/** Hidden names, and where a NAS or Windows keeps thumbnails and deleted files. */
const SKIPPED = /^(\.[^.]|@eaDir$|#recycle$|\$RECYCLE\.BIN$|System Volume Information$)/;

const byName = new Intl.Collator('en', { numeric: true }).compare;

/** The paths in one folder. A symbolic link counts as its target, if that is allowed. */
export async function listFolder(folder: string, allows: Allows): Promise<FolderListing> {
  const items = await fs.readdir(folder, { withFileTypes: true }).catch(refuse('read', folder));
  const listing: FolderListing = { folders: [], files: [] };
  for (const item of items.sort((a, b) => byName(a.name, b.name))) {
    const path = join(folder, item.name);
    if (SKIPPED.test(item.name) || (item.isSymbolicLink() && !(await allows(path)))) continue;
    const target = item.isSymbolicLink() ? await fs.stat(path).catch(() => undefined) : item;
    if (target?.isDirectory()) listing.folders.push(path);
    else if (target?.isFile()) listing.files.push(path);
  }
  return listing;
}

/** The files in a folder and all below it. A sub-folder that cannot be read is reported. */
export async function filesUnder(
  root: string,
  allows: Allows,
  report: (problem: Problem) => void,
): Promise<string[]> {
  const walk = async (folder: string, above: readonly string[]): Promise<string[]> => {
    const real = await fs.realpath(folder).catch(refuse('read', folder));
    if (above.includes(real)) return [];
    const { folders, files } = await listFolder(folder, allows);
    const groups = [files];
    for (const subject of folders) {
      try {
        groups.push(await walk(subject, [...above, real]));
      } catch (error) {
        report({ severity: 'warning', subject, message: messageOf(error) });
      }
    }
    return groups.flat();
  };
  return walk(root, []);
}
