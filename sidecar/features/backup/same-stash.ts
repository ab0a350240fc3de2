// Whether a backup is of the Stash whose data it would replace.
import { groupBy } from '../../model/collections.ts';
import { passesIdentityCheck } from '../../model/entity.ts';
import { InputError, StewardError } from '../../model/errors.ts';
import type { ReadOnlyStash } from '../../servers/stash/read-only.ts';
import { publicAddressOf } from '../../servers/stash/system.ts';
import type { Store } from '../../store/store.ts';

/**
 * Compares entries first. Addresses are only the fallback, since they change and two machines may
 * have the same one.
 */
export async function refuseIfForeign(
  staged: { store: Store; stash?: string },
  name: string,
  stash: ReadOnlyStash,
): Promise<void> {
  const address = publicAddressOf(stash.url);
  const isKnown = await knowsAny(stash, staged.store).catch((error: unknown) => {
    if (error instanceof StewardError) return undefined;
    throw error;
  });
  const { stash: madeFor = address } = staged;
  if (isKnown || (isKnown === undefined && madeFor === address)) return;
  const cause =
    isKnown === false
      ? `the one at ${address} has none of the backup's entries that Steward looked for`
      : `it was made for ${madeFor}, and this one is at ${address}`;
  throw new InputError(
    `${name} seems to be a backup for another Stash: ${cause}. Nothing was changed. Check the instance and the file, or restore with --force.`,
    'foreign-backup',
  );
}

/**
 * Whether Stash has any of the entries that the backup knows. Undefined if there is nothing to
 * compare.
 */
async function knowsAny(stash: ReadOnlyStash, store: Store): Promise<boolean | undefined> {
  let isKnown: false | undefined;
  for (const [kind, samples] of groupBy(store.sampleEntities(), (sample) => sample.kind)) {
    const entities = await stash.read(kind, [...new Set(samples.map(({ id }) => id))]);
    for (const { id, witness } of samples) {
      const entity = entities.get(id);
      if (entity && passesIdentityCheck(witness, entity)) return true;
    }
    if ((await stash.count(kind)) > 0) isKnown = false;
  }
  return isKnown;
}
