// The boxes that an mp4 file is made of (ISO/IEC 14496-12).
import type { FileHandle } from 'node:fs/promises';
import { MEGABYTE } from '../../../model/sizes.ts';
import { VideoError } from '../ffmpeg.ts';

export interface Box {
  type: string;
  /** Shares its memory with the bytes that it was read from, as does `body`. */
  bytes: Buffer;
  body: Buffer;
}

/** Where a box lies. */
export interface Span {
  type: string;
  start: number;
  bodyStart: number;
  end: number;
}

export class Mp4Error extends VideoError {
  constructor(problem: string) {
    super(`It is not a valid mp4 file: ${problem}.`);
  }
}

const HEADER = 8;
const LONG_HEADER = 16;
/** One read finds the headers of many small boxes. */
const READ_AHEAD = 4096;
const ESSENTIAL = ['moov', 'mdat', 'moof'];
/** A day of video has an index of about 100 MB. */
const LARGEST_INDEX = 128 * MEGABYTE;
/** An index has a few boxes for each track, and a file two for each fragment. */
const MOST_BOXES = { inList: 10_000, inFile: 1_000_000 };

const tooMany = (): Mp4Error => new Mp4Error('it has far more parts than a video does');

export function box(type: string, ...parts: Buffer[]): Box {
  const bytes = Buffer.concat([uint32(0), Buffer.from(type, 'latin1'), ...parts]);
  bytes.writeUInt32BE(bytes.length);
  return { type, bytes, body: bytes.subarray(HEADER) };
}

export function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

export const bytesOf = (boxes: readonly Box[]): Buffer[] => boxes.map(({ bytes }) => bytes);

/**
 * Splits bytes into boxes. `rest` is what follows the last one: QuickTime ends some lists with
 * zeros.
 */
export function split(bytes: Buffer): { boxes: Box[]; rest: Buffer } {
  const boxes: Box[] = [];
  let start = 0;
  while (bytes.length - start >= HEADER) {
    // Only a file's last box may have a size of 0, "up to the end". Inside the index, such a box
    // would take in any box that is added after it.
    if (bytes.readUInt32BE(start) === 0) {
      if (bytes.subarray(start).every((byte) => byte === 0)) break;
      throw new Mp4Error('its index is damaged');
    }
    const span = spanAt(bytes.subarray(start), start, bytes.length);
    if (!span || span.end > bytes.length) throw new Mp4Error('its index is damaged');
    if (boxes.length === MOST_BOXES.inList) throw tooMany();
    const { type, bodyStart, end } = span;
    boxes.push({ type, bytes: bytes.subarray(start, end), body: bytes.subarray(bodyStart, end) });
    start = end;
  }
  return { boxes, rest: bytes.subarray(start) };
}

/** Every box at this path below `parent`. */
export function find(parent: Box, ...path: string[]): Box[] {
  return path.reduce(
    (parents, type) => {
      const found: Box[] = [];
      for (const { body } of parents) {
        found.push(...split(body).boxes.filter((child) => child.type === type));
        if (found.length > MOST_BOXES.inList) throw tooMany();
      }
      return found;
    },
    [parent],
  );
}

/** `parent`, with each box at this path below it changed. */
export function rebuilt(parent: Box, [type, ...path]: string[], change: (old: Box) => Box): Box {
  if (!type) return change(parent);
  const { boxes, rest } = split(parent.body);
  const children = boxes.map((each) => (each.type === type ? rebuilt(each, path, change) : each));
  return box(parent.type, ...bytesOf(children), rest);
}

/**
 * The file's top-level boxes. Some downloads end in stray bytes, which players ignore, as this
 * does.
 */
export async function readSpans(file: FileHandle, size: number): Promise<Span[]> {
  const spans: Span[] = [];
  let ahead: Buffer = Buffer.alloc(0);
  for (let start = 0; size - start >= HEADER;) {
    if (ahead.length < LONG_HEADER) ahead = await readRange(file, start, start + READ_AHEAD);
    const span = spanAt(ahead, start, size);
    if (span && span.end > size && ESSENTIAL.includes(span.type)) {
      throw new Mp4Error('it was cut short');
    }
    if (!span || span.end > size) break;
    if (spans.length === MOST_BOXES.inFile) throw tooMany();
    spans.push(span);
    ahead = ahead.subarray(span.end - start);
    start = span.end;
  }
  return spans;
}

export async function readBox(file: FileHandle, span: Span): Promise<Box> {
  if (span.end - span.start > LARGEST_INDEX) throw new Mp4Error('its index is over 128 MB');
  const bytes = await readRange(file, span.start, span.end);
  return { type: span.type, bytes, body: bytes.subarray(span.bodyStart - span.start) };
}

async function readRange(file: FileHandle, start: number, end: number): Promise<Buffer> {
  const { buffer, bytesRead } = await file.read(Buffer.alloc(end - start), 0, end - start, start);
  return buffer.subarray(0, bytesRead);
}

/** A size of 0 means up to the limit, and one of 1 that a 64-bit size follows. */
function spanAt(header: Buffer, start: number, limit: number): Span | undefined {
  const stated = header.readUInt32BE(0);
  const length = stated === 1 ? LONG_HEADER : HEADER;
  if (header.length < length) return undefined;
  const size = stated === 1 ? Number(header.readBigUInt64BE(HEADER)) : stated || limit - start;
  if (size < length) return undefined;
  const type = header.toString('latin1', 4, HEADER);
  return { type, start, bodyStart: start + length, end: start + size };
}
