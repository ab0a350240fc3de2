// The small catalogue, with a watch folder beside the library.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { makeVideo } from '../../sidecar/demo/video.ts';
import { WatchFolder } from '../../sidecar/features/watch/watch-folder.ts';
import { library } from '../identify/library.ts';

export const FILED = 'Lantern Films/Lantern Films - 2021-10-11 - Harbour Walk';

export const video = (seed = 'walk', seconds = 600) => makeVideo(seed, seconds);

export async function watchFolder(watch = {}, filing = {}) {
  const test = await library();
  const inbox = join(test.folder, 'inbox');
  mkdirSync(inbox);
  const quick = { min_size_mb: 0, settle_seconds: 0 };
  test.steward.configuration.change({
    watch: { folder: inbox, destination: test.stash.library, ...quick, ...watch },
    filing: { phash: false, ...filing },
  });
  const list = async () =>
    (await new WatchFolder(test.steward).list(undefined, { offset: 0, limit: 100 })).items;
  return {
    ...test,
    inbox,
    failed: join(inbox, '_failed'),
    list,
    /** Why each thing is where it is, by its path below the watch folder. */
    reasons: async () =>
      Object.fromEntries(
        (await list()).map((each) => [each.path.slice(inbox.length + 1), each.reason]),
      ),
    scenes: () => test.stash.seed.all('scene'),
  };
}
