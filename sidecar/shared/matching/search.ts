// Looks many videos up on one endpoint, in rounds: each round asks only about those still open.
import { RemoteError } from '../../lib/http/errors.ts';
import { giveWay } from '../../lib/system/pause.ts';
import { uniqueBy, zip } from '../../model/collections.ts';
import { linkKey, sameEndpoint } from '../../model/compare.ts';
import type { Link } from '../../model/values.ts';
import {
  listReleases,
  readScenes,
  searchScenes,
  searchStudios,
  successorsOf,
  type Sighting,
  type Sightings,
} from '../../servers/stash-box/search.ts';
import type { StashBox } from '../../servers/stash-box/stash-box.ts';
import { decide, type Verdict } from './decide.ts';
import { isAboutScene, isFindable, type Clues, type Description } from './evidence.ts';
import { fingerprintsOf } from './hashes.ts';
import { isSameStudio, mayMean, profileOf, startOf } from './profile.ts';
import { has, isAgainst, type Reason } from './reasons.ts';
import { score, type Contender, type Scored } from './score.ts';
import { daysOf, firstTerms, idIn, widerTerms } from './terms.ts';

/** One video's look-up on one endpoint. */
export class CandidateSearch {
  /** A look-up failed, so that its match or a rival may have been missed. */
  error?: RemoteError;
  private readonly found = new Map<string, Contender>();
  /** Scoring is slow, so the verdict is kept until there is news. */
  private decided?: Verdict;

  constructor(
    public clues: Clues,
    private readonly endpoint: string,
    private readonly undatedStudios: readonly string[],
    private readonly rejected: readonly Link[] = [],
  ) {}

  add(answer: Sightings): void {
    if (answer instanceof RemoteError) this.error ??= answer;
    else for (const scene of answer) this.put(scene);
  }

  /** Its sites that are only the start of a found studio's name, spelt as that name is. */
  siteStarts(): string[] {
    const names = [...this.found.values()].flatMap((scene) => profileOf(scene).studios.flat());
    return this.clues.descriptions.flatMap(({ site, isWholeSite }) =>
      site && !isWholeSite ? names.flatMap((name) => startOf(name, site) ?? []) : [],
    );
  }

  /** A site that is one of these studios means no other. */
  knowStudios(names: string[]): void {
    const descriptions = this.clues.descriptions.map((each) =>
      names.some((name) => isSameStudio(each.site ?? '', name))
        ? { ...each, isWholeSite: true }
        : each,
    );
    this.clues = { ...this.clues, descriptions };
    this.decided = undefined;
  }

  deleted(): Sighting[] {
    return [...this.found.values()].filter((scene) => scene.deleted);
  }

  absorb(deleted: Sighting, successor: Sighting): void {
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
      ? { ...verdict, why: 'What was found has been deleted from the endpoint.' }
      : verdict;
  }

  private put(scene: Sighting): void {
    const known = this.found.get(scene.id);
    if (!known?.complete) this.found.set(scene.id, { ...known, ...scene });
    this.decided = undefined;
  }
}

/** Words that do not bear a hash's scene out may be those of a rival, which has to be looked for. */
function isSettled(inquiry: CandidateSearch): boolean {
  const { outcome, matches } = inquiry.verdict();
  if (outcome !== 'certain') return false;
  const reasons = matches[0]?.reasons ?? [];
  const ofFile = reasons.filter((each) => !each.fromFields);
  if (has(ofFile, 'similar-title') && has(ofFile, 'lone-number')) return false;
  const findable = inquiry.clues.descriptions.filter(isFindable);
  const [name, isStated] = [
    findable.find((each) => each.isName),
    findable.some((each) => !each.isName),
  ];
  const bearsOut = (some: Reason[]): boolean =>
    has(some, 'title', 'misspelt-title', 'cast', 'code');
  if (name) return bearsOut(ofFile) && !(isAboutScene(name) && ofFile.some(isAgainst));
  return !isStated || bearsOut(reasons) || !reasons.some(isAgainst);
}

type Round = (box: StashBox, inquiries: CandidateSearch[]) => Promise<void>;

/** Never throws for the endpoint's sake: an inquiry that a failure leaves open has its `error`. */
export async function searchCandidates(
  box: StashBox,
  inquiries: CandidateSearch[],
  signal?: AbortSignal,
): Promise<RemoteError | undefined> {
  let open = inquiries;
  let failure: RemoteError | undefined;
  const attempt = async (round: Round, some: CandidateSearch[]): Promise<void> => {
    signal?.throwIfAborted();
    try {
      if (!failure) await round(box, some);
    } catch (error) {
      if (!(error instanceof RemoteError)) throw error;
      failure = error;
    }
    if (failure) for (const inquiry of some) inquiry.add(failure);
  };
  for (const round of [byIdentity, byDescription, byFewerWords]) {
    await attempt(round, open);
    await attempt(followMerges, open);
    if (round !== byIdentity) await attempt(checkSites, open);
    open = await unsettledAmong(open);
  }
  const sighted = inquiries.filter((inquiry) => incomplete(inquiry).length > 0);
  await attempt(completeMatches, sighted);
  return failure;
}

