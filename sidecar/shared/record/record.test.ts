import { describe, expect, it } from 'vitest';
import { sceneWith } from '../../model/scene.ts';
import { toRecord } from './record.ts';
import { PublishSettings, RECORD_PARTS } from './settings.ts';

const SCENE = sceneWith({
  ...{
    title: 'Kite Day',
    date: '2021-05-04',
    details: 'Wind.',
    director: 'Mo Reed',
    rating100: 85,
  },
  organized: true,
  studios: ['Lantern Films', 'Harbour Media', 'Tide Group'],
  performers: [
    { name: 'Bo Finch', tags: ['Extra'] },
    { name: 'Ada Lark', tags: ['Sailor', 'kites'], picture: { url: '/ada' } },
  ],
  tags: ['Kites', 'Outdoors', 'Ambiguous Wind'],
  groups: [{ name: 'Summer $& Sand' }],
  cover: { url: '/cover' },
  galleries: [
    {
      id: '1',
      title: 'Stills',
      pictures: [
        { url: '/wide', width: 16, height: 9 },
        { url: '/upright', width: 9, height: 16 },
      ],
    },
  ],
  files: [{ path: 'D:\\Films\\kite.day.mp4' }],
});

const record = (settings = {}, scene = {}) =>
  toRecord({ ...SCENE, ...scene }, PublishSettings.parse(settings));

describe('a record', () => {
  it('holds every part by default, and none that is left out', () => {
    expect(record()).toEqual({
      ...{ title: 'Kite Day', date: '2021-05-04', summary: 'Wind.', director: 'Mo Reed' },
      ...{ studio: 'Lantern Films', rating: 8.5, userRating: 8, contentRating: 'XXX' },
      cast: [{ name: 'Bo Finch' }, { name: 'Ada Lark', picture: { url: '/ada' } }],
      genres: ['Kites', 'Outdoors'],
      collections: [
        { from: 'site', name: 'Site: Lantern Films' },
        { from: 'studio', name: 'Studio: Harbour Media' },
      ],
      posters: [{ url: '/cover' }],
      backgrounds: [],
    });
    expect(
      Object.values(record({ omit: RECORD_PARTS }))
        .flat()
        .filter(Boolean),
    ).toEqual([]);
    for (const part of RECORD_PARTS) expect(record({ omit: [part] })).not.toEqual(record());
  });

  it.each([
    [{ title: '{performer} - {title}' }, {}, 'Bo Finch - Kite Day'],
    [{ title: '{performer} - {title}', ignored_tags: ['extra'] }, {}, 'Ada Lark - Kite Day'],
    [{ title: '{performer} - {title}' }, { performers: [] }, 'Kite Day'],
    [{ title: '{performer} - {title}' }, { title: 'Bo Finch - Kites' }, 'Bo Finch - Kites'],
    [{ title: '{performer} - {title}' }, { title: 'Bo Finch' }, 'Bo Finch'],
    [
      { title: '{performer} - {title}' },
      { title: "Bo Finch's Kite" },
      "Bo Finch - Bo Finch's Kite",
    ],
    [
      { title: '{performer}: {title}', strip_performer: false },
      { title: 'Bo Finch Flies' },
      'Bo Finch: Bo Finch Flies',
    ],
    [{}, { title: 'Bo Finch - What? A/B: {date}' }, 'Bo Finch - What? A/B: {date}'],
    [{ title: '[{studio}] {title} ({date})' }, { studios: [] }, 'Kite Day (2021-05-04)'],
    [{ title: '{filename}' }, {}, 'kite.day'],
    [{ title: '{code}' }, {}, 'Kite Day'],
    [{ title: '{performer} - {title}' }, { title: '' }, 'kite.day'],
  ])('has its title by %j for %j', (settings, scene, title) => {
    expect(record(settings, scene).title).toBe(title);
  });

  it.each([
    [{ site: true, site_name: '#{name}' }, {}, ['#Lantern Films']],
    [{ studio: true }, { studios: ['Solo'] }, []],
    [{ studio: true, site_as_studio: true }, { studios: ['Solo'] }, ['Studio: Solo']],
    [{ group: true }, {}, ['Movie: Summer $& Sand']],
    [{ performer: true }, {}, ['Actor: Bo Finch', 'Actor: Ada Lark']],
    [{ tags: ['KITES'] }, {}, ['Kites']],
    [{ tags: ['*'], except_tags: ['Kites'] }, {}, ['Outdoors']],
    [{ rating: true }, {}, ['Rating: 8 Stars']],
    [{ rating: true }, { rating100: 9 }, []],
    [{ organized: true }, {}, ['Organized']],
    [{ organized: true }, { organized: false }, []],
  ])('has its collections by %j for %j', (chosen, scene, names) => {
    const { collections } = record(
      { collections: { site: false, studio: false, ...chosen } },
      scene,
    );
    expect(collections.map(({ name }) => name)).toEqual(names);
  });

  it("takes performers' tags once each, less the ignored", () => {
    const { genres } = record({ performer_tags: true, ignored_tags: ['ex*', '*wind'] });
    expect(genres).toEqual(['Kites', 'Outdoors', 'Sailor']);
  });

  it.each([
    [{ organized: true }, { organized: false }, 'organized'],
    [{ url: true }, { urls: ['plex/library/metadata/7'] }, 'url'],
    [{ link: true }, {}, 'link'],
    [
      { organized: true, url: true, link: true },
      { urls: ['https://a.example'], links: [{}] },
      undefined,
    ],
  ])('passes the gates %j with %j, or says which not', (require, scene, gate) => {
    const { withheld, title } = record({ require }, scene);
    expect([withheld, title]).toEqual([gate, gate ? undefined : 'Kite Day']);
  });

  it.each([
    [{ galleries: true }, ['/cover', '/upright'], ['/wide']],
    [{ galleries: true, by_shape: false, limit: 1 }, ['/cover', '/wide'], ['/wide']],
    [{ cover_as_background: true }, ['/cover'], ['/cover']],
  ])('has its artwork by %j', (artwork, ...expected) => {
    const { posters, backgrounds } = record({ artwork });
    expect([posters, backgrounds].map((each) => each.map(({ url }) => url))).toEqual(expected);
  });

  it('refuses a template that could not work', () => {
    expect(() => record({ title: '{titel}' })).toThrow(/Did you mean/);
    expect(() => record({ collections: { site_name: 'Site: ' } })).toThrow(/expected \{name\}/);
  });
});
