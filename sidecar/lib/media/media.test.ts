import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it, onTestFinished, vi } from 'vitest';
import { folderForTest } from '../../../test/support/folder.ts';
import { encodeVideo } from '../../../test/support/videos.ts';
import { oshashOf, oshashOfFile } from './oshash.ts';
import { phashOf } from './phash.ts';
import { probe } from './probe.ts';
import { FRAME_WIDTH, hashFrames } from './sprite.ts';

const scratch = (name: string) => join(folderForTest(), name);

it("gives Stash's own example its oshash", () => {
  expect(oshashOf(Buffer.from('hello world'))).toBe('d3e392dee38cd4df');
});

it('gives a file the oshash of its bytes, whether or not its two ends overlap', async () => {
  const path = scratch('a.mp4');
  const property = fc.asyncProperty(fc.integer({ min: 0, max: 200_000 }), async (size) => {
    const bytes = Buffer.alloc(size, 'a pattern of 21 bytes');
    writeFileSync(path, bytes);
    expect(await oshashOfFile(path)).toBe(oshashOf(bytes));
  });
  await fc.assert(property, { seed: 1, numRuns: 15, examples: [[65_536], [131_073], [9]] });
});

it.each([
  [0, '0000000000000000'],
  [90, '8000000000000000'],
])('hashes frames that are all of brightness %i as Stash does', (level, hash) => {
  expect(hashFrames(Array(25).fill(Buffer.alloc(FRAME_WIDTH * 90 * 3, level)))).toBe(hash);
});

it('has no phash for a video whose sound outlasts its picture', { tags: ['ffmpeg'] }, async () => {
  const path = encodeVideo(scratch('a.mp4'), 'testsrc=s=64x36:r=5:d=0.2[out0];sine=d=9[out1]');
  const { duration, audioCodec } = await probe(path);

  expect([duration, audioCodec]).toEqual([9, 'aac']);
  expect(await phashOf(path, duration)).toBeUndefined();
});

it(
  'reads a video whose name looks like an option and a protocol',
  { tags: ['ffmpeg'] },
  async () => {
    expect(await probe(encodeVideo(scratch('-y data:1.mp4')))).toEqual({
      duration: 4,
      width: 128,
      height: 72,
      videoCodec: 'h264',
    });
  },
);

it('says why a file is no video', { tags: ['ffmpeg'] }, async () => {
  const path = scratch('broken.mp4');
  writeFileSync(path, 'not a video');

  await expect(probe(path)).rejects.toThrow(/cannot be read as a video .*Invalid data/);
  await expect(probe(encodeVideo(scratch('tune.mp4'), 'sine=d=1'))).rejects.toThrow(/no picture/);
});

it('does not blame the file when FFmpeg is missing', async () => {
  vi.stubEnv('PATH', folderForTest());
  onTestFinished(() => void vi.unstubAllEnvs());

  await expect(phashOf('a.mp4', 4)).rejects.toMatchObject({ code: 'no-ffmpeg' });
});
