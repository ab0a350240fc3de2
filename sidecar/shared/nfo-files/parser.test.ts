import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { linksFor } from './links.ts';
import { parseNfo } from './parser.ts';
import { XmlError } from './xml.ts';

const ALL = { genres_as_tags: true, sets_as_groups: true };
const ID = '0b7e3c1a-5d2f-4e8a-9c41-7f6d2a1b3c4d';

const read = (content: string | Buffer, options = ALL) => parseNfo(Buffer.from(content), options);
const fieldsOf = (inner: string) => read(`<movie>${inner}</movie>`)?.fields;

const KODI = `<?xml version="1.0" encoding="UTF-8" standalone="yes" ?>
<movie>
  <title>Kite Day at the Café</title>
  <originaltitle>Drachentag</originaltitle>
  <ratings><rating name="site" max="10" default="true"><value>6.1</value></rating></ratings>
  <userrating>8</userrating>
  <outline>Short.</outline>
  <plot>Wind &amp; string.[CR]Then it’s tea.</plot>
  <runtime>28</runtime>
  <thumb aspect="poster">https://img.example/tall.jpg</thumb>
  <thumb aspect="landscape">https://img.example/wide.jpg</thumb>
  <uniqueid type="StashDB" default="true">${ID}</uniqueid>
  <genre>Outdoors / Sport</genre>
  <set><name>Open Air</name><overview>Four days.</overview></set>
  <tag>Kites</tag>
  <tag>outdoors</tag>
  <director>Finn Moss</director>
  <director>Ida Roe,</director>
  <premiered>2021-10-11</premiered>
  <year>2021</year>
  <code>007</code>
  <studio>Lantern Films</studio>
  <fileinfo><streamdetails><video><durationinseconds>1693</durationinseconds></video></streamdetails></fileinfo>
  <actor><name>Ada Lark</name><role>Pilot</role><thumb>https://img.example/ada.jpg</thumb></actor>
</movie>
`;

