// Each of Steward's own parsers, on damaged copies of good input. It may refuse, and nothing worse.
// SEED and ROUNDS give another, or a longer, run.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { Configuration } from '../../sidecar/app/settings/configuration.ts';
import { readInstances } from '../../sidecar/app/settings/instances.ts';
import { Inputs } from '../../sidecar/config/inputs.ts';
import { readMapping } from '../../sidecar/features/mappings/mapping.ts';
import { EQUIVALENTS } from '../../sidecar/features/settings/namer/keys.ts';
import { importNamer } from '../../sidecar/features/settings/namer/translate.ts';
import { Mp4Error } from '../../sidecar/lib/media/mp4/boxes.ts';
import { copyWithItems, readMp4 } from '../../sidecar/lib/media/mp4/file.ts';
import { DATA_TYPES, item } from '../../sidecar/lib/media/mp4/items.ts';
import { NameParser } from '../../sidecar/lib/names/parser.ts';
import { Template } from '../../sidecar/lib/names/template.ts';
import { UTF_8 } from '../../sidecar/lib/text/decode.ts';
import { Pattern } from '../../sidecar/lib/text/patterns.ts';
import { YamlEditor } from '../../sidecar/lib/text/yaml-edit.ts';
import { readYaml } from '../../sidecar/lib/text/yaml.ts';
import { InputError, StewardError } from '../../sidecar/model/errors.ts';
import { parseNfo } from '../../sidecar/shared/nfo-files/parser.ts';
import { folderForTest } from '../support/folder.ts';
import { encodeMp4 } from '../support/videos.ts';

const SEED = Number(process.env.SEED ?? 1);
const ROUNDS = Number(process.env.ROUNDS ?? 1);
vi.setConfig({ testTimeout: ROUNDS * 60_000 });

// prettier-ignore
const JUNK = [
  ...'\0\t\n\r "\'\\/:;,.-_#&*!|<>[]{}()?%$=~@', '', '  ', '- ', ': ', '0', '-1', '1e400', '9'.repeat(30), 'null',
  '__proto__', 'constructor', 'toString', '\ud800', '\u00a0', '\u2028', '\ufeff', 'İ', '凧', '🪁',
];

/** A sample with a few of its words or signs replaced, or with something put between them. */
function damaged(samples: string[], extra: string[] = []) {
  const tokensOf = (text: string) => text.match(/\w+|[^]/gu) ?? [];
  const piece = fc.oneof(
    fc.constantFrom(...JUNK, ...extra),
    fc.constantFrom(...samples.flatMap(tokensOf)),
  );
  const edits = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(2), piece), { maxLength: 4 });
  return fc.tuple(fc.constantFrom(...samples), edits).map(([sample, all]) => {
    const tokens = tokensOf(sample);
    for (const [at, count, text] of all) tokens.splice(at % (tokens.length + 1), count, text);
    return tokens.join('');
  });
}

async function fuzz(input, runs: number, read, refusal = InputError) {
  let accepted = 0;
  const property = fc.asyncProperty(input, async (each) => {
    try {
      await read(each);
      accepted += 1;
    } catch (error) {
      if (!(error instanceof refusal)) throw error;
    }
  });
  await fc.assert(property, { seed: SEED, numRuns: ROUNDS * runs });
  // Input that is always refused tries only the first check.
  expect(accepted / (ROUNDS * runs)).toBeGreaterThan(0.1);
}

function configurationOf(layers) {
  const saved = {};
  const memory = (scope) => ({
    get: (key) => saved[scope]?.[key],
    set: (entries) => (saved[scope] = entries),
  });
  return new Configuration(layers, { memory, transaction: (work) => work() });
}

it('file names', () => {
  const parser = new NameParser();
  const names = damaged([
    'LanternFilms.21.10.11.Mira.Vale.Harbour.Walk.XXX.1080p.mp4',
    '[Lantern Films] Mira Vale, Ivy Rowe - Harbour Walk (11 Oct 2021).mkv',
    'Lantern Films - 2021-10-11 - LF-204 - Kite Day [4K].mp4',
  ]);
  return fuzz(names, 500, (name) => {
    const { date = '2021-10-11', performers = [] } = parser.parse(name) ?? {};
    expect(new Date(date).toISOString()).toContain(date);
    expect(performers).not.toContain('');
  });
});

