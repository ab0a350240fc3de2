import type { Changes } from '../../changes/changes.ts';
import type { LibraryFiles } from '../../changes/library/files.ts';
import { isLocalPath } from '../../lib/disk/paths.ts';
import { exists } from '../../lib/disk/reading.ts';
import { PATHS_ADVICE } from '../../lib/system/library-paths.ts';
import { StewardError } from '../../model/errors.ts';
import { isFailure, type WriteReport } from '../../model/history.ts';
import type { Monitor } from '../../model/run.ts';
import type { StashScene } from '../../model/scene.ts';
import type { ReadOnlyStash } from '../../servers/stash/read-only.ts';
import { readScenes, scenePage } from '../../servers/stash/scene-details.ts';
import { readConfiguration } from '../../servers/stash/system.ts';
import { sceneIdsIn, type Scenes } from '../../shared/scenes/choice.ts';
import type { Memory } from '../../store/memory.ts';
import { VideoNamer } from './naming.ts';
import { OrganizePlan } from './plan.ts';
import type { Settings } from './settings.ts';
import {
  PREVIEWED_SCENES,
  type OrganizeOverrides,
  type Placement,
  type OrganizePreview,
} from './views.ts';

/** Previews or organises the files of the library. */
export class Organizer {
  private readonly settings: Settings['organize'];
  private readonly naming: VideoNamer;

  constructor(
    private readonly stash: ReadOnlyStash,
    private readonly files: LibraryFiles,
    saved: Settings['organize'],
    memory: Memory,
    { template, mode, filter }: OrganizeOverrides,
  ) {
    this.settings = {
      ...saved,
      template: template ?? saved.template,
      mode: mode ?? saved.mode,
      saved_filter: filter ?? saved.saved_filter,
    };
    this.naming = new VideoNamer(this.settings, memory);
  }

  /**
   * Plans one page of scenes. A file of the same name on another page may still add a number to a
   * name.
   */
  async preview(page: number): Promise<OrganizePreview> {
    const libraryFolders = await this.visibleFolders();
    const plan = new OrganizePlan(this.files, this.naming, this.settings, libraryFolders);
    const { total, scenes } = await this.pageOfScenes(page);
    for (const scene of scenes) await plan.add(scene);
    await plan.orderMoves();
    return { scenes: total, pageSize: PREVIEWED_SCENES, libraryFolders, files: plan.placements };
  }

  /** Makes and checks the whole plan. With `changes`, it then moves the files. */
  async organize(
    { pages, total, includes = () => true }: Scenes,
    { signal, progress }: Monitor,
    changes?: Changes,
  ): Promise<{ files: Placement[]; applied?: WriteReport }> {
    // Beginning the batch finishes any interrupted move, before the plan looks at the disk.
    const batch = await changes?.begin('Organise files');
    const plan = new OrganizePlan(
      this.files,
      this.naming,
      this.settings,
      await this.visibleFolders(),
    );
    let done = 0;
    for await (const scenes of pages) {
      signal?.throwIfAborted();
      for (const scene of scenes)
        await plan.add({ ...scene, files: scene.files.filter(({ path }) => includes(path)) });
      progress?.({ label: 'Planning', done: (done += scenes.length), total });
    }
    const moves = await plan.orderMoves();
    if (!batch) return { files: plan.placements };

    for (const [done, move] of moves.entries()) {
      if (signal?.aborted) break;
      progress?.({ label: 'Organising', done, total: moves.length });
      if (!(await plan.isOnline(move, batch.files))) continue;
      const [step, { placement }] = [plan.stepOf(move), move.video];
      this.naming.noteMove(placement.sceneId, step.before.path, step.after.path);
      const [skip] = (await batch.writeFiles([step])).flatMap(({ skipped }) => skipped);
      if (skip) placement.reason ??= skip.message;
      if (skip) placement.status = isFailure(skip) ? 'failed' : 'skipped';
      else if (step.after.path === placement.to) placement.status = 'done';
    }
    await batch.files.rescanCaptions();
    return { files: plan.placements, applied: batch.report() };
  }

  private async visibleFolders(): Promise<string[]> {
    const { libraryFolders } = await readConfiguration(this.stash);
    const local = libraryFolders.map((folder) => this.files.toLocal(folder));
    for (const folder of local.filter(isLocalPath)) if (await exists(folder)) return local;
    throw new StewardError(
      'library-unseen',
      `Steward cannot see Stash's library (${local.join(', ') || 'it has no folders'}), so it moves nothing: subtitles and artwork would be left behind. If its disk is offline, mount it. ${PATHS_ADVICE}`,
    );
  }

  private async pageOfScenes(page: number): Promise<{ total: number; scenes: StashScene[] }> {
    const filter = this.settings.saved_filter;
    if (!filter) return scenePage(this.stash, page, PREVIEWED_SCENES);
    const ids = await sceneIdsIn(this.stash, { filter });
    const shown = ids.slice((page - 1) * PREVIEWED_SCENES, page * PREVIEWED_SCENES);
    return { total: ids.length, scenes: [...(await readScenes(this.stash, shown)).values()] };
  }
}
