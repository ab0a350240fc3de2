// Decides whether a match is certain, likely or absent. A certain match needs a particular
// combination of reasons: a high score alone is never enough.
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

/**
 * The combinations that make a match certain without a hash. Each needs one signal from every one
 * of its lists.
 */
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

/**
 * This is enough in a scene's fields, but not in a file name: home videos are often named by date
 * and subject too.
 */
const BY_FIELDS: Signal[][] = [['date'], ['title']];

/** What confirms a hash that is not enough alone. */
const CONFIRMING_SIGNALS: Signal[][][] = [
  [[...TITLE, 'cast', 'code', 'url', 'id']],
  [['studio'], DATE],
];

/** What can tell two candidates apart. A day's difference or a count of submissions cannot. */
const DISTINGUISHING_FACTS: Signal[][] = [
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
  const convincing = ranked.filter(({ reasons }) => isConvincing(reasons, isShort));
  const competitorsOf = (match: Scored): Scored[] =>
    ranked.filter(
      (other) =>
        other !== match &&
        !isBetterThan(match.reasons, other.reasons) &&
        (convincing.includes(other) || competesWith(other.reasons, match.reasons)),
    );

  const winner = convincing.find((match) => competitorsOf(match).length === 0);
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

/** Whether to offer the candidate: some reason must point at this scene, not only at its studio. */
function isLikely({ reasons, score }: Scored): boolean {
  if (has(reasons, ...ANY_HASH, 'id', 'url')) return true;
  const byCast = has(reasons, 'cast') && !reasons.some(isAgainst);
  const pointsAtScene = byCast || has(reasons, ...TITLE, 'similar-title', 'code', ...DATE);
  return pointsAtScene && score >= LIKELY_SCORE;
}

function isConvincing(reasons: Reason[], isShort: boolean): boolean {
  if (has(reasons, 'other-duration', 'other-number')) return false;
  const fileReasons = reasons.filter((each) => !each.fromFields);
  const fieldReasons = reasons.filter((each) => each.fromFields);
  if (byHash(reasons, isShort) && !namesAnotherScene(fileReasons)) return true;
  if (fileReasons.some(isAgainst)) return false;
  if (fieldReasons.some(isAgainst))
    return meets(fileReasons, BY_DESCRIPTION) && mayBeEdits(fieldReasons, fileReasons);
  return (
    meets(reasons, BY_DESCRIPTION) || (has(reasons, 'duration') && meets(fieldReasons, [BY_FIELDS]))
  );
}

/**
 * Whether the fields that disagree may be the user's own edits, which must not prevent the link.
 */
function mayBeEdits(fieldReasons: Reason[], fileReasons: Reason[]): boolean {
  if (meets(fieldReasons, [[['similar-title'], ['lone-number', 'other-edition']]])) return false;
  if (!has(fieldReasons, 'other-words') || has(fileReasons, ...TITLE, 'code')) return true;
  // The same performers make many scenes, so a different title may well mean a different scene.
  return has(fileReasons, 'id', 'url') && !has(fieldReasons, 'other-date', 'other-studio');
}

function byHash(reasons: Reason[], isShort: boolean): boolean {
  if (!has(reasons, 'duration', 'submitted-duration')) return false;
  if (has(reasons, 'oshash') || (has(reasons, 'phash') && !isShort)) return true;
  // Parts and trailers of one scene look alike, and share their studio, date and cast.
  const isSibling = has(reasons, 'lone-number', 'other-edition', 'other-words');
  const isConfirmed = has(reasons, ...TITLE) || (!isSibling && meets(reasons, CONFIRMING_SIGNALS));
  return has(reasons, ...ANY_HASH) && isConfirmed;
}

/**
 * People sometimes submit a hash for the wrong scene. A file name with another date and other words
 * shows that.
 */
const namesAnotherScene = (reasons: Reason[]): boolean =>
  meets(reasons, [[['studio', 'other-studio'], ['other-date'], ['other-words']]]) &&
  !has(reasons, 'similar-title');

/** Whether a candidate that is not certain itself is good enough to put the match in doubt. */
function competesWith(competitor: Reason[], match: Reason[]): boolean {
  if (has(competitor, 'other-duration')) return false;
  if (has(competitor, ...ANY_HASH, 'id', 'url', 'code')) return true;
  if (meets(competitor, [[TITLE, ['studio', 'duration', ...CAST, ...DATE]]])) return true;
  // File names often leave out a performer, so part of a cast counts as much as a whole one here.
  return (
    !competitor.some(isAgainst) &&
    DISTINGUISHING_FACTS.every((fact) => has(competitor, ...fact) || !has(match, ...fact))
  );
}

/** Whether the match has every fact that the competitor has, and at least one more. */
function isBetterThan(match: Reason[], competitor: Reason[]): boolean {
  const lacks = (reasons: Reason[], other: Reason[]): boolean =>
    DISTINGUISHING_FACTS.some((fact) => has(other, ...fact) && !has(reasons, ...fact)) ||
    // A length that is not known decides nothing.
    (has(other, 'duration') && has(reasons, 'submitted-duration', 'rough-duration'));
  return lacks(competitor, match) && !lacks(match, competitor);
}

function whyUnsure(reasons: Reason[], isShort: boolean): string {
  const objection = reasons.findLast(isAgainst);
  if (objection) return `${objection.text}.`;
  if (!has(reasons, ...ANY_HASH)) return 'Too little is known to be certain.';
  if (!has(reasons, 'duration', 'submitted-duration')) return 'The duration does not confirm it.';
  return isShort && has(reasons, 'phash')
    ? 'On a video under 2.5 minutes, a phash alone is not enough.'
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
    descriptions.length === 0 ? 'Its name has nothing to search for.' : 'No scene fits its name.',
  ];
  return sentences.filter(Boolean).join(' ');
}
