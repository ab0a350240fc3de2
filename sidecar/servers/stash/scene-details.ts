import { isRemoteError } from '../../lib/http/errors.ts';
import { zip } from '../../model/collections.ts';
import { picturePath } from '../../model/entity.ts';
import type { FileDetails, PerformerDetails, StashScene } from '../../model/scene.ts';
import type { Picture } from '../../model/values.ts';
import * as gql from './generated.ts';
import { OPERATIONS, type Where } from './operations.ts';
import { ReadOnlyStash } from './read-only.ts';
import { toFile, toLink } from './rows.ts';
import { Table, type Identified } from './table.ts';

type Row = gql.SceneDetailsFragment;

interface StudioRow {
  name: string;
  parent?: StudioRow | null;
}

/** Callers that ask for the latest edits seldom need more than the first few. */
const MOST_UPDATES = 100;

const scenesIn = (stash: ReadOnlyStash): Table<Identified> =>
  new Table<Identified>(ReadOnlyStash.clientOf(stash), OPERATIONS.scene);

/** The scenes that still exist, by id, in the order given. */
export async function readScenes(
  stash: ReadOnlyStash,
  ids: readonly string[],
): Promise<Map<string, StashScene>> {
  const scenes = new Map<string, StashScene>();
  // Stash answers an id that is not a number with an error. Here it only means "no such scene".
  const wanted = [...new Set(ids)].filter((id) => /^\d{1,15}$/.test(id)).map((id) => ({ id }));
  const client = ReadOnlyStash.clientOf(stash);
  for (const { data, error } of await client.requestEach(gql.FindSceneDetailsDocument, wanted)) {
    if (error) throw error;
    if (data.result) scenes.set(data.result.id, toScene(data.result));
  }
  return scenes;
}

/** Every scene, or those that fit a filter, a page at a time and in order of id. */
export async function* scenePages(
  stash: ReadOnlyStash,
  where?: Where['scene'],
): AsyncGenerator<StashScene[]> {
  for await (const rows of scenesIn(stash).pages(gql.ListSceneDetailsDocument, where)) {
    yield rows.map(toScene);
  }
}

/** One page of all scenes, in order of id. Pages count from one. */
export async function scenePage(
  stash: ReadOnlyStash,
  page: number,
  size: number,
): Promise<{ total: number; scenes: StashScene[] }> {
  const options = { from: (page - 1) * size, size };
  const rows = await scenesIn(stash).some(gql.ListSceneDetailsDocument, {}, options);
  return { total: await stash.count('scene'), scenes: rows.map(toScene) };
}

/** The newest scenes that Stash's own search finds for some words. */
export async function searchScenes(
  stash: ReadOnlyStash,
  words: string,
  limit: number,
): Promise<StashScene[]> {
  const options = { text: words, size: limit, direction: 'DESC' } as const;
  return (await scenesIn(stash).some(gql.ListSceneDetailsDocument, {}, options)).map(toScene);
}

/** Each scene's id and the time of its last edit, the latest first. */
export async function* recentlyUpdated(
  stash: ReadOnlyStash,
): AsyncGenerator<{ id: string; time: number }[]> {
  const options = { size: MOST_UPDATES, sort: 'updated_at', direction: 'DESC' } as const;
  for await (const rows of scenesIn(stash).pages(gql.ListSceneUpdatesDocument, {}, options))
    yield rows.map(({ id, updated_at }) => ({ id, time: Date.parse(updated_at) }));
}

/** Whether Stash has a file at any of these whole paths. It reads `*` and `%` as wildcards. */
export async function hasFileAt(stash: ReadOnlyStash, paths: readonly string[]): Promise<boolean> {
  // One request for each path, since one missing file makes the whole reply null.
  for (const path of paths) {
    try {
      await ReadOnlyStash.clientOf(stash).request(gql.FindFileByPathDocument, { path });
      return true;
    } catch (error) {
      if (!isRemoteError(error, 'refused') || !error.message.includes('file not found'))
        throw error;
    }
  }
  return false;
}

/** The scene with the first pictures of each of its galleries. Clips are left out. */
export async function withGalleryPictures<Scene extends Pick<StashScene, 'galleries'>>(
  stash: ReadOnlyStash,
  scene: Scene,
  limit: number,
): Promise<Scene> {
  const each = scene.galleries.map(({ id }) => ({ id, limit }));
  const answers = await ReadOnlyStash.clientOf(stash).requestEach(
    gql.GalleryPicturesDocument,
    each,
  );
  const galleries = zip(scene.galleries, answers).map(([gallery, { data, error }]) => {
    if (error) throw error;
    const pictures = data.result.images.flatMap(({ id, visual_files: [file] }) => {
      if (!file || !('width' in file)) return [];
      const { mod_time, width, height } = file;
      return { ...dated(`/image/${id}/image`, mod_time), width, height };
    });
    return { ...gallery, pictures };
  });
  return { ...scene, galleries };
}

function toScene(row: Row): StashScene {
  return {
    id: row.id,
    createdAt: row.created_at,
    updatedAt: row.updated_at,
    title: row.title ?? '',
    code: row.code ?? '',
    details: row.details ?? '',
    director: row.director ?? '',
    date: row.date ?? undefined,
    urls: row.urls,
    rating100: row.rating100 ?? undefined,
    organized: row.organized,
    links: row.stash_ids.map(toLink),
    studios: chainOf(row.studio),
    performers: row.performers.map(toPerformer),
    tags: row.tags.map(({ name }) => name),
    groups: row.groups.map(({ group, scene_index }) => ({
      name: group.name,
      position: scene_index ?? undefined,
    })),
    galleries: row.galleries.map(({ id, title }) => ({ id, title: title ?? '' })),
    cover: dated(picturePath('scene', row.id), row.updated_at),
    files: row.files.map(toFileDetails),
  };
}

const chainOf = (studio?: StudioRow | null): string[] =>
  studio ? [studio.name, ...chainOf(studio.parent)] : [];

/** As Stash itself does, the address says when the picture may last have changed. */
const dated = (path: string, updatedAt: string): Picture => ({
  url: `${path}?t=${String(Date.parse(updatedAt) / 1000)}`,
});

function toPerformer(row: Row['performers'][number]): PerformerDetails {
  // Stash's own address for the picture may name a host that only browsers can reach.
  const query = new URLSearchParams(row.image_path?.split('?')[1]);
  const url = `${picturePath('performer', row.id)}?t=${query.get('t') ?? ''}`;
  return {
    id: row.id,
    name: row.name,
    disambiguation: row.disambiguation || undefined,
    gender: row.gender ?? undefined,
    tags: row.tags.map(({ name }) => name),
    picture: query.has('default') ? undefined : { url },
  };
}

const toFileDetails = (row: Row['files'][number]): FileDetails => ({
  ...toFile(row),
  size: row.size,
  width: row.width,
  height: row.height,
  videoCodec: row.video_codec || undefined,
  audioCodec: row.audio_codec || undefined,
  frameRate: row.frame_rate,
});
