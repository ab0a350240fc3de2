import { expect, it } from 'vitest';
import { scenesOfFilter, toSceneFilter } from '../../sidecar/servers/stash/saved-filters.ts';
import { isLive, serversForTest } from '../support/servers.ts';

const item = { id: '7', label: 'Kites' };

/** By criterion: its modifier, its value as Stash's page saves it, and what the API takes. */
// prettier-ignore
const CRITERIA = {
  path: ['INCLUDES', 'new', { value: 'new' }],
  organized: ['EQUALS', 'false', false],
  is_missing: ['EQUALS', 'studio', 'studio'],
  duplicated: ['EQUALS', 'true', { duplicated: true }],
  resolution: ['GREATER_THAN', '720p', { value: 'STANDARD_HD' }],
  orientation: ['EQUALS', ['Portrait'], { value: ['PORTRAIT'] }],
  captions: ['INCLUDES', 'English', { value: 'en' }],
  duration: ['BETWEEN', { value: 60, value2: 600 }, { value: 60, value2: 600 }],
  rating100: ['IS_NULL', {}, { value: 0 }],
  date: ['IS_NULL', {}, { value: '' }],
  created_at: ['GREATER_THAN', { value: '2021-10-11 09:00' }, { value: '2021-10-11T09:00' }],
  galleries: ['INCLUDES', [item], { value: ['7'] }],
  tags: ['INCLUDES', { items: [], excluded: [item], depth: -1 }, { excludes: ['7'], depth: -1 }],
  performers: ['INCLUDES', { items: [item], excluded: [] }, { value: ['7'] }],
  stash_id_endpoint: ['IS_NULL', { endpoint: '', stashID: '' }, { endpoint: '', stash_id: '' }],
};

const saved = Object.fromEntries(
  Object.entries(CRITERIA).map(([name, [modifier, value]]) => [name, { modifier, value }]),
);

it("turns each kind of saved criterion into the API's", () => {
  const expected = Object.entries(CRITERIA).map(([name, [, , input]]) => [name, input]);
  expect(toSceneFilter(saved)).toMatchObject(Object.fromEntries(expected));
});

it.runIf(isLive)('gives criteria that Stash takes', async () => {
  const { stash } = await serversForTest();
  await stash.seed.saveFilter({ mode: 'SCENES', name: 'All at once', object_filter: saved });
  expect(await scenesOfFilter(stash.client, 'All at once')).toEqual([]);
});

it("follows a filter's search words", async () => {
  const { stash } = await serversForTest();
  const [kites] = await stash.seed.videos(['kites.mp4', 'boats.mp4']);
  await stash.seed.saveFilter({ mode: 'SCENES', name: 'Kites', find_filter: { q: 'kites' } });
  expect(await scenesOfFilter(stash.client, 'Kites')).toMatchObject([{ id: kites.id }]);
});
