// From scenes to the steps that organise their files. Nothing is changed here.
import { dirname } from 'node:path';
import { LRUCache } from 'lru-cache';
import type { LibraryFiles } from '../../changes/library/files.ts';
import { OfflineError, refuseOffline, type OfflineLookup } from '../../changes/library/offline.ts';
import { moveStep } from '../../changes/steps/files/move.ts';
import { companionPath, companionsInOwnFolder, companionsOf } from '../../lib/disk/companions.ts';
import type { Companion } from '../../lib/disk/companions.ts';
import { diskFaultOf } from '../../lib/disk/errors.ts';
import { foldName, isLocalPath } from '../../lib/disk/paths.ts';
import { PATHS_ADVICE } from '../../lib/system/library-paths.ts';
import { PackedList } from '../../lib/system/packed-list.ts';
import { yieldToOtherWork } from '../../lib/system/pause.ts';
import { detached, interning, uniqueBy } from '../../model/collections.ts';
import { fileNameOf, identityCheckOf, type IdentityCheck } from '../../model/entity.ts';
import type { FileDetails, StashScene } from '../../model/scene.ts';
import type { MoveStep } from '../../model/step.ts';
import { placeOf, type MoveRequest } from '../../shared/filing/places.ts';
import { MoveChecker } from './move-checker.ts';
import { MoveOrder, type PlannedMove } from './move-order.ts';
import type { VideoNamer } from './naming.ts';
import type { OrganizeSettings } from './settings.ts';
import type { Placement } from './views.ts';

interface PlannedVideo extends MoveRequest {
  placement: Placement;
  /** The index of its scene's check in `identityChecks`. */
  witness: number;
  /** Its library folder, which is never removed, even when empty. */
  libraryFolder: string;
}

const NO_COMPANIONS: readonly Companion[] = [];
const MOST_SHARED_LISTS = 2000;

export class OrganizePlan {
  readonly placements: Placement[] = [];
  private readonly videos: PlannedVideo[] = [];
  private readonly identityChecks = new PackedList<IdentityCheck>();
  private readonly seen = new Set<string>();
  private readonly intern = interning();
  private readonly lists = new LRUCache<string, string[]>({ max: MOST_SHARED_LISTS });
  private readonly checker: MoveChecker;

  constructor(
    private readonly files: LibraryFiles,
    private readonly naming: VideoNamer,
    private readonly settings: OrganizeSettings,
    libraryFolders: readonly string[],
  ) {
    this.checker = new MoveChecker(libraryFolders, settings.mode, files);
  }

  async add(scene: StashScene): Promise<void> {
    await yieldToOtherWork();
    // Once Stash has scanned a copy, it is one more file of the scene.
    const isCopying = this.settings.mode !== 'move';
    for (const file of uniqueBy(scene.files, ({ oshash, path }) => (isCopying && oshash) || path)) {
      const from = this.files.toLocal(file.path);
      // Two scenes may share a file.
      if (this.seen.has(from)) continue;
      this.seen.add(from);
      const name = scene.title || fileNameOf(from);
      const placement: Placement = { sceneId: scene.id, name, from, status: 'in-place' };
      this.placements.push(placement);
      await this.recordingFailure(placement, () => this.planFile(scene, file, placement));
    }
  }

  /** Decides each video's path and the order of the moves. Call it after all scenes are added. */
  async orderMoves(): Promise<PlannedMove<PlannedVideo>[]> {
    this.seen.clear();
    const order = new MoveOrder(this.files.folders, this.videos);
    for (const video of this.videos) {
      await yieldToOtherWork();
      await this.recordingFailure(video.placement, () =>
        this.settings.mode === 'move' ? order.move(video) : order.copy(video),
      );
    }
    for (const { video } of order.moves) {
      const { placement, companions } = video;
      placement.status = 'planned';
      placement.to = order.places.get(video);
      placement.companions = this.internList(companions.map(({ ending }) => ending));
    }
    return order.moves;
  }

  private async planFile(
    scene: StashScene,
    file: FileDetails,
    placement: Placement,
  ): Promise<void> {
    const { from } = placement;
    const libraryFolder = isLocalPath(from) ? await this.files.rootOf(from) : undefined;
    const name = this.naming.nameOf({ scene, file, from, root: libraryFolder ?? '' });
    if (typeof name === 'string' || !libraryFolder) {
      const outside = `It is in none of Stash's library folders. ${PATHS_ADVICE}`;
      Object.assign(placement, {
        status: 'skipped',
        reason: typeof name === 'string' ? name : outside,
      });
      return;
    }
    const plain = placeOf({ ...name, from, companions: [] }, 1);
    if (plain === from) return;
    await this.checker.check(from, dirname(plain));
    const companions = await this.companionsOf(
      from,
      ![libraryFolder, dirname(plain)].includes(dirname(from)),
    );
    const witness = identityCheckOf({
      ...scene,
      name: placement.name,
      fields: { stash_ids: scene.links },
    });
    const { folders, stem, extension } = name.wanted;
    this.videos.push({
      root: this.intern(name.root),
      wanted: {
        folders: this.internList(folders),
        stem: detached(stem),
        extension: this.intern(extension),
      },
      from,
      libraryFolder: this.intern(libraryFolder),
      companions: companions.length > 0 ? companions : NO_COMPANIONS,
      placement,
      witness: this.identityChecks.push(witness),
    });
  }

  /**
   * Reuses equal lists to save memory: a plan holds every video, and many have the same folders and
   * endings.
   */
  private internList(names: string[]): string[] {
    const key = JSON.stringify(names);
    const list = this.lists.get(key) ?? names.map(this.intern);
    this.lists.set(key, list);
    return list;
  }

  private async companionsOf(video: string, leavesItsFolder: boolean): Promise<Companion[]> {
    const { folders } = this.files;
    const own = await companionsOf(folders, video);
    const ofFolder = leavesItsFolder ? await companionsInOwnFolder(folders, video) : [];
    return uniqueBy([...own, ...ofFolder], ({ ending }) => foldName(ending));
  }

  stepOf({ video, from, to }: PlannedMove<PlannedVideo>): MoveStep {
    const { mode, remove_empty_folders: tidies } = this.settings;
    const { placement, witness, libraryFolder } = video;
    // Companion files that are named after the video move with it anyway, and need not be listed.
    const companions = video.companions
      .filter(({ path, ending }) => from === video.from && path !== companionPath(from, ending))
      .map(({ path, ending }) => ({
        from: path,
        to: companionPath(to, ending),
        stays: mode !== 'move',
      }));
    return {
      ...moveStep(placement.name, from, to, mode),
      ...{ entityId: placement.sceneId, witness: this.identityChecks.at(witness), companions },
      tidiesUpTo: tidies ? libraryFolder : undefined,
    };
  }

  /** Whether a move can still be made. A disk may have gone offline since the plan was made. */
  async isOnline(
    { video, from, to }: PlannedMove<PlannedVideo>,
    disks: OfflineLookup,
  ): Promise<boolean> {
    await this.recordingFailure(video.placement, () => refuseOffline(disks, from, to));
    return video.placement.offlineFolder === undefined;
  }

  private async recordingFailure(placement: Placement, work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      const reason = diskFaultOf(error);
      if (!reason) throw error;
      const offlineFolder =
        error instanceof OfflineError
          ? error.folder
          : await this.files.offlineFolderOf(placement.from);
      Object.assign(placement, { status: 'failed', reason });
      if (offlineFolder)
        Object.assign(placement, {
          offlineFolder,
          reason: this.intern(`${offlineFolder} is offline.`),
        });
    }
  }
}
