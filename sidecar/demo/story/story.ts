import type { Steward } from '../../app/steward.ts';
import type { Monitor } from '../../model/run.ts';
import * as chapters from './chapters.ts';
import type { Stage } from './stage.ts';

/** Leaves a library with some history, and something of every kind to review. */
export async function tellStory(stage: Stage, steward: Steward, monitor: Monitor): Promise<void> {
  const { changes, runs } = steward;
  const run = async (kind: string, options = {}): Promise<void> => {
    monitor.signal?.throwIfAborted();
    await runs.run(kind, options, monitor);
  };

  monitor.progress?.({ label: 'Creating the demo library', done: 0 });
  await chapters.tagLibrary(stage);
  await chapters.correctEarlier(stage);
  await run('sync');
  await chapters.addNewVideos(stage);
  await run('identify');
  for (const text of ['Jun Okabe', 'Cloud Line', 'Night Ferry']) {
    await changes.apply({ filter: { source: 'upstream', text } });
  }
  await changes.undo({});

  const files = [await chapters.addHomeVideos(stage)];
  await steward.changeSettings({ sync: { pictures: true }, mapping: { files } });
  await run('mapping');
  await chapters.correctLately(stage);
  await run('sync', { full: true });
}
