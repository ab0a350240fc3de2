import { createHash } from 'node:crypto';

/** Chance that comes out the same for the same seed. */
export class Dice {
  private throws = 0;

  constructor(private readonly seed: number) {}

  below(limit: number) {
    const digest = createHash('sha256').update(`${this.seed} ${(this.throws += 1)}`);
    return digest.digest().readUInt32BE() % limit;
  }

  pick<Item>(items: readonly Item[]) {
    return items[this.below(items.length)];
  }

  shuffled<Item>(items: readonly Item[]) {
    const rest = [...items];
    return items.map(() => rest.splice(this.below(rest.length), 1)[0]);
  }

  weighted<Item>(items: readonly Item[], weightOf: (item: Item) => number) {
    return this.pick(items.flatMap((item) => Array<Item>(weightOf(item)).fill(item)));
  }
}
