// Reads claims in pages, since there may be one for every scene in the library.
import { yieldToOtherWork } from '../lib/system/pause.ts';
import { chunks } from '../model/collections.ts';
import type { Claim } from '../model/statement.ts';
import type { ClaimQuery } from '../store/claims.ts';
import type { SourceContext } from './source.ts';

const PAGE_SIZE = 500;

export async function* claimPages(
  context: SourceContext,
  query: ClaimQuery,
): AsyncGenerator<Claim[]> {
  const all = context.index.heads(query).map(({ id }) => id);
  for (const ids of chunks(all, PAGE_SIZE)) {
    await yieldToOtherWork();
    yield context.claims({ ids });
  }
}

/**
 * Closes a source's proposals for scenes that were deleted. A source that only visits the existing
 * scenes would never notice those.
 */
export async function closeForDeletedScenes(context: SourceContext, source: string): Promise<void> {
  const heads = context.index.heads({ kind: 'scene', source, open: true });
  const missing = new Set(heads.map(({ entityId }) => entityId));
  if (missing.size === 0) return;
  for await (const page of context.stash.scenePaths())
    for (const { id } of page) missing.delete(id);
  await context.recheck({ kind: 'scene', source, entityIds: [...missing] });
}
