// How far a path from Plex agrees with one in Stash. Only whole segments count.

export interface Fit {
  /** How many segments agree, from the end. */
  shared: number;
  /** It is the very same path. */
  isExact: boolean;
  /** All of Plex's path agrees, though Stash's may go on. */
  isWhole: boolean;
}

const isWindowsPath = (path: string): boolean => !path.startsWith('/') && /^[a-z]:|\\/i.test(path);

const isAbsolute = (path: string): boolean => /^([a-z]:)?[\\/]/i.test(path);

/** Elsewhere than on Windows, a backslash is a character like any other. */
export const segmentsOf = (path: string): string[] =>
  path
    .normalize()
    .split(isWindowsPath(path) ? /[\\/]/ : '/')
    .filter((segment) => segment !== '' && segment !== '.');

/** Keys for the file's name, then for its name and folder, and so on up to the whole path. */
export function endingsOf(path: string): string[] {
  let ending = '';
  return segmentsOf(path)
    .toReversed()
    .map((segment) => (ending += `${segment.toLowerCase()}/`));
}

export function fitOf(asked: string, own: string): Fit {
  const ignoresCase = isWindowsPath(asked) || isWindowsPath(own);
  const partsOf = (path: string): string[] => segmentsOf(ignoresCase ? path.toLowerCase() : path);
  const [a, b] = [partsOf(asked), partsOf(own)];
  let shared = 0;
  while (a.length > 0 && a.at(-1) === b.at(-1)) {
    shared += 1;
    a.pop();
    b.pop();
  }
  return {
    shared,
    isExact: isAbsolute(asked) && a.length === 0 && b.length === 0,
    isWhole: a.length === 0,
  };
}

/** Whether a path leads into the same top folder, drive or server as one of Stash's. */
export function liesBeside(asked: string, own: string): boolean {
  const [a, b] = [segmentsOf(asked), segmentsOf(own)];
  return isAbsolute(asked) && a[0] === b[0] && !a.includes('..');
}

/** Negative where `a` is the better. */
export const byFit = (a: Fit, b: Fit): number =>
  Number(b.isExact) - Number(a.isExact) || b.shared - a.shared;
