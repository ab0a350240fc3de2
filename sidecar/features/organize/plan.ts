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
import { HOW_TO_SEE } from '../../lib/system/library-paths.ts';
import { PackedList } from '../../lib/system/packed-list.ts';
import { giveWay } from '../../lib/system/pause.ts';
import { detached, interning, uniqueBy } from '../../model/collections.ts';
import { fileNameOf, identityCheckOf, type IdentityCheck } from '../../model/entity.ts';
import type { FileDetails, StashScene } from '../../model/scene.ts';
import type { MoveStep } from '../../model/step.ts';
import { placeOf, type Applicant } from '../../shared/filing/places.ts';
import { Inspection } from './inspection.ts';
import { MoveOrder, type Hop } from './move-order.ts';
import type { Naming } from './naming.ts';
import type { OrganizeSettings } from './settings.ts';
import type { Placement } from './views.ts';

interface Candidate extends Applicant {
  placement: Placement;
  /** Its index among the plan's witnesses. */
  witness: number;
  /** Its library folder, which stays however empty. */
  home: string;
}

const NO_COMPANIONS: readonly Companion[] = [];
const MOST_SHARED_LISTS = 2000;

export class Plan {
  readonly placements: Placement[] = [];
  private readonly candidates: Candidate[] = [];
  private readonly witnesses = new PackedList<IdentityCheck>();
  private readonly seen = new Set<string>();
  private readonly once = interning();
  private readonly lists = new LRUCache<string, string[]>({ max: MOST_SHARED_LISTS });
  private readonly inspection: Inspection;

  constructor(
    private readonly files: LibraryFiles,
    private readonly naming: Naming,
    private readonly settings: OrganizeSettings,
    libraryFolders: readonly string[],
  ) {
    this.inspection = new Inspection(libraryFolders, settings.mode, files);
  }

  async add(scene: StashScene): Promise<void> {
    await giveWay();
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
      await this.failingAlone(placement, () => this.consider(scene, file, placement));
    }
  }

  /** Settles who goes where, once all scenes are in. */
  async settle(): Promise<Hop<Candidate>[]> {
    this.seen.clear();
    const seating = new MoveOrder(this.files.folders, this.candidates);
    for (const video of this.candidates) {
      await giveWay();
      await this.failingAlone(video.placement, () =>
        this.settings.mode === 'move' ? seating.move(video) : seating.copy(video),
      );
    }
    for (const { video } of seating.hops) {
      const { placement, companions } = video;
      placement.status = 'planned';
      placement.to = seating.places.get(video);
      placement.companions = this.shared(companions.map(({ ending }) => ending));
    }
    return seating.hops;
  }

  private async consider(
    scene: StashScene,
    file: FileDetails,
    placement: Placement,
  ): Promise<void> {
    const { from } = placement;
    const home = isLocalPath(from) ? await this.files.rootOf(from) : undefined;
    const name = this.naming.nameOf({ scene, file, from, root: home ?? '' });
    if (typeof name === 'string' || !home) {
      const outside = `It is in none of Stash's library folders. ${HOW_TO_SEE}`;
      Object.assign(placement, {
        status: 'skipped',
        reason: typeof name === 'string' ? name : outside,
      });
      return;
    }
    const plain = placeOf({ ...name, from, companions: [] }, 1);
    if (plain === from) return;
    await this.inspection.check(from, dirname(plain));
    const companions = await this.companionsOf(
      from,
      ![home, dirname(plain)].includes(dirname(from)),
    );
    const witness = identityCheckOf({
      ...scene,
      name: placement.name,
      fields: { stash_ids: scene.links },
    });
    const { folders, stem, extension } = name.wanted;
    this.candidates.push({
      root: this.once(name.root),
      wanted: {
        folders: this.shared(folders),
        stem: detached(stem),
        extension: this.once(extension),
      },
      from,
      home: this.once(home),
      companions: companions.length > 0 ? companions : NO_COMPANIONS,
      placement,
      witness: this.witnesses.push(witness),
    });
  }

  /** A plan holds every video, and most have the same folders and endings as many others. */
  private shared(names: string[]): string[] {
    const key = JSON.stringify(names);
    const list = this.lists.get(key) ?? names.map(this.once);
    this.lists.set(key, list);
    return list;
  }

  private async companionsOf(video: string, leavesItsFolder: boolean): Promise<Companion[]> {
    const { folders } = this.files;
    const own = await companionsOf(folders, video);
    const ofFolder = leavesItsFolder ? await companionsInOwnFolder(folders, video) : [];
    return uniqueBy([...own, ...ofFolder], ({ ending }) => foldName(ending));
  }

  stepOf({ video, from, to }: Hop<Candidate>): MoveStep {
    const { mode, remove_empty_folders: tidies } = this.settings;
    const { placement, witness, home } = video;
    // The others follow by their names.
    const companions = video.companions
      .filter(({ path, ending }) => from === video.from && path !== companionPath(from, ending))
      .map(({ path, ending }) => ({
        from: path,
        to: companionPath(to, ending),
        stays: mode !== 'move',
      }));
    return {
      ...moveStep(placement.name, from, to, mode),
      ...{ entityId: placement.sceneId, witness: this.witnesses.at(witness), companions },
      tidiesUpTo: tidies ? home : undefined,
    };
  }

  /** Says whether a hop can still be made. A disk may have gone since the plan. */
  async isOnline({ video, from, to }: Hop<Candidate>, disks: OfflineLookup): Promise<boolean> {
    await this.failingAlone(video.placement, () => refuseOffline(disks, from, to));
    return video.placement.offlineFolder === undefined;
  }

  private async failingAlone(placement: Placement, work: () => Promise<void>): Promise<void> {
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
          reason: this.once(`${offlineFolder} is offline.`),
        });
    }
  }
}
