import type { Entity } from '../model/entity.ts';
import { NotFoundError } from '../model/errors.ts';
import type { Kind } from '../model/values.ts';
import type { Stash } from '../stash/stash.ts';

export const readEntities = (stash: Stash, kind: Kind, ids: readonly string[]): Promise<Entity[]> =>
  readNamed(kind, ids, (numbers) => stash.read(kind, numbers));

export const readEntity = async (stash: Stash, kind: Kind, id: string): Promise<Entity> =>
  (await readEntities(stash, kind, [id]))[0] as Entity;

/** What a person named by id. One that Stash lacks is their mistake, and is said. */
export async function readNamed<Item>(
  kind: Kind,
  ids: readonly string[],
  read: (ids: string[]) => Promise<Map<string, Item>>,
): Promise<Item[]> {
  const found = await read(ids.filter((id) => /^\d{1,9}$/.test(id)));
  const missing = ids.find((id) => !found.has(id));
  if (missing === undefined) return [...found.values()];
  throw new NotFoundError(
    `Stash has no ${kind} with the id "${missing}". It is the number in the address of its page.`,
  );
}
