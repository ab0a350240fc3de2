import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { NameParser } from './parser.ts';

const parse = (name, options = {}) => {
  const { form, written, ...parts } = new NameParser(options).parse(name) ?? {};
  return parts;
};

const [studio, title, date] = ['Lantern Films', 'Harbour Walk', '2021-10-11'];
const performers = ['Mira Vale', 'Ivy Rowe'];

describe('the mapping patterns', () => {
  // prettier-ignore
  it.each([
    ['[Lantern Films] Mira Vale, Ivy Rowe - Harbour Walk (2021.10.11).mp4', { studio, performers, title, date }],
    ['[Lantern Films] Mira Vale, Ivy Rowe - Harbour Walk.mp4', { studio, performers, title }],
    ['[Lantern Films] Mira Vale, Ivy Rowe (2021-10-11).mp4', { studio, performers, date }],
    ['[Lantern Films] Mira Vale,Ivy Rowe.mp4', { studio, performers }],
    ['Mira Vale, Ivy Rowe - Harbour Walk (2021.10.11).mp4', { performers, title, date }],
    ['Mira Vale, Ivy Rowe - Harbour Walk.mp4', { performers, title }],
    ['Harbour Walk (2021.10.11).mp4', { performers: [], title, date }],
    ['Harbour Walk (25.10.2021) [1080p].mkv', { performers: [], title, date: '2021-10-25' }],
    ['美空、Зоя Ли - Harbour Walk.mp4', { performers: ['美空', 'Зоя Ли'], title }],
    ["Anne-Marie O'Dell - Up - and Away (Live).mp4", { performers: ["Anne-Marie O'Dell"], title: 'Up - and Away (Live)' }],
  ])('reads %s', (name, parts) => expect(parse(name)).toEqual(parts));

  it('uses a date with two readings only when the order is stated', () => {
    const name = 'Harbour Walk (21.10.25).mp4';
    expect(new NameParser().parse(name)).toEqual({
      form: '{title} {date}',
      performers: [],
      title,
      written: { text: '21.10.25', readings: ['2021-10-25', '2025-10-21'] },
    });
    expect(parse(name, { dateOrder: 'dmy' }).date).toBe('2025-10-21');
  });
});

describe('release names', () => {
  it.each([
    'Lantern.Films.21.10.11.Harbour.Walk.XXX.1080p.MP4-GRP.mp4',
    'Lantern_Films_2021_10_11_Harbour_Walk_720p.mp4',
    'Lantern Films - 2021-10-11 - Harbour Walk [4K].mp4',
    'lantern-films-21-10-11-harbour-walk-1080p.mp4',
    'Lantern.Films-20211011_Harbour.Walk.2160p.x265-GRP.mkv',
    '[Lantern Films] 2021.10.11 Harbour Walk.mp4',
  ])('reads %s', (name) => {
    const parts = parse(name, { dateOrder: 'dmy' });
    expect([parts.studio.toLowerCase(), parts.date, parts.title.toLowerCase()]).toEqual([
      'lantern films',
      date,
      'harbour walk',
    ]);
  });

  it('leaves a word and a date, set apart by a space, as a title', () => {
    expect(parse('Trip 2021.10.11.mp4')).toEqual({ title: 'Trip', date, performers: [] });
    expect(parse('LanternFilms.21.10.11.mp4').studio).toBe('LanternFilms');
  });

  it('keeps numbers in the site and the title', () => {
    expect(parse('Studio21.21.10.11.Episode.4.1080p.mp4')).toMatchObject({
      studio: 'Studio21',
      date,
      title: 'Episode 4',
    });
  });
});

it("reads a studio's code, but not a camera's counter", () => {
  expect(parse('LF-204 Harbour Walk.mp4')).toEqual({ code: 'LF-204', title, performers: [] });
  expect(new NameParser().parse('IMG_0204.mp4')).toBeUndefined();
  expect(new NameParser().parse('Summer2021.mp4')).toBeUndefined();
});

describe('custom patterns', () => {
  it('come first, with or without the extension', () => {
    const patterns = [String.raw`^(?P<title>.+) - (?P<performers>.+) @(?<date>.+)\.mp4$`];
    const name = 'Harbour Walk - Mira Vale, Ivy Rowe @11 Oct 2021.mp4';
    expect(parse(name, { patterns })).toEqual({ title, performers, date });
  });

  it('need a known group', () => {
    expect(() => new NameParser({ patterns: ['(?P<name>.+)'] })).toThrow(/none of the groups/);
  });
});

it('takes any name', () => {
  const pieces = fc.constantFrom('[', ']', '(', ')', ' - ', '.', '21', '10', 'é', ',', 'XXX', '_');
  const property = fc.property(fc.array(pieces, { maxLength: 40 }), (name) => {
    expect(parse(name.join('')).performers ?? []).not.toContain('');
  });
  fc.assert(property, { seed: 1 });
});
