// The files that belong to a video: subtitles, scripts, its NFO and mapping files, and artwork.
import { basename, dirname, extname, join } from 'node:path';
import type { Folders } from './folders.ts';
import { isVideoName, stemOf } from './paths.ts';
import { statOf } from './reading.ts';

export interface Companion {
  path: string;
  /** What follows the video's stem in its name, such as `.de.srt` or `-poster.jpg`. */
  ending: string;
  /** Another video there has the same stem, so the file belongs to both. */
  isShared: boolean;
}

const SUBTITLE = 'srt|vtt|ass|ssa|sub|idx|sup|smi';
const TEXT = `${SUBTITLE}|funscript|csv|nfo|xml|json|txt|edl|bif`;
const PICTURE = 'jpe?g|png|webp|gif|tbn';
const ARTWORK =
  'poster|fanart|landscape|thumb|banner|backdrop|background|cover|keyart|logo|clearlogo|clearart|discart';
/** A language, a flag or an axis: `de`, `pt-BR`, `forced`, `twist`. A bare number means another video. */
const TOKEN = String.raw`\.\p{L}[\p{L}\d_-]{0,15}`;
const ENDING = new RegExp(
  String.raw`^((${TOKEN}){0,3}\.(${TEXT})|([._-](${ARTWORK})\d{0,2})?\.(${PICTURE})|-trailer\.(mp4|mkv|webm)|\.ya?ml|_namer\.json\.gz)$`,
  'iu',
);
/** What media servers read in a folder that holds one film. */
const OF_THE_FOLDER = new RegExp(String.raw`^(movie\.nfo|(${ARTWORK})\.(${PICTURE}))$`, 'i');
const SUBTITLE_FOLDER = /^sub(title)?s$/i;
const SUBTITLE_ENDING = new RegExp(String.raw`^(${TOKEN}){0,3}\.(${SUBTITLE})$`, 'iu');

/** Whether media servers link this name to the folder's only film, as they do `poster.jpg`. */
export const isOfTheFolder = (name: string): boolean =>
  OF_THE_FOLDER.test(name) || SUBTITLE_FOLDER.test(name);

/** The subtitles that Stash can show. */
export const isCaption = (path: string): boolean => /\.(srt|vtt)$/i.test(path);

export async function companionsOf(folders: Folders, video: string): Promise<Companion[]> {
  const [folder, stem] = [dirname(video), stemOf(video)];
  const names = (await folders.namesStartingWith(folder, stem)).filter(
    (name) => name.startsWith(stem) && name !== basename(video),
  );
  const otherStems = names.filter(isVideoName).map(stemOf);
  const belongsTo = (owner: string, name: string): boolean =>
    name.startsWith(owner) && ENDING.test(name.slice(owner.length));
  return names
    .filter((name) => belongsTo(stem, name))
    .filter((name) => !otherStems.some((other) => other !== stem && belongsTo(other, name)))
    .map((name) => ({
      path: join(folder, name),
      ending: name.slice(stem.length),
      isShared: otherStems.includes(stem),
    }));
}

/** `movie.nfo`, `poster.jpg` and what is in `Subs`, where the folder holds this video alone. */
export async function companionsInOwnFolder(folders: Folders, video: string): Promise<Companion[]> {
  const folder = dirname(video);
  const names = await folders.namesStartingWith(folder, '');
  if (names.some((name) => isVideoName(name) && name !== basename(video))) return [];
  const subtitles = await Promise.all(
    names
      .filter((name) => SUBTITLE_FOLDER.test(name))
      .map((name) => subtitlesIn(folders, join(folder, name), stemOf(video))),
  );
  const beside = names
    .filter((name) => OF_THE_FOLDER.test(name) && stemOf(name) !== stemOf(video))
    .map((name) => ({
      path: join(folder, name),
      ending: /\.nfo$/i.test(name) ? extname(name) : `-${name}`,
      isShared: false,
    }));
  return [...beside, ...subtitles.flat()];
}

/** `English.srt` ends in `.English.srt`, and track `2_eng.srt` in `.eng.srt`, or in `.eng-2.srt` if that is taken. */
async function subtitlesIn(folders: Folders, folder: string, stem: string): Promise<Companion[]> {
  if (!(await statOf(folder))?.isDirectory()) return [];
  const names = await folders.namesStartingWith(folder, '');
  const endingOf = (name: string): string =>
    name.startsWith(`${stem}.`) ? name.slice(stem.length) : `.${name.replace(/^\d+_/, '')}`;
  return names
    .map((name, index) => {
      const isFirst = names.findIndex((each) => endingOf(each) === endingOf(name)) === index;
      const ending = endingOf(isFirst ? name : name.replace(/^(\d+)_([^.]+)/, '$2-$1'));
      return { path: join(folder, name), ending, isShared: false };
    })
    .filter(({ ending }) => SUBTITLE_ENDING.test(ending));
}

export const companionPath = (video: string, ending: string): string =>
  join(dirname(video), stemOf(video) + ending);
