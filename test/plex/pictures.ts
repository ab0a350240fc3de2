import { PNG } from 'pngjs';

/** A plain picture; each shade gives other bytes. */
export function png(shade: number, width = 16, height = 9) {
  const picture = new PNG({ width, height });
  picture.data.fill(Buffer.from([shade, 64, 77, 255]));
  return PNG.sync.write(picture);
}

export const dataUrlOf = (bytes: Buffer) => `data:image/png;base64,${bytes.toString('base64')}`;
