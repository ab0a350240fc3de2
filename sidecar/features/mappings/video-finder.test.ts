import { describe, expect, it } from 'vitest';
import { VideoFinder } from './video-finder.ts';

const PATHS = [
  '/data/kites.mp4',
  '/data/2021/walk.mp4',
  '/data/2022/walk.mp4',
  '/data/trips/north/Café 100%.mp4',
];

const finderOf = (paths = PATHS, mappings = [], folders = ['/data']) =>
  new VideoFinder(
    paths.map((path) => ({ sceneId: path, path })),
    folders,
    mappings,
  );

describe('finding a video', () => {
  it.each([
    ['/data/2021/walk.mp4', '/data/2021/walk.mp4'],
    ['/data/2022/../2021/./walk.mp4', '/data/2021/walk.mp4'],
    ['C:\\Videos\\kites.mp4', '/data/kites.mp4'],
    ['\\\\nas\\share\\2022\\walk.mp4', '/data/2022/walk.mp4'],
    ['/data/trips/north/Cafe\u0301 100%.mp4', '/data/trips/north/Café 100%.mp4'],
  ])('is certain of %s', (path, video) => {
    expect(finderOf().find(path)).toMatchObject({ type: 'certain', video: { path: video } });
  });

  it.each(['/data/k_tes.mp4', '/data/%.mp4', '/data/ites.mp4', '/data', ''])(
    'finds nothing for %j',
    (path) => {
      expect(finderOf().find(path).type).toBe('none');
    },
  );

  it('does not choose between scenes that fit equally well', () => {
    expect(finderOf().find('C:\\Videos\\walk.mp4')).toMatchObject({
      type: 'several',
      reason: expect.stringContaining('/data/2021/walk.mp4, /data/2022/walk.mp4'),
    });
  });

  it('doubts a part of the path, and suggests the mapping that settles it', () => {
    const path = 'D:\\Old\\north\\Café 100%.mp4';

    const { type, mapping } = finderOf().find(path);

    expect([type, mapping]).toEqual(['uncertain', { from: 'D:\\Old', to: '/data/trips' }]);
    expect(finderOf(PATHS, [mapping]).find(path).type).toBe('certain');
  });

  it('tries the longest path mapping first, by whole folder names', () => {
    const finder = finderOf(PATHS, [
      { from: 'C:\\', to: '/data/2021' },
      { from: 'c:/new/', to: '/data/2022' },
    ]);

    expect(finder.find('C:\\New\\walk.mp4').video.path).toBe('/data/2022/walk.mp4');
    expect(finder.find('C:\\Newer\\walk.mp4').type).toBe('several');
  });

  it('ignores letter case only where Stash runs on Windows', () => {
    expect(finderOf().find('/data/Kites.mp4').reason).toMatch(/kites\.mp4 differs in letter case/);
    expect(finderOf(['C:\\V\\Kites.mp4'], [], ['C:\\V']).find('c:/v/kites.MP4').type).toBe(
      'certain',
    );
  });

  it('tells two files apart that differ only in Unicode form', () => {
    const paths = ['/data/é.mp4', '/data/e\u0301.mp4'];

    expect(paths.map((path) => finderOf(paths).find(path).video.path)).toEqual(paths);
  });

  it("counts a scene's two files as one scene", () => {
    const videos = ['/data/a/kites.mp4', '/data/kites.mp4'].map((path) => ({ sceneId: '1', path }));

    expect(new VideoFinder(videos, ['/data'], []).find('C:\\kites.mp4').type).toBe('certain');
  });
});
