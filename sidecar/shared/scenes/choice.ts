// The one way to choose scenes by folder, saved filter or ids. A scene must fit all that are given.
import { z } from 'zod';
import type { CoreSettings } from '../../config/settings.ts';
import { PATHS_ADVICE, pathBelow, toStashPath } from '../../lib/system/library-paths.ts';
import { yieldToOtherWork } from '../../lib/system/pause.ts';
import { chunks } from '../../model/collections.ts';
import type { Entity } from '../../model/entity.ts';
import { InputError } from '../../model/errors.ts';
import type { StashScene } from '../../model/scene.ts';
import { readNamed } from '../../servers/stash/named.ts';
import type { Where } from '../../servers/stash/operations.ts';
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
  /** Whether one of a scene's files, by its path in Stash, is chosen. Without this, all are. */
  includes?: (path: string) => boolean;
}

interface Library {
  stash: ReadOnlyStash;
  settings: CoreSettings;
}

interface ChoiceOptions {
  /** Without this, a folder that holds no scene is an error. */
  allowsEmptyFolder?: boolean;
}

/** Reads scenes in the form that the caller needs. */
interface Reader<Scene> {
  some: (ids: string[]) => Promise<Map<string, Scene>>;
  all: () => AsyncIterable<Scene[]>;
}

const PAGE_SIZE = 100;

/** Reads the chosen scenes with the details that are published and that files are named by. */
export const chosenScenes = (library: Library, choice: SceneChoice): Promise<Scenes> =>
  choose(library, choice, {
    some: (ids) => readScenes(library.stash, ids),
    all: () => scenePages(library.stash),
  });

/** Reads the chosen scenes with the fields that sources propose changes to. */
export const chosenEntities = (
  library: Library,
  choice: SceneChoice,
  options?: ChoiceOptions,
): Promise<Scenes<Entity>> =>
  choose(
    library,
    choice,
    { some: (ids) => library.stash.read('scene', ids), all: () => library.stash.entities('scene') },
    options,
  );

/** Only the ids, and perhaps none. `where` narrows the library when no saved filter is named. */
export async function chosenIds(
  library: Library,
  { path, filter }: Omit<SceneChoice, 'ids'>,
  where?: Where['scene'],
): Promise<string[]> {
  return sceneIdsIn(library.stash, { folder: await checkedFolder(library, path), filter, where });
}

async function choose<Scene extends { id: string; files: { path: string }[] }>(
  library: Library,
  { path, filter, ids }: SceneChoice,
  reader: Reader<Scene>,
  { allowsEmptyFolder }: ChoiceOptions = {},
): Promise<Scenes<Scene>> {
  const { stash } = library;
  const folder = await checkedFolder(library, path);
  if (!folder && !filter && !ids) return { pages: reader.all(), total: await stash.count('scene') };

  const includes = (file: string): boolean => !folder || isBelow(folder, file);
  if (ids) {
    const allowed = filter ? new Set(await sceneIdsIn(stash, { filter })) : undefined;
    const scenes = (await readNamed('scene', ids, reader.some))
      .filter(({ id }) => allowed?.has(id) ?? true)
      .filter(({ files }) => !folder || files.some((file) => includes(file.path)));
    return { pages: chunks(scenes, PAGE_SIZE), total: scenes.length, includes };
  }

  const wanted = await sceneIdsIn(stash, { folder, filter });
  if (wanted.length === 0 && !filter && !allowsEmptyFolder) {
    throw new InputError(
      `Stash has no scene below ${path}. Check the path, or scan the folder in Stash.`,
    );
  }
  return { pages: pagesOfIds(wanted, reader.some), total: wanted.length, includes };
}

/** `folder` is a path as Stash sees it, and is not checked here. */
export async function sceneIdsIn(
  stash: ReadOnlyStash,
  { folder, filter, where }: { folder?: string; filter?: string; where?: Where['scene'] },
): Promise<string[]> {
  const ids: string[] = [];
  for await (const page of filter
    ? [await scenesOfFilter(stash, filter)]
    : stash.scenePaths(where)) {
    for (const { id, paths } of page) {
      await yieldToOtherWork();
      if (!folder || paths.some((path) => isBelow(folder, path))) ids.push(id);
    }
  }
  return ids;
}

export async function* pagesOfIds<Scene>(
  ids: string[],
  read: Reader<Scene>['some'],
): AsyncGenerator<Scene[]> {
  for (const page of chunks(ids, PAGE_SIZE)) yield [...(await read(page)).values()];
}

/**
 * The folder's path as Stash sees it. One outside the library is refused, because a typing mistake
 * would otherwise look like having nothing to do.
 */
async function checkedFolder(
  { stash, settings }: Library,
  path: string | undefined,
): Promise<string | undefined> {
  if (!path) return undefined;
  const { libraryFolders } = await readConfiguration(stash);
  const overlaps = (folder: string): boolean =>
    libraryFolders.some((each) => isBelow(each, folder) || isBelow(folder, each));
  const folder = [toStashPath(settings.paths, path), path].find(overlaps);
  if (folder) return folder;
  throw new InputError(
    `${path} is not in Stash's library, which has ${libraryFolders.join(', ') || 'no folders'}. ${PATHS_ADVICE}`,
  );
}

const isBelow = (folder: string, path: string): boolean => pathBelow(folder, path) !== undefined;
