import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { UTF_8 } from '../../lib/text/decode.ts';
import { mappingSchema } from './format.ts';
import { OWN_VIDEO, readMapping } from './mapping.ts';

const read = (text, order?) => readMapping({ path: 'm.yaml', text, encoding: UTF_8 }, order);
const entryWith = (...lines) => ['a.mp4:', ...lines].join('\n  ');
const fieldsOf = (...lines) => {
  const { entries, problems } = read(entryWith(...lines));
  expect(problems).toEqual([]);
  return entries[0].fields;
};

describe('a mapping file', () => {
  it("is read in the old tool's long and short forms", () => {
    const { entries, problems } = read(
      [
        'C:\\Videos\\Mira Vale - Harbour Walk (2021.10.11).mp4:',
        '  performers:',
        "  - {name: Mira Vale, disambiguation: '', url: ''}",
        "  - {name: '', url: ''}",
        "  date: '2021-10-11'",
        '  title: Harbour Walk',
        "  url: ''",
        '/videos/kites.mp4:',
        '- name: Ivy Rowe',
        '  url: https://example.com/ivy',
      ].join('\n'),
    );

    expect(problems).toEqual([]);
    expect(entries.map(({ key, line, fields }) => [key, line, fields])).toEqual([
      [
        'C:\\Videos\\Mira Vale - Harbour Walk (2021.10.11).mp4',
        1,
        { performers: [{ name: 'Mira Vale' }], date: '2021-10-11', title: 'Harbour Walk' },
      ],
      [
        '/videos/kites.mp4',
        8,
        { performers: [{ name: 'Ivy Rowe', urls: ['https://example.com/ivy'] }] },
      ],
    ]);
  });

  it.each([
    [['title: 1984', 'code: 0815'], { title: '1984', code: '0815' }],
    [['details: 1.10', 'director: Yes'], { details: '1.10', director: 'Yes' }],
    [['title: null', 'date: ~', 'tags:', "studio: ' '"], {}],
    [['tags: []'], { tags: [] }],
    [['TITLE: Kites', 'Organised: Yes'], { title: 'Kites', organized: true }],
    [['date: 25 October 2021'], { date: '2021-10-25' }],
    [['rating: 80'], { rating: 80 }],
    [['rating: 4,5/5'], { rating: 90 }],
    [['url: https://a.test/', 'urls: [https://a.test, b]'], { urls: ['https://a.test/', 'b'] }],
    [['studio: Maple', 'tags: Kites'], { studio: { name: 'Maple' }, tags: [{ name: 'Kites' }] }],
    [['performers: [Ivy, ivy, ~]'], { performers: [{ name: 'Ivy' }] }],
    [['performers: https://a.test'], { performers: [{ name: '', urls: ['https://a.test'] }] }],
    [
      ['Stash IDs: [{endpoint: https://box.test/graphql, stash_id: s1}]', 'x-note: mine'],
      { stash_ids: [{ endpoint: 'https://box.test/graphql', id: 's1' }] },
    ],
  ])('reads %j', (lines, fields) => {
    expect(fieldsOf(...lines)).toEqual(fields);
  });

  it.each([
    ['titel: Kites', /Did you mean "title"/],
    ['actors: [Ivy]', /Did you mean "performers"/],
    ['performers: [{nmae: Ivy}]', /Did you mean "name"/],
    ['Code: B', /repeats "code"/],
    ['date: 2021-02-30', /YYYY-MM-DD/],
    ['date: 03/04/2021', /2021-04-03 or 2021-03-04/],
    ['rating: 4.5', /4\.5\/5/],
    ['rating: 7/5', /not a rating/],
    ['organized: maybe', /true or false/],
    ['title: [Draft]', /in quotes/],
    ['tags: Kites, Outdoors', /\[Kites, Outdoors\]/],
    ['tags: [Mood: Calm]', /colon in quotes/],
    ['stash_ids: [s1]', /needs "endpoint"/],
  ])('sets aside an entry with %j, and no other', (line, message) => {
    const { entries, problems } = read(`${entryWith('code: A', line)}\nb.mp4: {title: B}`);

    expect(entries.map((entry) => entry.faulty)).toEqual([true, false]);
    expect(problems.find((problem) => problem.severity === 'error')).toMatchObject({
      line: 3,
      message: expect.stringMatching(message),
    });
  });

  it.each(['notes: ask Ivy', 'rating: 4', 'details: Part #3'])(
    'warns of %j, and goes on',
    (line) => {
      const { entries, problems } = read(entryWith('title: Kites', line));

      expect(entries).toMatchObject([{ faulty: false, fields: { title: 'Kites' } }]);
      expect(problems).toMatchObject([{ severity: 'warning', line: 3 }]);
    },
  );

  it('follows the stated order of a date', () => {
    expect(read(entryWith('date: 03/04/2021'), 'dmy').entries[0].fields.date).toBe('2021-04-03');
  });

  it('takes defaults from an anchor, which is not an entry', () => {
    const { entries, problems } = read(
      'defaults: &d {Title: Walk, studio: Maple}\na.mp4: {<<: *d, title: Kites}',
    );

    expect(problems).toEqual([]);
    expect(entries).toMatchObject([{ fields: { title: 'Kites', studio: { name: 'Maple' } } }]);
  });

  it.each(['title: Kites', '- Ivy Rowe'])('may be the one entry %j', (text) => {
    expect(read(text).entries).toMatchObject([{ key: OWN_VIDEO, faulty: false }]);
  });

  it('is refused when it is plain text', () => {
    expect(() => read('Kites\n')).toThrow(/m\.yaml, line 1: expected a video's path/);
  });

  it('is described by the published schema', () => {
    const published = JSON.parse(readFileSync('docs/mapping.schema.json', 'utf8'));

    // To mend: npx tsx sidecar/cli/main.ts mapping schema > docs/mapping.schema.json
    expect(published).toEqual(mappingSchema());
  });
});
