// What Settings and `steward plex preview` show of a record.
import { z } from 'zod';
import type { Picture } from '../../model/values.ts';
import { readOne } from '../../servers/stash/named.ts';
import type { ReadOnlyStash } from '../../servers/stash/read-only.ts';
import { readScenes, searchScenes } from '../../servers/stash/scene-details.ts';
import type { Page, Paging } from '../../store/database.ts';
import { RecordPictures } from './pictures.ts';
import { readRecord } from './reading.ts';
import type { PublishSettings } from './settings.ts';
import { nameOf } from './title.ts';

const MOST_CHOICES = 50;

export const SceneOption = z.object({ id: z.string(), name: z.string() });
type SceneOption = z.infer<typeof SceneOption>;

export const PublishPreview = z.object({
  scene: SceneOption,
  withheld: z
    .enum(['organized', 'url', 'link'])
    .optional()
    .describe('The condition of `publish.require` that it fails'),
  title: z.string().optional(),
  date: z.string().optional(),
  summary: z.string().optional(),
  studio: z.string().optional(),
  director: z.string().optional(),
  rating: z.number().optional().describe('Out of 10'),
  userRating: z.number().optional(),
  contentRating: z.string().optional(),
  cast: z.array(z.object({ name: z.string(), hasPicture: z.boolean() })),
  genres: z.array(z.string()),
  collections: z.array(z.string()),
  hasCover: z.boolean(),
  posters: z.number(),
  backgrounds: z.number(),
});
export type PublishPreview = z.infer<typeof PublishPreview>;

export async function previewOf(
  stash: ReadOnlyStash,
  sceneId: string,
  settings: PublishSettings,
): Promise<PublishPreview> {
  const scene = await readOne('scene', sceneId, (ids) => readScenes(stash, ids));
  const record = await readRecord(stash, scene, settings);
  const cover = record.posters.find(({ url }) => url === scene.cover?.url);
  const hasCover = Boolean(cover && (await new RecordPictures(stash).fetch(cover)));
  const count = (each: Picture[]): number =>
    each.filter(({ url }) => hasCover || url !== cover?.url).length;
  return {
    ...record,
    scene: { id: scene.id, name: nameOf(scene) },
    cast: record.cast.map(({ name, picture }) => ({ name, hasPicture: picture !== undefined })),
    collections: record.collections.map(({ name }) => name),
    hasCover,
    posters: count(record.posters),
    backgrounds: count(record.backgrounds),
  };
}

/** The scene with that id, then the newest that Stash's own search finds. */
export async function findScenes(
  stash: ReadOnlyStash,
  query: string,
  { offset, limit }: Paging,
): Promise<Page<SceneOption>> {
  const byId = await readScenes(stash, [query.trim()]);
  const found = await searchScenes(stash, query, MOST_CHOICES);
  const scenes = [...byId.values(), ...found.filter(({ id }) => !byId.has(id))];
  const items = scenes.map((scene) => ({ id: scene.id, name: nameOf(scene) }));
  return { total: items.length, items: items.slice(offset, offset + limit) };
}
