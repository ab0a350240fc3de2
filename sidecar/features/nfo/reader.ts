// From a scene to what the NFO file beside it states. A bad file is reported, and the rest go on.
import { basename, dirname } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { LRUCache } from 'lru-cache';
import type { SourceContext } from '../../core/source.ts';
import { exists } from '../../lib/disk/reading.ts';
import { PATHS_ADVICE, toLocalPath } from '../../lib/system/library-paths.ts';
import { yieldToOtherWork } from '../../lib/system/pause.ts';
import { plural } from '../../model/collections.ts';
import { linksOf, type Entity, type VideoFile } from '../../model/entity.ts';
import { codeOf, InputError } from '../../model/errors.ts';
import { textOf } from '../../model/items.ts';
import type { Problem } from '../../model/run.ts';
import type { Statement } from '../../model/statement.ts';
import type { Picture } from '../../model/values.ts';
import type { StashBox } from '../../servers/stash-box/stash-box.ts';
import { withoutEmptyFields } from '../../servers/stash/scraped.ts';
import { toMatch } from '../../shared/matching/match-reasons.ts';
import { endpointsOf } from '../../shared/matching/scenes.ts';
import { compareLengths, compareLinks, comparePhashes } from '../../shared/nfo-files/evidence.ts';
import { VideoFolder, readNfo, type NfoFile } from '../../shared/nfo-files/folder.ts';
import { linksFor } from '../../shared/nfo-files/links.ts';
import { parseNfo, type Nfo } from '../../shared/nfo-files/parser.ts';
import { XmlError } from '../../shared/nfo-files/xml.ts';
import { originalOf, withSetsOf } from './exported.ts';
import type { Settings } from './settings.ts';

/**
 * `none`: there is no NFO file. That is not known if reading `failed`, or if the folder is missing
 * or offline (`unseen`).
 */
export type Reading = Statement | 'none' | 'failed' | 'unseen';

const MOST_FOLDERS = 200;

export class NfoReader {
  private readonly folders = new LRUCache<string, VideoFolder>({ max: MOST_FOLDERS });
  private readonly failed = new Set<string>();
  private readonly unseen = new Set<string>();

  private constructor(
    private readonly context: SourceContext<Settings>,
    private readonly endpoints: StashBox[],
    private readonly severity: Problem['severity'],
  ) {}

  /** `severity` is that of a folder that is offline or cannot be found. */
  static async open(
    context: SourceContext<Settings>,
    severity: Problem['severity'],
  ): Promise<NfoReader> {
    // Having no Stash-Box needs no warning here: only the ids in a file need one.
    return new NfoReader(
      context,
      await endpointsOf({ ...context, report: () => undefined }),
      severity,
    );
  }

  /** If a scene has several videos, the first that has an NFO file is used. */
  async read(scene: Entity): Promise<Reading> {
    this.context.signal.throwIfAborted();
    await yieldToOtherWork();
    for (const video of scene.files) {
      const path = toLocalPath(this.context.settings.paths, video.path);
      const folder = await this.folder(dirname(path));
      if (typeof folder === 'string') return folder;
      const file = folder.nfoOf(basename(path));
      if (!file && (await this.isOffline(path))) return 'unseen';
      if (!file) continue;
      const reading = await this.readFile(scene, video, folder, file).catch((error: unknown) => {
        this.report('error', file.path, error);
        return 'failed' as const;
      });
      if (reading) return reading === 'failed' ? reading : this.context.interned(reading);
    }
    return 'none';
  }

  /** One report for all missing folders, since usually the whole library is missing. */
  reportUnseen(): void {
    const [first] = this.unseen;
    if (first === undefined) return;
    const message = `Steward cannot find ${plural(this.unseen.size, 'folder')} of videos to read NFO files from, such as ${first}. ${PATHS_ADVICE}`;
    this.context.report({ severity: this.severity, message });
  }

