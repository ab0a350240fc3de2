// Candidates as a person sees them, for a scene of the library or a file of the watch folder alike.
import { RemoteError } from '../../lib/http/errors.ts';
import { sameEndpoint } from '../../model/compare.ts';
import { describe, isPicture, itemsOf, textOf } from '../../model/items.ts';
import type { Problem } from '../../model/run.ts';
import { originOf, type Match, type Origin } from '../../model/statement.ts';
import type { Fields } from '../../model/values.ts';
import type { StashBox } from '../../servers/stash-box/stash-box.ts';
import type { Failure, IdentifyResult } from './identifier.ts';
import { matchOf } from './scenes.ts';
import type { Scored } from './score.ts';
import type { CandidateView, SearchResult } from './views.ts';

export function candidateView(
  boxes: readonly StashBox[],
  origin: Origin,
  fields: Fields,
  match: Match,
): CandidateView {
  const box = boxes.find(({ endpoint }) => sameEndpoint(endpoint, origin.place));
  const page = box?.endpoint.replace(/\/(graphql)?(\?.*)?$/, `/scenes/${origin.id}`);
  const cover = isPicture(fields.cover) ? fields.cover.url : '';
  return {
    origin,
    place: box?.name ?? origin.place,
    page: origin.type === 'scraper' ? origin.id || undefined : page,
    title: textOf(fields.title),
    date: textOf(fields.date),
    code: textOf(fields.code),
    studio: describe(fields.studio),
    performers: itemsOf(fields.performers).map(describe),
    cover: /^(https?|stored):/i.test(cover) ? cover : undefined,
    match,
  };
}

export const viewsOf = (
  boxes: readonly StashBox[],
  { outcome, matches }: Pick<IdentifyResult, 'outcome' | 'matches'>,
): CandidateView[] =>
  matches.map((scored) => {
    const match = matchOf(scored, outcome === 'certain');
    return candidateView(boxes, originOf(scored.link), scored.candidate.fields, match);
  });

export const bestFirst = (a: CandidateView, b: CandidateView): number =>
  (b.match.score ?? 0) - (a.match.score ?? 0);

export const problemOf = ({ box, error }: Failure): Problem => ({
  severity: 'error',
  subject: box.name,
  message: error.message,
});

/** If one Stash-Box fails, the results of the others are still returned. */
export async function searchEach(
  boxes: readonly StashBox[],
  search: (box: StashBox) => Promise<Scored[]>,
): Promise<SearchResult> {
  const matches: Scored[] = [];
  const problems: Problem[] = [];
  for (const box of boxes) {
    try {
      matches.push(...(await search(box)));
    } catch (error) {
      if (!(error instanceof RemoteError)) throw error;
      problems.push(problemOf({ box, error }));
    }
  }
  return { candidates: viewsOf(boxes, { outcome: 'likely', matches }).sort(bestFirst), problems };
}