describe('flavours', () => {
  it("reads Kodi's", () => {
    expect(read(KODI)).toEqual({
      fields: {
        title: 'Kite Day at the Café',
        date: '2021-10-11',
        code: '007',
        director: 'Finn Moss, Ida Roe',
        details: 'Wind & string.\nThen it’s tea.',
        studio: { name: 'Lantern Films' },
        performers: [{ name: 'Ada Lark' }],
        tags: [{ name: 'Kites' }, { name: 'outdoors' }, { name: 'Sport' }],
        groups: [{ name: 'Open Air' }],
        rating: 80,
      },
      drafts: [
        {
          kind: 'performer',
          ref: { name: 'Ada Lark' },
          fields: { name: 'Ada Lark', image: { url: 'https://img.example/ada.jpg' } },
        },
      ],
      pictures: ['https://img.example/wide.jpg', 'https://img.example/tall.jpg'],
      ids: new Map([['stashdb', ID]]),
      duration: 1693,
      warnings: [],
    });
  });

  it("reads Jellyfin's and Emby's, where crew are actors too and `rating` is a site's", () => {
    const nfo = read(`<movie><plot><![CDATA[1 < 2 &amp; so on]]></plot><rating>7.5</rating>
      <releasedate>2021-10-11</releasedate><runtime>28</runtime><set>Open Air</set>
      <art><poster>/media/Kite Day/folder.jpg</poster></art><stashdbid>${ID}</stashdbid>
      <actor><name>Ada Lark</name><type>Actor</type><thumb>/config/ada.jpg</thumb></actor>
      <actor><name>Finn Moss</name><type>Producer</type></actor></movie>`);
    expect(nfo).toMatchObject({ duration: 1680, pictures: ['/media/Kite Day/folder.jpg'] });
    expect(nfo?.ids.get('stashdb')).toBe(ID);
    expect(nfo?.fields).toEqual({
      date: '2021-10-11',
      details: '1 < 2 &amp; so on',
      performers: [{ name: 'Ada Lark' }],
      groups: [{ name: 'Open Air' }],
    });
  });

  it("reads namer's, where the role is a gender", () => {
    const nfo = read(`<movie><outline/><title>Kite Day</title><theporndbid>scenes/12</theporndbid>
      <theporndbguid>${ID}</theporndbguid><phash>a1b2c3d4e5f60718</phash>
      <sourceid>https://lantern.example/1?a=1&amp;b=2</sourceid>
      <actor><name>Ada Lark</name><role>Transgender Female</role><image>None</image><thumb/></actor></movie>`);
    expect(nfo).toMatchObject({ phash: 'a1b2c3d4e5f60718', ids: new Map([['theporndb', ID]]) });
    expect(nfo?.fields).toEqual({
      title: 'Kite Day',
      urls: ['https://lantern.example/1?a=1&b=2'],
      performers: [{ name: 'Ada Lark', gender: 'TRANSGENDER_FEMALE' }],
    });
  });

  it('reads an episode, a bare URL, and a URL after the XML', () => {
    const urls = ['https://lantern.example/1'];
    expect(read('<episodedetails><aired>2021-10-11</aired></episodedetails>')?.fields).toEqual({
      date: '2021-10-11',
    });
    expect(read(`\uFEFF${urls[0]}\r\n`)?.fields).toEqual({ urls });
    expect(read(`<movie><title>A</title></movie>\n${urls[0]}`)?.fields).toEqual({
      title: 'A',
      urls,
    });
  });

  it('leaves genres and sets out when told to', () => {
    const fields = read(KODI, { genres_as_tags: false, sets_as_groups: false })?.fields;
    expect(fields?.tags).toEqual([{ name: 'Kites' }, { name: 'outdoors' }]);
    expect(fields).not.toHaveProperty('groups');
  });

  it.each([
    ["a release's notes", Buffer.from('\xdb\xdb Size: 1 GB <3 https://group.example', 'latin1')],
    ['a series', '<tvshow><title>Open Air</title></tvshow>'],
    ['an element in a comment', '<!-- <movie><title>A</title></movie> -->'],
  ])('passes over %s', (_, content) => {
    expect(read(content)).toBeUndefined();
  });
});

