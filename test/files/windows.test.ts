// Steward on Windows, as far as another system can show it: Windows' rules for paths, and a disk
// that is only a list of names.
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { ListedVideos } from '../../sidecar/changes/library/listed-videos.ts';
import { OfflineFolders } from '../../sidecar/changes/library/offline.ts';
import { isLocalPath, isWithin } from '../../sidecar/lib/disk/paths.ts';
import { isSameFile } from '../../sidecar/lib/disk/reading.ts';
import * as writing from '../../sidecar/lib/disk/writing.ts';

const disk = vi.hoisted(() => new Map<string, { mode: number; ino: bigint }>());

vi.mock('node:path', async (original) => (await original<typeof import('node:path')>()).win32);

vi.mock('node:fs/promises', () => {
  const fail = (code) => Promise.reject(Object.assign(new Error(code), { code }));
  const entry = (path) => disk.get(path.toLowerCase());
  const stat = async (path, { bigint = false } = {}) => {
    const { mode, ino } = entry(path) ?? (await fail('ENOENT'));
    return { mode, ino: bigint ? ino : Number(ino), isFile: () => path.endsWith('.mp4') };
  };
  const fs = {
    stat,
    lstat: stat,
    opendir: () => fail('ENOENT'),
    mkdir: async (path) => (/^.:\\$/.test(path) ? fail('EPERM') : undefined),
    rmdir: async (path) => disk.delete(path.toLowerCase()),
    unlink: async (path) => disk.delete(path.toLowerCase()),
    chmod: async (path, mode) => Object.assign(entry(path), { mode }),
    async rename(from, to) {
      disk.set(to.toLowerCase(), entry(from));
      disk.delete(from.toLowerCase());
    },
    async open(path, flags) {
      if (flags === 'r+' && !(entry(path).mode & 0o200)) await fail('EPERM');
      return { sync: async () => flags === 'r+' || fail('EPERM'), close: async () => undefined };
    },
  };
  return { default: fs };
});

const put = (path: string, facts = {}) =>
  void disk.set(path.toLowerCase(), { mode: 0o666, ino: 1n, ...facts });

beforeEach(() => disk.clear());

it.each([
  ['D:\\Videos', true],
  ['d:/videos', true],
  ['\\\\nas\\videos', true],
  ['/data', false],
  ['D:Videos', false],
])('knows whether %s is a whole path', (path, expected) => {
  expect(isLocalPath(path)).toBe(expected);
});

it.each([
  ['d:\\videos', 'D:\\Videos\\a.mp4', true],
  ['D:\\Videos', 'E:\\Videos\\a.mp4', false],
  ['\\\\nas\\videos', '\\\\nas\\videos\\a.mp4', true],
  ['\\\\nas\\videos', '\\\\nas\\videos-2\\a.mp4', false],
])('knows whether %s holds %s', (folder, path, expected) => {
  expect(isWithin(folder, path)).toBe(expected);
});

describe.each([
  [
    'on Windows',
    'D:\\Videos',
    [],
    ['D:\\Videos\\a.mp4', 'D:\\Videos\\b.mp4', 'D:\\Videos2\\c.mp4'],
  ],
  [
    'on Linux',
    '\\\\nas\\share\\Videos',
    [{ stash: '/data', local: '\\\\nas\\share\\' }],
    ['/data/Videos/a.mp4', '/data/Videos/b.mp4', '/data/Videos2/c.mp4'],
  ],
])('with a Stash %s', (_, library, pairs, paths) => {
  const stash = {
    async *scenePaths() {
      yield [{ paths }];
    },
  };

  it('lists the videos below a folder, however often it is asked', async () => {
    const videos = new ListedVideos(stash, pairs);
    const expected = [`${library}\\a.mp4`, `${library}\\b.mp4`];
    for (let time = 0; time < 50; time += 1)
      expect(await videos.sampleBelow(library.toLowerCase())).toEqual(expected);
  });

  it('notices that the disk is offline, and that it is back', async () => {
    const folders = new OfflineFolders(new ListedVideos(stash, pairs));
    const offline = () => folders.onTheWayTo(`${library.toUpperCase()}\\new.mp4`, [library]);
    expect(await offline()).toBe(library.toUpperCase());
    put(`${library}\\b.mp4`);
    expect(await offline()).toBeUndefined();
  });
});

it('moves a file to the root of a drive', async () => {
  put('D:\\New\\a.mp4');
  await writing.moveFile('D:\\New\\a.mp4', 'D:\\a.mp4');
  expect([...disk.keys()]).toEqual(['d:\\a.mp4']);
});

it('writes a read-only file, which stays so', async () => {
  await writing.replaceWith('D:\\Videos\\a.mp4', async (draft) => put(draft, { mode: 0o444 }));
  expect(disk.get('d:\\videos\\a.mp4').mode).toBe(0o444);
});

it('makes no folder on a drive that is not connected', async () => {
  await expect(writing.makeFolders('X:\\Videos')).rejects.toMatchObject({ code: 'ENOENT' });
});

it('keeps the folder that tidying stops at, in any letter case', async () => {
  for (const folder of ['D:\\Videos', 'D:\\Videos\\Walks']) put(folder);
  await writing.removeEmptyFolders('D:\\Videos\\Walks', 'd:\\videos');
  expect([...disk.keys()]).toEqual(['d:\\videos']);
});

it('tells files apart whose ids are too large for a number', async () => {
  put('D:\\a.mp4', { ino: 2n ** 60n });
  put('D:\\b.mp4', { ino: 2n ** 60n + 1n });
  expect(await isSameFile('D:\\a.mp4', 'D:\\b.mp4')).toBe(false);
  expect(await isSameFile('D:\\a.mp4', 'd:\\A.mp4')).toBe(true);
});
