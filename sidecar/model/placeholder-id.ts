// A source may say that an entity should exist. Until it does, its claim is on a vacancy: an id that
// reads as an empty entity, so that creating it is reviewed, dismissed and undone like any change.
import type { Entity } from './entity.ts';
import type { Kind } from './values.ts';

const PREFIX = 'new:';

export const placeholderIdFor = (name: string): string => PREFIX + name;

export const isPlaceholderId = (id: string): boolean => id.startsWith(PREFIX);

export function emptyEntity(kind: Kind, id: string): Entity {
  const name = id.slice(PREFIX.length);
  return { kind, id, createdAt: new Date(0).toISOString(), name, fields: {}, files: [] };
}
