// Where this computer sees each folder of Stash's library.
import { pathFrom } from '../app/settings/shape.ts';
import { ListedVideos } from '../changes/library/listed-videos.ts';
import type { CoreSettings } from '../config/settings.ts';
import { isLocalPath } from '../lib/disk/paths.ts';
import { isAccessible } from '../lib/disk/reading.ts';
import { pathBelow, toLocalPath } from '../lib/system/library-paths.ts';
import { InputError } from '../model/errors.ts';
import type { Stash } from '../servers/stash/stash.ts';
import type { Dialogue } from './dialogue.ts';

export type PathPairs = CoreSettings['paths'];

/** From `--path STASH=HERE`. */
export function readPathPairs(flags: readonly string[], workingFolder: string): PathPairs {
  return flags.map((flag) => {
    const [, stash, local] = /^(.+?)=(.+)$/.exec(flag) ?? [];
    if (!stash || !local)
      throw new InputError(`--path needs two folders, as in /data=/mnt/videos, and not "${flag}".`);
    return { stash, local: pathFrom(workingFolder, local) };
  });
}

const holds = (outer: string, inner: string): boolean => pathBelow(outer, inner) !== undefined;

const withPair = (pairs: PathPairs, pair: PathPairs[number]): PathPairs => [
  ...pairs.filter(({ stash }) => stash !== pair.stash),
  pair,
];

interface Library {
  stash: Stash;
  folders: string[];
  workingFolder: string;
}

export async function askForPaths(
  dialogue: Dialogue,
  { stash, folders, workingFolder }: Library,
  present: PathPairs,
  given: PathPairs,
): Promise<PathPairs> {
  const stray = given.find(
    (pair) => !folders.some((folder) => holds(pair.stash, folder) || holds(folder, pair.stash)),
  );
  if (stray)
    throw new InputError(
      `--path: ${stray.stash} is not in Stash's library, which has ${folders.join(', ') || 'no folders'}.`,
    );
  let pairs = given.reduce(withPair, present);
  for (const folder of folders) {
    let problem = await whyUnseen(stash, pairs, folder);
    if (problem && given.some((pair) => holds(pair.stash, folder)))
      throw new InputError(`--path: ${problem}`);
    if (problem) {
      dialogue.explain(`${problem} Stash may see it under another path, as in a container.`);
      await dialogue.ask({
        text: `Where Stash's ${folder} is on this computer (Enter skips this)`,
        async check(answer) {
          if (!answer) return;
          // Windows copies a path in quotes.
          const local = pathFrom(workingFolder, answer.replace(/^(["'])(.*)\1$/, '$2'));
          const tried = withPair(pairs, { stash: folder, local });
          const fault = await whyUnseen(stash, tried, folder);
          if (fault) throw new InputError(fault);
          [pairs, problem] = [tried, undefined];
        },
      });
    }
    if (!problem)
      dialogue.good(`Steward sees the library folder at ${toLocalPath(pairs, folder)}.`);
    else
      dialogue.warn(
        `Steward does not see the library folder ${folder}. It can sync and identify, but not work on those files. To fix it, run "steward setup --path STASH=HERE".`,
      );
  }
  return pairs;
}

/** A folder counts as the same if it holds any of a few videos that Stash lists in it. */
async function whyUnseen(
  stash: Stash,
  pairs: PathPairs,
  folder: string,
): Promise<string | undefined> {
  const local = toLocalPath(pairs, folder);
  if (!isLocalPath(local) || !(await isAccessible(local)))
    return `This computer has no folder ${local}.`;
  const sample = await new ListedVideos(stash, pairs).sampleBelow(local);
  for (const video of sample) if (await isAccessible(video)) return undefined;
  return sample[0] && `${local} does not hold the videos that Stash lists, such as ${sample[0]}.`;
}
