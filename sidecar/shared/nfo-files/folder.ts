// The files beside a video: its NFO file and its artwork.
import { readdir, readFile, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { foldName, isVideoName } from '../../lib/disk/paths.ts';
import { imageTypeOf, toDataUrl } from '../../lib/http/download.ts';
import { yieldToOtherWork } from '../../lib/system/pause.ts';
import { fileNameOf, withoutExtension } from '../../model/entity.ts';
import { InputError } from '../../model/errors.ts';
import { MEGABYTE } from '../../model/sizes.ts';
import type { Picture } from '../../model/values.ts';
import { isWebAddress } from '../../servers/stash/scraped-values.ts';
import type { MatchReason } from '../matching/match-reasons.ts';

export interface NfoFile {
  path: string;
  /** Why it is taken to be this video's. */
  reason: MatchReason;
}

const LARGEST = { nfo: 2 * MEGABYTE, picture: 10 * MEGABYTE };

const EXTRA = /^\._|(^|[-._ ])(trailer|sample)\.\w+$/;
const PART = /[-._ ]+(cd|dvd|dis[ck]|part|pt)[-._ ]?\d+$/i;
/** A scene's cover is wide, so a tall poster comes late. */
const ARTWORK = ['-landscape', '-thumb', '', '-poster', '-fanart'];
const SHARED_ARTWORK = ['landscape', 'thumb', 'poster', 'folder', 'fanart'];
const PICTURE_TYPES = ['jpg', 'jpeg', 'png', 'webp'];

export class VideoFolder {
  /** The names of all files except the videos. */
  private readonly names = new Set<string>();
  /** Files often come from Windows or macOS, so letter case is ignored. */
  private readonly folded = new Map<string, string>();
  /**
   * Set if the folder has just one video. Kodi and Jellyfin then also accept names such as
   * `movie.nfo`.
   */
  private onlyVideo?: string;

  private constructor(readonly path: string) {}

  /** Reads the folder's names once, since one folder may hold a whole library. */
  static async open(path: string): Promise<VideoFolder> {
    const folder = new VideoFolder(path);
    const stems = new Map<string, string>();
    let hasCaseOnlyDifference = false;
    for (const name of await readdir(path)) {
      await yieldToOtherWork();
      if (!isVideoName(name)) {
        folder.names.add(name);
        folder.folded.set(foldName(name), name);
      } else if (!EXTRA.test(foldName(name))) {
        const stem = withoutExtension(name);
        folder.onlyVideo = stems.size === 0 ? foldName(name) : undefined;
        hasCaseOnlyDifference ||= (stems.get(foldName(stem)) ?? stem) !== stem;
        stems.set(foldName(stem), stem);
      }
    }
    // Where `Walk.mp4` lies beside `walk.mp4`, letter case does matter.
    if (hasCaseOnlyDifference) folder.folded.clear();
    return folder;
  }

  nfoOf(video: string): NfoFile | undefined {
    const stem = withoutExtension(video);
    const own = this.find([`${stem}.nfo`, `${video}.nfo`]);
    if (own)
      return {
        path: own,
        reason: { text: "The NFO file has the video's name", weight: 60, is: 'proof' },
      };
    const folderNfo = this.isAlone(video) && this.find(['movie.nfo', `${basename(this.path)}.nfo`]);
    if (folderNfo) {
      return {
        path: folderNfo,
        reason: { text: 'The video is the only one in its folder', weight: 50, is: 'proof' },
      };
    }
    const filmNfo = this.find([`${stem.replace(PART, '')}.nfo`]);
    if (!filmNfo) return undefined;
    return {
      path: filmNfo,
      reason: { text: 'It describes a film of which the video is one part', weight: 20 },
    };
  }

  /** The artwork beside the video, or else the first address among an NFO file's pictures. */
  async coverOf(
    video: string,
    pictures: string[],
    onUnreadable: (error: unknown) => undefined,
  ): Promise<Picture | undefined> {
    const paths = pictures.filter((each) => !isWebAddress(each));
    const url = pictures.find(isWebAddress);
    return (await this.artworkOf(video, paths).catch(onUnreadable)) ?? (url ? { url } : undefined);
  }

  /** Only pictures of this folder are read, wherever the paths in an NFO file lead. */
  async artworkOf(video: string, named: string[]): Promise<Picture | undefined> {
    const stems = [
      ...ARTWORK.map((suffix) => withoutExtension(video) + suffix),
      ...(this.isAlone(video) ? SHARED_ARTWORK : []),
    ];
    const usual = stems.flatMap((stem) => PICTURE_TYPES.map((type) => `${stem}.${type}`));
    const path = this.find([...named.map(fileNameOf), ...usual]);
    if (!path) return undefined;
    const bytes = await readCapped(path, LARGEST.picture);
    const type = imageTypeOf(bytes);
    if (!type) throw new InputError(`${basename(path)} is not a picture.`);
    return { url: toDataUrl({ type, bytes }) };
  }

  private isAlone(video: string): boolean {
    return this.onlyVideo === foldName(video);
  }

  private find(names: string[]): string | undefined {
    const name = names
      .map((each) => (this.names.has(each) ? each : this.folded.get(foldName(each))))
      .find(Boolean);
    return name && join(this.path, name);
  }
}

export const readNfo = (path: string): Promise<Buffer> => readCapped(path, LARGEST.nfo);

async function readCapped(path: string, largest: number): Promise<Buffer> {
  const stats = await stat(path);
  if (!stats.isFile()) throw new InputError(`${basename(path)} is not a file.`);
  if (stats.size > largest) {
    throw new InputError(`${basename(path)} is larger than ${largest / MEGABYTE} MB.`);
  }
  return readFile(path);
}
