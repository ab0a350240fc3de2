import { MEGABYTE } from '../../model/sizes.ts';

/** A reply's bytes, counted as they are unpacked. Undefined, with the rest unread, past the limit. */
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
