// Names that every file system takes, Windows' too.
import { charactersOf } from './filters.ts';

export const LONGEST_NAME = 255;

const DEVICE = /^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³])(?=\s*(\.|$))/i;

/** Replaces or removes the characters that a file name cannot have, including slashes. */
export const withinName = (text: string): string =>
  text
    .normalize()
    .replace(/\s+/g, ' ')
    .replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}<>?*]/gu, '')
    .replace(/: /g, ' - ')
    .replace(/[/\\|:]/g, '-')
    .replaceAll('"', "'")
    .replace(/ +/g, ' ')
    .trim();

/** A folder's name or a file's stem, of so many bytes at most. It is never hidden, `.` or `..`. */
export function safeName(text: string, bytes = LONGEST_NAME): string {
  const name = cut(withinName(text).replace(/^[. ]+/, ''), bytes);
  return name.replace(DEVICE, '$1_') === name ? name : cut(name.replace(DEVICE, '$1_'), bytes);
}

function cut(text: string, bytes: number): string {
  let kept = text;
  if (Buffer.byteLength(text) > bytes) {
    let left = bytes;
    kept = charactersOf(text.slice(0, bytes + 32))
      .filter((character) => (left -= Buffer.byteLength(character)) >= 0)
      .join('')
      .replace(/[\s,_-]+$/, '');
  }
  return kept.replace(/[. ]+$/, '');
}
