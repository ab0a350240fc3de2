import type { SourceContext } from '../../core/source.ts';
import { groupBy } from '../../model/collections.ts';
import { union } from '../../model/compare.ts';
import { ALIASES } from '../../model/fields.ts';
import type { Statement } from '../../model/statement.ts';
import type { Ref } from '../../model/values.ts';

/**
 * Proposes the names that performers are credited with in scenes as their aliases. These have a
 * separate origin, because the performer's own page does not list them.
 */
export function aliasStatements(
  context: SourceContext,
  place: string,
  credits: readonly Ref[],
): Statement[] {
  if (credits.length === 0) return [];
  const { index } = context;
  const byId = groupBy(credits, (ref) => ref.link?.id);
  return index
    .heads({ kind: 'performer', type: 'link', place })
    .flatMap(({ entityId, originId }): Statement[] => {
      const { id } = index.successorOf({ endpoint: place, id: originId });
      const names = byId.get(id)?.flatMap((ref) => ref.creditedAs ?? []);
      if (!names) return [];
      const earlier = context
        .claims({ kind: 'performer', entityIds: [entityId], type: 'credit', place })
        .find((claim) => claim.origin.id === id);
      const aliases = union(ALIASES, earlier?.stated.aliases, names);
      return [
        {
          kind: 'performer',
          entityId,
          origin: { type: 'credit', place, id },
          trust: 'suggestion',
          fields: { aliases },
        },
      ];
    });
}
