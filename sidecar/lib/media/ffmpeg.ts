// Running ffmpeg and ffprobe, which are looked for on the PATH.
import { execFile } from 'node:child_process';
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import { codeOf, StewardError } from '../../model/errors.ts';

/** Reading a header or one frame takes seconds, even from a disk that must wake. In milliseconds. */
const TIME_LIMIT = 120_000;
const MOST_OUTPUT = 64 * 1024 * 1024;

/** This one file cannot be read. Other files may be fine. */
export class VideoError extends StewardError {
  constructor(message: string) {
    super('bad-video', message);
  }
}

/** A path that is never taken for an option or a protocol, as `-y.mp4` or `data:1.mp4` would be. */
export const inputOf = (path: string): string => `file:${resolve(path)}`;

/** Gives what the program printed. */
export async function runTool(
  program: 'ffmpeg' | 'ffprobe',
  args: readonly string[],
  signal?: AbortSignal,
  timeout = TIME_LIMIT,
): Promise<Buffer> {
  try {
    const { stdout } = await promisify(execFile)(program, ['-v', 'error', ...args], {
      encoding: 'buffer',
      maxBuffer: MOST_OUTPUT,
      windowsHide: true,
      signal,
      timeout,
      killSignal: 'SIGKILL',
    });
    return stdout;
  } catch (error) {
    signal?.throwIfAborted();
    if (codeOf(error) === 'ENOENT') {
      const message = `Steward needs ${program} to read videos. Install FFmpeg, or add its folder to the PATH.`;
      throw new StewardError('no-ffmpeg', message);
    }
    const { stderr, killed } = error as { stderr?: Buffer; killed?: boolean };
    const cause = killed ? 'it took too long' : lastError(String(stderr ?? ''));
    throw new VideoError(`It cannot be read as a video (${program}: ${cause}).`);
  }
}

const lastError = (log: string): string =>
  log
    .trim()
    .split('\n')
    .at(-1)
    ?.split(/: |\] /)
    .at(-1)
    ?.replace(/\.$/, '') || 'it failed';

export async function ffmpegVersion(): Promise<string> {
  const { stdout } = await promisify(execFile)('ffmpeg', ['-version']).catch(() => {
    throw new Error(
      'It is not on the PATH. Install it if you want Steward to read video files itself.',
    );
  });
  return /version \S+/.exec(stdout)?.[0] ?? 'found';
}
