import { stat } from 'node:fs/promises';
import { z } from 'zod';
import { uniqueBy } from '../../model/collections.ts';
import type { StashScene } from '../../model/scene.ts';
import type { Where } from '../../servers/stash/operations.ts';
import type { ReadOnlyStash } from '../../servers/stash/read-only.ts';
import { hasFileAt, readScenes } from '../../servers/stash/scene-details.ts';
import type { Memory } from '../../store/memory.ts';
import type { SceneFile, SceneFiles } from '../../store/scene-files.ts';
import { Mounts } from './mounts.ts';
import { byFit, endingsOf, fitOf, liesBeside, segmentsOf, type Fit } from './paths.ts';

export interface Candidate extends Fit {
  scene: StashScene;
  path: string;
}

interface Listed {
  id: string;
  paths: string[];
}

/** The index was built at `listedAt`, and has every scene up to `lastId`. */
const Coverage = z.object({ listedAt: z.number(), lastId: z.number() }).optional().catch(undefined);

export const MOST_CANDIDATES = 20;
const LIST_AGAIN_AFTER = 3_600_000;
/** More new scenes than this are left to `list`, as Plex is waiting. */
const MOST_NEW_SCENES = 1000;

/**
 * Finds the scenes whose file paths end like a given path. Stash answers quickly only by id or
 * whole path, so Steward keeps an index of its paths: the index gives the candidates, and Stash
 * confirms them. Where the index may be outdated, Stash's own search is used, which is slower in a
 * large library.
 */
export class FileFinder {
  private readonly mounts = new Mounts();
  private askedAt = 0;

  constructor(
    private readonly stash: ReadOnlyStash,
    private readonly files: SceneFiles,
    private readonly memory: Memory,
    /** From Stash's path to Steward's. */
    private readonly toLocal: (path: string) => string,
  ) {}

  /** An old index is rebuilt only if Plex has been asking. */
  get needsListing(): boolean {
    const { coverage } = this;
    return !coverage || this.askedAt - coverage.listedAt > LIST_AGAIN_AFTER;
  }

  /** Builds the index of every path. `stash` must be a client with a long enough time-out. */
  async list(stash: ReadOnlyStash, signal: AbortSignal): Promise<void> {
    let lastId = 0;
    for await (const page of stash.scenePaths()) {
      if (signal.aborted) return;
      lastId = this.indexAfter(lastId, page);
    }
    if (signal.aborted) return;
    this.files.replace(lastId + 1, Number.MAX_SAFE_INTEGER, []);
    this.memory.set({ coverage: { listedAt: Date.now(), lastId } });
  }

  /** The one scene that fits best, or else all that fit. */
  async best(path: string): Promise<Candidate[]> {
    this.askedAt = Date.now();
    const found = (await this.byIndex(path)) ?? (await this.all(path));
    const winner = winnerOf(found);
    if (!winner) return found;
    if (await this.isAnotherVideo(path, winner)) return [];
    this.mounts.learn(path, winner.path);
    return [winner];
  }

  /** The scenes that fit, best first, by Stash's own search. */
  async all(path: string): Promise<Candidate[]> {
    const name = segmentsOf(path).at(-1);
    if (name === undefined) return [];
    let fits: (SceneFile & Fit)[] = [];
    for (const value of spellingsOf(name)) {
      const where: Where['scene'] = { files_filter: { basename: { value, modifier: 'EQUALS' } } };
      for await (const page of this.stash.scenePaths(where)) {
        fits = ranked(path, [...fits, ...page.flatMap(filesOf)]);
      }
    }
    // The index also finds names that differ in the case of non-ASCII letters, which Stash's search
    // misses.
    return this.confirm(
      path,
      uniqueBy([...fits, ...this.indexed(path)], ({ sceneId }) => sceneId),
    );
  }

