// `steward rename` and `steward suggest`: the watch folder's steps, in place and at once.
import { basename, dirname } from 'node:path';
import type { OpenBatch } from '../../changes/open-batch.ts';
import { Folders } from '../../lib/disk/folders.ts';
import { statOf } from '../../lib/disk/reading.ts';
import { fileNameFor, PathTemplate } from '../../lib/names/path-template.ts';
import { InputError, StewardError } from '../../model/errors.ts';
import type { Monitor } from '../../model/run.ts';
import type { FileDetails } from '../../model/scene.ts';
import { hasVideo, type Arrival, type WithVideo } from '../../shared/filing/arrivals.ts';
import { fromMatch, fromNfo, type Furnishings } from '../../shared/filing/details.ts';
import { fileFaultOf } from '../../shared/filing/faults.ts';
import type { FileIdentifier, Subject } from '../../shared/filing/file-identifier.ts';
import { Filer } from '../../shared/filing/filer.ts';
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
  /** False where a library's scene might lose its file by it. */
  mayTag?: boolean;
}

type Judgement = Pick<Renamed, 'reason' | 'candidates'> & { furnishings?: Furnishings };

export class Renamer {
  private readonly template: PathTemplate;
  /** The names that a dry run has given away. */
  private readonly promised = new Set<string>();

  constructor(
    private readonly examiner: FileIdentifier,
    private readonly output: OutputDependencies<Settings>,
    private readonly monitor: Required<Monitor>,
    private readonly options: Options = {},
  ) {
    this.template = new PathTemplate(output.settings.rename.template);
  }

  /** The file need not exist. */
  async suggest(path: string): Promise<Suggestion> {
    const isThere = (await statOf(path).catch(() => undefined))?.isFile();
    const file = isThere ? await this.examiner.measure(path).catch(unlessUnreadable) : undefined;
    const { furnishings, ...judgement } = await this.identify({ file: file ?? { path } });
    const wanted = furnishings && nameFor(this.template, furnishings.scene, { rename: true });
    return { name: wanted ? fileNameFor(wanted, []) : null, ...judgement };
  }

  /** What goes wrong with one file is that file's outcome. */
  async rename(arrival: Arrival): Promise<Renamed> {
    const blank = { from: arrival.video?.path ?? arrival.path, to: null, candidates: [] };
    if (arrival.flaw) return { ...blank, status: 'failed', reason: arrival.flaw.message };
    if (!hasVideo(arrival)) return { ...blank, status: 'skipped', reason: 'It holds no video.' };
    try {
      const { furnishings, ...judgement } = await this.judge(arrival);
      if (!furnishings) return { ...blank, ...judgement, status: 'unmatched' };
      const to = await this.place(arrival, furnishings);
      return { ...blank, ...judgement, to, status: to === blank.from ? 'unchanged' : 'renamed' };
    } catch (error) {
      const reason = fileFaultOf(error) ?? faultOfLookUp(error);
      if (!reason) throw error;
      return { ...blank, status: 'failed', reason };
    }
  }

  private async judge(arrival: WithVideo): Promise<Judgement> {
    const { examiner, options, output } = this;
    const { path } = arrival.video;
    if (!options.fromNfo)
      return this.identify(await examiner.subjectOf(await examiner.measure(path), arrival));

    const nfo = await examiner.nfoOf(path);
    if (!nfo?.fields.title)
      return { reason: 'No NFO file with a title lies beside it.', candidates: [] };
    for (const message of nfo.warnings)
      this.monitor.report({ severity: 'warning', subject: basename(path), message });
    const fields = { ...nfo.fields, cover: await examiner.coverOf(path, nfo) };
    const furnishings = fromNfo(
      await examiner.measure(path, false),
      { ...nfo, fields },
      output.settings,
    );
    return { reason: furnishings.log.reason, candidates: [], furnishings };
  }

  private async identify(subject: Subject): Promise<Judgement> {
    const finding = await this.examiner.identify(subject);
    if (finding.outcome === 'failed') throw new StewardError('unreachable', finding.why);
    const judgement = { reason: finding.why, candidates: this.examiner.viewsOf(finding) };
    const [match] = finding.matches;
    if (!match || finding.outcome !== 'certain') return judgement;
    return {
      ...judgement,
      furnishings: fromMatch(subject, match, judgement, this.output.settings),
    };
  }

  /** A folder's video is lifted to its top. */
  private async place(
    { path, isFolder, video }: WithVideo,
    furnishings: Furnishings,
  ): Promise<string> {
    const { batch, mayTag = true } = this.options;
    const root = isFolder ? path : dirname(path);
    const wanted = nameFor(this.template, furnishings.scene, this.output.settings.filing);
    if (!batch) {
      const to = await freePlace(new Folders(), { from: video.path, root, wanted }, this.promised);
      this.promised.add(placeKey(to));
      return to;
    }
    const filer = new Filer(batch, this.output, this.monitor.report, video.path);
    await filer.moveBelow(root, wanted, root);
    if (mayTag) await filer.tag(furnishings.scene);
    await filer.furnish(furnishings, isFolder ? dirname(root) : root);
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
