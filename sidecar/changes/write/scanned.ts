// A scene that Stash's scan has made for Steward enters the journal like an entity that Steward created.
import { identityCheckOf, type Entity } from '../../model/entity.ts';
import { isEmpty } from '../../model/items.ts';
import type { CreateStep } from '../../model/step.ts';
import type { WorkContext } from '../work-context.ts';
import { locked } from './locking.ts';

export async function recordScanned(
  context: WorkContext,
  batchId: string,
  scene: Entity,
): Promise<void> {
  const { store } = context;
  const { journal } = store;
  const cover = (await context.pictures.readOwn(scene))?.picture;
  const fields = Object.entries({ ...scene.fields, cover }).filter(([, value]) => !isEmpty(value));
  const step: CreateStep = {
    ...{ type: 'create', kind: 'scene', name: scene.name, entityId: scene.id },
    ...{ witness: identityCheckOf(scene), before: {}, after: Object.fromEntries(fields) },
  };
  await locked(context, () =>
    store.transaction(() => {
      if (journal.batch(batchId) && !journal.hasCreated('scene', scene.id))
        journal.complete(journal.intend(batchId, step), step);
    }),
  );
}
