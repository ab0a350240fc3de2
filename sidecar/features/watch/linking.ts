// Has Stash scan a filed video, and gives the new scene its match.
import { basename } from 'node:path';
import type { OpenBatch } from '../../changes/open-batch.ts';
import { companionsOf, isCaption } from '../../lib/disk/companions.ts';
import { diskFaultOf } from '../../lib/disk/errors.ts';
import { exists } from '../../lib/disk/reading.ts';
import { oshashOfFile } from '../../lib/media/oshash.ts';
import { PATHS_ADVICE } from '../../lib/system/library-paths.ts';
import { now } from '../../model/dates.ts';
import type { Entity } from '../../model/entity.ts';
import { InputError, messageOf, StewardError } from '../../model/errors.ts';
import { isFailure } from '../../model/history.ts';
import { IDENTIFY_SOURCE, isLinkedOn, statementOf } from '../../shared/matching/scenes.ts';
import type { Scored } from '../../shared/matching/score.ts';
import type { WatchDependencies } from './dependencies.ts';
import { dueAt, type Unlinked } from './state.ts';

/** How long Stash may take to scan one video, behind its other jobs. In milliseconds. */
const SCAN_TIMEOUT = 120_000;
const NO_SCENE = `Stash created no scene for it. The destination must be in Stash's library, and not excluded. ${PATHS_ADVICE}`;

/** What the run that filed the video already has, so that it need not be fetched again. */
interface FilingContext {
  batch: OpenBatch;
  match: Scored;
}

export class Linker {
  private scanTimeout = SCAN_TIMEOUT;

  constructor(private readonly dependencies: WatchDependencies) {}

  /**
   * Links the videos that were filed while Stash was down or busy, or just before Steward stopped.
   */
  async catchUp(isAllDue: boolean): Promise<void> {
    const { unlinked } = this.dependencies.scan.state;
    for (const [video, pending] of unlinked.all()) {
      this.dependencies.reporter.signal.throwIfAborted();
      if (!isAllDue && dueAt(pending) > Date.now()) continue;
      if (await exists(video)) await this.link(video, pending);
      else if (await this.dependencies.disks.offlineFolderOf(video))
        unlinked.set([video, { ...pending, at: now(), times: pending.times + 1 }]);
      else unlinked.set([video, undefined]);
    }
  }

  /**
   * The video stays in `state.unlinked` until it is linked, or it is clear that it never can be.
   */
  async link(video: string, pending: Unlinked, filing?: FilingContext): Promise<void> {
    const { scan, changes, identifier } = this.dependencies;
    const { unlinked } = scan.state;
    unlinked.set([video, { ...pending, at: now(), times: pending.times + 1 }]);
    try {
      const batch = filing?.batch ?? (await changes.begin(`Link ${basename(video)}`));
      const scene = await this.sceneOf(batch, video);
      if (typeof scene === 'object') await this.noteScene(batch, scene, video);
      if (scene === 'later') {
        this.warn(video, 'Stash has not scanned it yet. It is linked later.');
        return;
      }
      if (scene === 'never') this.warn(video, NO_SCENE);
      // A copy of a video that is in the library joins that one's scene.
      else if (!isLinkedOn(scene, pending.link.endpoint)) {
        const match =
          filing?.match ??
          (await (await identifier()).lookUp({ file: { path: video } }, pending.link));
        await this.apply({ batch, match }, scene, video, pending.isPicked);
      }
      if (scene !== 'never') await scanCaptions(batch, video);
    } catch (error) {
      if (!(error instanceof StewardError || diskFaultOf(error))) throw error;
      if (!(error instanceof InputError)) {
        this.warn(video, `It is linked later. ${messageOf(error)}`);
        return;
      }
      this.warn(video, `It is not linked. ${error.message}`);
    }
    unlinked.set([video, undefined]);
  }

  private async sceneOf({ files }: OpenBatch, video: string): Promise<Entity | 'later' | 'never'> {
    if (!files.hasStash) return 'later';
    const known = await files.findFileInScene(video);
    // Stash may still list an earlier file at this path, such as one whose filing was undone.
    if (known?.file.oshash === (await oshashOfFile(video))) return known.scene;
    const { unlinked } = this.dependencies.scan.state;
    const pending = unlinked.get(video);
    if (pending && pending.newestScene === undefined)
      unlinked.set([video, { ...pending, newestScene: await this.dependencies.newestSceneId() }]);
    const { signal } = this.dependencies.reporter;
    if (await files.scan([video], { generates: true, timeout: this.scanTimeout, signal }))
      return (await files.findFileInScene(video))?.scene ?? 'never';
    // Do not wait for later videos: their scans would be queued behind the same job.
    this.scanTimeout = 0;
    return 'later';
  }

  /** A scene that the scan has made is part of the filing, so that an undo takes it away again. */
  private async noteScene(batch: OpenBatch, scene: Entity, video: string): Promise<void> {
    const { batchId, newestScene = Infinity } =
      this.dependencies.scan.state.unlinked.get(video) ?? {};
    if (batchId && Number(scene.id) > newestScene) await batch.recordScanned(batchId, scene);
  }

  /**
   * Applies the match as identifying would: values that conflict with the scene's wait in Review.
   */
  private async apply(
    { batch, match }: FilingContext,
    scene: Entity,
    video: string,
    isPicked: boolean,
  ): Promise<void> {
    const { output, reporter } = this.dependencies;
    const statement = statementOf(output, scene, match, !isPicked);
    const { claimIds, proposalIds: ids } = await batch.propose(IDENTIFY_SOURCE, [statement]);
    const request = isPicked ? { decisions: ids.map((id) => ({ id })) } : { filter: {}, claimIds };
    const earlier = batch.report().outcomes.length;
    const outcomes = (await batch.apply(request)).outcomes.slice(earlier);
    for (const skip of outcomes.flatMap(({ skipped }) => skipped)) {
      const severity = isFailure(skip) ? 'error' : 'warning';
      reporter.report({ severity, subject: basename(video), message: skip.message });
    }
    if (outcomes.some(({ action, written }) => action === 'set' && written.includes('stash_ids')))
      reporter.count('linked');
    else if (ids.length > 0) this.warn(video, 'It is filed, but its match waits in Review.');
  }

  private warn(video: string, message: string): void {
    this.dependencies.reporter.report({ severity: 'warning', subject: basename(video), message });
  }
}

/** Has Stash scan the video's subtitles, which a scan of the video alone does not find. */
async function scanCaptions({ files }: OpenBatch, video: string): Promise<void> {
  const paths = (await companionsOf(files.folders, video)).map(({ path }) => path);
  await files.scan(paths.filter(isCaption), { timeout: 0 });
}
