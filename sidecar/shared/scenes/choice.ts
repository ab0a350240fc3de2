// Which scenes a person means by a folder, a saved filter or ids. Each narrows the others.
import { z } from 'zod';
import type { CoreSettings } from '../../config/settings.ts';
import { HOW_TO_SEE, isBelow, toStashPath } from '../../lib/system/library-paths.ts';
import { chunks } from '../../model/collections.ts';
import type { Entity } from '../../model/entity.ts';
import { InputError } from '../../model/errors.ts';
import type { StashScene } from '../../model/scene.ts';
import { readNamed } from '../../servers/stash/named.ts';
import type { ReadOnlyStash } from '../../servers/stash/read-only.ts';
import { scenesOfFilter } from '../../servers/stash/saved-filters.ts';
import { readScenes, scenePages } from '../../servers/stash/scene-details.ts';
import { readConfiguration } from '../../servers/stash/system.ts';

export const SceneChoice = z.strictObject({
  path: z.string().min(1).optional().describe('Only the videos in this folder, or below it'),
  filter: z.string().min(1).optional().describe("Only the scenes of one of Stash's saved filters"),
  ids: z.array(z.string()).min(1).optional().describe('Only these scenes'),
});
type SceneChoice = z.infer<typeof SceneChoice>;

export interface Scenes<Scene = StashScene> {
  pages: AsyncIterable<Scene[]> | Iterable<Scene[]>;
  total?: number;
  /** Whether a file of theirs is meant, by its path in Stash. Without this, all are. */
  includes?: (path: string) => boolean;
}

interface Library {
  stash: ReadOnlyStash;
  settings: CoreSettings;
}

/** One way to read scenes. */
interface Reader<Scene> {
  some: (ids: string[]) => Promise<Map<string, Scene>>;
  all: () => AsyncIterable<Scene[]>;
}

const PAGE_SIZE = 100;

/** With the details that are published and that name files. */
export const chosenScenes = (library: Library, choice: SceneChoice): Promise<Scenes> =>
  choose(library, choice, {
    some: (ids) => readScenes(library.stash, ids),
    all: () => scenePages(library.stash),
  });

/** With the fields that sources speak of. */
export const chosenEntities = (library: Library, choice: SceneChoice): Promise<Scenes<Entity>> =>
  choose(library, choice, {
    some: (ids) => library.stash.read('scene', ids),
    all: () => library.stash.entities('scene'),
  });

async function choose<Scene extends { id: string; files: { path: string }[] }>(
  library: Library,
  { path, filter, ids }: SceneChoice,
  reader: Reader<Scene>,
): Promise<Scenes<Scene>> {
  const { stash } = library;
  const folder = path && (await folderInLibrary(library, path));
  if (!folder && !filter && !ids) return { pages: reader.all(), total: await stash.count('scene') };

  const includes = (file: string): boolean => !folder || isBelow(folder, file);
  const isInFolder = (paths: string[]): boolean => !folder || paths.some(includes);
  const filtered = filter ? await scenesOfFilter(stash, filter) : undefined;
  if (ids) {
    const allowed = filtered && new Set(filtered.map(({ id }) => id));
    const scenes = (await readNamed('scene', ids, reader.some)).filter(
      ({ id, files }) => (allowed?.has(id) ?? true) && isInFolder(files.map((file) => file.path)),
    );
    return { pages: chunks(scenes, PAGE_SIZE), total: scenes.length, includes };
  }

  const wanted: string[] = [];
  for await (const page of filtered ? [filtered] : stash.scenePaths())
    for (const { id, paths } of page) if (isInFolder(paths)) wanted.push(id);
  if (wanted.length === 0 && !filter) {
    throw new InputError(
      `Stash has no scene below ${path}. Check the path, or scan the folder in Stash.`,
    );
  }
  return { pages: pagesOfIds(wanted, reader.some), total: wanted.length, includes };
}

export async function* pagesOfIds<Scene>(
  ids: string[],
  read: Reader<Scene>['some'],
): AsyncGenerator<Scene[]> {
  for (const page of chunks(ids, PAGE_SIZE)) yield [...(await read(page)).values()];
}

/** The folder as Stash sees it. A mistyped one would otherwise look like having nothing to do. */
export async function folderInLibrary({ stash, settings }: Library, path: string): Promise<string> {
  const { libraryFolders } = await readConfiguration(stash);
  const overlaps = (folder: string): boolean =>
    libraryFolders.some((each) => isBelow(each, folder) || isBelow(folder, each));
  const folder = [toStashPath(settings.paths, path), path].find(overlaps);
  if (folder) return folder;
  throw new InputError(
    `${path} is not in Stash's library, which has ${libraryFolders.join(', ') || 'no folders'}. ${HOW_TO_SEE}`,
  );
}
