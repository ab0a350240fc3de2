// The steps that file one matched video. The watch folder and `steward rename` both use them.
import fs from 'node:fs/promises';
import { basename, dirname, join, relative, sep } from 'node:path';
import { refuseOffline } from '../../changes/library/offline.ts';
import { digestOf } from '../../changes/library/pictures.ts';
import type { OpenBatch } from '../../changes/open-batch.ts';
import { moveStep } from '../../changes/steps/files/move.ts';
import { permissionsStep } from '../../changes/steps/files/permissions.ts';
import { writeStep } from '../../changes/steps/files/write.ts';
import {
  companionPath,
  companionsInOwnFolder,
  companionsOf,
  isOfTheFolder,
} from '../../lib/disk/companions.ts';
import { DiskError } from '../../lib/disk/errors.ts';
import { isWithin, ON_WINDOWS, stemOf } from '../../lib/disk/paths.ts';
import { exists } from '../../lib/disk/reading.ts';
import { removeEmptyFolders } from '../../lib/disk/writing.ts';
import { isMp4Name } from '../../lib/media/mp4/file.ts';
import type { WantedName } from '../../lib/names/path-template.ts';
import { messageOf, StewardError } from '../../model/errors.ts';
import { isFailure } from '../../model/history.ts';
import type { Problem } from '../../model/run.ts';
import type { SceneDetails } from '../../model/scene.ts';
import type { FileStep } from '../../model/step.ts';
import { planTags } from '../mp4-tags/plan.ts';
import { NfoPlanner } from '../nfo-files/plan.ts';
import type { OutputContext, OutputDependencies, OutputPlan } from '../record/output.ts';
import type { FilingDetails, MatchLog } from './details.ts';
import { fileFaultOf } from './faults.ts';
import type { IncomingItem, ItemWithVideo } from './incoming.ts';
import { ownName } from './naming.ts';
import { freePlace, obstaclesAt } from './places.ts';
import type { SettingsForFiling } from './settings.ts';
import { fetchTrailer } from './trailer.ts';

/** Only a move of the video itself throws. Any other step that fails is reported, and the rest go on. */
export class Filer {
  /** Where the files that it moved or wrote are now. */
  private readonly touched = new Set<string>();
  private readonly name: string;
  private readonly context: OutputContext<SettingsForFiling>;

  constructor(
    readonly batch: OpenBatch,
    context: OutputDependencies<SettingsForFiling>,
    private readonly onProblem: (problem: Problem) => void,
    /** Where the video is now. */
    public video: string,
  ) {
    this.name = basename(video);
    this.context = { ...context, warn: (message) => this.report('warning', message) };
  }

  /** Moves the video and its companion files. Emptied folders are removed, up to `tidiesUpTo`. */
  async moveTo(place: string, tidiesUpTo?: string): Promise<void> {
    if (place === this.video) return;
    const step = { ...moveStep(this.name, this.video, place), tidiesUpTo };
    const [outcome] = await this.batch.writeFiles([step]);
    const [skip] = outcome?.skipped ?? [];
    if (skip) {
      await refuseOffline(this.batch.files, this.video, place);
      throw new DiskError(skip.message);
    }
    this.video = place;
  }

  /** Moves the video to that name below `root`. A number is added if the name is taken. */
  async moveBelow(root: string, wanted: WantedName, tidiesUpTo?: string): Promise<void> {
    const { folders } = this.batch.files;
    await this.moveTo(await freePlace(folders, { from: this.video, root, wanted }), tidiesUpTo);
  }

  /**
   * Moves the video into a folder. It keeps its name if that is free, because the name may still
   * help to identify it.
   */
  async moveInto(folder: string, tidiesUpTo?: string): Promise<void> {
    const { folders } = this.batch.files;
    const [from, place] = [this.video, join(folder, basename(this.video))];
    const companions = await companionsOf(folders, from);
    const isTaken = (await obstaclesAt(folders, { from, companions }, place)).length > 0;
    await (isTaken
      ? this.moveBelow(folder, ownName(from), tidiesUpTo)
      : this.moveTo(place, tidiesUpTo));
  }

  /**
   * Renames files such as `poster.jpg` after the video and moves them beside it, because its new
   * folder may hold other videos too.
   */
  async moveFolderCompanions({ path, isFolder, video }: ItemWithVideo): Promise<void> {
    if (!isFolder) return;
    for (const each of await companionsInOwnFolder(this.batch.files.folders, video.path)) {
      const to = companionPath(this.video, each.ending);
      if (await exists(to)) continue;
      const step = moveStep(basename(each.path), each.path, to);
      await this.write([{ ...step, tidiesUpTo: dirname(path) }]);
    }
  }

