// Removes the words of a file name that describe the file and not the scene, such as `1080p`.

// prettier-ignore
const TECHNICAL = [
  '\\d{3,4}[pi](?:\\d\\d)?', '\\d{3,4}x\\d{3,4}', '[2-8]k', '\\d{2,3}[ ._]?fps', '(?:8|10)[ ._-]?bit',
  '[xh][ .]?26[456]', 'hevc', 'avc', 'av1', 'vp9', 'xvid', 'divx', 'aac(?:2\\.0)?', 'ac3', 'hdr', 'uhd', 'fhd',
  'hd', 'sd', 'mp4', 'mkv', 'wmv', 'web[ ._-]?(?:dl|rip)', 'dvdrip', 'bdrip', 'blu-?ray', 'hdtv', 'repack',
].join('|');

const wholeWord = (words: string): string => `(?<![\\p{L}\\p{N}])(?:${words})(?![\\p{L}\\p{N}])`;

const TECHNICAL_WORD = new RegExp(wholeWord(TECHNICAL), 'giu');
/** In `x264-GROUP`, the group that made the file. */
const RELEASE_GROUP = new RegExp(
  `(?<=.)${wholeWord(`(?!hd|sd|\\dk)(?:${TECHNICAL})`)}[._-][a-z][a-z0-9]*(\\[[^\\]]*\\])?$`,
  'iu',
);
/** Ordinary words, which are tags of a release only right before its technical ones. */
const RELEASE_TAGS = new RegExp(
  `(?:${wholeWord('internal|proper|remux|rerip|readnfo|multi|subbed')}[ ._-])+(?=${wholeWord(TECHNICAL)})`,
  'giu',
);
const FROM_MARKER_ON = new RegExp(`(?<=.)${wholeWord('XXX')}.*`, 'iu');
const TRAILING_BRACKETS = /\s*[[(]([^[\]()]*)[\])]$/;
const EXTENSION = /\.(?=\d*[a-z])[a-z\d]{2,4}$/i;

/** Unlike a plain cut at the last dot, this leaves `Site.21.10.11` and `Part.2` whole. */
export const withoutLikelyExtension = (fileName: string): string => fileName.replace(EXTENSION, '');

export function withoutJunk(text: string): string {
  return text
    .replace(RELEASE_TAGS, '')
    .replace(RELEASE_GROUP, '')
    .replace(FROM_MARKER_ON, '')
    .replace(TECHNICAL_WORD, ' ')
    .replace(/[[(][\s.,_-]*[\])]/g, ' ');
}

/** The text after `XXX`, without the technical words. */
export const afterMarker = (text: string): string =>
  withoutJunk(FROM_MARKER_ON.exec(text)?.[0].replace(/^xxx/i, '_') ?? '');

/** Drops a closing `[1080p]` or `(x265, 60fps)`, and nothing that could be part of a title. */
export function withoutBracketedJunk(text: string): string {
  const inside = TRAILING_BRACKETS.exec(text)?.[1];
  if (!inside || /[\p{L}\p{N}]/u.test(withoutJunk(inside))) return text;
  return withoutBracketedJunk(text.replace(TRAILING_BRACKETS, ''));
}

/** Dots and underscores as spaces, and dashes too where nothing else separates the words. */
export function spaced(text: string): string {
  const trimmed = text.replace(/^[\s._–-]+|(?<![\s._–-])[\s._–-]+$/g, '');
  const separators = /\s/.test(trimmed) ? /[\s_]+/g : /[._]/.test(trimmed) ? /[._]+/g : /-+/g;
  return trimmed.replace(separators, ' ');
}
