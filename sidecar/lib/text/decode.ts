// Decodes text files in the encodings that people save them in, and encodes them back the same way.
import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { InputError } from '../../model/errors.ts';

export interface Encoding {
  name: 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be' | 'windows-1252';
  bom: boolean;
}

export interface DecodedText {
  /** Without the byte-order mark; line endings are as they were. */
  text: string;
  encoding: Encoding;
  /** Set when the encoding is a guess. A sentence that does not name the file. */
  warning?: string;
}

export const UTF_8: Encoding = { name: 'utf-8', bom: false };

// UTF-32LE's mark starts with UTF-16LE's, so it comes first.
const MARKED = ['utf-32le', 'utf-32be', 'utf-8', 'utf-16le', 'utf-16be'] as const;

const GUESSED =
  'The file is not UTF-8, so it was read as Windows-1252. If letters look wrong, save it as UTF-8.';

/** Throws an `InputError` for bytes that no encoding would read as their author meant. */
export function decodeText(bytes: Uint8Array, fileName = 'The file'): DecodedText {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const marked = MARKED.find((name) => startsWithMark(buffer, name));
  const name = marked ?? unmarkedUtf16(buffer) ?? 'utf-8';
  const text = iconv.decode(buffer, name);
  if (name !== 'utf-8' || isUtf8(buffer)) return { text, encoding: { name, bom: !!marked } };

  if (marked ?? isMostlyUtf8(text)) {
    const line = text.slice(0, text.indexOf('\uFFFD')).split('\n').length;
    throw new InputError(
      `${fileName}, line ${String(line)}: this line is not UTF-8, though the rest is. Retype its accented letters, and save the file as UTF-8.`,
    );
  }
  const encoding = { name: 'windows-1252', bom: false } as const;
  return { text: iconv.decode(buffer, encoding.name), encoding, warning: GUESSED };
}

export function encodeText(text: string, { name, bom }: Encoding): Buffer {
  return iconv.encode(text, name, { addBOM: bom });
}

/** Whether the encoding has every character of the text. */
export function canEncode(text: string, { name }: Encoding): boolean {
  return iconv.decode(iconv.encode(text, name), name) === text;
}

function startsWithMark(buffer: Buffer, name: Encoding['name']): boolean {
  const mark = iconv.encode('\uFEFF', name, { addBOM: false });
  return buffer.subarray(0, mark.length).equals(mark);
}

/** Spaces and punctuation leave a zero in every other byte, and no other text has zeros. */
function unmarkedUtf16(buffer: Buffer): Encoding['name'] | undefined {
  const sample = buffer.subarray(0, 4096);
  const zerosAt = (parity: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.abs(even - odd) <= sample.length / 20) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** Reading such a file as Windows-1252 would break more letters than it fixes. */
function isMostlyUtf8(text: string): boolean {
  const beyondAscii = text.replace(/\p{ASCII}+/gu, '');
  return beyondAscii.replaceAll('\uFFFD', '').length > beyondAscii.length / 2;
}