  /**
   * Moves the rest of a folder, keeping its layout. The files get a subfolder of their own if any
   * name is taken, or if they could be mistaken for the companion files of other videos there.
   */
  async moveRest(
    { path, isFolder, files, emptyFolders }: IncomingItem,
    to: string,
    { mayBeShared = false } = {},
  ): Promise<void> {
    if (!isFolder) return;
    const rest: string[] = [];
    for (const file of files) if (await exists(file)) rest.push(relative(path, file));
    const taken = await Promise.all(rest.map((name) => exists(join(to, name))));
    const couldBeMistaken =
      mayBeShared && rest.some((name) => isOfTheFolder(name.split(sep)[0] ?? ''));
    const root = couldBeMistaken || taken.includes(true) ? join(to, stemOf(this.video)) : to;
    for (const name of rest) {
      // It may have moved already, as a companion file of another video in the folder.
      if (!(await exists(join(path, name)))) continue;
      const step = moveStep(basename(name), join(path, name), join(root, name));
      await this.write([{ ...step, tidiesUpTo: dirname(path) }]);
    }
    for (const name of rest) this.touched.add(join(root, name));
    for (const folder of emptyFolders) await removeEmptyFolders(folder, dirname(path));
    if (await exists(path))
      this.report('warning', `${path} is not empty, and stays. Symbolic links are not moved.`);
  }

  get isToBeTagged(): boolean {
    return this.context.settings.filing.mp4_tags && isMp4Name(this.video);
  }

  async tag(scene: SceneDetails): Promise<void> {
    if (!this.isToBeTagged) return;
    await this.attempt('error', async () =>
      this.stepsOf(await planTags(this.context, scene, this.video)),
    );
  }

  /** Writes what the user chose to have beside the video, and sets permissions below `root`. */
  async writeCompanions(
    { scene, log, trailer, isFromNfo }: FilingDetails,
    root: string,
  ): Promise<void> {
    const { nfo, artwork, trailer: location } = this.context.settings.filing;
    const isWanted = (path: string): boolean =>
      /\.nfo$/i.test(path) ? nfo && !isFromNfo : artwork;
    if (nfo || artwork) {
      await this.attempt('error', async () => {
        const sceneToExport = artwork ? scene : withoutPictures(scene);
        const plan = await new NfoPlanner(this.context).plan(sceneToExport, this.video);
        const steps = plan.steps.filter(({ after }) => isWanted(after.path));
        return this.stepsOf({
          ...plan,
          steps,
          kept: plan.kept.filter(({ path }) => isWanted(path)),
        });
      });
    }
    if (location && trailer) {
      // Trailer URLs expire, so a failed download is only a warning.
      await this.attempt('warning', async () => {
        const { path, bytes } = await fetchTrailer(trailer, this.video, location);
        this.touched.add(path);
        return [writeStep(basename(path), path, bytes)];
      });
    }
    await this.writeLog(log);
    await this.setPermissions(root);
  }

  async writeLog(log: MatchLog): Promise<void> {
    if (!this.context.settings.filing.match_log) return;
    await this.attempt('error', async () => {
      const path = companionPath(this.video, '.match.json');
      const earlier = (await exists(path)) ? digestOf(await fs.readFile(path)) : null;
      return [
        writeStep(basename(path), path, Buffer.from(`${JSON.stringify(log, null, 2)}\n`), earlier),
      ];
    });
  }

  private async setPermissions(root: string): Promise<void> {
    const { file_mode, folder_mode, uid, gid } = this.context.settings.filing;
    // Windows has neither modes nor numbered owners, so the history would list what did not happen.
    if (ON_WINDOWS || (file_mode ?? folder_mode ?? uid ?? gid) === undefined) return;
    const companions = await companionsOf(this.batch.files.folders, this.video);
    const files = new Set([this.video, ...companions.map(({ path }) => path)]);
    for (const path of this.touched) if (await exists(path)) files.add(path);
    const folders = new Set([...files].flatMap((path) => foldersBetween(root, path)));
    await this.write([
      ...[...files].map((path) =>
        permissionsStep(basename(path), { path, mode: file_mode, uid, gid }),
      ),
      ...[...folders].map((path) =>
        permissionsStep(basename(path), { path, mode: folder_mode, uid, gid }),
      ),
    ]);
  }

  private stepsOf({ steps, kept, withheld }: OutputPlan): FileStep[] {
    if (withheld)
      this.report(
        'warning',
        `No metadata is written for it, as \`publish.require.${withheld}\` is on.`,
      );
    for (const { path, reason } of kept) this.report('warning', `${path} is kept. ${reason}`);
    return steps;
  }

  private async attempt(
    severity: Problem['severity'],
    plan: () => Promise<FileStep[]>,
  ): Promise<void> {
    try {
      await this.write(await plan());
    } catch (error) {
      const fault = fileFaultOf(error);
      if (!fault && !(error instanceof StewardError)) throw error;
      this.report(severity, fault ?? messageOf(error));
    }
  }

  private async write(steps: FileStep[]): Promise<void> {
    for (const { skipped } of await this.batch.writeFiles(steps)) {
      for (const skip of skipped) this.report(isFailure(skip) ? 'error' : 'warning', skip.message);
    }
  }

  private report(severity: Problem['severity'], message: string): void {
    this.onProblem({ severity, subject: this.name, message });
  }
}

const withoutPictures = (scene: SceneDetails): SceneDetails => ({
  ...scene,
  cover: undefined,
  performers: scene.performers.map(({ picture, ...performer }) => performer),
});

function foldersBetween(root: string, path: string): string[] {
  const folder = dirname(path);
  return folder !== root && isWithin(root, folder) ? [folder, ...foldersBetween(root, folder)] : [];
}
