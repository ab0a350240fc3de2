import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inputOf, runTool } from './ffmpeg.ts';

/** A picture of any kind that ffmpeg reads. The same bytes give the same JPEG. */
export async function toJpeg(bytes: Buffer): Promise<Buffer> {
  // Not every format can be read from a pipe.
  const folder = await mkdtemp(join(tmpdir(), 'steward-'));
  try {
    const path = join(folder, 'picture');
    await writeFile(path, bytes);
    const output = ['-frames:v', '1', '-q:v', '2', '-bitexact', '-f', 'mjpeg', '-'];
    return await runTool('ffmpeg', ['-nostdin', '-i', inputOf(path), ...output]);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
