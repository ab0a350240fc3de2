import { expect, it } from 'vitest';
import { withoutJunk } from './junk.ts';
import { isMisspelling, withoutPhrase, wordsOf } from './words.ts';

it.each([
  ["Zoë's Café & Smørrebrød, Pt. II", 'zoes.cafe.and.smorrebrod.part.02'],
  ['Kite Diaries: Season One, Episode Four', 'KiteDiaries_S01E04'],
])('gives %s and %s the same words', (title, name) => {
  expect(wordsOf(name)).toEqual(wordsOf(title));
});

it('counts a letter as a number only after a marker', () => {
  expect(wordsOf('I Have a Part V')).toEqual(['i', 'have', 'a', 'part', '5']);
});

it('finds a phrase wherever its spaces are, but not inside a word', () => {
  expect(withoutPhrase(['tom', 'mckay', 'walks'], ['tom', 'mc', 'kay'])).toEqual(['walks']);
  expect(withoutPhrase(['primrose'], ['rose'])).toEqual(['primrose']);
});

it.each([
  ['harbor', 'harbour', true],
  ['habrour', 'harbour', true],
  ['nights', 'lights', false],
  ['tide', 'time', false],
  ['maria', 'marta', false],
  ['maria', 'marian', false],
  ['northern', 'nowhere', false],
])('takes %s for a misspelling of %s: %s', (a, b, expected) => {
  expect(isMisspelling(a, b)).toBe(expected);
});

it.each([
  ['Walk.INTERNAL.1080p.x264-GRP[site]', 'walk'],
  ['Internal.Affairs.720p.Ripper', 'internal affairs'],
  ['Skies.in.4K.Again', 'skies in again'],
])('drops the junk of %s', (name, rest) => {
  expect(wordsOf(withoutJunk(name)).join(' ')).toBe(rest);
});
