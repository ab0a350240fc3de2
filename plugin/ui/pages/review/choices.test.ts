import { expect, it } from 'vitest';
import { acceptUndecided, decisionOf, countChoices } from './choices.ts';

const proposal = {
  id: '7',
  changes: [
    { key: 'title', status: 'update' },
    { key: 'date', status: 'conflict', reason: 'both-changed' },
    { key: 'code', status: 'conflict', reason: 'uncertain' },
    {
      key: 'studio',
      status: 'conflict',
      reason: 'ambiguous',
      candidates: [{ id: '1' }, { id: '2' }],
    },
    {
      key: 'link',
      status: 'conflict',
      reason: 'duplicate',
      irreversible: true,
      candidates: [{ id: '3' }],
    },
  ],
};

const actions = (choices) =>
  Object.values(decisionOf(proposal, choices).choices).map(({ action }) => action);

it('leaves conflicts open until they are chosen', () => {
  expect(actions({})).toEqual(['accept', 'later', 'accept', 'later', 'later']);
  expect(countChoices([{ proposal, choices: {} }])).toEqual({
    written: 2,
    kept: 0,
    open: 3,
    irreversible: [],
  });
});

it('accepts the rest without overruling a choice or guessing an answer', () => {
  const choices = acceptUndecided(proposal, { title: { action: 'keep' } });
  expect(actions(choices)).toEqual(['keep', 'accept', 'accept', 'later', 'accept']);
  expect(countChoices([{ proposal, choices }]).irreversible).toHaveLength(1);
});
