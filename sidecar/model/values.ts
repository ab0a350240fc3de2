import { z } from 'zod';

export const Kind = z.enum(['scene', 'performer', 'studio', 'tag', 'group', 'gallery']);
export type Kind = z.infer<typeof Kind>;

/** The kinds that a Stash-Box has too. */
export type LinkedKind = Exclude<Kind, 'group' | 'gallery'>;

/** A Stash ID: the id of an entity on one Stash-Box. `endpoint` is that server's address. */
export const Link = z.object({
  endpoint: z.string(),
  id: z.string(),
  linkedAt: z.string().optional(),
});
export type Link = z.infer<typeof Link>;

/** A related entity, as Stash or a source names it. */
export const Ref = z.object({
  name: z.string(),
  disambiguation: z.string().optional(),
  id: z.string().optional().describe("Stash's id, when the entry is in the library"),
  link: Link.optional(),
  urls: z.array(z.string()).optional(),
  gender: z.string().optional(),
  creditedAs: z.string().optional(),
  position: z.number().optional().describe("A scene's place in a group"),
});
export type Ref = z.infer<typeof Ref>;

export const Picture = z.object({
  url: z.string().describe("An address, a path below Stash's own, or `stored:` and the digest"),
  likeness: z.string().optional().describe('A hash that survives resizing'),
  digest: z.string().optional().describe('SHA-256 of the bytes'),
});
export type Picture = z.infer<typeof Picture>;

/** The value of a single field, or one member of a list. */
export const Item = z.union([z.string(), z.number(), z.boolean(), Link, Ref, Picture]);
export type Item = z.infer<typeof Item>;

export const Value = z.union([Item, z.array(Item), z.null()]);
export type Value = z.infer<typeof Value>;

/** Values by field name. Null is empty; a missing field is not stated. */
export const Fields = z.record(z.string(), Value.optional());
export type Fields = z.infer<typeof Fields>;
