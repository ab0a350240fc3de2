// The limits in docs/reference/limits.md that are cheap to reach, each from both sides.
import { randomBytes } from 'node:crypto';
import { readdirSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32, deflateSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { PictureHasher } from '../../sidecar/changes/library/picture-hash.ts';
import { readSettingsFile } from '../../sidecar/config/inputs.ts';
import { unpack } from '../../sidecar/features/backup/archive.ts';
import { pathsInJson, pathsInZip } from '../../sidecar/features/mappings/stash-export.ts';
import { readText } from '../../sidecar/features/mappings/text-files.ts';
import { API } from '../../sidecar/http/api.ts';
import { box, uint32 } from '../../sidecar/lib/media/mp4/boxes.ts';
import { readMp4 } from '../../sidecar/lib/media/mp4/file.ts';
import { NameParser } from '../../sidecar/lib/names/parser.ts';
import { Template } from '../../sidecar/lib/names/template.ts';
import { LogFiles } from '../../sidecar/lib/system/log-files.ts';
import { readYaml } from '../../sidecar/lib/text/yaml.ts';
import { parseInput } from '../../sidecar/model/input.ts';
import { isTooDense, MEGABYTE } from '../../sidecar/model/sizes.ts';
import { Runs } from '../../sidecar/runs/runs.ts';
import { VideoFolder, readNfo } from '../../sidecar/shared/nfo-files/folder.ts';
import { parseElement } from '../../sidecar/shared/nfo-files/xml.ts';
import { listenFor } from '../plex/plex-support.ts';
import { picture } from '../scrapers/site.ts';
import { folderForTest, stewardForTest } from '../support/steward.ts';

/** With a size, the rest is a hole that takes no room. */
function fileOf(content: string | Uint8Array, size?: number, name = 'file') {
  const path = join(folderForTest(), name);
  writeFileSync(path, content);
  if (size) truncateSync(path, size);
  return path;
}

const nested = (levels: number, open: string, close: string) =>
  open.repeat(levels) + close.repeat(levels);
const header = (type: string, size: number) => Buffer.concat([uint32(size), Buffer.from(type)]);
const sceneOf = (size: number) => Buffer.alloc(size, ' ').fill('{}', 0, 2);
const input = (route: string, values: object) => parseInput(API[route].input, values);

async function artwork(size: number) {
  const path = fileOf(picture(1), size, 'a-poster.png');
  return (await VideoFolder.open(join(path, '..'))).artworkOf('a.mp4', []);
}

function backupOf(manifestSize: number, extra = Buffer.alloc(1)) {
  const manifest = {
    steward: '0.1.0',
    schema: 1,
    createdAt: new Date(0),
    files: ['steward.sqlite'],
  };
  const bytes = Buffer.from(JSON.stringify(manifest).padEnd(manifestSize));
  return Buffer.from(
    zipSync(
      { 'steward-backup.json': bytes, 'steward.sqlite': Buffer.alloc(1), extra },
      { level: 1 },
    ),
  );
}

const unpacked = (zip: Buffer) => unpack(fileOf(zip), 'It', folderForTest());

/** The size that the zip's table of contents gives to its last entry brings the total to this. */
function claiming(total: (zipBytes: number) => number, extra?: Buffer) {
  const zip = backupOf(1000, extra);
  zip.writeUInt32LE(total(zip.length) - 1001, zip.lastIndexOf('PK\x01\x02') + 24);
  return zip;
}

// prettier-ignore
it.each([
  ['a file of settings', 2 * MEGABYTE, (n) => readSettingsFile(fileOf('#'.repeat(n)), 'Cannot read'), 'over 2 MB'],
  ['levels of YAML', 32, (n) => readYaml(`${'- '.repeat(n)}x`, 'm.yaml'), 'At most 32 levels'],
  ['lines of YAML', 5_000_000, (n) => readYaml('\n'.repeat(n), 'm.yaml'), 'over 5,000,000 lines'],
  ['commas in YAML', 5_000_000, (n) => readYaml(`#${','.repeat(n)}`, 'm.yaml'), 'over 5,000,000 keys'],
  ['an NFO file', 2 * MEGABYTE, (n) => readNfo(fileOf('', n)), 'larger than 2 MB'],
  ['levels below its root', 32, (n) => parseElement(nested(n + 1, '<a>', '</a>'), 1), 'nested'],
  ['a picture beside it', 10 * MEGABYTE, artwork, 'larger than 10 MB'],
  ['a template', 1000, (n) => new Template('x'.repeat(n), []), '1000 characters at most'],
  ['boxes in an index', 10_000, (n) => readMp4(fileOf(box('moov', Buffer.alloc(8 * n, box('free').bytes)).bytes)), 'far more parts'],
  ["a backup's manifest", 16 * MEGABYTE, (n) => unpacked(backupOf(n)), 'is too large'],
  ['a small backup, unpacked', 1024 * MEGABYTE, (n) => unpacked(claiming(() => n)), 'unpacks to far more'],
  ["a large one, in times the zip's size", 200, (n) => unpacked(claiming((size) => n * size, randomBytes(6 * MEGABYTE))), 'unpacks to far more'],
  ['a mapping file', 64 * MEGABYTE, (n) => readText(fileOf(Buffer.alloc(n, '#'))), 'over 64 MB. Split it up.'],
  ["a scene in an export's zip", 64 * MEGABYTE, (n) => pathsInZip(fileOf(zipSync({ 'scenes/a.json': sceneOf(n) }, { level: 0 }))), 'entry of over 64 MB'],
  ["an mp4 file's index", 128 * MEGABYTE, (n) => readMp4(fileOf(Buffer.concat([header('moov', n), header('free', n - 8)]), n)), 'over 128 MB'],
  ['its own boxes', 1_000_000, (n) => readMp4(fileOf(Buffer.alloc(8 * n, header('free', 8)).fill(header('moov', 8), 0, 8))), 'far more parts'],
  ['a search of the scrapers', 2000, (n) => input('GET /scrapers/packages', { query: 'x'.repeat(n) }), 'query'],
  ['a page of a list', 1000, (limit) => input('GET /proposals', { limit }), 'limit'],
  ['a search of the endpoints', 1000, (n) => input('POST /watch/search', { path: 'a', query: 'x'.repeat(n) }), 'query'],
  ['a search of the scenes', 500, (n) => input('GET /publish/scenes', { query: 'x'.repeat(n) }), 'query'],
  ['a search of the log', 200, (n) => input('GET /log', { text: 'x'.repeat(n) }), 'text'],
])('takes %s up to %i', async (_, limit, read, message) => {
  await read(limit);

  await expect(async () => read(limit + 1)).rejects.toThrow(message);
});

it('takes JSON of up to 10 million brackets and commas', async () => {
  const [within, past] = [0, 1].map((more) => Buffer.alloc(10_000_000 + more, '{[,'));

  expect([within, past].map(isTooDense)).toEqual([false, true]);
  await expect(pathsInJson(fileOf(past))).rejects.toThrow('over 10 million');
});

it('refuses a request of over 10 million brackets and commas, unparsed', async () => {
  const { steward } = await stewardForTest({ boxes: 0 });
  const response = await fetch(`${await listenFor(steward)}/api/v1/apply`, {
    method: 'POST',
    headers: { Authorization: `Bearer ${steward.token}` },
    body: ','.repeat(10_000_001),
  });

  expect(response.status).toBe(400);
  expect(await response.text()).toContain('over 10 million');
});

it('refuses a request of over 96 MB, naming the limit and the fix', async () => {
  const { steward } = await stewardForTest({ boxes: 0 });
  const response = await fetch(`${await listenFor(steward)}/api/v1/apply`, {
    method: 'POST',
    headers: { Authorization: `Bearer ${steward.token}` },
    body: Buffer.alloc(96 * MEGABYTE + 1, ' '),
  });

  expect(response.status).toBe(413);
  expect(await response.text()).toContain('over 96 MB. Split it up');
});

it('reads nothing from a name of over 1,024 characters', () => {
  const parse = (length: number) =>
    new NameParser().parseStem('Lantern.21.10.11.Walk'.padEnd(length, 'k'));

  expect(parse(1024)?.studio).toBe('Lantern');
  expect(parse(1025)).toBeUndefined();
});

it('cuts what the filters of a template make at 10,000 characters', () => {
  const template = new Template(`{title${"|replace('a', 'aaaaaaaaaa')".repeat(30)}}`, ['title']);

  expect(template.render(() => 'a')).toHaveLength(10_000);
});

it('does not decode a picture of over 40 million pixels', async () => {
  const chunk = (type: string, ...parts: Buffer[]) => {
    const { bytes, body } = box(type, ...parts);
    return [uint32(body.length), bytes.subarray(4), uint32(crc32(bytes.subarray(4)))];
  };
  const black = (width: number, height: number) =>
    Buffer.concat([
      picture(1).subarray(0, 8),
      ...chunk('IHDR', uint32(width), uint32(height), Buffer.from([1, 0, 0, 0, 0])),
      ...chunk('IDAT', deflateSync(Buffer.alloc((width / 8 + 1) * height))),
      ...chunk('IEND'),
    ]);
  const likeness = new PictureHasher();

  expect(await likeness.of(black(80, 50))).toHaveLength(64);
  expect(await likeness.of(black(8000, 5001))).toBeUndefined();
});

it("gives a run's result 1,000 problems, and its log all", async () => {
  const { steward } = await stewardForTest({ boxes: 0 });
  const noisy = {
    ...{ kind: 'noise', label: 'Noise', options: z.object({ count: z.int() }), withoutStash: true },
    async execute({ count }, { report }) {
      for (let n = 1; n <= count; n += 1)
        report({ severity: n > 1000 ? 'error' : 'warning', message: `No. ${n}` });
      return { proposals: 0 };
    },
  };
  const runs = new Runs([noisy], steward.store, steward.log, () => steward.settings);

  for (const [count, state] of [
    [1000, 'done'],
    [1001, 'failed'],
  ] as const) {
    const { run } = await runs.run('noise', { count });
    const { items } = runs.log(run.id, { offset: 0, limit: 2000 });
    expect([run.state, run.result.problems.length]).toEqual([state, 1000]);
    expect(items.filter(({ message }) => message.includes('No. '))).toHaveLength(count);
  }
});

it('fills a log file to 5 MB, and keeps 100 MB of them', () => {
  const files = new LogFiles(folderForTest());
  const sizes = () =>
    readdirSync(files.folder).map((name) => statSync(join(files.folder, name)).size);
  const fill = (name: string, size: number) => truncateSync(join(files.folder, name), size);
  files.append('.');
  fill(readdirSync(files.folder)[0], 5 * MEGABYTE - 1);
  const old = 'steward-2020-01-01-0001.log';
  writeFileSync(join(files.folder, old), '');
  fill(old, 95 * MEGABYTE);

  for (const line of '..') files.append(line);
  expect(sizes()).toEqual([95 * MEGABYTE, 5 * MEGABYTE, 1]);
  files.prune();
  expect(sizes()).toEqual([5 * MEGABYTE, 1]);
});
