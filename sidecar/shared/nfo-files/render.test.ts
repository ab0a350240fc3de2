import fc from 'fast-check';
import { XMLValidator } from 'fast-xml-parser';
import { expect, it } from 'vitest';
import type { PublishedRecord } from '../record/record.ts';
import { parseNfo } from './parser.ts';
import { authorOf, renderNfo } from './render.ts';

const EMPTY = { cast: [], genres: [], collections: [], posters: [], backgrounds: [] };
const render = (record: Partial<PublishedRecord>, scene = {}) =>
  renderNfo({ ...EMPTY, ...record }, { links: [], ...scene }).text;

it('is well formed and known as its own, whatever the text holds', () => {
  const pieces = ['<', '&', ']]>', '&#0;', '\0', '\v', '\uFFFF', '\uD800', '\r', '\n', '🪁', 'a'];
  const stamp = '\n  <steward>0</steward>\n';
  const text = fc.string({ unit: fc.constantFrom(...pieces, stamp) });
  const property = fc.property(text, text, (title, name) => {
    const xml = render({ title, summary: title, cast: [{ name }], genres: [name] });
    expect(XMLValidator.validate(xml)).toBe(true);
    expect(['\0', '\v', '\uFFFF', '\uD800', '&#0'].filter((each) => xml.includes(each))).toEqual(
      [],
    );
    expect(authorOf(Buffer.from(xml))).toBe('steward');
  });
  fc.assert(property, { seed: 9 });
});

it.each([
  ['2021-10-11', ['<premiered>2021-10-11</premiered>', '<year>2021</year>']],
  ['2021-10', ['<year>2021</year>']],
  ['2021', ['<year>2021</year>']],
])('writes the date %s as %j', (date, elements) => {
  expect(render({ date }).match(/<(premiered|year)>.*/g)).toEqual(elements);
});

it("names a Stash-Box's id as Steward reads it", () => {
  const id = '0b5e3c1a-7f24-4d0e-9a61-3c2f8e7d1b90';
  const links = [
    { endpoint: 'https://www.kitedb.example/graphql', id },
    { endpoint: 'http://10.0.0.2:9998/graphql', id },
  ];
  const nfo = parseNfo(Buffer.from(render({}, { id: '7', links })), {
    genres_as_tags: true,
    sets_as_groups: true,
  });
  expect([...(nfo?.ids ?? [])]).toEqual([['kitedb', id]]);
});
