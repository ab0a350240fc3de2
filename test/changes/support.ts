import { toDataUrl } from '../../sidecar/lib/http/download.ts';
import { KINDS } from '../../sidecar/model/fields.ts';
import { stewardForTest } from '../support/steward.ts';

export const inline = (bytes) => ({ url: toDataUrl({ type: 'image/png', bytes }) });

/** Speaks as a source of the test's own, so that any statement can be tried. */
export async function changesForTest(options) {
  const world = await stewardForTest(options);
  const { steward, stash } = world;
  const statementOf = ({ kind, id }, fields, more = {}) => {
    const origin = { type: 'mapping', place: 'test.yaml', id: `${kind} ${id}` };
    return { kind, entityId: id, origin, trust: 'own-word', fields, ...more };
  };
  const propose = (statements) => steward.contextOf({ name: 'mapping' }).propose(statements);
  return {
    ...world,
    statementOf,
    propose,
    say: (entity, fields, more?) => propose([statementOf(entity, fields, more)]),
    applyAll: (conflicts = false) => steward.changes.apply({ filter: {}, conflicts }),
    undo: (query = {}) => steward.changes.undo(query),
    read: async ({ kind, id }) => (await stash.seed.read(kind, id)).fields,
    /** Every field of every entity, with pictures by their bytes. */
    async snapshot() {
      const entities = (await Promise.all(KINDS.map((kind) => stash.seed.all(kind)))).flat();
      const pictureOf = async (entity) =>
        entity.fields.image && (await stash.client.picture(entity)).bytes.toString('hex');
      return Promise.all(
        entities.map(async (entity) => ({ ...entity, picture: await pictureOf(entity) })),
      );
    },
  };
}
