import { expect, it } from 'vitest';
import { pathBelow, toLocalPath, toStashPath } from './library-paths.ts';

const PAIRS = [
  { stash: '/data', local: '/mnt/videos/' },
  { stash: '/data/new', local: '/home/new' },
  { stash: 'D:\\Videos', local: '/mnt/d' },
  { stash: '\\\\nas\\films', local: '/mnt/nas' },
  { stash: '/disk', local: 'E:\\' },
  { stash: '/share', local: '\\\\nas\\clips\\' },
];

it.each([
  ['/data/a.mp4', '/mnt/videos/a.mp4'],
  ['/data/new/a.mp4', '/home/new/a.mp4'],
  ['/database/a.mp4', '/database/a.mp4'],
  ['D:\\Videos\\Walks\\a.mp4', '/mnt/d/Walks/a.mp4'],
  ['\\\\nas\\films\\Walks\\a.mp4', '/mnt/nas/Walks/a.mp4'],
  ['/disk/Walks/a.mp4', 'E:\\Walks\\a.mp4'],
  ['/disk', 'E:\\'],
  ['/share/a.mp4', '\\\\nas\\clips\\a.mp4'],
])('%s is %s here', (stash, local) => {
  expect([toLocalPath(PAIRS, stash), toStashPath(PAIRS, local)]).toEqual([local, stash]);
});

it('ignores letter case in a Windows path, and in no other', () => {
  expect(toLocalPath(PAIRS, 'd:\\VIDEOS\\Walks\\a.mp4')).toBe('/mnt/d/Walks/a.mp4');
  expect(toStashPath(PAIRS, 'e:/Walks/a.mp4')).toBe('/disk/Walks/a.mp4');
  expect(toLocalPath(PAIRS, '/DATA/a.mp4')).toBe('/DATA/a.mp4');
  expect(pathBelow('d:/videos', 'D:\\Videos\\Walks\\a.mp4')).toBe('Walks/a.mp4');
  expect(pathBelow('/videos', '/Videos/a.mp4')).toBeUndefined();
});
