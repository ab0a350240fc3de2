import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { StashBox } from '../../sidecar/servers/stash-box/stash-box.ts';
import { Identifier } from '../../sidecar/shared/matching/identifier.ts';
import { IdentifySettings } from '../../sidecar/shared/matching/settings.ts';
import { CLIENT_OPTIONS, faults, startServers } from '../support/servers.ts';

const OSHASH = Object.fromEntries(
  ['walk', 'trailer', 'reported', 'disputed', 'shared', 'cuts', 'episode', 'stray', 'other'].map(
    (name, index) => [name, `0${index}`.repeat(7) + 'ab'],
  ),
);
const PHASH = { walk: '0a62fd48ea3aea6f', clip: 'd5a83ad108df22d7', blank: '8000000000000000' };
const NEAR_WALK = '0a62fd48ea3aea60';

let servers, box;
const ids = {};

beforeAll(async () => {
  servers = await startServers({ boxes: 2 });
  box = servers.box;
  const { seed } = box;
  const network = await seed.create('studio', { name: 'Beacon Network' });
  const [lantern, kite, kiteVr] = await seed.createMany('studio', [
    { name: 'Lantern Films', aliases: ['Lamplight Pictures'], parent_id: network },
    { name: 'Red Kite Works' },
    { name: 'Red Kite Works VR' },
  ]);
  const [mira, ivy, zoe, tom] = await seed.createMany('performer', [
    { name: 'Mira Vale', aliases: ['Mimi Dale'] },
    { name: 'Ivy Rowe' },
    { name: 'Zoë Lindqvist' },
    { name: 'Tom Reed' },
  ]);
  // prettier-ignore
  const scenes = {
    walk: { title: 'Harbour Walk', date: '2021-10-11', performers: [mira, ivy], code: 'LF-204', urls: ['https://example.com/walk', 'https://example.com/'] },
    cafe: { title: "Café at the World's End, Pt. II", date: '2021-06-01', performers: [zoe] },
    episode: { title: 'Kite Diaries Episode 3', date: '2021-03-03', performers: [ivy] },
    clip: { title: 'Paper Boats', date: '2021-04-04', duration: 90 },
    blank: { title: 'Night Sky 4K', date: '2021-05-05' },
    dawn: { title: 'Dawn Chorus', date: '2020-01-10' },
    dusk: { title: 'Evening Bells', date: '2020-02-20' },
    longCut: { title: 'Orchard', date: '2019-01-01', duration: 2400 },
    solo: { title: 'Quiet Tide', date: '2018-08-08', performers: [mira] },
    duet: { title: 'Loud Surf', date: '2018-08-09', performers: [mira, tom] },
    twin: { title: 'Glass Garden', date: '2017-07-07' },
    otherTwin: { title: 'Glass Garden', date: '2017-07-07', duration: undefined },
    meadow: { title: 'Meadow Song', date: '2016-06-06', studio_id: kite, performers: [tom] },
    dune: { title: 'Sand Dune', date: '2013-06-01', studio_id: kiteVr, performers: [tom] },
    maria: { title: 'Morning with Maria', date: '2012-04-20' },
    untimed: { title: 'Long Grass', date: '2011-06-10', performers: [ivy], duration: undefined },
    merged: { title: 'Old Mill', date: '2015-05-05' },
    between: { title: 'Old Mill Again', date: '2015-05-05' },
    successor: { title: 'The Water Mill', date: '2015-05-05' },
    gone: { title: 'Lost Reel', date: '2014-04-04' },
  };
  for (const [name, scene] of Object.entries(scenes)) {
    ids[name] = await seed.create('scene', { studio_id: lantern, duration: 1680, ...scene });
  }
  const on = (scene, algorithm, hash, more = {}) => ({
    sceneId: ids[scene],
    algorithm,
    hash,
    duration: 1680,
    ...more,
  });
  await seed.fingerprints([
    on('walk', 'OSHASH', OSHASH.walk),
    on('walk', 'PHASH', PHASH.walk),
    on('walk', 'OSHASH', OSHASH.trailer, { duration: 50 }),
    on('walk', 'OSHASH', OSHASH.reported, { reports: 3 }),
    on('walk', 'OSHASH', OSHASH.disputed, { reports: 1 }),
    on('clip', 'PHASH', PHASH.clip, { duration: 90 }),
    on('blank', 'PHASH', PHASH.blank),
    on('dawn', 'OSHASH', OSHASH.shared, { submissions: 3 }),
    on('dusk', 'OSHASH', OSHASH.shared),
    on('dawn', 'OSHASH', OSHASH.cuts),
    on('longCut', 'OSHASH', OSHASH.cuts),
    on('episode', 'OSHASH', OSHASH.episode),
    on('dusk', 'OSHASH', OSHASH.stray),
  ]);
  await seed.merge('scene', [ids.merged], ids.between);
  await seed.merge('scene', [ids.between], ids.successor);
  await seed.destroy('scene', ids.gone);

  const second = servers.boxes[1].seed;
  ids.elsewhere = await second.create('scene', { title: 'Far Shore', duration: 1680 });
  await second.fingerprints([
    on('elsewhere', 'OSHASH', OSHASH.other),
    on('elsewhere', 'OSHASH', OSHASH.walk),
  ]);
});
afterEach(() => box.mend());
afterAll(() => servers.close());

