// Turns scores into a verdict. Certainty takes particular reasons: no sum of weak ones gives it.
import type { Clues } from './evidence.ts';
import { isBlank } from './hashes.ts';
import { has, isAgainst, type Reason, type Signal } from './reasons.ts';
import type { Scored } from './score.ts';

export interface Verdict {
  outcome: 'certain' | 'likely' | 'none';
  why: string;
  /** The one certain match, or the likely ones, best first. */
  matches: Scored[];
}

/** In seconds. Trailers and clips share their opening cards, and so their phashes. */
const SHORT = 150;
const LIKELY_SCORE = 25;
const MOST_MATCHES = 5;

const HASH: Signal[] = ['oshash', 'phash'];
const ANY_HASH: Signal[] = [...HASH, 'near-phash', 'disputed-hash'];
const TITLE: Signal[] = ['title', 'misspelt-title'];
const DATE: Signal[] = ['date', 'adjacent-date'];
const CAST: Signal[] = ['cast', 'first-names', 'part-of-cast'];

/** The ways to be certain without a hash. Each needs one signal from every one of its lists. */
const BY_DESCRIPTION: Signal[][][] = [
  [['studio'], DATE, ['title', 'cast']],
  [['studio'], ['date'], ['misspelt-title', 'first-names'], ['duration']],
  [['studio'], ['undated'], ['title']],
  [['studio'], ['undated'], ['cast'], ['duration']],
  [['studio'], ['title'], ['cast'], ['duration']],
  [DATE, ['title'], ['cast']],
  [['code'], ['studio', ...DATE, ...TITLE, 'cast', 'duration']],
  [['url'], [...DATE, ...TITLE, 'cast', 'duration', 'rough-duration']],
  [['id']],
];

/** Enough from a scene's fields, but not from a name: home videos are named by date and subject too. */
const BY_FIELDS: Signal[][] = [['date'], ['title']];

/** What confirms a hash that is not enough alone. */
const SECOND_SIGNALS: Signal[][][] = [
  [[...TITLE, 'cast', 'code', 'url', 'id']],
  [['studio'], DATE],
];

/** What can tell two candidates apart. A day's difference or a count of submissions cannot. */
const FACTS: Signal[][] = [
  HASH,
  ANY_HASH,
  ['title'],
  TITLE,
  CAST,
  DATE,
  ['studio'],
  ['code'],
  ['url'],
  ['id'],
];

export function decide(scored: readonly Scored[], clues: Clues): Verdict {
  const isShort = (clues.files[0]?.duration ?? 0) < SHORT;
  const ranked = scored.toSorted((a, b) => b.score - a.score || a.link.id.localeCompare(b.link.id));
  const convincing = ranked.filter(({ reasons }) => convinces(reasons, isShort));
  const rivalsOf = (match: Scored): Scored[] =>
    ranked.filter(
      (other) =>
        other !== match &&
        !outdoes(match.reasons, other.reasons) &&
        (convincing.includes(other) || contends(other.reasons, match.reasons)),
    );

  const winner = convincing.find((match) => rivalsOf(match).length === 0);
  if (winner)
    return { outcome: 'certain', why: 'The evidence leaves no doubt.', matches: [winner] };
  const matches = ranked.filter(isLikely).slice(0, MOST_MATCHES);
  const [best] = matches;
  if (!best) return { outcome: 'none', why: whyNone(clues, ranked), matches };
  const why = convincing.length > 0 ? 'Several scenes fit.' : whyUnsure(best.reasons, isShort);
  return { outcome: 'likely', why, matches };
}

const meets = (reasons: Reason[], rules: Signal[][][]): boolean =>
  rules.some((rule) => rule.every((signals) => has(reasons, ...signals)));

/** Worth a person's look: something points at this scene, and not merely at its studio. */
function isLikely({ reasons, score }: Scored): boolean {
  if (has(reasons, ...ANY_HASH, 'id', 'url')) return true;
  const byCast = has(reasons, 'cast') && !reasons.some(isAgainst);
  const isSingledOut = byCast || has(reasons, ...TITLE, 'similar-title', 'code', ...DATE);
  return isSingledOut && score >= LIKELY_SCORE;
}

