import { expect } from 'vitest';
import { describe as inWords } from '../../sidecar/model/items.ts';
import { stewardForTest } from '../support/steward.ts';

/** Stash dates links in whole seconds, so a test says which side of its edits a link was made on. */
export const LONG_AGO = '2001-01-01T00:00:00Z';
export const afterwards = () => new Date(Date.now() + 2000).toISOString();

export async function syncForTest(options) {
  const world = await stewardForTest(options);
  const { stash, box, steward, run } = world;
  /** One line for each open change, such as `Kite Day: update title Kite Day > Kite Festival`. */
  const lines = () =>
    world
      .changes()
      .map(({ name, reason, status, field, local, incoming }) =>
        `${name}: ${reason ?? status} ${field} ${inWords(local)} > ${inWords(incoming)}`
          .replace('  ', ' ')
          .trim(),
      )
      .sort();
  return {
    ...world,
    lines,
    async sync(runOptions = {}) {
      const { state, result } = await run('sync', runOptions);
      expect({ state, problems: result.problems }).toEqual({ state: 'done', problems: [] });
      return lines();
    },
    /** An upstream entity, and the library's copy of it. */
    async linked(kind, details, fields = {}) {
      const id = await box.seed.create(kind, details);
      const entity = await box.tagger.copy(kind, id, { fields, linkedAt: LONG_AGO });
      return {
        id,
        entity,
        edit: (changes, comment?) => box.seed.edit(kind, id, changes, comment),
        editLocally: (changes) => stash.seed.update(kind, entity.id, changes),
        read: async () => (await stash.seed.read(kind, entity.id)).fields,
      };
    },
    /** Decides on the one open proposal. */
    decide(choices = {}, rest?) {
      const [proposal, ...others] = world.proposals();
      expect(others).toEqual([]);
      return steward.changes.apply({ decisions: [{ id: proposal.id, choices, rest }] });
    },
  };
}

export const namesOf = (refs) => refs.map(({ name }) => name).sort();
