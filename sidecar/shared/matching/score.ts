// A score is a list of named reasons, for and against. What to make of it is left to `decide.ts`.
import { uniqueBy } from '../../model/collections.ts';
import { linkKey, urlKey } from '../../model/compare.ts';
import { textsOf } from '../../model/items.ts';
import type { Link } from '../../model/values.ts';
import type { SearchHit } from '../../servers/stash-box/search.ts';
import { compareDescription } from './descriptions.ts';
import type { Clues } from './evidence.ts';
import { compareFile } from './hashes.ts';
import { isSameStudio, profileOf, type Profile } from './profile.ts';
import { has, isAgainst, reason, type Reason } from './reasons.ts';

export interface FoundScene extends SearchHit {
  /** Deleted scenes that were merged into it. Their fingerprints and URLs count as its own. */
  absorbed?: SearchHit[];
}

export interface Scored {
  link: Link;
  candidate: FoundScene;
  /** The strongest first. */
  reasons: Reason[];
  score: number;
}

const total = (reasons: Reason[]): number => reasons.reduce((sum, { weight }) => sum + weight, 0);

export function score(
  clues: Clues,
  candidate: FoundScene,
  endpoint: string,
  undatedStudios: readonly string[],
): Scored {
  const profile = profileOf(candidate);
  const isUndated = profile.studios
    .flat()
    .some((name) => undatedStudios.some((listed) => isSameStudio(listed, name)));
  const fingerprints = [candidate, ...(candidate.absorbed ?? [])].flatMap(
    (each) => each.fingerprints,
  );
  const [ofBestFile = []] = clues.files
    .map((file) => compareFile(file, { ...candidate, fingerprints }))
    .sort((a, b) => total(b) - total(a));
  const described = clues.descriptions.flatMap((description) =>
    compareDescription(description, profile, isUndated).map((each) => ({
      ...each,
      fromFields: !description.isName,
    })),
  );
  const all = [
    ...ofBestFile,
    ...compareAddresses(clues, candidate, endpoint),
    ...described,
    ...(has(described, 'other-studio') ? [] : compareFolders(clues.folders, profile)),
  ];
  // A reason that several descriptions give counts only once.
  const reasons = uniqueBy(all, (each) => (isAgainst(each) ? each.text : each.signal));
  reasons.sort((a, b) => b.weight - a.weight);
  return { link: { endpoint, id: candidate.id }, candidate, reasons, score: total(reasons) };
}

const pageKey = (url: string): string =>
  urlKey(url)
    .toLowerCase()
    .replace(/^https?:\/\/(www\.)?/, '');

function compareAddresses(
  { urls, links }: Clues,
  candidate: FoundScene,
  endpoint: string,
): Reason[] {
  const scenes = [candidate, ...(candidate.absorbed ?? [])];
  const keys = scenes.map(({ id }) => linkKey({ endpoint, id }));
  const pages = scenes.flatMap(({ fields }) => textsOf(fields.urls)).map(pageKey);
  const url = urls.find((each) => pages.includes(pageKey(each)));
  return [
    links.some((link) => keys.includes(linkKey(link))) &&
      reason('id', 'its Stash ID is the one given for this video'),
    url !== undefined && reason('url', `it has the URL ${url}`),
    scenes.length > 1 && reason('successor', 'the scene that was found has been merged into it'),
  ].filter((each) => each !== false);
}

function compareFolders(folders: string[], { studios }: Profile): Reason[] {
  const folder = folders.find((each) => studios.flat().some((name) => isSameStudio(each, name)));
  return folder ? [reason('studio', `the file is in the studio's folder, ${folder}`)] : [];
}
