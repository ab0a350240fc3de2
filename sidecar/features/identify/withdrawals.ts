// Withdraws the candidates of earlier runs that are no longer valid.
import { claimPages } from '../../core/claims.ts';
import type { SourceContext } from '../../core/source.ts';
import { groupBy } from '../../model/collections.ts';
import { sameEndpoint } from '../../model/compare.ts';
import type { Entity } from '../../model/entity.ts';
import { isUncertain, originKey, originOf, type Claim } from '../../model/statement.ts';
import type { IdentifyResult } from '../../shared/matching/identifier.ts';
import { isLinkedOn } from '../../shared/matching/scenes.ts';
import type { Settings } from './settings.ts';

export async function withdrawOutdated(
  context: SourceContext<Settings>,
  results: [{ scene: Entity }, IdentifyResult][],
): Promise<void> {
  const entityIds = results.map(([{ scene }]) => scene.id);
  const earlier = groupBy(
    context.claims({ kind: 'scene', entityIds, source: 'identify' }),
    (claim) => claim.entityId,
  );
  await context.withdraw(
    results.flatMap(([{ scene }, result]) =>
      (earlier.get(scene.id) ?? []).filter((claim) => isOutdated(claim, scene, result)),
    ),
  );
}

/** Whether the new search no longer found an earlier candidate. */
function isOutdated({ origin, picked }: Claim, scene: Entity, result: IdentifyResult): boolean {
  const hasFailed = result.failures.some(({ box }) => sameEndpoint(box.endpoint, origin.place));
  const isStillFound = result.matches.some(
    ({ link }) => originKey(originOf(link)) === originKey(origin),
  );
  return !isStillFound && !picked && !hasFailed && !isLinkedOn(scene, origin.place);
}

/** Withdraws the uncertain matches of scenes that have since been linked in another way. */
export async function withdrawForLinkedScenes(context: SourceContext<Settings>): Promise<void> {
  for await (const claims of claimPages(context, { source: 'identify', open: true }))
    await withdrawLinked(context, claims.filter(isUncertain));
}

async function withdrawLinked(context: SourceContext<Settings>, uncertain: Claim[]): Promise<void> {
  const scenes = await context.stash.read(
    'scene',
    uncertain.map(({ entityId }) => entityId),
  );
  await context.withdraw(
    uncertain.filter(({ entityId, origin }) => {
      const scene = scenes.get(entityId);
      return !scene || isLinkedOn(scene, origin.place);
    }),
  );
}
