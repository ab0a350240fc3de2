// Reads entities whose ids the user gave. An id that Stash does not have is reported as bad input.
import type { Entity } from '../../model/entity.ts';
import { NotFoundError } from '../../model/errors.ts';
import type { Kind } from '../../model/values.ts';
import type { ReadOnlyStash } from './read-only.ts';

type Read<Item> = (ids: string[]) => Promise<Map<string, Item>>;

export async function readNamed<Item>(
  kind: Kind,
  ids: readonly string[],
  read: Read<Item>,
): Promise<Item[]> {
  const found = await read(ids.filter((id) => /^\d{1,9}$/.test(id)));
  const missing = ids.find((id) => !found.has(id));
  if (missing === undefined) return [...found.values()];
  throw new NotFoundError(
    `Stash has no ${kind} with the id "${missing}". It is the number in the address of its page.`,
  );
}

export const readOne = async <Item>(kind: Kind, id: string, read: Read<Item>): Promise<Item> =>
  (await readNamed(kind, [id], read))[0] as Item;

export const readEntities = (
  stash: ReadOnlyStash,
  kind: Kind,
  ids: readonly string[],
): Promise<Entity[]> => readNamed(kind, ids, (some) => stash.read(kind, some));

export const readEntity = (stash: ReadOnlyStash, kind: Kind, id: string): Promise<Entity> =>
  readOne(kind, id, (some) => stash.read(kind, some));
