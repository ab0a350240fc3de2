// When the index grows or shrinks, whatever follows it moves, and each pointer to that must too.
import { box, find, Mp4Error, rebuilt, type Box } from './boxes.ts';

/** From a position in the old file to the same place in the new one. */
export type Shift = (offset: number) => number;

const SAMPLE_TABLE = ['trak', 'mdia', 'minf', 'stbl'];
/** A table's version, flags and count of entries. */
const TABLE_HEAD = 8;
const LARGEST_NARROW = 0xffffffff;

/** The index, as it must be if it takes the place of one that ended at `end` and was `size` long. */
export function relocated(
  moov: Box,
  { size, end }: { size: number; end: number },
): { moov: Box; shift: Shift } {
  const growth = moov.bytes.length - size;
  const shift: Shift = (offset) => (offset >= end ? offset + growth : offset);
  const widened = rebuilt(moov, [...SAMPLE_TABLE, 'stco'], (table) => widenedFor(shift, table));
  // A wider table makes the index longer, which may push another table over the limit.
  if (widened.bytes.length > moov.bytes.length) return relocated(widened, { size, end });

  for (const samples of find(widened, ...SAMPLE_TABLE)) {
    for (const { body } of find(samples, 'stco')) shiftTable(shift, body, 4, 4);
    for (const { body } of find(samples, 'co64')) shiftTable(shift, body, 4, 8);
    for (const { body } of find(samples, 'saio')) {
      shiftTable(shift, body, hasFirstFlag(body) ? 12 : 4, widthOf(body));
    }
  }
  return { moov: widened, shift };
}

/** Changes a fragment (`moof`) or the table of fragments (`mfra`) in place. */
export function shiftFragments(shift: Shift, parent: Box): void {
  for (const { body } of find(parent, 'traf', 'tfhd')) {
    if (hasFirstFlag(body)) shiftAt(shift, body, 8, 8);
  }
  for (const { body } of find(parent, 'tfra')) {
    const width = widthOf(body);
    // Each entry is a time, an offset, and three numbers whose lengths are given here.
    const lengths = read(body, 8, 4);
    const stride = [4, 2, 0].reduce((sum, bit) => sum + ((lengths >> bit) & 3) + 1, 2 * width);
    const count = read(body, 12, 4);
    for (let entry = 0; entry < count; entry++) {
      shiftAt(shift, body, 16 + entry * stride + width, width);
    }
  }
}

function widenedFor(shift: Shift, table: Box): Box {
  const count = read(table.body, 4, 4);
  const offsetOf = (entry: number): number => read(table.body, TABLE_HEAD + entry * 4, 4);
  let last = 0;
  for (let entry = 0; entry < count; entry++) last = Math.max(last, shift(offsetOf(entry)));
  if (last <= LARGEST_NARROW) return table;
  const entries = Buffer.alloc(count * 8);
  for (let entry = 0; entry < count; entry++) {
    entries.writeBigUInt64BE(BigInt(offsetOf(entry)), entry * 8);
  }
  return box('co64', table.body.subarray(0, TABLE_HEAD), entries);
}

type Width = 4 | 8;

const widthOf = (body: Buffer): Width => (body[0] === 0 ? 4 : 8);

const hasFirstFlag = (body: Buffer): boolean => (read(body, 0, 4) & 1) === 1;

function shiftTable(shift: Shift, body: Buffer, countAt: number, width: Width): void {
  const count = read(body, countAt, 4);
  for (let entry = 0; entry < count; entry++) {
    shiftAt(shift, body, countAt + 4 + entry * width, width);
  }
}

function shiftAt(shift: Shift, body: Buffer, position: number, width: Width): void {
  const offset = shift(read(body, position, width));
  if (width === 8) body.writeBigUInt64BE(BigInt(offset), position);
  else if (offset <= LARGEST_NARROW) body.writeUInt32BE(offset, position);
  else throw new Mp4Error('one of its tables has no room for positions past 4 GB');
}

function read(body: Buffer, position: number, width: Width): number {
  if (position + width > body.length) throw new Mp4Error('its index is damaged');
  return width === 8 ? Number(body.readBigUInt64BE(position)) : body.readUInt32BE(position);
}
