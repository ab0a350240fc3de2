// A source may say that an entity should exist. Until it does, the claim uses a placeholder id,
// which reads as an empty entity. So creating an entity is reviewed, dismissed and undone like any
// other change.
import type { Entity } from './entity.ts';
import type { Kind } from './values.ts';

const PREFIX = 'new:';

export const placeholderIdFor = (name: string): string => PREFIX + name;

export const isPlaceholderId = (id: string): boolean => id.startsWith(PREFIX);

export function emptyEntity(kind: Kind, id: string): Entity {
  const name = id.slice(PREFIX.length);
  return { kind, id, createdAt: new Date(0).toISOString(), name, fields: {}, files: [] };
}
