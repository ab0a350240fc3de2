// Computes Stash's phash. It rounds exactly as Stash does, since one different bit makes another
// hash.

/** Frames are tiled so many across and down. */
export const TILES = 5;
export const FRAME_WIDTH = 160;

const CHANNELS = 3;
const SIDE = 64;
const KEPT = 8;

/** Frames are rows of blue, green and red bytes. Gives 16 hex digits. */
export function hashFrames(frames: readonly Uint8Array[]): string {
  const { pixels, width, height } = tile(frames);
  // Each pass turns the picture, so the second shrinks its height and turns it back.
  const small = shrinkRows(shrinkRows(pixels, width, height), height, SIDE);
  const rows = times(SIDE, (y) => cosines(times(SIDE, (x) => greyAt(small, y * SIDE + x))));
  const columns = times(KEPT, (x) => cosines(rows.map((row) => at(row, x))));
  const lowest = times(KEPT, (y) => columns.map((column) => at(column, y))).flat();

  const sorted = lowest.toSorted((a, b) => a - b);
  const median = at(sorted, sorted.length / 2 - 1) / 2 + at(sorted, sorted.length / 2) / 2;
  const bits = lowest.map((value) => (value > median ? '1' : '0')).join('');
  return BigInt(`0b${bits}`).toString(16).padStart(16, '0');
}

const times = <Item>(length: number, make: (index: number) => Item): Item[] =>
  Array.from({ length }, (_, index) => make(index));

const at = (values: ArrayLike<number>, index: number): number => values[index] ?? 0;

/** The first frame sets the size of a tile. A taller one is cut, and a shorter one leaves black. */
function tile(frames: readonly Uint8Array[]): {
  pixels: Uint8Array;
  width: number;
  height: number;
} {
  const rowLength = FRAME_WIDTH * CHANNELS;
  const frameHeight = (frames[0]?.length ?? 0) / rowLength;
  const [width, height] = [FRAME_WIDTH * TILES, frameHeight * TILES];
  const pixels = new Uint8Array(width * height * CHANNELS);
  for (const [index, frame] of frames.entries()) {
    const [top, column] = [Math.floor(index / TILES) * frameHeight, index % TILES];
    for (let y = 0; y < frameHeight; y += 1) {
      const row = frame.subarray(y * rowLength, (y + 1) * rowLength);
      pixels.set(row, ((top + y) * TILES + column) * rowLength);
    }
  }
  return { pixels, width, height };
}

/** Bilinear, in whole numbers. The result is transposed: `SIDE` rows of `height` pixels. */
function shrinkRows(pixels: Uint8Array, width: number, height: number): Uint8Array {
  const scale = width / SIDE;
  const radius = Math.max(Math.ceil(scale), 1);
  const slope = Math.min(1 / scale, 1);
  const result = new Uint8Array(SIDE * height * CHANNELS);
  for (let x = 0; x < SIDE; x += 1) {
    const centre = scale * (x + 0.5) - 0.5;
    const first = Math.trunc(centre) - radius + 1;
    const taps = times(2 * radius, (step) => ({
      column: Math.min(Math.max(first + step, 0), width - 1),
      weight: Math.trunc(256 * Math.max(0, 1 - Math.abs((centre - first - step) * slope))),
    }));
    const total = taps.reduce((sum, { weight }) => sum + weight, 0);
    for (let y = 0; y < height; y += 1) {
      for (let channel = 0; channel < CHANNELS; channel += 1) {
        let sum = 0;
        for (const { column, weight } of taps)
          sum += weight * at(pixels, (y * width + column) * CHANNELS + channel);
        result[(x * height + y) * CHANNELS + channel] = Math.floor(sum / total);
      }
    }
  }
  return result;
}

function greyAt(pixels: Uint8Array, index: number): number {
  const [blue = 0, green = 0, red = 0] = pixels.subarray(index * CHANNELS, (index + 1) * CHANNELS);
  return 0.299 * red + 0.587 * green + 0.114 * blue;
}

/** An unscaled DCT-II by Lee's recursion. Any other way of summing breaks near-ties differently. */
function cosines(values: number[]): number[] {
  const { length } = values;
  if (length === 1) return values;
  const mirrored = (index: number): number => at(values, length - 1 - index);
  const even = cosines(times(length / 2, (i) => at(values, i) + mirrored(i)));
  const odd = cosines(
    times(
      length / 2,
      (i) => (at(values, i) - mirrored(i)) / (2 * Math.cos(((i + 0.5) * Math.PI) / length)),
    ),
  );
  return even.flatMap((value, i) => [value, at(odd, i) + at(odd, i + 1)]);
}