async function unsettledAmong(inquiries: CandidateSearch[]): Promise<CandidateSearch[]> {
  const open: CandidateSearch[] = [];
  for (const inquiry of inquiries) {
    await giveWay();
    if (!inquiry.error && !isSettled(inquiry)) open.push(inquiry);
  }
  return open;
}

const incomplete = (inquiry: CandidateSearch): string[] =>
  inquiry.error
    ? []
    : inquiry
        .verdict()
        .matches.flatMap(({ candidate }) => (candidate.complete ? [] : candidate.id));

/** Puts each distinct question once, and gives the answer to every inquiry that has it. */
async function ask<Question>(
  inquiries: CandidateSearch[],
  questionsOf: (inquiry: CandidateSearch) => Question[],
  send: (questions: Question[]) => Promise<Sightings[]>,
): Promise<void> {
  const keyOf = (question: Question): string => JSON.stringify(question);
  const asked = inquiries.map(questionsOf);
  const distinct = uniqueBy(asked.flat(), keyOf);
  const answers = new Map(zip(distinct.map(keyOf), await send(distinct)));
  for (const [inquiry, questions] of zip(inquiries, asked)) {
    for (const question of questions) inquiry.add(answers.get(keyOf(question)) ?? []);
  }
}

const byIdentity: Round = async (box, inquiries) => {
  await ask(
    inquiries,
    ({ clues }) => [clues.files.flatMap(fingerprintsOf)].filter((group) => group.length > 0),
    async (groups) =>
      (await box.findByFingerprints(groups)).map((scenes) =>
        scenes.map((scene) => ({ ...scene, complete: true })),
      ),
  );
  await ask(
    inquiries,
    ({ clues }) =>
      clues.links.flatMap(({ endpoint, id }) =>
        sameEndpoint(endpoint, box.endpoint) ? (idIn(id) ?? []) : [],
      ),
    (ids) => readScenes(box, ids),
  );
};

const byDescription: Round = async (box, inquiries) => {
  const descriptions = inquiries.flatMap(({ clues }) => clues.descriptions);
  const sites = [...new Set(descriptions.flatMap((each) => (daysOf(each)[0] && each.site) || []))];
  const families = new Map(zip(sites, await searchStudios(box, sites)));
  const studiosOf = ({ site = '' }: Description, fits: typeof mayMean): string[] =>
    (families.get(site) ?? [])
      .filter(({ names }) => names.some((name) => fits(site, name)))
      .flatMap(({ ids }) => ids);

  await ask(
    inquiries,
    ({ clues }) =>
      clues.descriptions.flatMap((description) => {
        const studios = studiosOf(description, mayMean);
        return studios.length > 0 ? daysOf(description).map((date) => ({ studios, date })) : [];
      }),
    (days) => listReleases(box, days),
  );
  // The start of a name may mean more studios than the search for it found.
  const isListed = (description: Description): boolean =>
    daysOf(description).length > 0 && studiosOf(description, isSameStudio).length > 0;
  await ask(
    inquiries,
    ({ clues }) => [
      ...clues.urls,
      ...clues.descriptions.flatMap((each) => firstTerms(each, isListed(each))),
    ],
    (terms) => searchScenes(box, terms),
  );
};

const byFewerWords: Round = (box, inquiries) =>
  ask(
    inquiries,
    ({ clues }) => clues.descriptions.flatMap(widerTerms),
    (terms) => searchScenes(box, terms),
  );

/** `RedKite` is not short for `Red Kite VR` where there is a studio `Red Kite`. */
const checkSites: Round = async (box, inquiries) => {
  const starts = new Set(inquiries.flatMap((inquiry) => inquiry.siteStarts()));
  const names = (await searchStudios(box, [...starts])).flat().flatMap((family) => family.names);
  for (const inquiry of inquiries) if (inquiry.siteStarts().length > 0) inquiry.knowStudios(names);
};

const completeMatches: Round = (box, inquiries) =>
  ask(inquiries, incomplete, (ids) => readScenes(box, ids));

export const followMerges: Round = async (box, inquiries) => {
  const ids = inquiries.flatMap((inquiry) => inquiry.deleted().map(({ id }) => id));
  const successors = await successorsOf(box, [...new Set(ids)]);
  for (const inquiry of inquiries) {
    for (const deleted of inquiry.deleted()) {
      const successor = successors.get(deleted.id);
      if (successor) inquiry.absorb(deleted, successor);
    }
  }
};
