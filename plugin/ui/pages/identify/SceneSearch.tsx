import { useState, type ReactElement } from 'react';
import type { SceneView } from '../../../../sidecar/features/identify/views.ts';
import { codeOf } from '../../../../sidecar/model/errors.ts';
import type { SearchResult } from '../../../../sidecar/shared/matching/views.ts';
import {
  api,
  isWebAddress,
  Problems,
  Select,
  useAction,
  useApi,
  type Output,
} from '../../kit/index.ts';
import { keyOf } from './Candidate.tsx';
import { Candidates } from './Candidates.tsx';
import { NOTHING_FOUND, SearchBox } from './SearchBox.tsx';

type Scraper = Output<'GET /scrapers'>['items'][number];

const sceneAbility = (scraper: Scraper): Scraper['abilities'][number] | undefined =>
  scraper.abilities.find(({ kind }) => kind === 'scene');

/** One box for words, an id or a URL. A URL that a scraper reads goes to that scraper too. */
export function SceneSearch({ scene }: { scene: SceneView }): ReactElement {
  const [place, setPlace] = useState('');
  const scrapers = useApi('GET /scrapers', {}, { staleTime: 60_000 }).data?.items ?? [];
  const searchers = scrapers.filter((each) => sceneAbility(each)?.methods.includes('name'));

  const search = useAction(async (query: string): Promise<SearchResult & { offered: number }> => {
    const { id } = scene;
    const isUrl = isWebAddress(query);
    const isReadable =
      isUrl &&
      scrapers.some((each) => sceneAbility(each)?.urls.some((part) => query.includes(part)));
    const question = isReadable
      ? { url: query }
      : place && !isUrl
        ? { scraper: place, name: query }
        : undefined;
    const [scraped, found] = await Promise.all([
      question && api('POST /scrapers/proposals', { kind: 'scene', id, ...question }),
      question?.scraper
        ? undefined
        : api('POST /identify/scenes/:id/search', { id, query }).catch((error: unknown) => {
            if (!isReadable || codeOf(error) !== 'no-endpoint') throw error;
            return undefined;
          }),
    ]);
    return {
      offered: scraped?.items.length ?? 0,
      candidates: found?.candidates ?? [],
      problems: [
        ...(scraped?.problems.map(({ subject, ...problem }) => problem) ?? []),
        ...(found?.problems ?? []),
      ],
    };
  });

  const shown = new Set(scene.candidates.map(keyOf));
  const { candidates = [], problems = [], offered = 0 } = search.data ?? {};
  const others = candidates.filter((candidate) => !shown.has(keyOf(candidate)));
  return (
    <>
      <SearchBox busy={search.isPending} onSearch={search.mutate}>
        {searchers.length > 0 && (
          <Select
            hideLabel
            label="Where to search"
            value={place}
            onChange={setPlace}
            options={[
              { value: '', label: 'Stash-Boxes' },
              ...searchers.map(({ id, name }) => ({ value: id, label: name })),
            ]}
          />
        )}
      </SearchBox>
      <Problems problems={problems} />
      {search.data && others.length === 0 && problems.length === 0 && (
        <div role="status" className="text-muted">
          {candidates.length + offered > 0
            ? 'The results are already in the list of candidates above.'
            : NOTHING_FOUND}
        </div>
      )}
      <Candidates label="Search results" scene={scene} candidates={others} />
    </>
  );
}
