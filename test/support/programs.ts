// The programs that some tests need. Such a test has the program's tag.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export interface Program {
  tag: string;
  name: string;
  /** Undefined if it is not installed. */
  path: string | undefined;
  advice: string;
}

const SUFFIX = process.platform === 'win32' ? '.exe' : '';

const onPath = (...names: string[]) =>
  names
    .flatMap((name) =>
      (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name + SUFFIX)),
    )
    .find((path) => existsSync(path));

export const CHROMIUM: Program = {
  tag: 'chromium',
  name: 'Chromium',
  path:
    process.env.CHROMIUM_PATH ||
    onPath('chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'),
  advice:
    'Install it (on Debian: "apt install chromium-headless-shell"), or set CHROMIUM_PATH to the program file of Chrome or Edge.',
};

export const FFMPEG: Program = {
  tag: 'ffmpeg',
  name: 'FFmpeg',
  path: onPath('ffprobe') && onPath('ffmpeg'),
  advice:
    'Install it ("apt install ffmpeg", "brew install ffmpeg" or "winget install ffmpeg"), so that ffmpeg and ffprobe are on the PATH.',
};

export const PROGRAMS = [CHROMIUM, FFMPEG];

/** In CI nothing is skipped: a test that lacks its program fails. */
export const isSkipped = ({ path }: Program) => !path && !process.env.CI;