const nameOf = (id) => Object.keys(ids).find((name) => ids[name] === id);

const engine = (settings = {}, boxes = [box]) =>
  new Identifier(
    boxes.map(({ access }) => new StashBox(access, CLIENT_OPTIONS)),
    IdentifySettings.parse(settings),
  );

async function find(path, { settings, boxes, fields, rejected, sharesFolder, ...file } = {}) {
  const evidence = {
    path,
    sharesFolder,
    files: [{ duration: 1680, ...file }],
    known: fields && [{ from: 'the scene', fields }],
    rejected: rejected && [{ endpoint: box.endpoint, id: ids[rejected] }],
  };
  const [finding] = await engine(settings, boxes).identify([evidence]);
  const found = finding.matches.map(({ link }) => nameOf(link.id));
  const reasons = finding.matches[0]?.reasons.map(({ text }) => text);
  return { ...finding, reasons, verdict: [finding.outcome, ...found].join(' ') };
}

const cases = (rows) =>
  it.each(rows)('%s', async (_, path, file, verdict) => {
    expect((await find(path, file)).verdict).toMatch(new RegExp(`^${verdict}$`));
  });

// prettier-ignore
describe('fingerprints', () => cases([
  ['an exact hash from one submission', 'a81f.mp4', { oshash: OSHASH.walk }, 'certain walk'],
  ['a phash, as Stash prints it', 'a81f.mp4', { phash: PHASH.walk.slice(1) }, 'certain walk'],
  ['a hash, whatever an idle name says', 'holiday sample 2.mp4', { oshash: OSHASH.walk }, 'certain walk'],
  ["a hash, whatever a camera's date says", 'VID_20190102_101500.mp4', { oshash: OSHASH.walk }, 'certain walk'],
  ['a hash submitted with a length a little off the listed one', 'a81f.mp4', { oshash: OSHASH.walk, duration: 1682 }, 'certain walk'],
  ['a file of 50 s for a scene of 28 minutes', 'Lantern.Films.21.10.11.Harbour.Walk.mp4', { oshash: OSHASH.trailer, duration: 50 }, 'likely walk'],
  ['the phash of a blank picture', 'a81f.mp4', { phash: PHASH.blank }, 'none'],
  ['a hash mostly reported as wrong', 'a81f.mp4', { oshash: OSHASH.reported }, 'none'],
  ['a disputed hash', 'a81f.mp4', { oshash: OSHASH.disputed }, 'likely walk'],
  ['a phash alone on a short video', 'a81f.mp4', { phash: PHASH.clip, duration: 90 }, 'likely clip'],
  ['a phash and the title on a short video', 'Paper Boats.mp4', { phash: PHASH.clip, duration: 90 }, 'certain clip'],
  ['a shared hash', 'a81f.mp4', { oshash: OSHASH.shared }, 'likely (dawn dusk|dusk dawn)'],
  ['a shared hash and a title', 'Evening Bells.mp4', { oshash: OSHASH.shared }, 'certain dusk'],
  ['a shared hash and a date', 'LanternFilms.20.02.20.mp4', { oshash: OSHASH.shared }, 'certain dusk'],
  ['a shared hash and a duration', 'a81f.mp4', { oshash: OSHASH.cuts }, 'certain dawn'],
  ['a hash of another episode', 'Kite Diaries Episode 4.mp4', { oshash: OSHASH.episode }, 'likely episode'],
  ['a hash of another episode, tersely named', 'Ep4.mp4', { oshash: OSHASH.episode }, 'likely episode'],
  ['a hash that the name gives to another scene', 'LanternFilms.21.10.11.Harbour.Walk.mp4', { oshash: OSHASH.stray }, 'likely (walk dusk|dusk walk)'],
  ['the same, by a name without a date', 'Lantern Films - Mira Vale, Ivy Rowe - Harbour Walk.mp4', { oshash: OSHASH.stray }, 'likely (walk dusk|dusk walk)'],
  ['the same, by a code', 'LF-204.mp4', { oshash: OSHASH.stray }, 'likely (walk dusk|dusk walk)'],
  ['the same, by the fields', 'a81f.mp4', { oshash: OSHASH.stray, fields: { title: 'Harbour Walk', date: '2021-10-11' } }, 'likely (walk dusk|dusk walk)'],
  ['a hash beside a long name that is of no scene', 'one for the long winter nights.mp4', { oshash: OSHASH.walk }, 'certain walk'],
  ['a hash in a folder of several videos', 'LanternFilms.21.10.11.Harbour.Walk/1.mp4', { oshash: OSHASH.walk, sharesFolder: true }, 'certain walk'],
  ['a hash whose name is of a scene that is not there', 'LanternFilms.22.12.12.Winter.Fair.mp4', { oshash: OSHASH.stray }, 'likely dusk'],
  ['a phash a few bits off, with title and duration', 'Harbour Walk.mp4', { phash: NEAR_WALK }, 'certain walk'],
  ['a phash a few bits off, with another duration', 'Harbour Walk.mp4', { phash: NEAR_WALK, duration: 900 }, 'likely walk'],
]));

