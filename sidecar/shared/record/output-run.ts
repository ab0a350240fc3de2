// Plans or writes the NFO files or mp4 tags of many videos. A failure of one does not stop the
// others.
import { dirname } from 'node:path';
import { z } from 'zod';
import type { LibraryFiles } from '../../changes/library/files.ts';
import { OfflineReports } from '../../changes/library/offline.ts';
import type { OpenBatch } from '../../changes/open-batch.ts';
import type { Services } from '../../core/services.ts';
import { DiskError, diskFaultOf } from '../../lib/disk/errors.ts';
import { isLocalPath, realPathOf, withinAnyOf } from '../../lib/disk/paths.ts';
import { exists } from '../../lib/disk/reading.ts';
import { VideoError } from '../../lib/media/ffmpeg.ts';
import { PATHS_ADVICE, toLocalPath } from '../../lib/system/library-paths.ts';
import { plural } from '../../model/collections.ts';
import { isFailure } from '../../model/history.ts';
import type { StashScene } from '../../model/scene.ts';
import type { FileStep } from '../../model/step.ts';
import type { RunOutcome, Reporter } from '../../runs/run-type.ts';
import { SceneChoice, type Scenes } from '../scenes/choice.ts';
import type { OutputPlan } from './output.ts';
import { UNMET_REQUIREMENTS } from './preview-words.ts';

export const OutputOptions = SceneChoice.extend({ apply: z.boolean().default(false) });

interface Output {
  label: string;
  apply: boolean;
  isSequel?: boolean;
  /** Whether this output applies to a video of this name. */
  takes?: (video: string) => boolean;
  /** Where it may write, besides the library's folders. */
  otherFolders?: string[];
  plan: (scene: StashScene, video: string) => Promise<OutputPlan>;
  /** Saves a scene for a later run. An offline folder is then only a warning. */
  postpone?: (scene: StashScene, offlineFolder: string) => void;
}

export class OutputRun {
  private readonly missing: { count: number; first?: string } = { count: 0 };
  private readonly offline: OfflineReports;

  private constructor(
    private readonly steward: Services,
    private readonly reporter: Reporter,
    private readonly output: Output,
    private readonly files: LibraryFiles,
    private readonly mayWriteIn: (realPath: string) => Promise<boolean>,
    private readonly batch?: OpenBatch,
  ) {
    this.offline = new OfflineReports(reporter.report);
  }

  static async open(steward: Services, reporter: Reporter, output: Output): Promise<OutputRun> {
    const { disks, changes } = steward;
    const { label, apply, isSequel, otherFolders = [] } = output;
    const files = disks.refresh();
    const mayWriteIn = withinAnyOf([...(await files.roots()), ...otherFolders.filter(isLocalPath)]);
    const batch = apply ? await changes.begin(label, { isSequel }) : undefined;
    return new OutputRun(steward, reporter, output, files, mayWriteIn, batch);
  }

  async run({ pages, total, includes = () => true }: Scenes): Promise<RunOutcome> {
    const { signal, progress, count } = this.reporter;
    let done = 0;
    count('videos', 0);
    all: for await (const page of pages) {
      for (const scene of page) {
        progress({ label: this.output.label, done: done++, total });
        for (const { path } of scene.files.filter((file) => includes(file.path)))
          await this.handle(scene, toLocalPath(this.steward.settings.paths, path));
        if (signal.aborted) break all;
      }
    }
    this.reportMissing();
    return { proposals: 0, applied: this.batch?.report() };
  }

  private async handle(scene: StashScene, video: string): Promise<void> {
    const { count, report, signal } = this.reporter;
    if (this.output.takes?.(video) === false) {
      count('other_formats');
      return;
    }
    try {
      if (!isLocalPath(video) || !(await exists(video))) {
        if (isLocalPath(video) && (await this.postponeIfOffline(scene, video))) return;
        this.missing.count += 1;
        this.missing.first ??= video;
        return;
      }
      count('videos');
      const plan = await this.output.plan(scene, video);
      const steps: FileStep[] = [];
      for (const step of plan.steps) {
        const { path } = step.after;
        // The video is there, so only another folder can be offline.
        if (dirname(path) !== dirname(video) && (await this.postponeIfOffline(scene, path)))
          continue;
        await this.refuseOutside(path);
        steps.push(step);
      }
      this.logPlan(video, { ...plan, steps });
      const outcomes = (await this.batch?.writeFiles(steps, signal)) ?? [];
      if (outcomes.some(({ skipped }) => skipped.some(isFailure)))
        await this.postponeIfOffline(scene, video);
    } catch (error) {
      const message = error instanceof VideoError ? error.message : diskFaultOf(error);
      if (message === undefined) throw error;
      if (!(await this.postponeIfOffline(scene, video)))
        report({ severity: 'error', subject: video, message });
    }
  }

  /**
   * Whether the path is in an offline folder. If so, that is reported and the scene is postponed.
   */
  private async postponeIfOffline(scene: StashScene, path: string): Promise<boolean> {
    const { postpone } = this.output;
    const folder = await this.files.offlineFolderOf(path);
    if (!folder) return false;
    this.reporter.count('offline');
    this.offline.add(folder, postpone ? 'warning' : 'error');
    postpone?.(scene, folder);
    return true;
  }

  private logPlan(video: string, { steps, unchanged, kept, withheld }: OutputPlan): void {
    const { count, log } = this.reporter;
    if (unchanged > 0) count('unchanged', unchanged);
    if (withheld) {
      count('withheld');
      log(`Skipped ${video}: its scene ${UNMET_REQUIREMENTS[withheld]}.`);
    }
    for (const { path, reason } of kept) {
      count('kept');
      log(`Kept ${path}: ${reason}`);
    }
    for (const step of this.batch ? [] : steps) {
      count('to_write');
      log(`Would ${verbOf(step)} ${step.after.path}`);
    }
  }

  private async refuseOutside(path: string): Promise<void> {
    const folder = await realPathOf(dirname(path));
    if (await this.mayWriteIn(folder)) return;
    throw new DiskError(
      `${dirname(path)} leads outside the library. To have Steward write there, add ${folder} to Stash's library.`,
    );
  }

  /** One report for all missing videos, since usually the whole library is missing. */
  private reportMissing(): void {
    const { count, first } = this.missing;
    if (first === undefined) return;
    this.reporter.report({
      severity: 'error',
      message: `Steward cannot find ${plural(count, 'video')}, such as ${first}. ${PATHS_ADVICE}`,
    });
  }
}

function verbOf(step: FileStep): string {
  if (step.type !== 'write') return step.type;
  return !step.after.digest ? 'remove' : step.before.digest ? 'replace' : 'write';
}
