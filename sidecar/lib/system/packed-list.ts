import { deflateRawSync, inflateRawSync } from 'node:zlib';

const BLOCK_LENGTH = 250;

/**
 * A list of JSON values, compressed in blocks to about a tenth of their size. It is quick to read
 * in order.
 */
export class PackedList<Value> {
  private readonly blocks: Buffer[] = [];
  private unpacked: Value[] = [];
  private lastRead?: { block: Buffer; values: Value[] };

  /** Gives its index. */
  push(value: Value): number {
    const index = this.blocks.length * BLOCK_LENGTH + this.unpacked.length;
    if (this.unpacked.push(value) === BLOCK_LENGTH) {
      // A copy, since zlib hands out a part of a larger buffer.
      this.blocks.push(Buffer.from(deflateRawSync(JSON.stringify(this.unpacked), { level: 1 })));
      this.unpacked = [];
    }
    return index;
  }

  at(index: number): Value {
    const block = this.blocks[Math.floor(index / BLOCK_LENGTH)];
    return (block ? this.valuesOf(block) : this.unpacked)[index % BLOCK_LENGTH] as Value;
  }

  private valuesOf(block: Buffer): Value[] {
    if (this.lastRead?.block !== block)
      this.lastRead = { block, values: JSON.parse(inflateRawSync(block).toString()) as Value[] };
    return this.lastRead.values;
  }
}