// prettier-ignore
describe('names', () => cases([
  ['studio, date and title', 'LanternFilms.21.10.11.Harbour.Walk.XXX.1080p.MP4-GRP.mp4', {}, 'certain walk'],
  ['the whole cast, a day off', 'lantern_films_2021_10_12_ivy_rowe_and_mira_vale.mp4', {}, 'certain walk'],
  ['performers and title, by an alias', 'Lantern Films - 2021-10-10 - Mimi Dale - Harbour Walk [rip].mp4', {}, 'certain walk'],
  ['first names', 'LanternFilms.21.10.11.Mira.and.Ivy.mp4', {}, 'certain walk'],
  ["the start of the studio's name", 'Lantern.21.10.11.Harbour.Walk.mp4', {}, 'certain walk'],
  ["the studio's alias", 'LamplightPictures.21.10.11.Mira.Vale.Ivy.Rowe.mp4', {}, 'certain walk'],
  ['its network', 'BeaconNetwork.21.10.11.Harbour.Walk.mp4', {}, 'certain walk'],
  ['a site without spaces', 'redkiteworks.16.06.07.tom.reed.mp4', {}, 'certain meadow'],
  ['an abbreviation', 'lf.21.10.11.harbour.walk.mp4', { settings: { abbreviations: { LF: 'Lantern Films' } } }, 'certain walk'],
  ['an unknown abbreviation', 'lf.21.10.11.harbour.walk.mp4', {}, 'likely walk'],
  ['accents, punctuation and part markers', 'LanternFilms.21.06.01.Cafe.At.The.Worlds.End.Part.2.mp4', {}, 'certain cafe'],
  ["namer's TS mark", 'LanternFilms.21.10.11.TS.Harbour.Walk.mp4', {}, 'certain walk'],
  ['a resolution in the title', 'LanternFilms.21.05.05.Night.Sky.4K.mp4', {}, 'certain blank'],
  ['a misspelling', 'LanternFilms.21.10.11.Harbor.Walk.mp4', {}, 'certain walk'],
  ['a misspelling, a day off', 'LanternFilms.21.10.12.Harbor.Walk.mp4', {}, 'likely walk'],
  ['a letter that makes another name', 'LanternFilms.12.04.20.Morning.with.Marta.mp4', {}, 'likely maria'],
  ['an ending that makes another name', 'LanternFilms.12.04.20.Morning.with.Marian.mp4', {}, 'likely maria'],
  ['first names, a day off', 'LanternFilms.21.10.12.Mira.and.Ivy.mp4', {}, 'likely walk'],
  ['a home video of that date, title and length', 'Family/2019-01-01 Orchard.mp4', { duration: 2400 }, 'likely longCut'],
  ['a short file, where the scene has no duration', 'LanternFilms.11.06.11.Ivy.Rowe.mp4', { duration: 50 }, 'certain untimed'],
  ['the cast, and another title in brackets', 'RedKiteWorks.16.06.07.Tom.Reed.[Mountain Road].mp4', {}, 'likely meadow'],
  ['the cast, and another title among the junk', 'RedKiteWorks.16.06.07.Tom.Reed.XXX.Mountain.Road.1080p.mp4', {}, 'likely meadow'],
  ['the cast, and its title in brackets', 'RedKiteWorks.16.06.07.Tom.Reed.[Meadow Song].mp4', {}, 'certain meadow'],
  ['the cast, and mere junk', 'RedKiteWorks.16.06.07.Tom.Reed.XXX.1080p.MP4-Owl[tracker].mp4', {}, 'certain meadow'],
  ["a studio's whole name, which starts another's", 'RedKiteWorks.13.06.01.Tom.Reed.mp4', {}, '(likely dune|none)'],
  ['a folder of several videos', 'LanternFilms.21.10.11.Harbour.Walk/1.mp4', { sharesFolder: true }, 'likely walk'],
  ["a numbered scene in a release's folder", 'LanternFilms.21.10.11.Harbour.Walk/Scene 2.mp4', {}, 'likely walk'],
  ['a mapping pattern', 'Mira Vale, Ivy Rowe - Harbour Walk (2021.10.11).mp4', {}, 'certain walk'],
  ['the date last', 'Lantern Films - Harbour Walk - 11 Oct 2021.mp4', {}, 'certain walk'],
  ["a studio's code", 'lf204.mp4', {}, 'certain walk'],
  ["the user's pattern", '11102021~Harbour Walk~Lantern.mp4', { settings: { patterns: ['~(?P<title>.+)~(?P<studio>.+)'], undated_studios: ['Lantern Films'] } }, 'certain walk'],
  ['the folder, when the file says nothing', 'LanternFilms.21.10.11.Harbour.Walk/f3a9c1d0.mp4', {}, 'certain walk'],
  ['the file, when it says something', 'LanternFilms.21.10.11.Harbour.Walk/LanternFilms.20.01.10.Dawn.Chorus.mp4', {}, 'certain dawn'],
  ['the folder, when the user prefers', 'LanternFilms.21.10.11.Harbour.Walk/LanternFilms.20.01.10.Dawn.Chorus.mp4', { settings: { prefer_folder: true } }, 'certain walk'],
  ["a trailer in the scene's folder", 'LanternFilms.21.10.11.Harbour.Walk/trailer.mp4', {}, 'likely walk'],
  ['a studio without dates', 'Lantern Films - Harbour Walk.mp4', { settings: { undated_studios: ['LanternFilms'] } }, 'certain walk'],
  ['no date otherwise', 'Lantern Films - Harbour Walk.mp4', {}, 'likely walk'],
  ['Episode 4 for Episode 3', 'LanternFilms.21.03.03.Ivy.Rowe.Kite.Diaries.Episode.4.mp4', {}, 'likely episode'],
  ['a part that the title lacks', 'LanternFilms.21.10.11.Harbour.Walk.XXX.1080p.part2.mp4', {}, 'likely walk'],
  ['a part that the name lacks', 'LanternFilms.21.06.01.Cafe.At.The.Worlds.End.mp4', {}, 'likely cafe'],
  ['the next code', 'LF-205 Harbour Walk.mp4', {}, '(likely walk|none)'],
  ['studio and date alone', 'LanternFilms.21.10.11.mp4', {}, 'likely walk'],
  ['studio and date with another title', 'LanternFilms.21.10.11.Winter.Fair.mp4', {}, 'likely walk'],
  ['a longer title', 'LanternFilms.21.10.11.Harbour.Walk.Revisited.mp4', {}, 'likely walk'],
  ['part of the cast', 'LanternFilms.21.10.11.Mira.Vale.mp4', {}, 'likely walk'],
  ['a cast that is part of the next day\'s', 'LanternFilms.18.08.08.Mira.Vale.mp4', {}, 'likely solo duet'],
  ['another studio', 'RedKiteWorks.21.10.11.Harbour.Walk.mp4', {}, 'likely walk'],
  ['two scenes alike', 'LanternFilms.17.07.07.Glass.Garden.mp4', {}, 'likely twin otherTwin'],
  ['two scenes alike, one rejected', 'LanternFilms.17.07.07.Glass.Garden.mp4', { rejected: 'twin' }, 'certain otherTwin'],
]));

