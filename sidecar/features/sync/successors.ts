import type { EditNote } from '../../model/statement.ts';
import type { LinkedKind } from '../../model/values.ts';
import type { Lookup, StashBox, Upstream } from '../../servers/stash-box/stash-box.ts';

/** What a deleted entry was merged into. `unknown` means that it was deleted without a merge. */
export type SuccessorLookup = Lookup & { note?: EditNote };

/** Far longer than any real chain of merges. It stops a chain that is a loop. */
const LONGEST_CHAIN = 20;

/** For each deleted entry, by id, the existing one at the end of its chain of merges. */
export async function findSuccessors(
  box: StashBox,
  kind: LinkedKind,
  deleted: readonly Upstream[],
): Promise<Map<string, SuccessorLookup>> {
  const found = new Map<string, SuccessorLookup>();
  let chains = deleted.map((last): { start: string; last: Upstream; note?: EditNote } => ({
    start: last.id,
    last,
  }));
  for (let depth = 0; chains.length > 0 && depth < LONGEST_CHAIN; depth += 1) {
    const merges = await box.merges(kind, [...new Set(chains.map(({ last }) => last.id))]);
    const nextOf = ({ id, mergedInto }: Upstream): string | undefined =>
      mergedInto ?? merges.get(id)?.into;
    const lookups = await box.find(
      kind,
      chains.flatMap(({ last }) => nextOf(last) ?? []),
      true,
    );
    chains = chains.flatMap(({ start, last, note = merges.get(last.id)?.note }) => {
      const lookup = lookups.get(nextOf(last) ?? '');
      if (lookup?.status === 'found' && lookup.upstream.deleted)
        return { start, last: lookup.upstream, note };
      if (lookup) found.set(start, { ...lookup, note });
      return [];
    });
  }
  return found;
}
