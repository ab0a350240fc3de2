import type { EditNote } from '../../model/statement.ts';
import type { LinkedKind } from '../../model/values.ts';
import type { Lookup, StashBox, Upstream } from '../../servers/stash-box/stash-box.ts';

/** Where a deleted entity went. `unknown` means nowhere: it was plainly deleted. */
export type Succession = Lookup & { note?: EditNote };

/** Far longer than any real chain of merges, and an end to one that goes round. */
const LONGEST_CHAIN = 20;

/** For each deleted entity, by id, the living one at the end of its chain of merges. */
export async function findSuccessors(
  box: StashBox,
  kind: LinkedKind,
  deleted: readonly Upstream[],
): Promise<Map<string, Succession>> {
  const found = new Map<string, Succession>();
  let trails = deleted.map((last): { start: string; last: Upstream; note?: EditNote } => ({
    start: last.id,
    last,
  }));
  for (let hop = 0; trails.length > 0 && hop < LONGEST_CHAIN; hop += 1) {
    const merges = await box.merges(kind, [...new Set(trails.map(({ last }) => last.id))]);
    const nextOf = ({ id, mergedInto }: Upstream): string | undefined =>
      mergedInto ?? merges.get(id)?.into;
    const lookups = await box.find(
      kind,
      trails.flatMap(({ last }) => nextOf(last) ?? []),
      true,
    );
    trails = trails.flatMap(({ start, last, note = merges.get(last.id)?.note }) => {
      const lookup = lookups.get(nextOf(last) ?? '');
      if (lookup?.status === 'found' && lookup.upstream.deleted)
        return { start, last: lookup.upstream, note };
      if (lookup) found.set(start, { ...lookup, note });
      return [];
    });
  }
  return found;
}
