import { expect, it } from 'vitest';
import { stateInWords, type Run } from './run.ts';

it.each([
  ['done', null, { organized: 2 }, 'Done'],
  ['failed', null, { organized: 2, failed: 1 }, 'Failed in part'],
  ['failed', null, { organized: 0, failed: 1 }, 'Failed'],
  ['failed', 'Cannot reach Stash.', { organized: 2 }, 'Failed'],
])(
  'a run that is %s, with the error %s and the counts %j, reads %s',
  (state, error, counts, words) => {
    const result = { counts, proposals: 0, problems: [] };
    expect(stateInWords({ state, error, result } as unknown as Run)).toBe(words);
  },
);
