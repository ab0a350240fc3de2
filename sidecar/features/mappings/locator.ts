// Which scene each entry of a mapping file means.
import { basename, dirname, join } from 'node:path';
import type { SourceContext } from '../../core/source.ts';
import { isVideoName } from '../../lib/disk/paths.ts';
import { isAccessible } from '../../lib/disk/reading.ts';
import { toLocalPath, toStashPath } from '../../lib/system/library-paths.ts';
import { yieldToOtherWork } from '../../lib/system/pause.ts';
import { groupBy, plural } from '../../model/collections.ts';
import { fileNameOf, withoutExtension } from '../../model/entity.ts';
import type { Problem } from '../../model/run.ts';
import { ANYWHERE } from './allowed-paths.ts';
import { listFolder } from './folders.ts';
import { OWN_VIDEO, type MappingEntry, type MappingContents } from './mapping.ts';
import type { Settings } from './settings.ts';
import {
  isAbsolute,
  VideoFinder,
  type VideoLookup,
  type PathMapping,
  type Video,
} from './video-finder.ts';

export interface Located {
  entry: MappingEntry;
  lookup: VideoLookup;
}

const pathWithoutExtension = (path: string): string =>
  join(dirname(path), withoutExtension(basename(path))).normalize();

export class Locator {
  private byLocalStem?: Map<string, Video[]>;

  private constructor(
    private readonly videos: readonly Video[],
    private readonly finder: VideoFinder,
    private readonly paths: Settings['paths'],
  ) {}

  /** Reads every scene's paths at once: a request for each entry would take far longer. */
  static async of(context: SourceContext<Settings>): Promise<Locator> {
    const { stash, settings } = context;
    const videos: Video[] = [];
    for await (const page of stash.scenePaths())
      for (const { id, paths } of page)
        for (const path of paths) videos.push({ sceneId: id, path });
    const finder = new VideoFinder(
      videos,
      await context.libraryFolders(),
      settings.mapping.path_mappings,
    );
    return new Locator(videos, finder, settings.paths);
  }

  /** The folders that hold the library's videos, as Steward sees them. */
  videoFolders(): Set<string> {
    return new Set(this.videos.map(({ path }) => dirname(toLocalPath(this.paths, path))));
  }

  /** The videos that a file is named after and lies beside. */
  videosBeside(path: string): Video[] {
    this.byLocalStem ??= groupBy(this.videos, (each) =>
      pathWithoutExtension(toLocalPath(this.paths, each.path)),
    );
    return this.byLocalStem.get(pathWithoutExtension(path)) ?? [];
  }

  async locate({ entries, path }: MappingContents): Promise<Located[]> {
    const located: Located[] = [];
    for (const entry of entries) {
      await yieldToOtherWork();
      const { key } = entry;
      const lookups =
        key === OWN_VIDEO
          ? await this.findOwn(path)
          : [await this.find(isAbsolute(key) ? key : relativeTo(path, key))];
      located.push(...lookups.map((lookup) => ({ entry, lookup })));
    }
    return located;
  }

  /** A mapping file that was found beside a video may describe only that video. */
  locateBeside(mapping: MappingContents): Located[] {
    const videos = this.videosBeside(mapping.path);
    return mapping.entries.flatMap((entry): Located[] => {
      const name = fileNameOf(entry.key).normalize();
      const meant = videos.filter(({ path }) => !name || fileNameOf(path).normalize() === name);
      if (meant.length > 0) return meant.map((video) => ({ entry, lookup: certainly(video) }));
      const reason =
        'A file beside a video may describe only that video, unless you import it by name.';
      return [{ entry, lookup: { type: 'none', reason } }];
    });
  }

  private async find(path: string): Promise<VideoLookup> {
    const inStash = toStashPath(this.paths, path);
    const lookup = this.finder.find(path, [inStash]);
    if (lookup.type !== 'certain' || !lookup.byEnding) return lookup;
    // A new video may share its name with an older one higher up.
    if (
      !this.finder.isInLibrary(inStash) ||
      !(await isAccessible(toLocalPath(this.paths, inStash)))
    )
      return lookup;
    const { video } = lookup;
    const reason = `Stash has not scanned the video at this path, and ${video.path} may be another.`;
    return { type: 'uncertain', video, reason };
  }

  private async findOwn(path: string): Promise<VideoLookup[]> {
    const known = this.videosBeside(path);
    if (known.length > 0) return known.map(certainly);
    const { files } = await listFolder(dirname(path), ANYWHERE.allows);
    const videos = files.filter(
      (each) => isVideoName(each) && pathWithoutExtension(each) === pathWithoutExtension(path),
    );
    if (videos.length > 0) return Promise.all(videos.map((video) => this.find(video)));
    const reason =
      "The file names no video, and no video with the same name is beside it. Put the fields under the video's path.";
    return [{ type: 'none', reason }];
  }
}

/** A key may have been written on Windows. */
export const relativeTo = (file: string, key: string): string =>
  join(dirname(file), key.replaceAll('\\', '/'));

const certainly = (video: Video): VideoLookup => ({ type: 'certain', video });

export const suggestionFor = ({ from, to }: PathMapping): string =>
  `If ${from} is ${to} in Stash, add that under \`mapping.path_mappings\`.`;

/**
 * The path mappings that would make uncertain matches certain, each with the entries that it would
 * fix.
 */
export function suggestionsIn(
  located: readonly Located[],
): (PathMapping & { entries: MappingEntry[] })[] {
  const uncertain = located.flatMap(({ entry, lookup }) =>
    lookup.type === 'uncertain' && lookup.mapping ? { entry, ...lookup.mapping } : [],
  );
  return Array.from(groupBy(uncertain, ({ from, to }) => `${from}\0${to}`).values()).flatMap(
    (alike) =>
      alike
        .slice(0, 1)
        .map(({ from, to }) => ({ from, to, entries: alike.map(({ entry }) => entry) })),
  );
}

/**
 * Warnings for the entries without a certain scene. Those that one path mapping would fix share one
 * warning.
 */
export function problemsIn(located: readonly Located[], subject: string): Problem[] {
  const warning = (entry: MappingEntry | undefined, message: string): Problem => ({
    severity: 'warning',
    subject,
    line: entry?.line,
    message,
  });
  const each = located.flatMap(({ entry, lookup }) =>
    lookup.type === 'certain' || (lookup.type === 'uncertain' && lookup.mapping)
      ? []
      : warning(entry, `${entry.key && `${entry.key}: `}${lookup.reason}`),
  );
  const fixable = suggestionsIn(located).map(({ entries, ...mapping }) => {
    const doubt = plural(
      entries.length,
      'entry is an uncertain match',
      'entries are uncertain matches',
    );
    return warning(entries[0], `${doubt}. ${suggestionFor(mapping)}`);
  });
  return [...fixable, ...each];
}
