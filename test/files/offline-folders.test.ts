import { mkdirSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { LibraryFiles } from '../../sidecar/changes/library/files.ts';
import * as system from '../../sidecar/servers/stash/system.ts';
import { folderForTest } from '../support/folder.ts';
import { put, unmount } from './support.ts';

/** A Stash that lists these paths, and compares them as loosely as the real one. */
function stashListing(folders: string[], paths: string[]) {
  vi.spyOn(system, 'readConfiguration').mockResolvedValue({ libraryFolders: folders } as never);
  return {
    scenePaths: vi.fn(function* (where) {
      const pattern = (where?.path.value ?? '%').replace(/[\\.]/g, '\\$&').replaceAll('_', '.');
      const like = new RegExp(`^${pattern.replaceAll('%', '.*')}$`, 'i');
      const rows = paths.filter((path) => like.test(path)).map((path) => ({ paths: [path] }));
      for (let at = 0; at < rows.length; at += 100) yield rows.slice(at, at + 100);
    }),
  };
}

function libraryWith(names: string[], moves: { from: string; to: string }[] = []) {
  const library = join(folderForTest(), 'disk', 'videos');
  const at = (name = '') => join(library, name);
  mkdirSync(library, { recursive: true });
  put(library, Object.fromEntries(names.map((name) => [name, 'video'])));
  const listed = names.map(at);
  const stash = stashListing([library], listed);
  const journal = {
    movesSince: () => moves.map(({ from, to }) => ({ from: at(from), to: at(to) })),
  };
  const files = new LibraryFiles(stash as never, [], journal as never);
  return { at, listed, stash, offline: (name) => files.offlineFolderOf(at(name)) };
}

const numbered = (count: number, name: (number) => string) =>
  Array.from({ length: count }, (_, number) => name(number));

describe('an offline folder', () => {
  it('is noticed when its disk goes, and when it returns', async () => {
    const { at, offline } = libraryWith(['A/1.mp4']);
    expect(await offline('New/2.mp4')).toBeUndefined();
    const mount = unmount(at());
    put(at(), { 'stray.mp4': 'video' });
    expect(await offline('New/2.mp4')).toBe(at());
    expect(await offline('A/1.mp4')).toBe(at());
    expect(await offline('')).toBe(at());
    mount();
    expect(await offline('New/2.mp4')).toBeUndefined();
  });

  it.each([
    ['one video', 'is bare', true],
    ['one video', 'is gone', false],
    ['one video', 'holds other files', false],
    ['two videos', 'is bare', true],
    ['two videos', 'is gone', true],
    ['two videos', 'holds other files', true],
  ])('inside a library had %s and %s: %s', async (had, state, isOffline) => {
    const second = had === 'two videos' ? ['Disk/B/2.mp4'] : [];
    const { at, offline } = libraryWith(['0.mp4', 'Disk/A/1.mp4', ...second]);
    unmount(at('Disk'));
    if (state === 'is gone') rmSync(at('Disk'), { recursive: true });
    else put(at('Disk'), { [state === 'is bare' ? '.DS_Store' : 'notes.txt']: '' });
    expect(await offline('Disk/New/3.mp4')).toBe(isOffline ? at('Disk') : undefined);
    expect(await offline('Other/3.mp4')).toBeUndefined();
  });

  it('is not the whole library while one video is there', async () => {
    const names = numbered(300, (number) => `Disk/${number}.mp4`).toSpliced(151, 0, 'Here/1.mp4');
    const { at, offline } = libraryWith(names);
    unmount(at('Disk'));
    expect(await offline('New/1.mp4')).toBeUndefined();
    expect(await offline('Disk/new.mp4')).toBe(at('Disk'));
  });

  it('may lie above the library, if it is empty', async () => {
    const { at, offline } = libraryWith(['1.mp4']);
    const mount = unmount(at());
    expect(await offline('../backups/1.zip')).toBeUndefined();
    mount();
    unmount(at('..'));
    expect(await offline('../backups/1.zip')).toBe(at('..'));
    expect(await offline('../../elsewhere/1.zip')).toBeUndefined();
  });

  it('is found for a Stash on Windows', async () => {
    const local = folderForTest();
    put(local, { 'A/1.mp4': 'video' });
    const stash = stashListing(['D:\\'], ['D:\\A\\1.mp4', 'D:\\B\\1.mp4', 'D:\\B\\2.mp4']);
    const files = new LibraryFiles(stash as never, [{ stash: 'D:\\', local }]);
    expect(await files.offlineFolderOf(join(local, 'A/new.mp4'))).toBeUndefined();
    expect(await files.offlineFolderOf(join(local, 'B/new.mp4'))).toBe(join(local, 'B'));
  });
});

describe('no folder is offline', () => {
  it('in an empty library, or without a Stash', async () => {
    expect(await libraryWith([]).offline('A/1.mp4')).toBeUndefined();
    expect(await new LibraryFiles(undefined, []).offlineFolderOf('/a/1.mp4')).toBeUndefined();
  });

  it('for the videos of a folder with a like name', async () => {
    const { at, offline } = libraryWith(['0.mp4', 'Sea Air/1.mp4', 'Sea Air/2.mp4']);
    unmount(at('Sea Air'));
    expect(await offline('sea_air/3.mp4')).toBeUndefined();
  });

  it('for a video that Steward took out of the library, unless it was put back', async () => {
    const out = { from: 'A/1.mp4', to: '../1.mp4' };
    for (const moves of [[out], [out, { from: out.to, to: out.from }]]) {
      const { at, offline } = libraryWith(['A/1.mp4'], moves);
      unmount(at());
      expect(await offline('A/1.mp4')).toBe(moves.length > 1 ? at() : undefined);
    }
  });

  it('while every video is moved, and Stash is asked seldom', async () => {
    const { at, listed, stash, offline } = libraryWith(numbered(600, (n) => `Old/${n}/a.mp4`));
    for (const [number, from] of listed.entries()) {
      const to = `New/${number}/a.mp4`;
      expect([await offline(`Old/${number}/a.mp4`), await offline(to)]).toEqual([
        undefined,
        undefined,
      ]);
      mkdirSync(dirname(at(to)), { recursive: true });
      renameSync(from, at(to));
      listed[number] = at(to);
    }
    expect(await offline('Old/new.mp4')).toBeUndefined();
    expect(stash.scenePaths.mock.calls.length).toBeLessThan(60);
  });
});