it('patterns', () => {
  const patterns = damaged(
    [
      String.raw`(?i)\A(?P<studio>[\w-]+)\b - (?P<date>\d{,4}\.\d{2})(?#day) (?<title>.+?)\Z`,
      String.raw`(?x) (?P<code>[^]\s]{2,}) \- (?P=code) | \p{L}+ # again`,
    ],
    ['(?P<', '(?<=', '\\k<', '\\1', '{99999}', '(?ii)', '\\u{'],
  );
  return fuzz(patterns, 200, (source) => {
    const pattern = new Pattern(source);
    const found = pattern.match('Lantern - 2021.10 Walk') ?? {};
    expect(pattern.groups).toEqual(expect.arrayContaining(Object.keys(found)));
  });
});

it('templates', () => {
  const values = { title: 'Kite Day 🪁', performers: ['Mira Vale', 'Ivy Rowe'], date: undefined };
  const templates = damaged([
    "{title|lower|replace(' ', '')|truncate(40)} ({date:_1s}) {{x}}",
    "[{date}] - {performers|first|upper}/{performers|join(', ')|title}.{title:.20}",
  ]);
  return fuzz(templates, 500, (text) => {
    const rendered = new Template(text, Object.keys(values)).render((field) => values[field]);
    expect(rendered).not.toMatch(/[\uE000\uE001]|undefined/);
  });
});

const MAPPINGS = damaged(
  [
    `defaults: &all {studio: Lantern Films, tags: [Kites, "Wind"]}
kites.mp4: # the first
  <<: *all
  title: 'Kite Day'
  date: 2021-10-11
  rating: 4
  details: |
    Two
    lines.
  performers:
    - Mira Vale
    - {name: Ivy Rowe, url: ''}
    - name: Tom Reed
      url:
  groups: [{name: Open Air, index: 2}]
  stash_ids: [{endpoint: "https://box.example/graphql", stash_id: 7}]
`,
    'title: Kite Day\r\norganized: yes\r\nurls: https://kites.example\r\nperformers: [Mira, "Ivy"]\r\n',
  ],
  ['&a ', '*all', '? ', '---\n', '...\n', '!!str ', '>-\n'],
);

it('mapping files', () =>
  fuzz(MAPPINGS, 400, (text) => {
    const { entries, problems } = readMapping({ path: 'm.yaml', text, encoding: UTF_8 });
    if (entries.some(({ faulty }) => faulty)) expect(problems).not.toEqual([]);
  }));

it('mapping edits', () => {
  const URL = 'https://kites.example/?a=1#b';
  const below = (node) => node.items ?? node.pairs?.map(({ value }) => value) ?? [];
  const itemsIn = (node) => [...(node.items ?? []), ...below(node).flatMap(itemsIn)];
  const edit = ([text, at]) => {
    const document = readYaml(text, 'm.yaml');
    const editor = new YamlEditor(document, 'm.yaml', UTF_8);
    const items = document.root ? itemsIn(document.root) : [];
    const node = items[at % items.length];
    const isEdited =
      (node?.type === 'map' && editor.set(node, 'url', URL)) ||
      (node?.type === 'scalar' && editor.expand(node, 'name', 'url', URL));
    if (!isEdited && document.root?.type === 'map') editor.append({ 'new.mp4': { title: 'New' } });
    const edited = editor.result();
    if (isEdited) expect(JSON.stringify(readYaml(edited, 'm.yaml').value)).toContain(URL);
    if (text.includes('# the first')) expect(edited).toContain('# the first');
  };
  return fuzz(fc.tuple(MAPPINGS, fc.nat()), 400, edit, StewardError);
});

it('NFO files', () => {
  const files = damaged(
    [
      `<?xml version="1.0" encoding="latin1"?><!DOCTYPE movie><movie><title>Caf&eacute; &#38; kites</title>
<plot><![CDATA[Wind]]><br>string</plot><!-- own --><premiered>2021-10-11</premiered>
<userrating>8</userrating><runtime>28 min</runtime><set><name>Open Air</name></set>
<uniqueid type="box">0b7e3c1a-5d2f-4e8a-9c41-7f6d2a1b3c4d</uniqueid><url>https://kites.example/a</url>
<actor><name>Ada Lark</name><role>female</role><thumb>https://kites.example/a.jpg</thumb></actor></movie>`,
    ],
    ['<a>', '<a/>', '</movie>', '<![CDATA[', '<!--', '<?', '&#xD800;'],
  );
  return fuzz(fc.tuple(files, fc.constantFrom('utf8', 'latin1')), 400, ([text, encoding]) => {
    const nfo = parseNfo(Buffer.from(text, encoding), {
      genres_as_tags: true,
      sets_as_groups: true,
    });
    expect(nfo?.fields.rating ?? 0).toBeLessThanOrEqual(100);
  });
});

