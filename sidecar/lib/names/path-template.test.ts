import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../model/errors.ts';
import { sceneWith } from '../../model/scene.ts';
import { fileNameFor, PathTemplate } from './path-template.ts';

const FILE = { path: '/videos/old name.MP4', width: 1920, height: 1080 };
const SCENE = sceneWith({
  title: 'Harbour Walk',
  date: '2021-10-11',
  studios: ['Lantern Films', 'Maple Group', 'Big Network'],
  performers: [
    { name: 'Mira Vale', gender: 'FEMALE', tags: [] },
    { name: 'Tom Ash', gender: 'MALE', tags: [] },
    { name: 'Ivy Rowe', tags: [] },
  ],
});

function pathOf(template: string, changes = {}, required: string[] = []) {
  const name = new PathTemplate(template).nameOf({ ...SCENE, ...changes }, FILE, required);
  return typeof name === 'string' ? name : [...name.folders, fileNameFor(name, [])].join('/');
}

describe('a path template', () => {
  it.each([
    ['{studio}/{date} {title}.{ext}', 'Lantern Films/2021-10-11 Harbour Walk.MP4'],
    ['{network}/{full_parent}/{site} {year}', 'BigNetwork/Maple Group/LanternFilms 2021.MP4'],
    ['{performers} [{resolution}].{ext|lower}', 'Ivy Rowe, Mira Vale [1080p].mp4'],
    ['{all_performers|join(" & ")}', 'Ivy Rowe & Mira Vale & Tom Ash.MP4'],
    ['{all_performers|truncate(2)}', 'Ivy Rowe, Mira Vale.MP4'],
    ['{date:_2s}{code:_1s}{name:-1i}', '2021-10-11__-Harbour Walk-.MP4'],
    ['{studio:/1s}{code:/1s}{title:.7}', 'Lantern Films/Harbour.MP4'],
    ["{name:|lower|replace(' ', '.')}", 'harbour.walk.MP4'],
    ["{studio|first}/{name:|split(' ')|last|upper}", 'L/WALK.MP4'],
    ["{code|default('No code')}/{title} {{x}}", 'No code/Harbour Walk {x}.MP4'],
    ['/{studio}\\{source_file_name}', 'Lantern Films/old name.MP4'],
  ])('renders %s', (template, path) => expect(pathOf(template)).toBe(path));

  it.each([
    ['{code}/{code} - {title}', 'Harbour Walk'],
    ['{title} - {code}.{ext}', 'Harbour Walk'],
    ['{site} - {code} {title}', 'LanternFilms - Harbour Walk'],
    ['{site}.{code}.{director}.{title}', 'LanternFilms.Harbour Walk'],
    ['{title} ({code}) [{director} - {code}] - {year}', 'Harbour Walk - 2021'],
    ['{title}, {code} [WEB-{video_codec}]', 'Harbour Walk [WEB]'],
  ])('leaves no stray separator in %s', (template, stem) =>
    expect(pathOf(template)).toBe(`${stem}.MP4`),
  );

  it.each([
    ['../..', 'Lantern Films/-.MP4'],
    ['Who? Me: "Yes" / No...', "Lantern Films/Who Me - 'Yes' - No.MP4"],
    ['nul', 'Lantern Films/nul_.MP4'],
    ['$& {date} - ', 'Lantern Films/$& {date} -.MP4'],
  ])('keeps the title %s within its name', (title, path) =>
    expect(pathOf('{studio}/{title}', { title })).toBe(path),
  );

  it('says why a scene gets no name', () => {
    expect(pathOf('{studio}/Scene {code}')).toBe('Its name would be empty: it has no code.');
    expect(pathOf('{title}', { title: '???' })).toContain('without the characters');
    expect(pathOf('{director}/{code}')).toBe('Its name would be empty: it has no code.');
    expect(pathOf('{title}', {}, ['date', 'code'])).toBe('It has no code, which is required.');
  });

  it.each([
    ['{titel}', 'Did you mean "title"?'],
    ['{title|lowr}', 'Did you mean "lower"?'],
    ['{title', 'without a matching bracket'],
    ['{title|truncate}', 'truncate(20)'],
    ['{title:>>}', 'Cannot read'],
    ['../{title}', 'cannot leave'],
    ['{title}.mp4', '.{ext}'],
    ['{studio}/video.{ext}', 'needs a field'],
    ['{constructor}', 'no field'],
  ])('refuses %s', (template, words) => expect(() => new PathTemplate(template)).toThrow(words));

  it('makes names that any system takes, whatever the values', () => {
    const nasty = fc.constantFrom(
      '/',
      '\\',
      '.',
      ' ',
      ':',
      '\0',
      'CON',
      '👩‍👩‍👧',
      'é'.repeat(90),
      '\ud800',
    );
    const text = fc
      .array(fc.oneof(nasty, fc.string({ unit: 'binary' })))
      .map((each) => each.join(''));
    const ending = '.a-very-long-language-name.forced.srt';
    const property = fc.property(
      text,
      text,
      fc.integer({ min: 1, max: 999 }),
      (title, studio, number) => {
        const name = new PathTemplate('{studio}/{title}').nameOf(
          { ...SCENE, title, studios: [studio] },
          FILE,
        );
        if (typeof name === 'string') return;
        const file = fileNameFor(name, [ending], number);
        expect(name.folders.length).toBeLessThan(2);
        for (const part of [...name.folders, file, file.replace(/\.MP4$/, ending)]) {
          expect(part).not.toMatch(/[<>:"/\\|?*\p{Cc}\p{Cs}]|^[. ]|[. ]$|^con(\.|$)/iu);
          expect(Buffer.byteLength(part)).toBeLessThanOrEqual(255);
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it('takes any template, or refuses it in words', () => {
    const pieces = [
      '{',
      '}',
      '{title',
      '{code}',
      '|',
      ':',
      '(',
      ')',
      "'",
      '/',
      ' - ',
      'replace',
      '_1s',
      ',',
      '.',
    ];
    const template = fc
      .array(fc.constantFrom(...pieces), { maxLength: 30 })
      .map((each) => each.join(''));
    const property = fc.property(template, (text) => {
      try {
        expect(pathOf(text)).not.toMatch(/[\uE000\uE001]/);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});
