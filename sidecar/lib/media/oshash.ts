// The OpenSubtitles hash: the size, plus the first and the last 64 KiB as 64-bit numbers.
import { open } from 'node:fs/promises';

const spanOf = (size: number): number => Math.min(64 * 1024, size - (size % 8));

export function oshashOf(video: Buffer): string {
  const span = spanOf(video.length);
  return sumOf(video.length, [video.subarray(0, span), video.subarray(video.length - span)]);
}

export async function oshashOfFile(path: string): Promise<string> {
  const file = await open(path);
  try {
    const { size } = await file.stat();
    const span = spanOf(size);
    const read = async (position: number): Promise<Buffer> =>
      (await file.read(Buffer.alloc(span), 0, span, position)).buffer;
    return sumOf(size, [await read(0), await read(size - span)]);
  } finally {
    await file.close();
  }
}

function sumOf(size: number, ends: Buffer[]): string {
  let sum = BigInt(size);
  for (const end of ends) {
    for (let at = 0; at < end.length; at += 8) sum += end.readBigUInt64LE(at);
  }
  return BigInt.asUintN(64, sum).toString(16).padStart(16, '0');
}