it('steward.yml', () => {
  const folder = folderForTest();
  writeFileSync(join(folder, 'key'), 'kite-string');
  const files = damaged([
    'port: 9797\nstash: {url: "http://stash.example", api_key_file: key}\nplex:\n  token: ${TOKEN}\n',
    'schedules:\n  sync: {cron: 0 3 * * 1-5}\n  backup: {interval: 12h}\nupdate_times: [03:00]\n',
    'tags: [Kites, {name: Wind, parents: [Kites]}]\npolicies: {scene: {title: apply}}\nincludes: []\n',
    'instances:\n  home: {data: home}\n  work:\n    stash: {url: "http://work.example"}\n',
    "identify:\n  patterns: ['(?P<title>.+)']\n  abbreviations: {lf: Lantern}\norganize: {template: '{title}'}\n",
    'notifications:\n  webhook:\n    own: {url: "http://hook.example/a", events: [run_failed]}\n',
  ]);
  return fuzz(files, 300, (text) => {
    writeFileSync(join(folder, 'steward.yml'), text);
    for (const { layers } of readInstances(new Inputs({ TOKEN: 'kite-string' }, folder))) {
      const configuration = configurationOf(layers);
      const shown = JSON.stringify([configuration.view().values, configuration.describe()]);
      if (text.includes('\n  token: ${TOKEN}\n')) expect(shown).not.toContain('kite-string');
    }
  });
});

it('namer.cfg', () => {
  const file = join(folderForTest(), 'namer.cfg');
  const values = damaged([
    'True',
    '664',
    '{site} - {date:_1s}{name|lower}.{ext}',
    'mp4,mkv',
    '"./a"',
    '03:00',
  ]);
  const line = fc.tuple(fc.constantFrom('porndb_token', ...Object.keys(EQUIVALENTS)), values);
  const files = fc
    .tuple(damaged(['[namer]\n; own\nweb: True\n  more\n']), fc.array(line, { maxLength: 3 }))
    .map(([head, lines]) => head + lines.map((each) => each.join(' = ')).join('\n'));
  return fuzz(files, 150, (text) => {
    writeFileSync(file, text);
    const { refused } = importNamer(file, configurationOf([]));
    for (const { reason } of refused) expect(reason).not.toBe('');
  });
});

it('mp4 boxes', { tags: ['ffmpeg'] }, () => {
  const folder = folderForTest();
  const [path, copy] = [join(folder, 'damaged.mp4'), join(folder, 'copy.mp4')];
  const samples = ['faststart', 'frag_keyframe+empty_moov'].map((flags) =>
    readFileSync(encodeMp4(join(folder, `${flags}.mp4`), '-movflags', flags)),
  );
  const NAMES = /moov|trak|tkhd|stbl|stco|udta|meta|hdlr|ilst|data|mdat|moof|tfhd|mfra|tfra/g;
  const word = fc.oneof(fc.nat(40), fc.constantFrom(0x7fffffff, 0xffffffff, 0x636f3634));
  const edits = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(4), word), { maxLength: 3 });
  const title = item('©nam', DATA_TYPES.text, Buffer.from('Kite Day'));

  // Each edit overwrites the size, the name or one of the first words of a box.
  const tag = async ([sample, all]) => {
    const bytes = Buffer.from(samples[sample]);
    const starts = [...bytes.toString('latin1').matchAll(NAMES)].map(({ index }) => index - 4);
    for (const [box, at, value] of all)
      bytes.writeUInt32BE(value, starts[box % starts.length] + 4 * at);
    writeFileSync(path, bytes);
    rmSync(copy, { force: true });
    const { items } = await readMp4(path);
    await copyWithItems(path, copy, new Map([...items, ['©nam', title]]));
    expect((await readMp4(copy)).items.get('©nam')).toEqual(title);
  };
  return fuzz(fc.tuple(fc.nat(1), edits), 200, tag, Mp4Error);
});