  private async isOffline(path: string): Promise<boolean> {
    const isThere = await exists(path).catch(() => false);
    return !isThere && this.context.isOffline(path, this.severity);
  }

  /** Undefined for a file that says nothing, or nothing new. */
  private async readFile(
    scene: Entity,
    video: VideoFile,
    folder: VideoFolder,
    file: NfoFile,
  ): Promise<Statement | undefined> {
    const { context } = this;
    const { exports, settings } = context;
    const nfo = parseNfo(await readNfo(file.path), settings.nfo);
    for (const message of nfo?.warnings ?? [])
      context.report({ severity: 'warning', subject: file.path, message });
    if (!nfo || Object.keys(nfo.fields).length + nfo.ids.size === 0) return undefined;
    context.count('nfo_files');
    const original = originalOf(exports, scene, nfo, settings.nfo);
    if (original) return this.editsOf(scene, video, file, withSetsOf(original, nfo), original);
    const name = basename(toLocalPath(settings.paths, video.path));
    const cover = settings.nfo.import_covers
      ? await folder.coverOf(name, nfo.pictures, (error) =>
          this.report('warning', file.path, error),
        )
      : undefined;
    return this.toStatement(scene, video, file, nfo, cover);
  }

  /**
   * What was edited in a file since Steward exported it. Each export is a separate origin, since it
   * has its own earlier values. Its artwork is not read.
   */
  private editsOf(
    scene: Entity,
    video: VideoFile,
    file: NfoFile,
    nfo: Nfo,
    original: Nfo,
  ): Statement | undefined {
    const statement = this.toStatement(scene, video, file, nfo);
    const base = this.toStatement(scene, video, file, original).fields;
    if (isDeepStrictEqual(statement.fields, base)) return undefined;
    return { ...statement, origin: { ...statement.origin, id: nfo.stamp ?? '' }, base };
  }

  private toStatement(
    scene: Entity,
    video: VideoFile,
    file: NfoFile,
    nfo: Nfo,
    cover?: Picture,
  ): Statement {
    const links = linksFor(nfo.ids, this.endpoints);
    const reasons = [
      file.reason,
      ...compareLengths(video, nfo),
      ...comparePhashes(video, nfo),
      ...compareLinks(linksOf(scene.fields), links),
    ];
    const origin = { type: 'nfo', place: file.path, id: '' } as const;
    // A year alone agrees with any date in that year.
    const year = textOf(nfo.fields.date);
    const date =
      year.length === 4 && textOf(scene.fields.date).startsWith(`${year}-`) ? undefined : year;
    return {
      kind: 'scene',
      entityId: scene.id,
      origin,
      trust: 'suggestion',
      fields: withoutEmptyFields({ ...nfo.fields, date, cover, stash_ids: links }),
      drafts: nfo.drafts,
      match: toMatch(origin, reasons, nfo.duration),
    };
  }

  private async folder(path: string): Promise<VideoFolder | 'failed' | 'unseen'> {
    if (this.unseen.has(path)) return 'unseen';
    if (this.failed.has(path)) return 'failed';
    try {
      const folder = this.folders.get(path) ?? (await VideoFolder.open(path));
      this.folders.set(path, folder);
      return folder;
    } catch (error) {
      if (await this.isOffline(path)) return 'unseen';
      const isUnseen = codeOf(error) === 'ENOENT';
      if (!isUnseen) this.report('error', path, error);
      (isUnseen ? this.unseen : this.failed).add(path);
      return isUnseen ? 'unseen' : 'failed';
    }
  }

  private report(severity: 'error' | 'warning', subject: string, error: unknown): undefined {
    const code = codeOf(error);
    if (!code) throw error;
    const advice = code === 'EACCES' ? " Give Steward's user read access." : '';
    const message =
      error instanceof InputError ? error.message : `It cannot be read (${code}).${advice}`;
    this.context.report({
      severity,
      subject,
      message,
      ...(error instanceof XmlError && { line: error.line }),
    });
  }
}
