import { inputOf, runTool, VideoError } from '../ffmpeg.ts';

/** Pictures (covers aside), sound, subtitles and data. */
const STREAMS = ['V', 'a', 's', 'd'].flatMap((type) => ['-map', `0:${type}?`]);
/** Reading a large file over a slow network is no fault. In milliseconds. */
const TIME_LIMIT = 6 * 60 * 60 * 1000;

/**
 * A hash of all packets of each stream. ffmpeg reads them, so the check does not depend on our
 * parser.
 */
export async function streamHashesOf(path: string): Promise<string> {
  const input = ['-nostdin', '-f', 'mp4', '-i', inputOf(path), ...STREAMS];
  const output = ['-c', 'copy', '-copyinkf', '-f', 'streamhash', '-hash', 'murmur3', '-'];
  const hashes = String(await runTool('ffmpeg', [...input, ...output], undefined, TIME_LIMIT));
  if (!hashes.includes(',v,')) throw new VideoError('It has no picture, so it is not a video.');
  return hashes;
}