describe('as people save them', () => {
  it.each([
    ['a byte-order mark', `\uFEFF${KODI}`],
    ['Windows line endings', KODI.replaceAll('\n', '\r\n')],
    ['blank lines first', `\n\n${KODI}`],
    ['UTF-16', iconv.encode(KODI, 'utf-16le', { addBOM: true })],
    ['undeclared Windows-1252', iconv.encode(KODI, 'cp1252')],
    ['Windows-1252 called Latin-1', iconv.encode(KODI.replace('UTF-8', 'ISO-8859-1'), 'cp1252')],
    ['UTF-8 called Latin-1', KODI.replace('UTF-8', 'ISO-8859-1')],
    ['decomposed accents', KODI.normalize('NFD')],
    ['a bare ampersand', KODI.replace('&amp;', '&')],
    ["HTML's entities", KODI.replace('é', '&eacute;').replace('’', '&#x2019;')],
    ['an HTML line break', KODI.replace('[CR]', '<br>')],
    ['capitals', KODI.replace(/(?<=<\/?)(title|movie|actor)\b/g, (tag) => tag.toUpperCase())],
    ['a wrapped title', KODI.replace('Day at', 'Day\n    at')],
    [
      'a comment and a doctype',
      KODI.replace('<movie>', '<!DOCTYPE movie><movie><!-- </movie> -->'),
    ],
  ])('reads one with %s like a clean one', (_, content) => {
    expect(read(content)?.fields).toEqual(read(KODI)?.fields);
  });

  it('honours another declared encoding', () => {
    const xml = '<?xml version="1.0" encoding="Shift_JIS"?><movie><title>凧の日</title></movie>';
    expect(read(iconv.encode(xml, 'shiftjis'))?.fields.title).toBe('凧の日');
  });

  it.each([
    ['<premiered>2021-10-11 00:00:00</premiered>', '2021-10-11'],
    ['<premiered>25.10.2021</premiered>', '2021-10-25'],
    ['<premiered/><year>2021</year>', '2021'],
    ['<premiered>1969-12-31</premiered><year>1969</year>', undefined],
    ['<premiered>0001-01-01</premiered><year>0</year>', undefined],
  ])('dates %s as %s', (inner, date) => {
    expect(read(`<movie>${inner}</movie>`)).toMatchObject({
      fields: date ? { date } : {},
      warnings: [],
    });
    expect(fieldsOf(inner)?.date).toBe(date);
  });

  it('says which values it left out', () => {
    const nfo = read('<movie><premiered>04/03/2021</premiered><userrating>80</userrating></movie>');
    expect(nfo?.fields).toEqual({});
    expect(nfo?.warnings).toEqual([
      expect.stringContaining('"04/03/2021" is not a clear date'),
      expect.stringContaining('"80" is not a rating'),
    ]);
  });

  it.each([
    ['', 'is empty'],
    ['<episodedetails><title>A</title></episodedetails><episodedetails/>', 'several videos'],
  ])('says why it takes nothing from "%s"', (content, words) => {
    expect(read(content)?.fields).toEqual({});
    expect(read(content)?.warnings).toEqual([expect.stringContaining(words)]);
  });

  it('gives back any escaped title as it was', () => {
    const escape = (text: string) => text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
    fc.assert(
      fc.property(fc.string({ unit: 'grapheme' }), (text) => {
        const title = `a${text}z`.replace(/\s+/g, ' ').normalize();
        expect(fieldsOf(`<title>${escape(title)}</title>`)).toEqual({ title });
      }),
      { seed: 1 },
    );
  });
});

describe('bad files', () => {
  it.each([
    ['cut short', KODI.slice(0, KODI.indexOf('<runtime>')), 'cut short', 8],
    ['with a tag left open', KODI.replace('</plot>', ''), "Expected closing tag 'plot'", 8],
    ['nested without end', `<movie>${'<a>'.repeat(5000)}${'</a>'.repeat(5000)}</movie>`, 'nested'],
    [
      'with entities of its own',
      '<!DOCTYPE m [<!ENTITY a "aa">]><movie><title>&a;</title></movie>',
      'entities',
    ],
    [
      'with entities inside',
      '<movie><!DOCTYPE m [<!ENTITY a SYSTEM "b.txt">]><title>&a;</title></movie>',
      'entities',
    ],
  ])('refuses one %s', (_, content, words, line = undefined) => {
    expect(() => read(content)).toThrow(
      expect.objectContaining({ message: expect.stringContaining(words), line }),
    );
  });

  it('only ever fails with words for people, however a file is damaged', () => {
    const place = fc.nat(KODI.length);
    const junk = fc.constantFrom(
      '',
      '<',
      '>',
      '&',
      '"',
      '</',
      '<![CDATA[',
      '<!--',
      '<?',
      '<__proto__/>',
      '&#xD800;',
    );
    fc.assert(
      fc.property(place, fc.nat(40), junk, (at, length, text) => {
        try {
          read(KODI.slice(0, at) + text + KODI.slice(at + length));
        } catch (error) {
          expect(error).toBeInstanceOf(XmlError);
        }
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

it('links an id to the one endpoint that bears its name', () => {
  const ids = new Map([
    ['kitedb', ID],
    ['twice', ID],
    ['imdb', ID],
  ]);
  const endpoints = [
    { name: 'Main', endpoint: 'https://api.kitedb.example/graphql' },
    { name: 'Scenes', endpoint: 'https://twice.example/graphql?type=Scene' },
    { name: 'Films', endpoint: 'https://twice.example/graphql?type=Movie' },
  ];
  expect(linksFor(ids, endpoints)).toEqual([{ endpoint: endpoints[0]?.endpoint, id: ID }]);
});
