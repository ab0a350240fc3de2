import { afterEach, expect, it, vi } from 'vitest';
import { RequestSize } from './request-size.ts';

const KB = 1024;
const sizeOf = (timeout = 30_000) => new RequestSize({ first: 1, most: 100 }, timeout);

/** The sizes of some requests in a row, where each item takes that long. */
function sizesAt(millisecondsEach, size = sizeOf()) {
  return Array.from({ length: 6 }, () => {
    const { items } = size;
    size.noteAnswer({ items }, items * millisecondsEach);
    return items;
  });
}

afterEach(() => vi.useRealTimers());

it.each([
  [1, [1, 4, 16, 64, 100, 100]],
  [1000, [1, 3, 3, 3, 3, 3]],
  [20_000, [1, 1, 1, 1, 1, 1]],
])('grows while answers come within a few seconds, at %i ms an item', (time, expected) => {
  expect(sizesAt(time)).toEqual(expected);
});

it('keeps well within a short time-out', () => {
  expect(sizesAt(500, sizeOf(4000)).at(-1)).toBe(2);
});

it('shrinks once answers become slow', () => {
  const size = sizeOf();
  sizesAt(1, size);
  expect(sizesAt(200, size).slice(0, 2)).toEqual([100, 15]);
});

it('halves after a failure, and tries more again only after a while', () => {
  vi.useFakeTimers();
  const size = sizeOf();
  sizesAt(1, size);
  size.noteFailure({ items: 100 });
  expect(sizesAt(1, size).at(-1)).toBe(50);
  vi.advanceTimersByTime(10 * 60_000);
  expect(sizesAt(1, size).at(-1)).toBe(100);
});

it('counts bytes, and after a 413 still takes many small items', () => {
  const size = sizeOf();
  sizesAt(1, size);
  const fitting = (bytes) => size.fitting(Array(100).fill(bytes), (each) => each).length;
  size.noteAnswer({ items: 1, bytes: 300 * KB }, 1);
  expect(fitting(300 * KB)).toBe(4);
  size.noteTooLarge({ items: 4, bytes: 1200 * KB });
  expect([fitting(300 * KB), fitting(KB), fitting(9000 * KB)]).toEqual([2, 100, 1]);
});
