import type { Steward } from '../../app/steward.ts';
import type { Monitor } from '../../model/run.ts';
import * as events from './events.ts';
import type { DemoServers } from './servers.ts';

/** Leaves a library with some history, and something of every kind to review. */
export async function playStory(
  servers: DemoServers,
  steward: Steward,
  monitor: Monitor,
): Promise<void> {
  const { changes, runs } = steward;
  const run = async (kind: string, options = {}): Promise<void> => {
    monitor.signal?.throwIfAborted();
    await runs.run(kind, options, monitor);
  };

  monitor.progress?.({ label: 'Creating the demo library', done: 0 });
  await events.tagLibrary(servers);
  await events.correctEarlier(servers);
  await run('sync');
  await events.addNewVideos(servers);
  await run('identify');
  for (const text of ['Jun Okabe', 'Cloud Line', 'Night Ferry']) {
    await changes.apply({ filter: { source: 'upstream', text } });
  }
  await changes.undo({});

  const files = [await events.addHomeVideos(servers)];
  await steward.changeSettings({ sync: { pictures: true }, mapping: { files } });
  await run('mapping');
  await events.correctLately(servers);
  await run('sync', { full: true });
}
