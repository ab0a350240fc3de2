// Closes the candidates of earlier runs that no longer stand.
import { claimPages } from '../../core/claims.ts';
import type { SourceContext } from '../../core/source.ts';
import { groupBy } from '../../model/collections.ts';
import { sameEndpoint } from '../../model/compare.ts';
import type { Entity } from '../../model/entity.ts';
import { isUncertain, originKey, originOf, type Claim } from '../../model/statement.ts';
import type { Finding } from '../../shared/matching/identifier.ts';
import { isLinkedOn } from '../../shared/matching/scenes.ts';
import type { Settings } from './settings.ts';

export async function withdrawLapsed(
  context: SourceContext<Settings>,
  findings: [{ scene: Entity }, Finding][],
): Promise<void> {
  const entityIds = findings.map(([{ scene }]) => scene.id);
  const earlier = groupBy(
    context.claims({ kind: 'scene', entityIds, source: 'identify' }),
    (claim) => claim.entityId,
  );
  await context.withdraw(
    findings.flatMap(([{ scene }, finding]) =>
      (earlier.get(scene.id) ?? []).filter((claim) => hasLapsed(claim, scene, finding)),
    ),
  );
}

/** Whether an earlier candidate was looked for again, and is one no longer. */
function hasLapsed({ origin, picked }: Claim, scene: Entity, finding: Finding): boolean {
  const hasFailed = finding.failures.some(({ box }) => sameEndpoint(box.endpoint, origin.place));
  const stands = finding.matches.some(
    ({ link }) => originKey(originOf(link)) === originKey(origin),
  );
  return !stands && !picked && !hasFailed && !isLinkedOn(scene, origin.place);
}

/** Closes the guesses for scenes that have been linked some other way since. */
export async function withdrawOvertaken(context: SourceContext<Settings>): Promise<void> {
  for await (const claims of claimPages(context, { source: 'identify', open: true }))
    await withdrawLinked(context, claims.filter(isUncertain));
}

async function withdrawLinked(context: SourceContext<Settings>, guesses: Claim[]): Promise<void> {
  const scenes = await context.stash.read(
    'scene',
    guesses.map(({ entityId }) => entityId),
  );
  await context.withdraw(
    guesses.filter(({ entityId, origin }) => {
      const scene = scenes.get(entityId);
      return !scene || isLinkedOn(scene, origin.place);
    }),
  );
}
