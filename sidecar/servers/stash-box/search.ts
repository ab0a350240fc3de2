// Finding scenes by anything but their fingerprints. Every look-up is batched by alias.
import type { Answer } from '../../lib/http/client.ts';
import { isRemoteError, type RemoteError } from '../../lib/http/errors.ts';
import { isPresent, zip } from '../../model/collections.ts';
import * as gql from './generated.ts';
import { draftsOf, fieldsOf, withoutDeleted } from './records.ts';
import type { Candidate, StashBox } from './stash-box.ts';

/** A scene that a search turned up. Unless it is `complete`, it has only what scoring needs. */
export interface SearchHit extends Candidate {
  complete: boolean;
}

/** What one look-up found, or why it failed. */
export type SearchHits = SearchHit[] | RemoteError;

export interface StudioFamily {
  names: string[];
  /** The studio's id, and those of the studios below it. */
  ids: string[];
}

/** A search costs a server far more than a read by id. */
const SEARCHES_PER_REQUEST = 40;

/** Each term is words, a whole URL or an id. */
export async function searchScenes(box: StashBox, terms: string[]): Promise<SearchHits[]> {
  const variables = terms.map((term) => ({ term }));
  const answers = await box.batcher.each(gql.SearchScenesDocument, variables, SEARCHES_PER_REQUEST);
  return answers.map((answer) => resultsIn(box, answer, (data) => data.result));
}

/** What some studios released on a day. */
export async function listReleases(
  box: StashBox,
  days: { studios: string[]; date: string }[],
): Promise<SearchHits[]> {
  const answers = await box.batcher.each(gql.ListReleasesDocument, days, SEARCHES_PER_REQUEST);
  return answers.map((answer) => resultsIn(box, answer, (data) => data.result.scenes));
}

/** Studios with a name like each term. Not every endpoint can search for them; then there are none. */
export async function searchStudios(box: StashBox, terms: string[]): Promise<StudioFamily[][]> {
  const variables = terms.map((term) => ({ term }));
  try {
    const answers = await box.batcher.each(gql.SearchStudiosDocument, variables);
    return answers.map(({ data, error }) => (error ? [] : data.result.map(toFamily)));
  } catch (error) {
    if (!isRemoteError(error, 'refused')) throw error;
    return terms.map(() => []);
  }
}

/** Each scene in full, deleted or not; nothing for an id that the endpoint does not know. */
export async function readScenes(box: StashBox, ids: string[]): Promise<SearchHits[]> {
  const variables = ids.map((id) => ({ id }));
  const answers = await box.batcher.each(gql.FindCandidateDocument, variables);
  return answers.map(({ data, error }) => {
    if (error) return error;
    return data.result ? [{ ...box.toCandidate(data.result), complete: true }] : [];
  });
}

/** The scene that each deleted one was merged into, following any later merges too. */
export async function successorsOf(box: StashBox, ids: string[]): Promise<Map<string, SearchHit>> {
  const successors = new Map<string, SearchHit>();
  const seen = new Set<string>();
  for (let chains = ids.map((id) => ({ from: id, at: id })); chains.length > 0;) {
    const merges = await box.merges('scene', [...new Set(chains.map(({ at }) => at))]);
    const steps = chains.flatMap(({ from, at }) => {
      const into = merges.get(at)?.into;
      if (!into || seen.has(from + into)) return [];
      seen.add(from + into);
      return [{ from, at: into }];
    });
    const targets = steps.map(({ at }) => at);
    chains = [];
    for (const [step, found] of zip(steps, await readScenes(box, targets))) {
      if (!Array.isArray(found)) throw found;
      if (found[0]?.deleted) chains.push(step);
      else if (found[0]) successors.set(step.from, found[0]);
    }
  }
  return successors;
}

function resultsIn<Data>(
  { endpoint }: StashBox,
  answer: Answer<Data>,
  scenesOf: (data: Data) => (gql.SightingFragment | null)[],
): SearchHits {
  if (answer.error) return answer.error;
  return scenesOf(answer.data)
    .filter(isPresent)
    .map((scene) => ({
      id: scene.id,
      deleted: scene.deleted,
      duration: scene.duration ?? undefined,
      fingerprints: scene.fingerprints,
      fields: fieldsOf('scene', withoutDeleted(scene), endpoint),
      drafts: draftsOf(scene, endpoint),
      complete: false,
    }));
}

function toFamily(studio: gql.SearchStudiosQuery['result'][number]): StudioFamily {
  const below = studio.child_studios.flatMap((child) => [child, ...child.child_studios]);
  return { names: [studio.name, ...studio.aliases], ids: [studio, ...below].map(({ id }) => id) };
}
