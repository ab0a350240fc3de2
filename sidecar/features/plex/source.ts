import { z } from 'zod';
import { claimPages, closeForDeletedScenes } from '../../core/claims.ts';
import type { Source } from '../../core/source.ts';
import type { Statement } from '../../model/statement.ts';
import type { Fields } from '../../model/values.ts';
import { linkBackTo } from '../../shared/record/link-back.ts';
import { pointsOf } from '../../shared/record/record.ts';
import { Push, type PushedScene } from './push.ts';
import type { PlexSettings } from './settings.ts';
import type { Settings } from './settings.ts';

const PlexOptions = z.strictObject({
  scope: z
    .enum(['all', 'due'])
    .default('all')
    .describe('Compare every item, or only the scenes that were edited, are new in Plex or failed'),
});

/** Pushes to Plex, and proposes what it sees there: each scene's items, and ratings given to them. */
export const source: Source<Settings, z.infer<typeof PlexOptions>> = {
  name: 'plex',
  options: PlexOptions,
  isTrusted: ({ plex }) => plex.apply,

  async gather(context, { scope }) {
    const { plex } = context.settings;
    const push = new Push(context);
    const proposesAnything = plex.link_back || plex.import_ratings;
    if (!proposesAnything) {
      for await (const claims of claimPages(context, { kind: 'scene', type: 'plex' }))
        await context.withdraw(claims);
    }
    if (scope === 'all') await closeForDeletedScenes(context, 'plex');
    context.count('items', 0);
    for await (const pushedScenes of push.run(scope)) {
      if (proposesAnything)
        await context.propose(pushedScenes.map((each) => statementOf(each, plex)));
    }
  },
};

function statementOf(pushed: PushedScene, settings: PlexSettings): Statement {
  const fields: Fields = {};
  if (settings.link_back) fields.urls = pushed.items.map(({ id }) => linkBackTo(id));
  const rating = settings.import_ratings ? ratingOf(pushed) : undefined;
  if (rating !== undefined) fields.rating = rating;
  return {
    kind: 'scene',
    entityId: pushed.scene.id,
    origin: { type: 'plex', place: 'Plex Media Server', id: '' },
    trust: 'suggestion',
    fields,
  };
}

/**
 * The rating to state for Plex. Its 8 agrees with Stash's 85, and a rating that it only got from
 * Stash is not a change.
 */
function ratingOf({ scene, items }: PushedScene): number | undefined {
  const rated = items.filter(({ rating }) => rating !== undefined);
  const changed = rated.find(({ isRatedAnew }) => isRatedAnew)?.rating;
  if (changed !== undefined && changed !== pointsOf(scene)) return Math.round(changed * 10);
  return rated.some(({ rating }) => rating === pointsOf(scene)) ? scene.rating100 : undefined;
}
