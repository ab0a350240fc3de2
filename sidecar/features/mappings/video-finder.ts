// Which video a path means, when the path may have been written on another machine.
import { groupBy, uniqueBy } from '../../model/collections.ts';

export interface Video {
  sceneId: string;
  path: string;
}

/** Paths that start with `from` are to be looked for under `to`. */
export interface PathMapping {
  from: string;
  to: string;
}

export type VideoLookup =
  | { type: 'certain'; video: Video; byEnding?: true }
  | { type: 'uncertain'; video: Video; reason: string; mapping?: PathMapping }
  | { type: 'several' | 'none'; reason: string };

/**
 * The videos whose paths have the same ending. `longer` groups them by the next folder up, and is
 * built when first needed.
 */
interface Ending {
  videos: (Video & { parts: string[] })[];
  longer?: Map<string, Ending>;
}

const EXAMPLES = 3;

const isWindowsPath = (path: string): boolean => /^([a-z]:[\\/]|\\\\)/i.test(path);

export const isAbsolute = (path: string): boolean => isWindowsPath(path) || /^[\\/]/.test(path);

/** A path's folders and file name, whichever system wrote it. */
function partsOf(path: string): string[] {
  const parts: string[] = [];
  for (const part of path.normalize().split(/[\\/]/)) {
    if (part === '..') parts.pop();
    else if (part && part !== '.') parts.push(part);
  }
  return parts;
}

export class VideoFinder {
  private byPath?: Map<string, Video[]>;
  private readonly folders: string[][];
  private readonly ignoresCase: boolean;
  private endings?: Ending;
  private byFoldedName?: Map<string | undefined, Video[]>;

  constructor(
    private readonly videos: readonly Video[],
    libraryFolders: readonly string[],
    private readonly mappings: readonly PathMapping[],
  ) {
    this.ignoresCase = videos.some((video) => isWindowsPath(video.path));
    // Outermost first: where library folders are nested, more of a path has to agree.
    this.folders = libraryFolders
      .map((path) => this.parts(path))
      .sort((a, b) => a.length - b.length);
  }

  /** `exactly` has other spellings of the whole path, such as Stash's own for a local one. */
  find(path: string, exactly: readonly string[] = []): VideoLookup {
    this.byPath ??= groupBy(this.videos, (video) => this.parts(video.path).join('/'));
    for (const candidate of [path, ...exactly, ...this.mapped(path)]) {
      const alike = this.byPath.get(this.parts(candidate).join('/'));
      if (!alike) continue;
      // Two files can differ in Unicode form alone.
      const same = alike.filter((video) => video.path === candidate);
      const scenes = scenesOf(same.length > 0 ? same : alike);
      return scenes.length === 1 ? { type: 'certain', video: scenes[0] } : several(scenes);
    }
    return this.findByEnding(path);
  }

  isInLibrary(path: string): boolean {
    return this.folderOf(this.parts(path)) !== undefined;
  }

  /** Built only when needed, since most paths are found by an exact match. */
  private get all(): Ending {
    return (this.endings ??= {
      videos: this.videos.map(({ sceneId, path }) => ({ sceneId, path, parts: this.parts(path) })),
    });
  }

  private mapped(path: string): string[] {
    const parts = partsOf(path);
    const fold = (part: string): string => (isWindowsPath(path) ? part.toLowerCase() : part);
    return this.mappings
      .map(({ from, to }) => ({ from: partsOf(from), to }))
      .filter(({ from }) => startsWith(parts.map(fold), from.map(fold)))
      .sort((a, b) => b.from.length - a.from.length)
      .map(({ from, to }) => [to, ...parts.slice(from.length)].join('/'));
  }

  private findByEnding(path: string): VideoLookup {
    const parts = this.parts(path);
    let [ending, shared] = [this.all, 0];
    for (const part of parts.toReversed()) {
      const longer = this.longerEndings(ending, shared).get(part);
      if (!longer) break;
      [ending, shared] = [longer, shared + 1];
    }
    if (shared === 0) return this.none(parts.at(-1) ?? '');
    const scenes = scenesOf(ending.videos);
    if (scenes.length > 1) return several(scenes);

    const isWhole = ({ parts: own }: Ending['videos'][number]): boolean =>
      own.length - shared <= (this.folderOf(own)?.length ?? 0);
    const whole = ending.videos.find(isWhole);
    if (whole) return { type: 'certain', video: whole, byEnding: true };
    const [video] = scenes;
    const reason = `Only "${partsOf(path).slice(-shared).join('/')}" agrees with ${video.path}.`;
    const mapping = { from: leading(path, shared), to: leading(video.path, shared) };
    return { type: 'uncertain', video, reason, mapping };
  }

  private longerEndings(ending: Ending, length: number): Map<string, Ending> {
    ending.longer ??= new Map(
      Array.from(
        groupBy(ending.videos, (video) => video.parts.at(-length - 1) ?? ''),
        ([part, videos]) => [part, { videos }],
      ),
    );
    return ending.longer;
  }

  private none(name: string): VideoLookup {
    this.byFoldedName ??= groupBy(this.all.videos, (video) => video.parts.at(-1)?.toLowerCase());
    const [near] = this.byFoldedName.get(name.toLowerCase()) ?? [];
    const advice = near
      ? `${near.path} differs in letter case.`
      : 'Check the name, or let Stash scan the video.';
    return { type: 'none', reason: `No scene has a file of this name. ${advice}` };
  }

  private folderOf(parts: string[]): string[] | undefined {
    return this.folders.find((folder) => startsWith(parts, folder));
  }

  private parts(path: string): string[] {
    return partsOf(this.ignoresCase ? path.toLowerCase() : path);
  }
}

const startsWith = (parts: string[], prefix: string[]): boolean =>
  prefix.every((part, index) => part === parts[index]);

/** One video of each scene. `videos` must not be empty. */
const scenesOf = (videos: readonly Video[]): [Video, ...Video[]] =>
  uniqueBy(videos, (video) => video.sceneId) as [Video, ...Video[]];

function several(scenes: readonly Video[]): VideoLookup {
  const paths = scenes.slice(0, EXAMPLES).map((video) => video.path);
  const list = paths.join(', ') + (scenes.length > EXAMPLES ? ', …' : '');
  const reason = `${String(scenes.length)} scenes fit equally well: ${list}. Write more of the path, or add a path mapping.`;
  return { type: 'several', reason };
}

/** A path without its last parts, spelt as it was. */
function leading(path: string, dropped: number): string {
  const kept = partsOf(path).slice(0, -dropped);
  const root = /^[\\/]*/.exec(path)?.[0] ?? '';
  return root + kept.join(path.includes('\\') ? '\\' : '/');
}
