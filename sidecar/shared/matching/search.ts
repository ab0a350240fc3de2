// Looks up many videos on one Stash-Box, in stages. Each stage asks only about the videos that have
// no certain match yet.
import { RemoteError } from '../../lib/http/errors.ts';
import { yieldToOtherWork } from '../../lib/system/pause.ts';
import { uniqueBy, zip } from '../../model/collections.ts';
import { linkKey, sameEndpoint } from '../../model/compare.ts';
import type { Link } from '../../model/values.ts';
import {
  listReleases,
  readScenes,
  searchScenes,
  searchStudios,
  successorsOf,
  type SearchHit,
  type SearchHits,
} from '../../servers/stash-box/search.ts';
import type { StashBox } from '../../servers/stash-box/stash-box.ts';
import { decide, type Verdict } from './decide.ts';
import { isAboutScene, isFindable, type Clues, type Description } from './evidence.ts';
import { fingerprintsOf } from './hashes.ts';
import { isSameStudio, mayMean, profileOf, startOf } from './profile.ts';
import { has, isAgainst, type Reason } from './reasons.ts';
import { score, type FoundScene, type Scored } from './score.ts';
import { daysOf, firstTerms, idIn, widerTerms } from './terms.ts';

/** The search for one video on one Stash-Box. */
export class CandidateSearch {
  /** Set if a request failed, so that the match or a competing candidate may have been missed. */
  error?: RemoteError;
  private readonly found = new Map<string, FoundScene>();
  /** Scoring is slow, so the verdict is cached until the candidates or clues change. */
  private decided?: Verdict;

  constructor(
    public clues: Clues,
    private readonly endpoint: string,
    private readonly undatedStudios: readonly string[],
    private readonly rejected: readonly Link[] = [],
  ) {}

  add(answer: SearchHits): void {
    if (answer instanceof RemoteError) this.error ??= answer;
    else for (const scene of answer) this.put(scene);
  }

  /**
   * The sites in the clues that are only the start of a found studio's name, spelt as in that name.
   */
  siteStarts(): string[] {
    const names = [...this.found.values()].flatMap((scene) => profileOf(scene).studios.flat());
    return this.clues.descriptions.flatMap(({ site, isWholeSite }) =>
      site && !isWholeSite ? names.flatMap((name) => startOf(name, site) ?? []) : [],
    );
  }

  /** Marks the sites that are exactly one of these studios, so that they match no longer name. */
  knowStudios(names: string[]): void {
    const descriptions = this.clues.descriptions.map((each) =>
      names.some((name) => isSameStudio(each.site ?? '', name))
        ? { ...each, isWholeSite: true }
        : each,
    );
    this.clues = { ...this.clues, descriptions };
    this.decided = undefined;
  }

  deleted(): SearchHit[] {
    return [...this.found.values()].filter((scene) => scene.deleted);
  }

  absorb(deleted: SearchHit, successor: SearchHit): void {
    const absorbed = [...(this.found.get(successor.id)?.absorbed ?? []), deleted];
    this.found.delete(deleted.id);
    this.found.set(successor.id, { ...successor, absorbed: uniqueBy(absorbed, ({ id }) => id) });
    this.decided = undefined;
  }

  scored(): Scored[] {
    return [...this.found.values()]
      .filter((scene) => !scene.deleted)
      .map((scene) => score(this.clues, scene, this.endpoint, this.undatedStudios));
  }

  verdict(): Verdict {
    return (this.decided ??= this.decide());
  }

  private decide(): Verdict {
    const scored = this.scored();
    const rejected = this.rejected.map(linkKey);
    const allowed = scored.filter(({ link }) => !rejected.includes(linkKey(link)));
    const verdict = decide(allowed, this.clues);
    if (verdict.outcome !== 'none') return verdict;
    if (allowed.length < scored.length && decide(scored, this.clues).outcome !== 'none') {
      return { ...verdict, why: 'You rejected what was found.' };
    }
    return this.deleted().length > 0
      ? { ...verdict, why: 'What was found has been deleted from the Stash-Box.' }
      : verdict;
  }

  private put(scene: SearchHit): void {
    const known = this.found.get(scene.id);
    if (!known?.complete) this.found.set(scene.id, { ...known, ...scene });
    this.decided = undefined;
  }
}

/**
 * Whether the search can stop. If the video's name does not confirm the scene that its hash found,
 * it may describe another scene, which has to be searched for.
 */
function isFinished(search: CandidateSearch): boolean {
  const { outcome, matches } = search.verdict();
  if (outcome !== 'certain') return false;
  const reasons = matches[0]?.reasons ?? [];
  const fileReasons = reasons.filter((each) => !each.fromFields);
  if (has(fileReasons, 'similar-title') && has(fileReasons, 'lone-number')) return false;
  const findable = search.clues.descriptions.filter(isFindable);
  const [name, isStated] = [
    findable.find((each) => each.isName),
    findable.some((each) => !each.isName),
  ];
  const confirms = (some: Reason[]): boolean =>
    has(some, 'title', 'misspelt-title', 'cast', 'code');
  if (name) return confirms(fileReasons) && !(isAboutScene(name) && fileReasons.some(isAgainst));
  return !isStated || confirms(reasons) || !reasons.some(isAgainst);
}

type SearchStage = (box: StashBox, searches: CandidateSearch[]) => Promise<void>;

