// What exporting would do beside one video. Nothing is written here.
import { readFile } from 'node:fs/promises';
import { basename, dirname, extname, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { LRUCache } from 'lru-cache';
import { digestOf } from '../../changes/library/pictures.ts';
import { writeStep } from '../../changes/steps/files/write.ts';
import { companionPath, companionsInOwnFolder, companionsOf } from '../../lib/disk/companions.ts';
import { Folders } from '../../lib/disk/folders.ts';
import { isVideoName, stemOf } from '../../lib/disk/paths.ts';
import { statOf } from '../../lib/disk/reading.ts';
import type { Image } from '../../lib/http/download.ts';
import { toLocalPath } from '../../lib/system/library-paths.ts';
import { detached } from '../../model/collections.ts';
import type { SceneDetails } from '../../model/scene.ts';
import type { WriteStep } from '../../model/step.ts';
import type { PictureRole } from '../../store/exports.ts';
import {
  portablePicture,
  type OutputContext,
  type OutputSettings,
  type OutputPlan,
} from '../record/output.ts';
import { readRecord } from '../record/reading.ts';
import type { PublishedRecord } from '../record/record.ts';
import { performerPaths } from './performers.ts';
import { authorOf, plainText, renderNfo } from './render.ts';
import type { NfoSettings } from './settings.ts';

type NfoPlan = OutputPlan<WriteStep>;

const NOTHING: NfoPlan = { steps: [], unchanged: 0, kept: [] };
const UNCHANGED: NfoPlan = { ...NOTHING, unchanged: 1 };
const PICTURE = /\.(jpe?g|png|webp|gif|tbn)$/i;
/** Steward never writes a larger file, and could not keep one in the journal for undo. */
const LARGEST = 40 * 1024 * 1024;
/** How many planned paths are remembered. A forgotten one is only planned again. */
const MOST_REMEMBERED = 30_000;
const REASONS = {
  foreign: 'Steward did not write it.',
  edited: 'It was edited since Steward wrote it.',
  picture: 'Steward did not write it, or it was replaced since.',
  special: 'It is a symbolic link, a folder or too large.',
  shared: "Another scene's video has the same name, and would show it too. Rename one of them.",
};

export class NfoPlanner {
  private readonly folders = new Folders();
  /** Performers' pictures, and the files of `a.mp4` and `a.mkv`, are shared, and planned once. */
  private readonly planned = new LRUCache<string, true>({ max: MOST_REMEMBERED });

  constructor(
    private readonly context: OutputContext<OutputSettings & { nfo: NfoSettings }>,
    /** Also replaces what Steward did not write. */
    private readonly overwrites = false,
  ) {}

  /** `video` is its path as Steward sees it, which need not exist yet. */
  async plan(scene: SceneDetails, video: string): Promise<NfoPlan> {
    const { stash, settings } = this.context;
    const record = await readRecord(stash, scene, settings.publish);
    if (record.withheld) return { ...NOTHING, withheld: record.withheld };
    const nfo = companionPath(video, '.nfo');
    if (!this.isFirstTime(nfo)) return NOTHING;
    if (await this.sharesName(scene, video)) return keep(nfo, 'shared');

    const parts = [await this.planNfo(record, scene, video)];
    const { posters, backgrounds } = record;
    const poster = await portablePicture(this.context, posters);
    const isSame = isDeepStrictEqual(posters, backgrounds);
    const fanart = isSame ? poster : await portablePicture(this.context, backgrounds);
    for (const [role, image] of Object.entries({ poster, fanart })) {
      const stem = companionPath(video, `-${role}`);
      parts.push(await this.planPicture(stem, { role, id: scene.id }, image));
    }
    for (const [index, { name, picture }] of record.cast.entries()) {
      const role = { role: 'performer', id: scene.performers[index]?.id };
      for (const stem of performerPaths(name, dirname(video), settings.nfo.export.performers)) {
        if (!picture || !this.isFirstTime(stem)) continue;
        parts.push(
          await this.planPicture(stem, role, await portablePicture(this.context, [picture])),
        );
      }
    }
    return {
      steps: parts.flatMap(({ steps }) => steps),
      unchanged: parts.reduce((sum, { unchanged }) => sum + unchanged, 0),
      kept: parts.flatMap(({ kept }) => kept),
    };
  }

  private isFirstTime(path: string): boolean {
    if (this.planned.get(path)) return false;
    this.planned.set(detached(path), true);
    return true;
  }

  private async planNfo(
    record: PublishedRecord,
    scene: SceneDetails,
    video: string,
  ): Promise<NfoPlan> {
    const { settings, exports } = this.context;
    const file = scene.files.find(({ path }) => toLocalPath(settings.paths, path) === video);
    const { text, stamp } = renderNfo(record, scene, file ?? scene.files[0]);
    const path = await this.nfoPathOf(video);
    const present = await contentOf(path);
    const author = present && present !== 'special' ? authorOf(present) : 'steward';
    if (present === 'special') return keep(path, 'special');
    if (author !== 'steward' && !this.overwrites) return keep(path, author);

    const { id, createdAt } = scene;
    exports.saveNfo(stamp, { text, scene: id && createdAt ? { id, createdAt } : undefined });
    if (present && plainText(present) === text) return UNCHANGED;
    const step = writeStep(basename(path), path, Buffer.from(text), present && digestOf(present));
    return { ...NOTHING, steps: [step] };
  }

  /**
   * An existing NFO file is the one to keep or replace even if it has another name, because media
   * servers may prefer it.
   */
  private async nfoPathOf(video: string): Promise<string> {
    const { folders } = this;
    const hasShared = (await folders.namesStartingWith(dirname(video), 'movie.nfo')).length > 0;
    const found = [
      ...(await companionsOf(folders, video)),
      ...(hasShared ? await companionsInOwnFolder(folders, video) : []),
    ].map(({ path, ending }) => ({ path, ending: ending.toLowerCase() }));
    const endings = ['.nfo', `${extname(video).toLowerCase()}.nfo`];
    const [first] = endings.flatMap((each) => found.filter(({ ending }) => ending === each));
    return first?.path ?? companionPath(video, '.nfo');
  }

  /**
   * A picture with the same name in another format is removed, or media servers might show that
   * one.
   */
  private async planPicture(
    stem: string,
    role: PictureRole,
    image: Image | undefined,
  ): Promise<NfoPlan> {
    const { exports } = this.context;
    if (!image) return NOTHING;
    const target = `${stem}.${image.type === 'image/png' ? 'png' : 'jpg'}`;
    const digest = digestOf(image.bytes);
    const names = await this.folders.namesStartingWith(dirname(stem), `${basename(stem)}.`);
    const present = new Map<string, string>();
    for (const name of names.filter((each) => each.replace(PICTURE, '') === basename(stem))) {
      const path = join(dirname(stem), name);
      const bytes = await contentOf(path);
      if (bytes === 'special') return keep(path, 'special');
      if (bytes) present.set(path, digestOf(bytes));
    }
    if ([...present.values()].includes(digest)) {
      // An export that was cut short may have left the picture that this one replaced.
      const replaced = [...present].filter(
        ([, each]) => each !== digest && (this.overwrites || exports.hasPicture(role, each)),
      );
      return { ...UNCHANGED, steps: replaced.map(removalOf) };
    }
    const [foreign] = [...present].find(([, each]) => !exports.hasPicture(role, each)) ?? [];
    if (foreign && !this.overwrites) return keep(foreign, 'picture');

    exports.savePicture(role, digest);
    const step = writeStep(basename(target), target, image.bytes, present.get(target));
    present.delete(target);
    return { ...NOTHING, steps: [step, ...[...present].map(removalOf)] };
  }

  private async sharesName(scene: SceneDetails, video: string): Promise<boolean> {
    const own = scene.files.map(({ path }) => toLocalPath(this.context.settings.paths, path));
    const names = await this.folders.namesStartingWith(dirname(video), `${stemOf(video)}.`);
    return names
      .filter((name) => isVideoName(name) && stemOf(name) === stemOf(video))
      .some((name) => ![video, ...own].includes(join(dirname(video), name)));
  }
}

const removalOf = ([path, digest]: [string, string]): WriteStep =>
  writeStep(basename(path), path, undefined, digest);

const keep = (path: string, reason: keyof typeof REASONS): NfoPlan => ({
  ...NOTHING,
  kept: [{ path, reason: REASONS[reason] }],
});

async function contentOf(path: string): Promise<Buffer | 'special' | undefined> {
  const stat = await statOf(path);
  return stat && (stat.isFile() && stat.size <= LARGEST ? readFile(path) : 'special');
}
