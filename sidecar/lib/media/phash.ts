// Stash's perceptual hash of a video: 25 frames from ffmpeg, hashed in a worker.
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import PQueue from 'p-queue';
import { packagePath } from '../system/package.ts';
import { inputOf, runTool, VideoError } from './ffmpeg.ts';
import { FRAME_WIDTH, TILES } from './sprite.ts';

const FRAMES = TILES * TILES;
/** Each holds a decoder's frames in memory, and seeks on the same disk. */
const MOST_PROCESSES = 4;

/** Gives 16 hex digits. Like Stash, it has none for a video of which any frame is missing. */
export async function phashOf(
  path: string,
  duration: number,
  signal?: AbortSignal,
): Promise<string | undefined> {
  const queue = new PQueue({ concurrency: Math.min(availableParallelism(), MOST_PROCESSES) });
  const grabs = Array.from({ length: FRAMES }, (_, index) => () => {
    const time = 0.05 * duration + index * ((0.9 * duration) / FRAMES);
    return frameAt(path, time, signal);
  });
  try {
    return await inWorker(await queue.addAll(grabs));
  } catch (error) {
    if (error instanceof VideoError) return undefined;
    throw error;
  } finally {
    queue.clear();
    await queue.onIdle();
  }
}

async function frameAt(path: string, time: number, signal?: AbortSignal): Promise<Buffer> {
  const input = ['-nostdin', '-ss', String(time), '-i', inputOf(path)];
  const picture = ['-frames:v', '1', '-vf', `scale=${String(FRAME_WIDTH)}:-2`, '-pix_fmt', 'bgr24'];
  const frame = await runTool('ffmpeg', [...input, ...picture, '-f', 'rawvideo', '-'], signal);
  if (frame.length === 0) throw new VideoError(`It has no frame at ${String(time)} s.`);
  return frame;
}

async function inWorker(frames: Buffer[]): Promise<string> {
  const script = packagePath('dist/sidecar/lib/media/sprite-worker.js');
  const worker = new Worker(script, { workerData: frames, execArgv: [] });
  const [hash] = (await once(worker, 'message')) as [string];
  return hash;
}
