import { parentPort } from 'node:worker_threads';
import { disableTypes, imageSize, types } from 'image-size';
import imghash from 'imghash';

/** 16 by 16 blocks give the 256 bits that `samePicture` expects. */
const BLOCKS = 16;
/** Room for 8K. A few kilobytes can describe a picture that takes gigabytes to decode. */
const MOST_PIXELS = 40_000_000;
const DECODED = ['jpg', 'png', 'gif', 'webp', 'bmp'];

disableTypes(types.filter((type) => !DECODED.includes(type)));

async function likenessOf(bytes: Uint8Array): Promise<string | undefined> {
  const { width, height } = imageSize(bytes);
  return width * height > MOST_PIXELS ? undefined : imghash.hash(Buffer.from(bytes), BLOCKS);
}

parentPort?.on('message', (bytes: Uint8Array) => {
  void likenessOf(bytes)
    .catch(() => undefined)
    .then((hash) => parentPort?.postMessage(hash));
});
