// Real videos, made with ffmpeg from its own test patterns.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, extname } from 'node:path';

/** Starting ffmpeg is slow, so each video is made once. */
const made = new Map<string, Buffer>();

export function encodeVideo(path: string, source = 'testsrc=s=128x72:r=5:d=4', ...args: string[]) {
  mkdirSync(dirname(path), { recursive: true });
  const key = JSON.stringify([extname(path), source, args]);
  const bytes = made.get(key);
  if (bytes) writeFileSync(path, bytes);
  else {
    execFileSync('ffmpeg', ['-v', 'error', '-f', 'lavfi', '-i', source, ...args, `file:${path}`]);
    made.set(key, readFileSync(path));
  }
  return path;
}

/** Two seconds of picture and sound, in two parts, with a tag that is none of Steward's. */
export const encodeMp4 = (path: string, ...args: string[]) =>
  encodeVideo(
    path,
    'testsrc=s=64x48:r=5:d=2[out0];sine=d=2:r=8000[out1]',
    ...['-c:v', 'mpeg4', '-g', '5', '-metadata', 'composer=Ann Ode', ...args],
  );

export function probeTags(path: string): Record<string, string> {
  const args = ['-v', 'error', '-of', 'json', '-show_entries', 'format_tags', `file:${path}`];
  return JSON.parse(String(execFileSync('ffprobe', args))).format.tags;
}
