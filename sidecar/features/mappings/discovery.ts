// The files that an import reads.
import fs from 'node:fs/promises';
import { join } from 'node:path';
import type { Problem } from '../../model/run.ts';
import type { AllowedPaths } from './allowed-paths.ts';
import { filesUnder } from './folders.ts';
import type { Locator } from './locator.ts';
import { isMappingName } from './text-files.ts';

/** `named`: by the user. `listed`: in a folder that they named. `beside`: found beside a video. */
export type HowFound = 'named' | 'listed' | 'beside';

export async function filesAt(
  given: string,
  locator: Locator,
  allowed: AllowedPaths,
  report: (problem: Problem) => void,
): Promise<[string, HowFound][]> {
  const path = await allowed.check(given);
  const stats = await fs.stat(path).catch(() => undefined);
  if (!stats?.isDirectory()) return [[await allowed.checkMapping(path), 'named']];
  return (await filesUnder(path, allowed.allows, report))
    .filter(isMappingName)
    .map((file) => [file, locator.videosBeside(file).length > 0 ? 'beside' : 'listed']);
}

/** One listing for each folder, however many videos it holds. */
export async function filesBesideVideos(locator: Locator, signal: AbortSignal): Promise<string[]> {
  const files: string[] = [];
  for (const folder of locator.videoFolders()) {
    signal.throwIfAborted();
    // Steward need not be able to see the videos at all.
    const names = await fs.readdir(folder).catch(() => []);
    for (const path of names.filter(isMappingName).map((name) => join(folder, name)))
      if (locator.videosBeside(path).length > 0) files.push(path);
  }
  return files;
}
