// A program written against a release must keep working. Never take a line out of a release's list.
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { describeInterface } from './interface.ts';

it('keeps every command, flag, setting, route, JSON key and client export of the first release', async () => {
  const list = readFileSync(new URL('interface-0.1.0.txt', import.meta.url), 'utf8');
  const promised = list.trimEnd().split('\n');

  const present = new Set(await describeInterface());

  expect(promised.length).toBeGreaterThan(2000);
  expect(promised.filter((line) => !present.has(line))).toEqual([]);
});