const link = (name) => ({ stash_ids: [{ endpoint: box.endpoint, id: ids[name] }] });
const walk = { title: 'Harbour Walk', date: '2021-10-11', studio: { name: 'Lantern Films' } };

// prettier-ignore
describe('what the scene already has', () => cases([
  ['title, date and studio', 'my download.mp4', { fields: walk }, 'certain walk'],
  ['its URL', 'a81f.mp4', { fields: { urls: ['https://example.com/walk'] } }, 'certain walk'],
  ["its site's home page", 'a81f.mp4', { fields: { urls: ['https://example.com/'] } }, 'none'],
  ['what the name lacks', 'Harbour Walk.mp4', { fields: { ...walk, title: 'Harbour Walk.mp4' } }, 'certain walk'],
  ['title and date', 'a81f.mp4', { fields: { title: walk.title, date: walk.date } }, 'certain walk'],
  ['the title of another part', 'LanternFilms.21.10.11.Harbour.Walk.mp4', { fields: { title: 'Harbour Walk Part 2' } }, 'likely walk'],
  ['another title, where the name has only the cast', 'RedKiteWorks.16.06.06.Tom.Reed.mp4', { fields: { title: 'Mountain Road' } }, 'likely meadow'],
  ["the user's own title beside a good name", 'LanternFilms.21.10.11.Harbour.Walk.mp4', { fields: { title: 'Best of 2', date: '2001-01-01' } }, 'certain walk'],
]));

