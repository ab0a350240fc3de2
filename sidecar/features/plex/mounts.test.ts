import { expect, it } from 'vitest';
import { Mounts } from './mounts.ts';

function after(times: number, asked: string, own: string, mounts = new Mounts()) {
  for (let turn = 0; turn < times; turn += 1) mounts.learn(asked, own);
  return mounts;
}

it.each([
  ['/data/A/x.mp4', '/media/v/A/x.mp4', '/data/B/y.mp4', '/media/v/B/y.mp4'],
  ['/data/A/x.mp4', 'D:\\Films\\A\\x.mp4', '/data/B/y.mp4', 'D:\\Films\\B\\y.mp4'],
  ['P:\\A\\x.mp4', '\\\\nas\\v\\A\\x.mp4', 'P:\\y.mp4', '\\\\nas\\v\\y.mp4'],
  ['/media/A/x.mp4', '/media/A/x.mp4', '/media/y.mp4', '/media/y.mp4'],
  ['/media/A/x.mp4', '/media/A/x.mp4', '/other/y.mp4', undefined],
  ['x.mp4', '/media/x.mp4', 'y.mp4', undefined],
])('having matched %s to %s, looks for %s at %s', (asked, own, next, place) => {
  expect(after(10, asked, own).placeOf(next)).toBe(place);
});

it('knows no place after a few matches, or after one that went elsewhere', () => {
  expect(after(9, '/flat/x.mp4', '/media/A/x.mp4').placeOf('/flat/y.mp4')).toBeUndefined();
  const mounts = after(10, '/flat/x.mp4', '/media/A/x.mp4');
  expect(after(1, '/flat/z.mp4', '/media/B/z.mp4', mounts).placeOf('/flat/y.mp4')).toBeUndefined();
});
