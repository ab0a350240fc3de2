import { expect, it } from 'vitest';
import { fitOf } from './suggestions.ts';

const PACKAGES = ['LanternFilms', 'LanternFilmsVR', 'Harbour', 'Maple.tv'];
const CATALOGUE = [
  { filename: '../scrapers/Harbour/sites.yml', sites: ['kiteday.example/scene/', '.quay.example'] },
];

it.each([
  ['https://tour.lantern-films.co.uk/1', ['LanternFilms', 'LanternFilmsVR']],
  ['lanternfilmsvr.example', ['LanternFilmsVR', 'LanternFilms']],
  ['lantern', ['LanternFilms', 'LanternFilmsVR']],
  ['https://www.kiteday.example/scene/4', ['Harbour']],
  ['Kite Day', ['Harbour']],
  ['quay.example', ['Harbour']],
  ['https://maple.tv/watch?site=harbour', ['Maple.tv']],
  ['https://other.example/lanternfilms', []],
  ['???', []],
])('suggests for %s: %j', (query, expected) => {
  const ranked = PACKAGES.map((id) => ({
    id,
    rank: fitOf({ id, name: id }, query, CATALOGUE)?.rank ?? 0,
  }))
    .filter(({ rank }) => rank > 0)
    .sort((a, b) => b.rank - a.rank);
  expect(ranked.map(({ id }) => id)).toEqual(expected);
});
