import { z } from 'zod';
import { claimPages, closeForDeletedScenes } from '../../core/claims.ts';
import type { Source } from '../../core/source.ts';
import type { Statement } from '../../model/statement.ts';
import type { Fields } from '../../model/values.ts';
import { linkBackTo } from '../../shared/record/link-back.ts';
import { pointsOf } from '../../shared/record/record.ts';
import { Push, type Sighting } from './push.ts';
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
    const isHeard = plex.link_back || plex.import_ratings;
    if (!isHeard) {
      for await (const claims of claimPages(context, { kind: 'scene', type: 'plex' }))
        await context.withdraw(claims);
    }
    if (scope === 'all') await closeForDeletedScenes(context, 'plex');
    context.count('items', 0);
    for await (const sightings of push.carryOut(scope)) {
      if (isHeard) await context.propose(sightings.map((each) => statementOf(each, plex)));
    }
  },
};

function statementOf(sighting: Sighting, settings: PlexSettings): Statement {
  const fields: Fields = {};
  if (settings.link_back) fields.urls = sighting.items.map(({ id }) => linkBackTo(id));
  const rating = settings.import_ratings ? ratingOf(sighting) : undefined;
  if (rating !== undefined) fields.rating = rating;
  return {
    kind: 'scene',
    entityId: sighting.scene.id,
    origin: { type: 'plex', place: 'Plex Media Server', id: '' },
    trust: 'suggestion',
    fields,
  };
}

/** Plex's 8 for Stash's 85 is agreement, and a rating that Plex has only from Stash is no news. */
function ratingOf({ scene, items }: Sighting): number | undefined {
  const rated = items.filter(({ rating }) => rating !== undefined);
  const news = rated.find(({ isRatedAnew }) => isRatedAnew)?.rating;
  if (news !== undefined && news !== pointsOf(scene)) return Math.round(news * 10);
  return rated.some(({ rating }) => rating === pointsOf(scene)) ? scene.rating100 : undefined;
}
