import { z } from 'zod';
import { digestOf } from '../../changes/library/pictures.ts';
import { isPresent } from '../../model/collections.ts';
import { linkKey } from '../../model/compare.ts';
import { sameInstant } from '../../model/dates.ts';
import type { StashScene } from '../../model/scene.ts';
import type { Memory } from '../../store/memory.ts';

const IssuedKey = z
  .object({ key: z.string(), createdAt: z.string(), marks: z.array(z.string()) })
  .optional()
  .catch(undefined);

/** Two instances need two identifiers in one Plex. Changing one makes Plex match everything anew. */
export const identifierOf = (instance: string | undefined): string =>
  ['tv.plex.agents.custom.steward', ...(instance?.match(/[a-z0-9]+/gi) ?? [])].join('.');

export const guidOf = (identifier: string, key: string): string => `${identifier}://movie/${key}`;

export function keyOfGuid(identifier: string, guid: string): string | undefined {
  const prefix = guidOf(identifier, '');
  return guid.startsWith(prefix) ? guid.slice(prefix.length) : undefined;
}

export const sceneIdOf = (key: string): string => /^(\d+)-[0-9a-f]+$/.exec(key)?.[1] ?? '';

/**
 * The keys by which Plex knows scenes. A full import renumbers Stash's ids, so a key is the id plus
 * a digest of the scene. An old key therefore never leads to a different scene.
 */
export class SceneKeys {
  constructor(private readonly memory: Memory) {}

  issue(scene: StashScene): string {
    const key = this.keyOf(scene);
    const issued = { key, createdAt: scene.createdAt, marks: marksOf(scene) };
    if (JSON.stringify(issued) !== JSON.stringify(this.issuedFor(scene.id))) {
      this.memory.set({ [`key:${scene.id}`]: issued });
    }
    return key;
  }

  /**
   * Whether the key still means this scene. If so, what is stored to recognise the scene is
   * updated.
   */
  confirm(key: string, scene: StashScene | undefined): scene is StashScene {
    return scene !== undefined && this.keyOf(scene) === key && this.issue(scene) === key;
  }

  /** The key that Plex was last given for an id, if it ever was given one. */
  last(sceneId: string): string | undefined {
    return this.issuedFor(sceneId)?.key;
  }

  private keyOf(scene: StashScene): string {
    const known = this.issuedFor(scene.id);
    const isSame =
      known &&
      sameInstant(known.createdAt, scene.createdAt) &&
      marksOf(scene).some((mark) => known.marks.includes(mark));
    if (isSame) return known.key;
    // Made from the scene alone, so that a new data folder issues the same keys again.
    const identity = JSON.stringify([Date.parse(scene.createdAt), scene.files[0]?.oshash]);
    return `${scene.id}-${shortDigest(identity)}`;
  }

  private issuedFor(sceneId: string): z.infer<typeof IssuedKey> {
    return IssuedKey.parse(this.memory.get(`key:${sceneId}`));
  }
}

const shortDigest = (text: string): string => digestOf(text).slice(0, 10);

const marksOf = ({ title, links, files }: StashScene): string[] =>
  [
    title || undefined,
    ...links.map(linkKey),
    ...files.flatMap(({ path, oshash, phash }) => [path, oshash, phash]),
  ]
    .filter(isPresent)
    .map(shortDigest);
