// Identifies a video file, which need not be in Stash.
import { basename, dirname } from 'node:path';
import { measure } from '../../lib/media/measure.ts';
import { InputError } from '../../model/errors.ts';
import type { FileDetails } from '../../model/scene.ts';
import type { Link, Picture } from '../../model/values.ts';
import type { StashBox } from '../../servers/stash-box/stash-box.ts';
import { searchEach, viewsOf } from '../matching/candidates.ts';
import type { Evidence } from '../matching/evidence.ts';
import { Identifier, type IdentifyResult } from '../matching/identifier.ts';
import type { Scored } from '../matching/score.ts';
import type { CandidateView, SearchResult } from '../matching/views.ts';
import { compareLengths, comparePhashes } from '../nfo-files/evidence.ts';
import { VideoFolder, readNfo } from '../nfo-files/folder.ts';
import { linksFor } from '../nfo-files/links.ts';
import { parseNfo, type Nfo } from '../nfo-files/parser.ts';
import type { IncomingItem } from './incoming.ts';
import type { SettingsForFiling } from './settings.ts';

/** A video, and all that is known of it before any Stash-Box is asked. */
export interface VideoToIdentify {
  file: FileDetails;
  /** The name of the folder that it came in. */
  folder?: string;
  nfo?: Nfo;
}

type IdentifierSettings = Pick<SettingsForFiling, 'identify' | 'filing' | 'nfo'>;

export class FileIdentifier {
  private readonly identifier: Identifier;

  constructor(
    private readonly boxes: readonly StashBox[],
    private readonly settings: IdentifierSettings,
    private readonly signal?: AbortSignal,
  ) {
    this.identifier = new Identifier(boxes, settings.identify);
  }

  measure(path: string, withPhash = this.settings.filing.phash): Promise<FileDetails> {
    return measure(path, withPhash, this.signal);
  }

  /** The NFO file that certainly belongs to this video. Throws an `InputError` if it is broken. */
  async nfoOf(video: string): Promise<Nfo | undefined> {
    const file = (await VideoFolder.open(dirname(video))).nfoOf(basename(video));
    if (file?.reason.is !== 'proof') return undefined;
    const nfo = parseNfo(await readNfo(file.path), this.settings.nfo);
    return nfo && { ...nfo, fields: { ...nfo.fields, stash_ids: linksFor(nfo.ids, this.boxes) } };
  }

  async coverOf(video: string, { pictures }: Nfo): Promise<Picture | undefined> {
    return (await VideoFolder.open(dirname(video))).coverOf(
      basename(video),
      pictures,
      () => undefined,
    );
  }

  /** An NFO file that is broken, or that disagrees with the video, is no evidence. */
  async describe(file: FileDetails, { path, isFolder }: IncomingItem): Promise<VideoToIdentify> {
    const folder = isFolder ? basename(path) : undefined;
    if (!this.settings.identify.sources.includes('nfo')) return { file, folder };
    const nfo = await this.nfoOf(file.path).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
      return undefined;
    });
    const checks = nfo ? [...compareLengths(file, nfo), ...comparePhashes(file, nfo)] : [];
    return { file, folder, nfo: checks.some(({ is }) => is === 'doubt') ? undefined : nfo };
  }

  async identify(video: VideoToIdentify): Promise<IdentifyResult> {
    const [result] = await this.identifier.identify([evidenceOf(video)], this.signal);
    return result as IdentifyResult;
  }

  /** Searches every Stash-Box by words, a URL or an id. */
  search(video: VideoToIdentify, query: string): Promise<SearchResult> {
    return searchEach(this.boxes, (box) => this.identifier.search(box, evidenceOf(video), query));
  }

  lookUp(video: VideoToIdentify, link: Link): Promise<Scored> {
    return this.identifier.lookUp(evidenceOf(video), link);
  }

  viewsOf(result: Pick<IdentifyResult, 'outcome' | 'matches'>): CandidateView[] {
    return viewsOf(this.boxes, result);
  }
}

const evidenceOf = ({ file, folder, nfo }: VideoToIdentify): Evidence => ({
  path: [folder, basename(file.path)].filter(Boolean).join('/'),
  files: [file],
  known: nfo && [{ from: 'the NFO file', fields: nfo.fields }],
});
