import { isLocalPath } from '../../lib/disk/paths.ts';
import type { Changes } from '../../changes/changes.ts';
import type { LibraryFiles } from '../../changes/library/files.ts';
import { exists } from '../../lib/disk/reading.ts';
import { HOW_TO_SEE } from '../../lib/system/library-paths.ts';
import { StewardError } from '../../model/errors.ts';
import { isFailure, type WriteReport } from '../../model/history.ts';
import type { Monitor } from '../../model/run.ts';
import type { StashScene } from '../../model/scene.ts';
import { readScenes, scenePage } from '../../servers/stash/scene-details.ts';
import type { Stash } from '../../servers/stash/stash.ts';
import { readConfiguration } from '../../servers/stash/system.ts';
import { sceneIdsIn, type Scenes } from '../../shared/scenes/choice.ts';
import type { Memory } from '../../store/memory.ts';
import { Naming } from './naming.ts';
import { Plan } from './plan.ts';
import type { Settings } from './settings.ts';
import { PREVIEWED_SCENES, type Choices, type Placement, type Preview } from './views.ts';

/** One piece of organising: a look at some scenes, or the whole job. */
export class Organizer {
  private readonly choices: Settings['organize'];
  private readonly naming: Naming;

  constructor(
    private readonly stash: Stash,
    private readonly files: LibraryFiles,
    saved: Settings['organize'],
    memory: Memory,
    { template, mode, filter }: Choices,
  ) {
    this.choices = {
      ...saved,
      template: template ?? saved.template,
      mode: mode ?? saved.mode,
      saved_filter: filter ?? saved.saved_filter,
    };
    this.naming = new Naming(this.choices, memory);
  }

  /** It knows nothing of other pages, whose namesakes may give a file a number. */
  async preview(page: number): Promise<Preview> {
    const libraryFolders = await this.visibleFolders();
    const plan = new Plan(this.files, this.naming, this.choices, libraryFolders);
    const { total, scenes } = await this.pageOfScenes(page);
    for (const scene of scenes) await plan.add(scene);
    await plan.settle();
    return { scenes: total, pageSize: PREVIEWED_SCENES, libraryFolders, files: plan.placements };
  }

  /** With `changes`, it carries the plan out once all of it is checked. */
  async organize(
    { pages, total, includes = () => true }: Scenes,
    { signal, progress }: Monitor,
    changes?: Changes,
  ): Promise<{ files: Placement[]; applied?: WriteReport }> {
    // An interrupted move is settled before the plan looks at the disk.
    const batch = await changes?.begin('Organise files');
    const plan = new Plan(this.files, this.naming, this.choices, await this.visibleFolders());
    let done = 0;
    for await (const scenes of pages) {
      signal?.throwIfAborted();
      for (const scene of scenes)
        await plan.add({ ...scene, files: scene.files.filter(({ path }) => includes(path)) });
      progress?.({ label: 'Planning', done: (done += scenes.length), total });
    }
    const hops = await plan.settle();
    if (!batch) return { files: plan.placements };

    for (const [done, hop] of hops.entries()) {
      if (signal?.aborted) break;
      progress?.({ label: 'Organising', done, total: hops.length });
      if (!(await plan.isOnline(hop, batch.files))) continue;
      const [step, { placement }] = [plan.stepOf(hop), hop.video];
      this.naming.noteMove(placement.sceneId, step.before.path, step.after.path);
      const [refusal] = (await batch.writeFiles([step])).flatMap(({ skipped }) => skipped);
      if (refusal) placement.reason ??= refusal.message;
      if (refusal) placement.status = isFailure(refusal) ? 'failed' : 'skipped';
      else if (step.after.path === placement.to) placement.status = 'done';
    }
    await batch.files.announce();
    return { files: plan.placements, applied: batch.report() };
  }

  private async visibleFolders(): Promise<string[]> {
    const { libraryFolders } = await readConfiguration(this.stash);
    const local = libraryFolders.map((folder) => this.files.toLocal(folder));
    for (const folder of local.filter(isLocalPath)) if (await exists(folder)) return local;
    throw new StewardError(
      'library-unseen',
      `Steward cannot see Stash's library (${local.join(', ') || 'it has no folders'}), so it moves nothing: subtitles and artwork would be left behind. If its disk is offline, mount it. ${HOW_TO_SEE}`,
    );
  }

  private async pageOfScenes(page: number): Promise<{ total: number; scenes: StashScene[] }> {
    const filter = this.choices.saved_filter;
    if (!filter) return scenePage(this.stash, page, PREVIEWED_SCENES);
    const ids = await sceneIdsIn(this.stash, { filter });
    const shown = ids.slice((page - 1) * PREVIEWED_SCENES, page * PREVIEWED_SCENES);
    return { total: ids.length, scenes: [...(await readScenes(this.stash, shown)).values()] };
  }
}