/**
 * Does not throw when the Stash-Box fails. It sets `error` on each search that is left unfinished.
 */
export async function searchCandidates(
  box: StashBox,
  searches: CandidateSearch[],
  signal?: AbortSignal,
): Promise<RemoteError | undefined> {
  let open = searches;
  let failure: RemoteError | undefined;
  const attempt = async (stage: SearchStage, some: CandidateSearch[]): Promise<void> => {
    signal?.throwIfAborted();
    try {
      if (!failure) await stage(box, some);
    } catch (error) {
      if (!(error instanceof RemoteError)) throw error;
      failure = error;
    }
    if (failure) for (const search of some) search.add(failure);
  };
  for (const stage of [byIdentity, byDescription, byFewerWords]) {
    await attempt(stage, open);
    await attempt(followMerges, open);
    if (stage !== byIdentity) await attempt(checkSites, open);
    open = await unfinishedAmong(open);
  }
  const withPartialMatches = searches.filter((search) => incomplete(search).length > 0);
  await attempt(completeMatches, withPartialMatches);
  return failure;
}

async function unfinishedAmong(searches: CandidateSearch[]): Promise<CandidateSearch[]> {
  const open: CandidateSearch[] = [];
  for (const search of searches) {
    await yieldToOtherWork();
    if (!search.error && !isFinished(search)) open.push(search);
  }
  return open;
}

const incomplete = (search: CandidateSearch): string[] =>
  search.error
    ? []
    : search.verdict().matches.flatMap(({ candidate }) => (candidate.complete ? [] : candidate.id));

/** Sends each distinct query once, and gives the answer to every search that asked it. */
async function ask<Question>(
  searches: CandidateSearch[],
  questionsOf: (search: CandidateSearch) => Question[],
  send: (questions: Question[]) => Promise<SearchHits[]>,
): Promise<void> {
  const keyOf = (question: Question): string => JSON.stringify(question);
  const asked = searches.map(questionsOf);
  const distinct = uniqueBy(asked.flat(), keyOf);
  const answers = new Map(zip(distinct.map(keyOf), await send(distinct)));
  for (const [search, questions] of zip(searches, asked)) {
    for (const question of questions) search.add(answers.get(keyOf(question)) ?? []);
  }
}

const byIdentity: SearchStage = async (box, searches) => {
  await ask(
    searches,
    ({ clues }) => [clues.files.flatMap(fingerprintsOf)].filter((group) => group.length > 0),
    async (groups) =>
      (await box.findByFingerprints(groups)).map((scenes) =>
        scenes.map((scene) => ({ ...scene, complete: true })),
      ),
  );
  await ask(
    searches,
    ({ clues }) =>
      clues.links.flatMap(({ endpoint, id }) =>
        sameEndpoint(endpoint, box.endpoint) ? (idIn(id) ?? []) : [],
      ),
    (ids) => readScenes(box, ids),
  );
};

const byDescription: SearchStage = async (box, searches) => {
  const descriptions = searches.flatMap(({ clues }) => clues.descriptions);
  const sites = [...new Set(descriptions.flatMap((each) => (daysOf(each)[0] && each.site) || []))];
  const families = new Map(zip(sites, await searchStudios(box, sites)));
  const studiosOf = ({ site = '' }: Description, fits: typeof mayMean): string[] =>
    (families.get(site) ?? [])
      .filter(({ names }) => names.some((name) => fits(site, name)))
      .flatMap(({ ids }) => ids);

  await ask(
    searches,
    ({ clues }) =>
      clues.descriptions.flatMap((description) => {
        const studios = studiosOf(description, mayMean);
        return studios.length > 0 ? daysOf(description).map((date) => ({ studios, date })) : [];
      }),
    (days) => listReleases(box, days),
  );
  // Only an exact studio name counts: a prefix may fit more studios than the search returned.
  const isListed = (description: Description): boolean =>
    daysOf(description).length > 0 && studiosOf(description, isSameStudio).length > 0;
  await ask(
    searches,
    ({ clues }) => [
      ...clues.urls,
      ...clues.descriptions.flatMap((each) => firstTerms(each, isListed(each))),
    ],
    (terms) => searchScenes(box, terms),
  );
};

const byFewerWords: SearchStage = (box, searches) =>
  ask(
    searches,
    ({ clues }) => clues.descriptions.flatMap(widerTerms),
    (terms) => searchScenes(box, terms),
  );

/** `RedKite` is not short for `Red Kite VR` where there is a studio `Red Kite`. */
const checkSites: SearchStage = async (box, searches) => {
  const starts = new Set(searches.flatMap((search) => search.siteStarts()));
  const names = (await searchStudios(box, [...starts])).flat().flatMap((family) => family.names);
  for (const search of searches) if (search.siteStarts().length > 0) search.knowStudios(names);
};

const completeMatches: SearchStage = (box, searches) =>
  ask(searches, incomplete, (ids) => readScenes(box, ids));

export const followMerges: SearchStage = async (box, searches) => {
  const ids = searches.flatMap((search) => search.deleted().map(({ id }) => id));
  const successors = await successorsOf(box, [...new Set(ids)]);
  for (const search of searches) {
    for (const deleted of search.deleted()) {
      const successor = successors.get(deleted.id);
      if (successor) search.absorb(deleted, successor);
    }
  }
};
