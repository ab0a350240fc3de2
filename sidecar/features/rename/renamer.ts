// `steward rename` and `steward suggest`: the watch folder's steps, in place and at once.
import { basename, dirname } from 'node:path';
import type { OpenBatch } from '../../changes/open-batch.ts';
import { Folders } from '../../lib/disk/folders.ts';
import { statOf } from '../../lib/disk/reading.ts';
import { fileNameFor, PathTemplate } from '../../lib/names/path-template.ts';
import { InputError, StewardError } from '../../model/errors.ts';
import type { Monitor } from '../../model/run.ts';
import type { FileDetails } from '../../model/scene.ts';
import { fromMatch, fromNfo, type FilingDetails } from '../../shared/filing/details.ts';
import { fileFaultOf } from '../../shared/filing/faults.ts';
import type { FileIdentifier, VideoToIdentify } from '../../shared/filing/file-identifier.ts';
import { Filer } from '../../shared/filing/filer.ts';
import { hasVideo, type IncomingItem, type ItemWithVideo } from '../../shared/filing/incoming.ts';
import { nameFor } from '../../shared/filing/naming.ts';
import { freePlace, placeKey } from '../../shared/filing/places.ts';
import type { CandidateView } from '../../shared/matching/views.ts';
import { XmlError } from '../../shared/nfo-files/xml.ts';
import type { OutputDependencies } from '../../shared/record/output.ts';
import type { Settings } from './settings.ts';

export interface Renamed {
  from: string;
  /** Null unless it was matched. */
  to: string | null;
  status: 'renamed' | 'unchanged' | 'unmatched' | 'skipped' | 'failed';
  reason: string;
  candidates: CandidateView[];
}

export interface Suggestion extends Pick<Renamed, 'reason' | 'candidates'> {
  /** Null without a certain match. */
  name: string | null;
}

interface Options {
  fromNfo?: boolean;
  /** Without one, nothing is changed. */
  batch?: OpenBatch;
  /** False if tagging could make Stash lose track of a scene's file. */
  mayTag?: boolean;
}

type MatchOutcome = Pick<Renamed, 'reason' | 'candidates'> & { details?: FilingDetails };

export class Renamer {
  private readonly template: PathTemplate;
  /** The names that this dry run has already given to other videos. */
  private readonly reserved = new Set<string>();

  constructor(
    private readonly identifier: FileIdentifier,
    private readonly output: OutputDependencies<Settings>,
    private readonly monitor: Required<Monitor>,
    private readonly options: Options = {},
  ) {
    this.template = new PathTemplate(output.settings.rename.template);
  }

  /** The file need not exist. */
  async suggest(path: string): Promise<Suggestion> {
    const isThere = (await statOf(path).catch(() => undefined))?.isFile();
    const file = isThere ? await this.identifier.measure(path).catch(unlessUnreadable) : undefined;
    const { details, ...outcome } = await this.identify({ file: file ?? { path } });
    const wanted = details && nameFor(this.template, details.scene, { rename: true });
    return { name: wanted ? fileNameFor(wanted, []) : null, ...outcome };
  }

  /** What goes wrong with one file is that file's outcome. */
  async rename(item: IncomingItem): Promise<Renamed> {
    const blank = { from: item.video?.path ?? item.path, to: null, candidates: [] };
    if (item.problem) return { ...blank, status: 'failed', reason: item.problem.message };
    if (!hasVideo(item)) return { ...blank, status: 'skipped', reason: 'It holds no video.' };
    try {
      const { details, ...outcome } = await this.findScene(item);
      if (!details) return { ...blank, ...outcome, status: 'unmatched' };
      const to = await this.place(item, details);
      return { ...blank, ...outcome, to, status: to === blank.from ? 'unchanged' : 'renamed' };
    } catch (error) {
      const reason = fileFaultOf(error) ?? faultOfLookUp(error);
      if (!reason) throw error;
      return { ...blank, status: 'failed', reason };
    }
  }

  private async findScene(item: ItemWithVideo): Promise<MatchOutcome> {
    const { identifier, options, output } = this;
    const { path } = item.video;
    if (!options.fromNfo)
      return this.identify(await identifier.describe(await identifier.measure(path), item));

    const nfo = await identifier.nfoOf(path);
    if (!nfo?.fields.title)
      return { reason: 'No NFO file with a title lies beside it.', candidates: [] };
    for (const message of nfo.warnings)
      this.monitor.report({ severity: 'warning', subject: basename(path), message });
    const fields = { ...nfo.fields, cover: await identifier.coverOf(path, nfo) };
    const details = fromNfo(
      await identifier.measure(path, false),
      { ...nfo, fields },
      output.settings,
    );
    return { reason: details.log.reason, candidates: [], details };
  }

  private async identify(video: VideoToIdentify): Promise<MatchOutcome> {
    const result = await this.identifier.identify(video);
    if (result.outcome === 'failed') throw new StewardError('unreachable', result.why);
    const outcome = { reason: result.why, candidates: this.identifier.viewsOf(result) };
    const [match] = result.matches;
    if (!match || result.outcome !== 'certain') return outcome;
    return {
      ...outcome,
      details: fromMatch(video, match, outcome, this.output.settings),
    };
  }

  /**
   * Renames the video and writes its companion files. A video in a subfolder is moved to the top of
   * its folder.
   */
  private async place(
    { path, isFolder, video }: ItemWithVideo,
    details: FilingDetails,
  ): Promise<string> {
    const { batch, mayTag = true } = this.options;
    const root = isFolder ? path : dirname(path);
    const wanted = nameFor(this.template, details.scene, this.output.settings.filing);
    if (!batch) {
      const to = await freePlace(new Folders(), { from: video.path, root, wanted }, this.reserved);
      this.reserved.add(placeKey(to));
      return to;
    }
    const filer = new Filer(batch, this.output, this.monitor.report, video.path);
    await filer.moveBelow(root, wanted, root);
    if (mayTag) await filer.tag(details.scene);
    await filer.writeCompanions(details, isFolder ? dirname(root) : root);
    return filer.video;
  }
}

/** A name can still be read where the file cannot. */
function unlessUnreadable(error: unknown): FileDetails | undefined {
  if (fileFaultOf(error)) return undefined;
  throw error;
}

function faultOfLookUp(error: unknown): string | undefined {
  if (error instanceof XmlError && error.line)
    return `Its NFO file, line ${String(error.line)}: ${error.message}`;
  if (error instanceof InputError) return `Its NFO file: ${error.message}`;
  return error instanceof StewardError && error.code === 'unreachable' ? error.message : undefined;
}
