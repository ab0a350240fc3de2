import { closeForDeletedScenes } from '../../core/claims.ts';
import type { Source } from '../../core/source.ts';
import { chunks, isPresent } from '../../model/collections.ts';
import { linksOf } from '../../model/entity.ts';
import { IDENTIFY_SOURCE } from '../../shared/matching/scenes.ts';
import { Attempts } from './attempts.ts';
import { SceneIdentifier } from './scene-identifier.ts';
import { IdentifyOptions, selectScenes } from './selection.ts';
import type { Settings } from './settings.ts';
import { withdrawForLinkedScenes } from './withdrawals.ts';

/** A multiple of the 40 fingerprints that a request takes, so that none goes half empty. */
const PAGE_SIZE = 400;

export const source: Source<Settings, IdentifyOptions> = {
  name: IDENTIFY_SOURCE,
  options: IdentifyOptions,

  async gather(context, options) {
    const attempts = new Attempts(context.memory);
    const ids = await selectScenes(context, options);
    const limit = options.ids ? 0 : (options.limit ?? context.settings.identify.limit);
    const total = Math.min(ids.length, limit || Infinity);
    await withdrawForLinkedScenes(context);
    if (!options.ids) await closeForDeletedScenes(context, IDENTIFY_SOURCE);
    context.count('scenes', 0);
    if (total === 0) return;

    const identifier = await SceneIdentifier.open(context);
    let done = 0;
    for (const page of chunks(ids, PAGE_SIZE)) {
      if (done === total) break;
      context.progress({ label: 'Identifying', done, total });
      const read = await context.stash.read('scene', page);
      const scenes = page
        .map((id) => read.get(id))
        .filter(isPresent)
        .filter((scene) => !options.retry || attempts.isDue(scene))
        .filter((scene) => !options.untried || !attempts.isCurrent(scene))
        .slice(0, total - done);
      const results = await identifier.identify(scenes);
      attempts.record(results);
      for (const { scene, outcome } of results) {
        const withoutMatch = linksOf(scene.fields).length > 0 ? 'already_linked' : 'unmatched';
        context.count(outcome === 'none' ? withoutMatch : outcome, 1, scene.name);
      }
      context.count('scenes', scenes.length);
      done += scenes.length;
    }
  },
};
