// The entry point for matching. It knows videos and Stash-Boxes, and nothing of Stash or proposals.
import { RemoteError } from '../../lib/http/errors.ts';
import { zip } from '../../model/collections.ts';
import { linkKey, sameEndpoint } from '../../model/compare.ts';
import { InputError, NotFoundError } from '../../model/errors.ts';
import type { Link } from '../../model/values.ts';
import { readScenes, searchScenes } from '../../servers/stash-box/search.ts';
import type { StashBox } from '../../servers/stash-box/stash-box.ts';
import type { Verdict } from './decide.ts';
import { ClueReader, type Clues, type Evidence, type NameSettings } from './evidence.ts';
import type { Scored } from './score.ts';
import { followMerges, searchCandidates, CandidateSearch } from './search.ts';
import type { IdentifySettings } from './settings.ts';
import { idIn, typedTerms } from './terms.ts';

export interface Failure {
  box: StashBox;
  error: RemoteError;
}

/** The result for one video, from all Stash-Boxes together. */
export interface IdentifyResult extends Omit<Verdict, 'outcome'> {
  /** `failed`: nothing was found, but not every Stash-Box answered. */
  outcome: Verdict['outcome'] | 'failed';
  failures: Failure[];
}

type IdentifierSettings = NameSettings & Pick<IdentifySettings, 'undated_studios'>;

export class Identifier {
  private readonly reader: ClueReader;
  /**
   * Stash-Boxes that are down. They are not asked again, as each try would wait for another
   * time-out.
   */
  private readonly down = new Map<StashBox, RemoteError>();

  /** The Stash-Boxes are asked in order, until one has a certain match. */
  constructor(
    private readonly boxes: readonly StashBox[],
    private readonly settings: IdentifierSettings,
  ) {
    this.reader = new ClueReader(settings);
  }

  read(evidence: Evidence): Clues {
    return this.reader.read(evidence);
  }

  /** Pass many videos at once: they are looked up in shared requests. */
  async identify(videos: readonly Evidence[], signal?: AbortSignal): Promise<IdentifyResult[]> {
    const cases = videos.map((evidence) => ({
      evidence,
      verdicts: [] as Verdict[],
      failures: [] as Failure[],
    }));
    for (const box of this.boxes) {
      const open = cases.filter(
        ({ evidence: { linkedOn = [] }, verdicts }) =>
          !verdicts.some(isCertain) && !linkedOn.some((each) => sameEndpoint(each, box.endpoint)),
      );
      const searches = open.map(({ evidence }) => this.open(evidence, box));
      const outage = this.down.get(box);
      const failure = outage ?? (await searchCandidates(box, searches, signal));
      if (failure && failure.code !== 'refused') this.down.set(box, failure);
      for (const [{ verdicts, failures }, search] of zip(open, searches)) {
        const error = outage ?? search.error;
        if (error) failures.push({ box, error });
        else verdicts.push(search.verdict());
      }
    }
    return cases.map(({ verdicts, failures }) => combineVerdicts(verdicts, failures));
  }

  /**
   * Searches one Stash-Box by words, a URL or an id. The results are scored for the video, best
   * first.
   */
  async search(box: StashBox, evidence: Evidence, query: string): Promise<Scored[]> {
    const search = this.open(evidence, box);
    const results = await searchScenes(box, typedTerms(query));
    const ids = results.flatMap((found) => {
      if (found instanceof RemoteError) throw found;
      return found.map(({ id }) => id);
    });
    const distinct = [...new Set([idIn(query) ?? [], ids].flat())];
    for (const found of await readScenes(box, distinct)) search.add(found);
    if (search.error) throw search.error;
    await followMerges(box, [search]);
    return search.scored().sort(byScore);
  }

  /** Reads and scores the scene that the user picked. */
  async lookUp(evidence: Evidence, link: Link): Promise<Scored> {
    const box = this.boxes.find(({ endpoint }) => sameEndpoint(endpoint, link.endpoint));
    if (!box)
      throw new InputError(
        `${link.endpoint} is not among the Stash-Boxes that are used for identifying.`,
      );
    const found = await this.search(box, evidence, link.id);
    const scored = found.find((each) => linkKey(each.link) === linkKey(link));
    if (!scored) throw new NotFoundError(`${box.name} has no scene ${link.id}. Search again.`);
    return scored;
  }

  private open(evidence: Evidence, { endpoint }: StashBox): CandidateSearch {
    const { undated_studios: undated } = this.settings;
    return new CandidateSearch(this.read(evidence), endpoint, undated, evidence.rejected);
  }
}

const isCertain = ({ outcome }: Verdict): boolean => outcome === 'certain';

const byScore = (a: Scored, b: Scored): number => b.score - a.score;

function combineVerdicts(verdicts: Verdict[], failures: Failure[]): IdentifyResult {
  const certain = verdicts.find(isCertain);
  if (certain) return { ...certain, failures };
  const matches = verdicts.flatMap((verdict) => verdict.matches).sort(byScore);
  const best = verdicts.find((verdict) => matches[0] && verdict.matches.includes(matches[0]));
  if (best) return { ...best, matches, failures };
  if (failures.length > 0) {
    const why = failures.map(({ error }) => error.message).join(' ');
    return { outcome: 'failed', why, matches, failures };
  }
  const why = verdicts[0]?.why ?? 'There is no Stash-Box to ask.';
  return { outcome: 'none', why, matches, failures };
}
