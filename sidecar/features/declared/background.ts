// What was last proposed is stored, so an edit while Steward is off counts too.
import type { Background } from '../../core/background.ts';
import type { Services } from '../../core/services.ts';
import { digestOfJson } from '../../lib/text/digest.ts';
import type { Settings } from './settings.ts';

const proposeDeclarations: Background<Services<Settings>> = {
  name: 'Proposing the declared tags and studios',
  dependsOn: ({ settings: { tags, studios } }) => [tags, studios],
  run({ settings: { tags, studios }, store, runs }) {
    const memory = store.memory('events');
    const declared = digestOfJson([tags, studios]);
    if (declared !== (memory.get('declared') ?? digestOfJson([[], []]))) {
      runs.enqueue('declare', {}, 'event');
      memory.set({ declared });
    }
    return Promise.resolve();
  },
};

export const background = [proposeDeclarations];
