// Reads an mp4 file's tags, and writes a copy with others. The file itself is never changed.
import { open, type FileHandle } from 'node:fs/promises';
import { MEGABYTE } from '../../../model/sizes.ts';
import { find, Mp4Error, readBox, readSpans, type Box, type Span } from './boxes.ts';
import { itemsIn, withItems, type Items } from './items.ts';
import { relocated, shiftFragments } from './offsets.ts';

export interface Mp4 {
  items: Items;
  /** Of the largest picture, in pixels. */
  width: number;
  height: number;
}

interface Opened {
  file: FileHandle;
  size: number;
  spans: Span[];
  index: Span;
  moov: Box;
}

export const isMp4Name = (path: string): boolean => /\.(mp4|m4v)$/i.test(path);

export const readMp4 = (path: string): Promise<Mp4> =>
  reading(path, ({ moov }) => ({ items: itemsIn(moov), ...pictureSizeOf(moov) }));

/**
 * Writes a copy with these tags. The boxes keep their order, so a file that could be played while
 * it downloads still can be.
 */
export function copyWithItems(path: string, target: string, items: Items): Promise<void> {
  return reading(path, async ({ file, size, spans, index, moov: old }) => {
    const { moov, shift } = relocated(withItems(old, items), {
      size: old.bytes.length,
      end: index.end,
    });
    const copy = await open(target, 'wx');
    try {
      let copied = 0;
      for (const span of spans.filter(({ type }) => ['moov', 'moof', 'mfra'].includes(type))) {
        const replacement = span === index ? moov : await readBox(file, span);
        if (span !== index) shiftFragments(shift, replacement);
        await append(copy, file, copied, span.start);
        await copy.appendFile(replacement.bytes);
        copied = span.end;
      }
      await append(copy, file, copied, size);
      await copy.sync();
    } finally {
      await copy.close();
    }
  });
}

async function append(copy: FileHandle, file: FileHandle, from: number, to: number): Promise<void> {
  const buffer = Buffer.allocUnsafe(Math.min(4 * MEGABYTE, to - from));
  for (let position = from; position < to;) {
    const { bytesRead } = await file.read(
      buffer,
      0,
      Math.min(buffer.length, to - position),
      position,
    );
    if (bytesRead === 0) throw new Mp4Error('it was cut short');
    await copy.appendFile(buffer.subarray(0, bytesRead));
    position += bytesRead;
  }
}

async function reading<Result>(
  path: string,
  work: (opened: Opened) => Result | Promise<Result>,
): Promise<Result> {
  const file = await open(path);
  try {
    const { size } = await file.stat();
    const spans = await readSpans(file, size);
    const [index, another] = spans.filter(({ type }) => type === 'moov');
    if (!index) throw new Mp4Error('it has no index, so it is unfinished or of another format');
    if (another) throw new Mp4Error('it has two indexes');
    return await work({ file, size, spans, index, moov: await readBox(file, index) });
  } finally {
    await file.close();
  }
}

/** A track's header ends with its width and height, each with a 16-bit fraction. */
function pictureSizeOf(moov: Box): Pick<Mp4, 'width' | 'height'> {
  const headers = find(moov, 'trak', 'tkhd').filter(({ body }) => body.length >= 8);
  const largest = (fromEnd: number): number =>
    Math.max(0, ...headers.map(({ body }) => body.readUInt16BE(body.length - fromEnd)));
  return { width: largest(8), height: largest(4) };
}
