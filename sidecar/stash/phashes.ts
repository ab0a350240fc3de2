import { GeneratePhashesDocument } from './generated.ts';
import type { Stash } from './stash.ts';

/** Has Stash make the phashes that these scenes lack. Gives the id of its job, if there is one. */
export async function generatePhashes(stash: Stash, ids: string[]): Promise<string | null> {
  // Without ids, Stash would take its whole library.
  if (ids.length === 0) return null;
  return (await stash.graphql.request(GeneratePhashesDocument, { ids })).result;
}