it('shows the gap when the date is ten days off', async () => {
  const { verdict, reasons } = await find('LanternFilms.21.10.21.Harbour.Walk.mp4');
  expect(verdict).toBe('likely walk');
  expect(reasons).toEqual([
    'The title is in the name',
    'The duration fits (28:00)',
    'The studio, Lantern Films, is in the name',
    'The date is 10 days off: 2021-10-11, and 2021-10-21 in the name',
  ]);
});

it('follows a deleted scene to its last successor, or says that there is none', async () => {
  expect((await find('a81f.mp4', { fields: link('merged') })).verdict).toBe('certain successor');
  expect(await find('a81f.mp4', { fields: link('gone') })).toMatchObject({
    verdict: 'none',
    why: expect.stringContaining('deleted'),
  });
});

it("doubts an id beside another scene's title and date, but not beside a new title", async () => {
  const verdictWith = async (fields) =>
    (await find('a81f.mp4', { fields: { ...link('dawn'), ...fields } })).verdict;
  expect(await verdictWith(walk)).toMatch(/^likely/);
  expect(await verdictWith({ title: 'My favourite' })).toBe('certain dawn');
});

it('says why nothing was found', async () => {
  expect((await find('a81f.mp4', { oshash: 'abcdef0123456789' })).why).toBe(
    'Its hashes are not known. It has no phash yet. Its name has nothing to search for.',
  );
});

it('reads a match by name in full', async () => {
  const { matches } = await find('LanternFilms.21.10.11.Harbour.Walk.mp4');
  expect(matches[0].candidate.fields).toMatchObject({ tags: [], details: null });
});

describe('endpoints', () => {
  it('are tried in order, until one is certain', async () => {
    const { boxes } = servers;
    expect((await find('a.mp4', { boxes, oshash: OSHASH.walk })).verdict).toBe('certain walk');
    expect((await find('a.mp4', { boxes, oshash: OSHASH.other })).verdict).toBe(
      'certain elsewhere',
    );
  });

  it('never mean "no match" by failing', async () => {
    box.inject(faults.htmlPage());
    const { boxes } = servers;
    expect((await find('a.mp4', { boxes, oshash: OSHASH.shared })).verdict).toBe('failed');
    const later = await find('a.mp4', { boxes, oshash: OSHASH.other });
    expect([later.verdict, later.failures.length]).toEqual(['certain elsewhere', 1]);
  });

  it('give no certainty when a rival may have been missed', async () => {
    box.inject(faults.htmlPage(), { on: 'SearchScenes' });
    expect((await find('Lantern.21.10.11.Harbour.Walk.mp4')).verdict).toBe('failed');
  });

  it('need not be able to search for studios', async () => {
    box.inject(faults.lacksFields('Query.searchStudio'));
    expect((await find('LanternFilms.21.10.12.Harbour.Walk.mp4')).verdict).toBe('certain walk');
  });

  it('are asked about each fingerprint once, and about many files in one request', async () => {
    const unknown = Array.from({ length: 80 }, (_, index) => ({
      path: `LanternFilms.${2000 + (index % 10)}.01.${10 + Math.floor(index / 10)}.Unknown.Story.mp4`,
      files: [{ duration: 600, oshash: `f${index}`.padEnd(16, 'e') }],
    }));
    box.forget();
    await engine().identify(unknown);
    const asked = box.callsTo('findScenesBySceneFingerprints').map((call) => call.fingerprints);
    expect(
      asked
        .flat(2)
        .map(({ hash }) => hash)
        .sort(),
    ).toEqual(unknown.map(({ files }) => files[0].oshash).sort());
    // Stash-Box refuses more than this.
    expect(Math.max(...asked.map(({ length }) => length))).toBeLessThanOrEqual(40);
    expect(box.requests.length).toBeLessThan(15);
  });
});
