import { MEGABYTE } from '../../model/sizes.ts';

/** Reads a reply's body, or gives undefined as soon as its unpacked size passes the limit. */
export async function bodyWithin(
  megabytes: number,
  response: Response,
): Promise<Buffer<ArrayBuffer> | undefined> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const part of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    size += part.length;
    if (size > megabytes * MEGABYTE) return undefined;
    parts.push(part);
  }
  return Buffer.concat(parts);
}
