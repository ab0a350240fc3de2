// Stash and Steward may see one folder under two paths, as when either runs in a container.

interface PathPair {
  stash: string;
  local: string;
}

export const PATHS_ADVICE =
  'If the library has a different path for Steward than for Stash, set `paths`.';

export const toLocalPath = (pairs: readonly PathPair[], path: string): string =>
  translate(
    pairs.map(({ stash, local }) => [stash, local]),
    path,
  );

export const toStashPath = (pairs: readonly PathPair[], path: string): string =>
  translate(
    pairs.map(({ stash, local }) => [local, stash]),
    path,
  );

const separatorOf = (path: string): string => (/^([a-z]:|\\\\)/i.test(path) ? '\\' : '/');

/** Windows ignores letter case, so `d:\videos` holds `D:\Videos\a.mp4`. */
function startsWith(segments: string[], folder: string[], separator: string): boolean {
  const key = (text?: string): string | undefined =>
    separator === '/' ? text : text?.toLowerCase();
  return folder.every((segment, index) => key(segment) === key(segments[index]));
}

function segmentsOf(path: string): string[] {
  const segments = path.split(separatorOf(path) === '/' ? '/' : /[\\/]/);
  return segments.at(-1) === '' ? segments.slice(0, -1) : segments;
}

/** The longest folder that holds the path decides. A path outside them all stays as it is. */
function translate(pairs: [from: string, to: string][], path: string): string {
  const segments = segmentsOf(path);
  const [best] = pairs
    .map(([from, to]) => ({ from: segmentsOf(from), to }))
    .filter(({ from }) => startsWith(segments, from, separatorOf(path)))
    .sort((a, b) => b.from.length - a.from.length);
  if (!best) return path;
  const separator = separatorOf(best.to);
  const whole = [...segmentsOf(best.to), ...segments.slice(best.from.length)].join(separator);
  // A root keeps its separator: `D:` alone means the current folder of that drive.
  return /^([a-z]:)?$/i.test(whole) ? whole + separator : whole;
}

const partsOf = (path: string): string[] => path.normalize().split(/[\\/]/).filter(Boolean);

/**
 * The part of a path below a folder, or undefined if it lies elsewhere. It compares only text, with
 * either separator, as Stash may run on another system. To check a local path, use `isWithin`.
 */
export function pathBelow(folder: string, path: string): string | undefined {
  const [outer, inner] = [partsOf(folder), partsOf(path)];
  const isInside = startsWith(inner, outer, separatorOf(path));
  return isInside ? inner.slice(outer.length).join('/') : undefined;
}
