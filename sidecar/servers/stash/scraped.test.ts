import { describe, expect, it } from 'vitest';
import { readDuration, readGender, readHeight, readWeight } from './scraped-values.ts';
import { toScraped, type ScrapedRows } from './scraped.ts';
import { scraperError } from './scraper-faults.ts';

const scene = (row: object) => toScraped('scene', row as ScrapedRows['scene']);

describe('loose values', () => {
  it.each([
    [readHeight, '170', 170],
    [readHeight, '170 cm (5\'7")', 170],
    [readHeight, '5\'7"', 170],
    [readHeight, '5 ft 7 in', 170],
    [readHeight, '1,70 m', 170],
    [readHeight, '5', undefined],
    [readHeight, 'tall', undefined],
    [readWeight, '54.6kg', 55],
    [readWeight, '121 lbs', 55],
    [readWeight, '0', undefined],
    [readDuration, '5400', 5400],
    [readDuration, '90:00', 5400],
    [readDuration, '1:30:00', 5400],
    [readDuration, '90 min', 5400],
    [readDuration, 'PT1H', undefined],
    [readGender, 'Non-Binary', 'NON_BINARY'],
    [readGender, 'transgender_male', 'TRANSGENDER_MALE'],
    [readGender, 'unknown', undefined],
  ])('case %#', (read, text, value) => {
    expect([text, read(text)]).toEqual([text, value]);
  });
});

describe('a result', () => {
  it('states nothing that is empty or unreadable, and says what it left out', () => {
    const { fields, warnings } = scene({
      title: ' Kite Day ',
      details: ' ',
      date: '04/03/2021',
      urls: ['/scenes/1', 'javascript:alert(1)'],
      image: 'data:text/html;base64,PHA+',
      studio: { name: '' },
      tags: [{ name: '' }],
      performers: [{ name: null }],
    });
    expect(fields).toEqual({ title: 'Kite Day' });
    expect(warnings).toHaveLength(4);
  });

  it('does not tell performers or studios apart by a URL that others share', () => {
    const home = 'https://lantern.example/';
    const { fields, drafts } = scene({
      studio: { name: 'Lantern Shorts', urls: [home], parent: { name: 'Lantern Films' } },
      performers: [
        { name: 'Ada Lark', urls: [home, `${home}ada`], gender: 'Female' },
        { name: 'Finn Moss', urls: [home] },
      ],
    });
    expect(fields).toEqual({
      studio: { name: 'Lantern Shorts' },
      performers: [
        { name: 'Ada Lark', urls: [`${home}ada`], gender: 'FEMALE' },
        { name: 'Finn Moss' },
      ],
    });
    expect(drafts.filter(({ kind }) => kind === 'studio').map((draft) => draft.fields)).toEqual([
      { name: 'Lantern Films' },
      { name: 'Lantern Shorts', urls: [home], parent: { name: 'Lantern Films' } },
    ]);
  });
});

it("keeps a key in a scraper's address out of its failure", () => {
  const words = 'scraper Lantern: Get "https://me:pw@api.example/v1?key=secret": dial tcp: refused';
  expect(scraperError('Lantern', words).message).toBe(
    'The scraper Lantern failed (Get "https://api.example/v1": dial tcp: refused). Stash could not reach the site.',
  );
});
