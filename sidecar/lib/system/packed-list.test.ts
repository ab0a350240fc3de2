import { expect, it } from 'vitest';
import { PackedList } from './packed-list.ts';

it.each([1, 249, 250, 251, 1000])('gives each of %i values back, in any order', (length) => {
  const values = Array.from({ length }, (_, n) => ({ name: `Étude ${n} \ud83c`, tags: [n] }));
  const list = new PackedList();

  const indexes = values.map((value) => list.push(value));

  expect(indexes.map((index) => list.at(index))).toEqual(values);
  expect(indexes.toReversed().map((index) => list.at(index))).toEqual(values.toReversed());
});
