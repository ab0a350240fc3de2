import type { Image } from '../../lib/http/download.ts';
import { RemoteError } from '../../lib/http/errors.ts';
import { toStashPath } from '../../lib/system/library-paths.ts';
import { similarity } from '../../lib/text/similarity.ts';
import { uniqueBy } from '../../model/collections.ts';
import { foldText } from '../../model/compare.ts';
import { NotFoundError } from '../../model/errors.ts';
import type { StashScene } from '../../model/scene.ts';
import { readScenes, searchScenes } from '../../servers/stash/scene-details.ts';
import { nameOf } from '../../shared/record/title.ts';
import { MOVIE, type MatchRequest } from './contract.ts';
import { MOST_CANDIDATES, type FileFinder } from './file-finder.ts';
import { keyOfGuid, sceneIdOf } from './keys.ts';
import { fingerprintOf, type MetadataBuilder, type PlexMetadata } from './metadata.ts';
import type { Misses } from './misses.ts';
import { byFit } from './paths.ts';
import type { PlexPushState } from './push-state.ts';
import type { Settings } from './settings.ts';

interface Dependencies {
  identifier: string;
  settings: () => Settings;
  builder: MetadataBuilder;
  finder: FileFinder;
  misses: Misses;
  pushState: PlexPushState;
}

/** How long Plex is kept waiting for Stash, in milliseconds. */
export const STASH_TIMEOUT = 4000;

/**
 * Answers Plex's requests. Plex takes an empty answer as final, so an outage must always be an
 * error.
 */
export class Provider {
  constructor(private readonly dependencies: Dependencies) {}

  /** The matching scenes, each with its key, best first. */
  async match(request: MatchRequest): Promise<[string, PlexMetadata][]> {
    const { builder, misses } = this.dependencies;
    if (request.type !== MOVIE) return [];
    if (request.manual) return withTimeout(this.search(request));
    try {
      const scene = await withTimeout(this.matchOne(request));
      return scene ? [[builder.keys.issue(scene), builder.outlineOf(scene)]] : [];
    } catch (error) {
      if (error instanceof RemoteError) misses.record(subjectOf(request), 'stash-unreachable');
      throw error;
    }
  }

  /** What Plex is to store of a scene. */
  async metadata(key: string): Promise<PlexMetadata> {
    const { pushState, builder } = this.dependencies;
    const sceneId = sceneIdOf(key);
    try {
      const metadata = await this.entry(key);
      pushState.noteServed(sceneId, fingerprintOf(metadata));
      return metadata;
    } catch (error) {
      if (error instanceof RemoteError && builder.keys.last(sceneId) === key) {
        pushState.noteUnserved(sceneId);
      }
      throw error;
    }
  }

  entry(key: string): Promise<PlexMetadata> {
    return withTimeout(
      this.sceneOf(key).then((scene) => {
        if (!scene) throw new NotFoundError('Stash has no such scene.');
        return this.dependencies.builder.metadataOf(scene);
      }),
    );
  }

  async picture(name: string): Promise<Image> {
    const image = await withTimeout(this.dependencies.builder.pictures.fetch(name));
    if (!image) throw new NotFoundError('Stash no longer has this picture.');
    return image;
  }

  private async matchOne(request: MatchRequest): Promise<StashScene | undefined> {
    const { finder, misses, identifier } = this.dependencies;
    const named = await this.sceneOf(keyOfGuid(identifier, request.guid ?? '') ?? '');
    if (named) return named;
    if (!request.filename) {
      misses.record(subjectOf(request), 'no-file-name');
      return undefined;
    }
    const found = await finder.best(this.inStash(request.filename));
    if (found.length === 1) {
      misses.resolve(request.filename);
      return found[0]?.scene;
    }
    const candidates = found.map(({ scene, path }) => ({ sceneId: scene.id, path }));
    misses.record(request.filename, found.length > 0 ? 'several-scenes' : 'no-scene', candidates);
    return undefined;
  }

  /** For a person to choose from: the files that fit, then the scenes that the title finds. */
  private async search(request: MatchRequest): Promise<[string, PlexMetadata][]> {
    const { builder, finder } = this.dependencies;
    const [title, filename] = [request.title?.trim() ?? '', request.filename ?? ''];
    const likeness = (scene: StashScene): number =>
      similarity(title, nameOf(scene)) +
      (request.year && scene.date?.startsWith(String(request.year)) ? 0.5 : 0);
    const byLikeness = (a: StashScene, b: StashScene): number => likeness(b) - likeness(a);

    const fits = await finder.all(this.inStash(filename));
    fits.sort((a, b) => byFit(a, b) || byLikeness(a.scene, b.scene));
    // Plex suggests a title made from the file's name. Any other title was typed by the user, to
    // find something else.
    const isTyped = wordsOf(title).some((word) => !wordsOf(filename).includes(word));
    const searchesByTitle = title !== '' && (isTyped || fits.length === 0);
    const titled = searchesByTitle
      ? await searchScenes(builder.stash, title, 5 * MOST_CANDIDATES)
      : [];

    const scenes = [...fits.map(({ scene }) => scene), ...titled.sort(byLikeness)];
    return Promise.all(
      uniqueBy(scenes, ({ id }) => id)
        .slice(0, MOST_CANDIDATES)
        .map(async (scene) => [builder.keys.issue(scene), await builder.metadataOf(scene)]),
    );
  }

  private async sceneOf(key: string): Promise<StashScene | undefined> {
    const { stash, keys } = this.dependencies.builder;
    const [scene] = (await readScenes(stash, [sceneIdOf(key)])).values();
    return keys.confirm(key, scene) ? scene : undefined;
  }

  private inStash(path: string): string {
    const { paths } = this.dependencies.settings().plex;
    return toStashPath(
      paths.map(({ plex, stash }) => ({ stash, local: plex })),
      path,
    );
  }
}

const subjectOf = ({ filename, title }: MatchRequest): string => filename || (title ?? '');

const wordsOf = (text: string): string[] => foldText(text).match(/[\p{L}\p{N}]+/gu) ?? [];

async function withTimeout<Result>(work: Promise<Result>): Promise<Result> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    const giveUp = (): void =>
      reject(new RemoteError('unreachable', 'Stash did not answer in time.'));
    timer = setTimeout(giveUp, STASH_TIMEOUT);
  });
  try {
    return await Promise.race([work, late]);
  } finally {
    clearTimeout(timer);
  }
}
