import fs from 'node:fs/promises';
import { basename, dirname, extname, isAbsolute, join, relative, sep } from 'node:path';

const VIDEO =
  /\.(m4v|mp4|mov|wmv|avi|mpe?g|rmvb|rm|flv|asf|mkv|webm|f4v|m2?ts|ts|vob|ogv|3gp|divx|iso)$/i;

export const isVideoName = (name: string): boolean => VIDEO.test(name);

/** The file's name without its folder and its extension. */
export const stemOf = (path: string): string => basename(path, extname(path));

export const ON_WINDOWS = sep === '\\';

/**
 * Whether a path is whole on this system. On Windows it needs a drive or a server: `/data` is a
 * path of a Stash on Linux, and Windows would look for it on the current drive.
 */
export const isLocalPath = (path: string): boolean =>
  ON_WINDOWS ? /^([a-z]:[\\/]|[\\/]{2}[^\\/])/i.test(path) : isAbsolute(path);

/** For comparing paths of this system. Windows ignores letter case. */
export const pathKey = (path: string): string => (ON_WINDOWS ? path.toLowerCase() : path);

export const isSamePath = (one: string, other: string): boolean => pathKey(one) === pathKey(other);

/** For paths on this machine, with `..` resolved. For paths that Stash gives, use `pathBelow`. */
export function isWithin(folder: string, path: string): boolean {
  const below = relative(folder, path);
  return below.split(sep)[0] !== '..' && !isAbsolute(below);
}

/** Resolves symbolic links, also in a path whose last parts do not exist yet. */
export async function realPathOf(path: string): Promise<string> {
  try {
    return await fs.realpath(path);
  } catch {
    return path === dirname(path) ? path : join(await realPathOf(dirname(path)), basename(path));
  }
}

/** Makes a test of whether a resolved path lies in one of these folders, which may be symbolic links. */
export function withinAnyOf(folders: readonly string[]): (realPath: string) => Promise<boolean> {
  const roots = Promise.all(folders.map(realPathOf));
  return async (realPath) => (await roots).some((root) => isWithin(root, realPath));
}

/** For comparing names as Windows and macOS may: without regard to letter case or Unicode form. */
export const foldName = (name: string): string => name.normalize().toLowerCase();