  /** Plex may see a new video before Stash does, and an older one of its name then fits best. */
  private async isAnotherVideo(asked: string, { scene, path }: Candidate): Promise<boolean> {
    const place = this.mounts.placeOf(asked) ?? asked;
    if (fitOf(place, path).isExact || !liesBeside(place, path)) return false;
    const size = scene.files.find((file) => file.path === path)?.size;
    // Where Steward cannot see the library, the name is all that there is to go by.
    const there = await stat(this.toLocal(place)).catch(() => undefined);
    return there !== undefined && size !== undefined && there.size !== size;
  }

  private get coverage(): z.infer<typeof Coverage> {
    return Coverage.parse(this.memory.get('coverage'));
  }

  /**
   * Searches the index. Undefined if a file that was moved or renamed since it was built could fit
   * better.
   */
  private async byIndex(path: string): Promise<Candidate[] | undefined> {
    if (!(await this.addNewScenes())) return undefined;
    const indexed = this.indexed(path);
    const winner = winnerOf(indexed);
    if (winner) {
      if (!winner.isWhole && !this.mounts.explains(path, winner.path)) return undefined;
      const confirmed = await this.confirm(path, [winner]);
      return confirmed[0]?.path === winner.path ? confirmed : undefined;
    }
    // Plex never asks again, so "no match" is returned only if Stash has no file at the expected
    // path.
    const place = this.mounts.placeOf(path);
    if (place === undefined || (await hasFileAt(this.stash, spellingsOf(place)))) return undefined;
    const confirmed = await this.confirm(path, indexed);
    return winnerOf(confirmed) ? undefined : confirmed;
  }

  /** Adds new scenes to the index, and says whether it is now complete. */
  private async addNewScenes(): Promise<boolean> {
    const { coverage } = this;
    if (!coverage) return false;
    const where = { id: { value: coverage.lastId, modifier: 'GREATER_THAN' } } as const;
    for await (const page of this.stash.scenePaths(where)) {
      const lastId = this.indexAfter(coverage.lastId, page);
      this.memory.set({ coverage: { ...this.coverage, lastId } });
      return page.length < MOST_NEW_SCENES;
    }
    return true;
  }

  private indexAfter(previousId: number, page: Listed[]): number {
    const lastId = Number(page.at(-1)?.id);
    this.files.replace(previousId + 1, lastId, page.flatMap(filesOf));
    return lastId;
  }

  private indexed(path: string): (SceneFile & Fit)[] {
    const files = endingsOf(path).flatMap((ending) => this.files.endingIn(ending, MOST_CANDIDATES));
    return ranked(path, files);
  }

  /** Reads the scenes as they are now, and corrects the index. */
  private async confirm(asked: string, files: SceneFile[]): Promise<Candidate[]> {
    const scenes = await readScenes(
      this.stash,
      files.map(({ sceneId }) => String(sceneId)),
    );
    const candidates = files.flatMap(({ sceneId }) => {
      const scene = scenes.get(String(sceneId));
      const own = filesOf({
        id: String(sceneId),
        paths: scene?.files.map(({ path }) => path) ?? [],
      });
      this.files.replace(sceneId, sceneId, own);
      return scene ? ranked(asked, own).map((fit) => ({ ...fit, scene })) : [];
    });
    return candidates.sort(byFit).slice(0, MOST_CANDIDATES);
  }
}

/** The first of some ranked fits, if it is better than the second. */
const winnerOf = <Each extends Fit>([first, second]: Each[]): Each | undefined =>
  first && (!second || byFit(first, second) < 0) ? first : undefined;

/** macOS writes an accent apart from its letter. */
const spellingsOf = (path: string): string[] => [...new Set([path, path.normalize('NFD')])];

const filesOf = ({ id, paths }: Listed): SceneFile[] =>
  paths.map((path) => ({ sceneId: Number(id), path, ending: endingsOf(path).at(-1) ?? '' }));

/** The best file of each scene that fits at all. */
function ranked(asked: string, files: SceneFile[]): (SceneFile & Fit)[] {
  const fits = files.map((file) => ({ ...file, ...fitOf(asked, file.path) }));
  const sorted = fits.filter(({ shared }) => shared > 0).sort(byFit);
  return uniqueBy(sorted, ({ sceneId }) => sceneId).slice(0, MOST_CANDIDATES);
}
