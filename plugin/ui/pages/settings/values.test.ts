import { expect, it } from 'vitest';
import { patchOf, withValue } from './values.ts';

const saved = { a: { on: true, key: '', list: ['x'] }, map: { one: 1, two: 2 } };

it.each([
  ['nothing for the same value', ['a', 'list'], ['x'], undefined],
  ['nothing for a secret left blank', ['a', 'key'], '', undefined],
  ['nothing for a default that was one already', ['b', 'c'], undefined, undefined],
  ['one key of a group', ['a', 'on'], false, { a: { on: false } }],
  ['a whole list', ['a', 'list'], ['x', 'y'], { a: { list: ['x', 'y'] } }],
  ['null for a cleared value', ['a', 'on'], undefined, { a: { on: null } }],
  ['null for a key taken out of a map', ['map'], { one: 1 }, { map: { two: null } }],
])('sends %s', (_, path, value, patch) => {
  expect(patchOf(saved, withValue(saved, path, value))).toEqual(patch);
});
