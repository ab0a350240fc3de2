// Compares a title with the words of a description that remain after the studio and the performers
// are removed.
import {
  isEdition,
  isFiller,
  isMisspelling,
  numberingsOf,
  withoutNumberings,
  type Numbering,
} from '../../lib/names/words.ts';
import { similarity } from '../../lib/text/similarity.ts';
import { reason, type Reason } from './reasons.ts';

type Likeness = 'same' | 'misspelt' | 'shortened' | 'similar' | 'unrelated' | 'unmentioned';

const SIMILAR = 0.6;

export function compareTitle(from: string, said: string[], title: string[]): Reason[] {
  const likeness = likenessOf(said, title);
  const isRelated = likeness !== 'unrelated' && likeness !== 'unmentioned';
  const objections = [
    ...compareNumbers(from, numberingsOf(said), numberingsOf(title), isRelated),
    ...compareEditions(from, said, title, isRelated),
  ];
  const reasons = [...objections];
  if (likeness === 'same' && objections.length === 0) {
    reasons.push(reason('title', `the title is in ${from}`));
  } else if (likeness === 'misspelt' && objections.length === 0) {
    reasons.push(reason('misspelt-title', `the title is in ${from}, except for one letter`));
  } else if (isRelated) {
    reasons.push(reason('similar-title', `the title is partly in ${from}`));
  }
  if (likeness === 'similar' || likeness === 'unrelated') {
    const others = significant(said).filter((word) => !title.includes(word));
    reasons.push(
      reason('other-words', `${from} has words that this title lacks: "${others.join(' ')}"`),
    );
  }
  return reasons;
}

const significant = (words: string[]): string[] =>
  withoutNumberings(words).filter((word) => !isFiller(word));

function likenessOf(said: string[], title: string[]): Likeness {
  const [ours, theirs] = [significant(said), significant(title)];
  const joined = (words: string[]): string => withoutNumberings(words).join('');
  if (ours.length + numberingsOf(said).length === 0) return 'unmentioned';
  if (ours.join('') === theirs.join('') || joined(said) === joined(title)) return 'same';
  if (ours.length === 0) return 'unmentioned';
  if (ours.every((word) => theirs.includes(word))) return 'shortened';
  const differing = ours.flatMap((word, index) =>
    word === theirs[index] ? [] : [isMisspelling(word, theirs[index] ?? '')],
  );
  if (ours.length === theirs.length && differing.length === 1 && differing[0]) return 'misspelt';
  const isWithin = theirs.length > 0 && theirs.every((word) => ours.includes(word));
  const isAlike = similarity(ours.join(' '), theirs.join(' ')) >= SIMILAR;
  return isWithin || isAlike ? 'similar' : 'unrelated';
}

function compareNumbers(
  from: string,
  ours: Numbering[],
  theirs: Numbering[],
  isRelated: boolean,
): Reason[] {
  const [weFit, theyFit] = [isAmong(ours, theirs), isAmong(theirs, ours)];
  if (weFit && (theyFit || !isRelated)) return [];
  const text = `${from} says ${formatNumbers(ours)}, and the title ${formatNumbers(theirs)}`;
  // Beside other words, `scene 12` may count the files of a folder; `episode 12` does not.
  const countsTheSame = ours.some(
    ({ marker }) => marker && marker !== 'scene' && theirs.some((each) => each.marker === marker),
  );
  const disagrees = !weFit && !theyFit && (isRelated || countsTheSame);
  return [reason(disagrees ? 'other-number' : 'lone-number', text)];
}

/** Whether all of the first come in the second, in their order. `2` agrees with `part 2`. */
function isAmong(some: Numbering[], all: Numbering[]): boolean {
  let found = 0;
  for (const { marker, value } of all) {
    const wanted = some[found];
    if (wanted?.value === value && (!marker || (wanted.marker ?? marker) === marker)) found += 1;
  }
  return found === some.length;
}

const formatNumbers = (numberings: Numbering[]): string =>
  numberings
    .map(({ marker = '', value }) => `${marker} ${value.replace('#', '')}`.trim())
    .join(', ') || 'no number';

function compareEditions(
  from: string,
  said: string[],
  title: string[],
  isRelated: boolean,
): Reason[] {
  const ours = said.find((word) => isEdition(word) && !title.includes(word));
  if (ours) return [reason('other-edition', `${from} says "${ours}", and the title does not`)];
  const theirs = isRelated && title.find((word) => isEdition(word) && !said.includes(word));
  return theirs
    ? [reason('other-edition', `the title says "${theirs}", and ${from} does not`)]
    : [];
}
