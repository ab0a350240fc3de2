import { expect, it } from 'vitest';
import { toLocalPath, toStashPath } from './library-paths.ts';

const PAIRS = [
  { stash: '/data', local: '/mnt/videos/' },
  { stash: '/data/new', local: '/home/new' },
  { stash: 'D:\\Videos', local: '/mnt/d' },
];

it.each([
  ['/data/a.mp4', '/mnt/videos/a.mp4'],
  ['/data/new/a.mp4', '/home/new/a.mp4'],
  ['/database/a.mp4', '/database/a.mp4'],
  ['D:\\Videos\\Walks\\a.mp4', '/mnt/d/Walks/a.mp4'],
])('%s is %s here', (stash, local) => {
  expect([toLocalPath(PAIRS, stash), toStashPath(PAIRS, local)]).toEqual([local, stash]);
});
