// One file or folder of the watch folder, on its way to the destination or to the failed folder.
import { basename, dirname, join, relative } from 'node:path';
import { refuseOffline, type OfflineError } from '../../changes/library/offline.ts';
import type { OpenBatch } from '../../changes/open-batch.ts';
import { exists } from '../../lib/disk/reading.ts';
import { PathTemplate } from '../../lib/names/path-template.ts';
import { now } from '../../model/dates.ts';
import type { FileDetails } from '../../model/scene.ts';
import type { FilingDetails } from '../../shared/filing/details.ts';
import { fileFaultOf } from '../../shared/filing/faults.ts';
import { Filer } from '../../shared/filing/filer.ts';
import type { ItemWithVideo } from '../../shared/filing/incoming.ts';
import { nameFor } from '../../shared/filing/naming.ts';
import type { CandidateView } from '../../shared/matching/views.ts';
import type { WatchDependencies } from './dependencies.ts';
import type { Attempt } from './state.ts';

export class Download {
  readonly name: string;
  /** The details of its video as it arrived, once they have been read. */
  file?: FileDetails;
  candidates: CandidateView[];
  isFiled = false;
  private filer?: Filer;

  constructor(
    private readonly dependencies: WatchDependencies,
    readonly item: ItemWithVideo,
    readonly earlier?: Attempt,
  ) {
    this.name = basename(item.path);
    this.file = earlier?.file && { ...earlier.file, path: item.video.path };
    this.candidates = earlier?.candidates ?? [];
  }

  /** Its batch, which exists once something is to be moved. */
  get batch(): OpenBatch | undefined {
    return this.filer?.batch;
  }

  /** Hashing takes a while, and a download that had only paused may have gone on. */
  async hasChanged(): Promise<boolean> {
    const { path, stamp } = this.item;
    return !this.filer && (await this.dependencies.scan.reader.at(path))?.stamp !== stamp;
  }

  /**
   * Files the download. `onFiled` is called with the video's new path as soon as it is in the
   * destination.
   */
  async moveToDestination(
    details: FilingDetails,
    onFiled: (video: string) => void,
  ): Promise<Filer> {
    const { destination } = this.dependencies.scan.folders;
    const { watch, filing } = this.dependencies.output.settings;
    const wanted = nameFor(new PathTemplate(watch.template), details.scene, filing);
    await refuseOffline(this.dependencies.disks, join(destination, ...wanted.folders));
    const filer = await this.begin(`File ${this.name}`);
    if (filer.isToBeTagged) await this.moveToWorkFolder(filer);
    await filer.tag(details.scene);
    await filer.moveBelow(destination, wanted, this.folderAbove(filer));
    this.isFiled = true;
    this.recordMove(filer);
    onFiled(filer.video);
    await filer.moveFolderCompanions(this.item);
    await filer.moveRest(this.item, dirname(filer.video), { mayBeShared: true });
    await filer.writeCompanions(details, destination);
    return filer;
  }

  /**
   * Moves the download to the failed folder. If it cannot be moved, it is marked as failed where it
   * is.
   */
  async setAside(outcome: Attempt['outcome'], why: string): Promise<void> {
    try {
      await this.noteAttempt(outcome, why, { path: await this.moveToFailed(why) });
    } catch (error) {
      const fault = fileFaultOf(error);
      if (!fault) throw error;
      const message = `It could not be moved to the failed folder. ${fault}`;
      this.dependencies.reporter.report({ severity: 'error', subject: this.name, message });
      await this.noteAttempt('error', why === fault ? why : `${why} ${message}`);
    }
  }

  /**
   * Leaves the download where it arrived until a folder is back online. One in the failed folder
   * waits for the usual retry.
   */
  async waitFor({ folder, message }: OfflineError): Promise<void> {
    const { scan } = this.dependencies;
    await this.filer?.moveTo(this.item.video.path, scan.folders.work);
    if (!scan.hasFailed(this.item))
      await this.noteAttempt('postponed', message, { offlineFolder: folder });
  }

  async noteAttempt(
    outcome: Attempt['outcome'],
    why: string,
    { path = this.item.path, offlineFolder }: { path?: string; offlineFolder?: string } = {},
  ): Promise<void> {
    const { earlier, file, candidates } = this;
    const { reader, state } = this.dependencies.scan;
    const { stamp } = (await reader.at(path)) ?? {};
    const times = earlier?.outcome === outcome ? earlier.times + 1 : 1;
    if (stamp)
      state.attempts.set([
        path,
        { stamp, at: now(), outcome, why, offlineFolder, times, candidates, file },
      ]);
  }

  /**
   * Moves the video to the work folder, so that Stash does not scan it before it is tagged. A video
   * that Stash has already stays in the library.
   */
  private async moveToWorkFolder(filer: Filer): Promise<void> {
    const { path, video } = this.item;
    const place = join(this.dependencies.scan.folders.work, relative(dirname(path), video.path));
    if ((await exists(place)) || (await filer.batch.files.findFileInScene(video.path))) return;
    await filer.moveTo(place, dirname(path));
  }

  /** Returns its path in the failed folder. */
  private async moveToFailed(reason: string): Promise<string> {
    const { item, file, candidates } = this;
    const { scan } = this.dependencies;
    if (scan.hasFailed(item)) {
      await this.filer?.moveTo(item.video.path, scan.folders.work);
      return item.path;
    }
    const filer = await this.begin(`Set aside ${this.name}`);
    const [{ failed }, above] = [scan.folders, this.folderAbove(filer)];
    const folder = await freeFolder(join(failed, this.name));
    if (item.isFolder)
      await filer.moveTo(join(folder, relative(item.path, item.video.path)), above);
    else await filer.moveInto(failed, above);
    this.recordMove(filer);
    await filer.moveRest(item, folder);
    if (file) await filer.writeLog({ file, reason, candidates });
    return item.isFolder ? folder : filer.video;
  }

  /** The watch, work or failed folder that the video is in now. */
  private folderAbove({ video }: Filer): string {
    return video === this.item.video.path
      ? dirname(this.item.path)
      : this.dependencies.scan.folders.work;
  }

  private recordMove({ batch }: Filer): void {
    const { batchId } = batch.report();
    if (batchId)
      this.dependencies.scan.state.movedAway.set([this.item.path, { batchId, isUndone: false }]);
  }

  private async begin(label: string): Promise<Filer> {
    const { changes, output, reporter } = this.dependencies;
    return (this.filer ??= new Filer(
      await changes.begin(label),
      output,
      reporter.report,
      this.item.video.path,
    ));
  }
}

async function freeFolder(path: string): Promise<string> {
  for (let number = 1; ; number += 1) {
    const folder = number > 1 ? `${path} (${String(number)})` : path;
    if (!(await exists(folder))) return folder;
  }
}
