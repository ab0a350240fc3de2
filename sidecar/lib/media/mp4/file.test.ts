// @module-tag ffmpeg
import { appendFileSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderForTest } from '../../../../test/support/folder.ts';
import { encodeMp4, probeTags } from '../../../../test/support/videos.ts';
import { box, find, split, uint32 } from './boxes.ts';
import { copyWithItems, readMp4 } from './file.ts';
import { DATA_TYPES, item } from './items.ts';
import { relocated } from './offsets.ts';
import { streamHashesOf } from './streams.ts';

const text = (name: string, value: string) =>
  [name, item(name, DATA_TYPES.text, Buffer.from(value))] as const;

const topLevel = (path: string) => split(readFileSync(path)).boxes;

/** Changes the index of a file that has it last, where no offset depends on it. */
function editIndex(path: string, edit: (children: Buffer[]) => Buffer[]) {
  const boxes = topLevel(path).map((each) =>
    each.type === 'moov'
      ? box('moov', ...edit(split(each.body).boxes.map(({ bytes }) => bytes)))
      : each,
  );
  writeFileSync(path, Buffer.concat(boxes.map(({ bytes }) => bytes)));
}

const isUdta = (bytes: Buffer) => bytes.toString('latin1', 4, 8) === 'udta';

const LAYOUTS: Record<string, { flags?: string; alter?: (path: string) => void }> = {
  'its index last': {},
  'its index first': { flags: 'faststart' },
  'fragments at absolute positions': { flags: 'frag_keyframe+empty_moov' },
  'samples and then fragments': { flags: 'frag_keyframe' },
  'fragments with an index of segments': { flags: 'dash+frag_keyframe+global_sidx' },
  "a camera's kind of tags": { flags: 'faststart+use_metadata_tags' },
  'no user data': { alter: (path) => editIndex(path, (all) => all.filter((b) => !isUdta(b))) },
  'user data that ends in zeros': {
    alter: (path) =>
      editIndex(path, (all) => all.map((b) => (isUdta(b) ? box('udta', uint32(0)).bytes : b))),
  },
  'bytes after its end': {
    flags: 'faststart',
    alter: (path) => appendFileSync(path, 'no box at all'),
  },
};

describe('a copy with other tags', () => {
  it.each(Object.entries(LAYOUTS))('of a file with %s', async (_, { flags, alter }) => {
    const folder = folderForTest();
    const [original, tagged, restored] = ['a', 'b', 'c'].map((name) =>
      join(folder, `${name}.mp4`),
    ) as [string, string, string];
    encodeMp4(original, ...(flags ? ['-movflags', flags] : []));
    alter?.(original);
    const { items, width, height } = await readMp4(original);

    await copyWithItems(original, tagged, new Map([...items, text('©nam', 'Kite Day 凧')]));
    await copyWithItems(tagged, restored, items);

    expect([width, height]).toEqual([64, 48]);
    expect(probeTags(tagged)).toEqual({ ...probeTags(original), title: 'Kite Day 凧' });
    expect(await streamHashesOf(tagged)).toBe(await streamHashesOf(original));
    expect(readFileSync(restored).equals(readFileSync(original))).toBe(true);
  });

  it('keeps the table of fragments pointing at them', async () => {
    const [original, tagged] = [join(folderForTest(), 'a.mp4'), join(folderForTest(), 'b.mp4')];
    encodeMp4(original, '-movflags', 'frag_keyframe+empty_moov');

    await copyWithItems(original, tagged, new Map([text('©nam', 'Kite Day')]));

    const tables = topLevel(tagged).flatMap((each) =>
      each.type === 'mfra' ? find(each, 'tfra') : [],
    );
    const targets = tables.flatMap(({ body }) =>
      Array.from({ length: body.readUInt32BE(12) }, (_, entry) => {
        const offset = Number(body.readBigUInt64BE(24 + entry * 19));
        return readFileSync(tagged).toString('latin1', offset + 4, offset + 8);
      }),
    );
    expect(targets).toEqual(['moof', 'moof', 'moof', 'moof']);
  });

  it('widens offsets that pass 4 GB, and allows for the room that this takes', () => {
    const track = (type: string, count: number, entries: Buffer) =>
      ['stbl', 'minf', 'mdia', 'trak'].reduce(
        (inner, outer) => box(outer, inner.bytes),
        box(type, uint32(0), uint32(count), entries),
      ).bytes;
    const moov = box(
      'moov',
      track('stco', 2, Buffer.concat([uint32(5000), uint32(2 ** 32 - 10)])),
      track('stco', 1, uint32(2 ** 32 - 105)),
      track('co64', 1, Buffer.concat([uint32(2), uint32(0)])),
    );

    const after = relocated(moov, { size: moov.bytes.length - 100, end: 1000 }).moov;

    const offsets = find(after, 'trak', 'mdia', 'minf', 'stbl', 'co64').map(({ body }) =>
      Number(body.readBigUInt64BE(body.length - 8)),
    );
    expect(offsets).toEqual([2 ** 32 - 10, 2 ** 32 - 105, 2 ** 33].map((each) => each + 112));
  });
});

describe('a file that is not sound', () => {
  it.each<[string, (path: string) => void]>([
    ['it was cut short', (path) => truncateSync(path, readFileSync(path).length - 100)],
    ['it has no index', (path) => writeFileSync(path, '<html>Not found</html>')],
    ['it has no index', (path) => writeFileSync(path, '')],
    ['its index is damaged', (path) => editIndex(path, (all) => [uint32(1e6), ...all])],
  ])('is refused: %s', async (reason, damage) => {
    const path = join(folderForTest(), 'a.mp4');
    encodeMp4(path);
    damage(path);

    await expect(readMp4(path)).rejects.toThrow(reason);
  });
});

it('notices one changed byte of a stream', async () => {
  const path = join(folderForTest(), '-a.mp4');
  encodeMp4(path);
  const before = await streamHashesOf(path);
  const bytes = readFileSync(path);
  split(bytes)
    .boxes.find(({ type }) => type === 'mdat')
    ?.body.fill(7, 500, 501);
  writeFileSync(path, bytes);

  expect(await streamHashesOf(path)).not.toBe(before);
});
