import { GeneratePhashesDocument } from './generated.ts';
import { queueJobs } from './jobs.ts';
import type { Stash } from './stash.ts';

/** Has Stash make the phashes that these scenes lack. Gives the id of the job that ends last. */
export async function generatePhashes(stash: Stash, sceneIds: string[]): Promise<string | null> {
  const jobs = await queueJobs(stash.graphql, GeneratePhashesDocument, sceneIds, (ids) => ({
    ids,
  }));
  return jobs.at(-1) ?? null;
}