function convinces(reasons: Reason[], isShort: boolean): boolean {
  if (has(reasons, 'other-duration', 'other-number')) return false;
  const ofFile = reasons.filter((each) => !each.fromFields);
  const ofFields = reasons.filter((each) => each.fromFields);
  if (byHash(reasons, isShort) && !namesAnotherScene(ofFile)) return true;
  if (ofFile.some(isAgainst)) return false;
  if (ofFields.some(isAgainst))
    return meets(ofFile, BY_DESCRIPTION) && mayBeEdits(ofFields, ofFile);
  return (
    meets(reasons, BY_DESCRIPTION) || (has(reasons, 'duration') && meets(ofFields, [BY_FIELDS]))
  );
}

/** Whether fields that disagree may be the user's own values, which must not hold back the link. */
function mayBeEdits(ofFields: Reason[], ofFile: Reason[]): boolean {
  if (meets(ofFields, [[['similar-title'], ['lone-number', 'other-edition']]])) return false;
  if (!has(ofFields, 'other-words') || has(ofFile, ...TITLE, 'code')) return true;
  // A cast makes many scenes, so another title may well be one of them.
  return has(ofFile, 'id', 'url') && !has(ofFields, 'other-date', 'other-studio');
}

function byHash(reasons: Reason[], isShort: boolean): boolean {
  if (!has(reasons, 'duration', 'submitted-duration')) return false;
  if (has(reasons, 'oshash') || (has(reasons, 'phash') && !isShort)) return true;
  // Parts and trailers of one scene look alike, and share their studio, date and cast.
  const isSibling = has(reasons, 'lone-number', 'other-edition', 'other-words');
  const isConfirmed = has(reasons, ...TITLE) || (!isSibling && meets(reasons, SECOND_SIGNALS));
  return has(reasons, ...ANY_HASH) && isConfirmed;
}

/** People do submit hashes for the wrong scene. Another release's name gives it away. */
const namesAnotherScene = (reasons: Reason[]): boolean =>
  meets(reasons, [[['studio', 'other-studio'], ['other-date'], ['other-words']]]) &&
  !has(reasons, 'similar-title');

/** Whether a candidate that does not convince is still too good to pass over. */
function contends(rival: Reason[], match: Reason[]): boolean {
  if (has(rival, 'other-duration')) return false;
  if (has(rival, ...ANY_HASH, 'id', 'url', 'code')) return true;
  if (meets(rival, [[TITLE, ['studio', 'duration', ...CAST, ...DATE]]])) return true;
  // A name often leaves a performer out, so part of a cast rivals the whole of another.
  return (
    !rival.some(isAgainst) && FACTS.every((fact) => has(rival, ...fact) || !has(match, ...fact))
  );
}

/** Whether the match has every fact that the rival has, and one more. */
function outdoes(match: Reason[], rival: Reason[]): boolean {
  const lacks = (reasons: Reason[], other: Reason[]): boolean =>
    FACTS.some((fact) => has(other, ...fact) && !has(reasons, ...fact)) ||
    // A length that is not known decides nothing.
    (has(other, 'duration') && has(reasons, 'submitted-duration', 'rough-duration'));
  return lacks(rival, match) && !lacks(match, rival);
}

function whyUnsure(reasons: Reason[], isShort: boolean): string {
  const objection = reasons.findLast(isAgainst);
  if (objection) return `${objection.text}.`;
  if (!has(reasons, ...ANY_HASH)) return 'Too little is known to be certain.';
  if (!has(reasons, 'duration', 'submitted-duration')) return 'The duration does not confirm it.';
  return isShort && has(reasons, 'phash')
    ? 'On a video under 2.5 minutes, a phash needs a second signal.'
    : 'Nothing confirms the hash.';
}

function whyNone({ files, descriptions }: Clues, ranked: Scored[]): string {
  const phashes = files.flatMap((file) => file.phash ?? []);
  const isHashed = files.some((file) => file.oshash ?? file.phash);
  const isReported = ranked.some(({ reasons }) => has(reasons, 'ignored-hash'));
  const sentences = [
    isReported && 'Its hash is mostly reported as wrong.',
    isHashed && !isReported && 'Its hashes are not known.',
    isHashed && phashes.length === 0 && 'It has no phash yet.',
    phashes.length > 0 && phashes.every(isBlank) && 'Its phash is that of a blank picture.',
    descriptions.length === 0 ? 'Its name says nothing.' : 'No scene fits its name.',
  ];
  return sentences.filter(Boolean).join(' ');
}
