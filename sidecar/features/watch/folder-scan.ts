// Lists the watch, work and failed folders, and decides the status of each download.
import { basename, dirname, join, relative, resolve } from 'node:path';
import type { OfflineLookup } from '../../changes/library/offline.ts';
import { isWithin } from '../../lib/disk/paths.ts';
import { isAbsent } from '../../lib/disk/reading.ts';
import { Pattern } from '../../lib/text/patterns.ts';
import { codeOf, InputError } from '../../model/errors.ts';
import { IncomingReader, type IncomingItem } from '../../shared/filing/incoming.ts';
import type { Settings, WatchSettings } from './settings.ts';
import { dueAt, type Attempt, type WatchState } from './state.ts';
import type { WatchedFile, WatchFolders } from './views.ts';

interface DownloadStatus extends Pick<WatchedFile, 'status' | 'reason' | 'message'> {
  /** When it will be processed, if nothing changes. */
  dueAt?: number;
}

export interface WatchedItem extends DownloadStatus {
  item: IncomingItem;
  /** The last attempt to file it, unless it has changed since. */
  attempt?: Attempt;
}

const MEGABYTE = 1e6;
/** What browsers and download clients call a file, or keep beside it, until it is whole. */
const UNFINISHED = /\.(part|partial|crdownload|download|aria2|filepart|!qb|!ut)$/i;

const READY: DownloadStatus = {
  status: 'waiting',
  reason: 'ready',
  message: 'It is about to be identified.',
  dueAt: 0,
};

export function foldersOf({ folder, work, failed, destination }: WatchSettings): WatchFolders {
  if (!folder) throw new InputError('No folder is watched. Set `watch.folder`.');
  if (!destination)
    throw new InputError('The watch folder has nowhere to file videos. Set `watch.destination`.');
  return {
    watch: resolve(folder),
    work: resolve(work ?? join(folder, '_work')),
    failed: resolve(failed ?? join(folder, '_failed')),
    destination: resolve(destination),
  };
}

export class WatchFolderScan {
  readonly reader: IncomingReader;
  private readonly ignored: Pattern[];

  constructor(
    readonly folders: WatchFolders,
    private readonly settings: Pick<Settings, 'watch' | 'filing'>,
    readonly state: WatchState,
    private readonly disks: OfflineLookup,
  ) {
    this.reader = new IncomingReader(settings.filing.extensions);
    this.ignored = settings.watch.ignore.map(
      (source) => new Pattern(source.replace(/^(?:\(\?([a-z]+)\))?/, inAnyCase)),
    );
  }

  /**
   * Scans the folders. Every scan, by any process, records how long each download has been
   * unchanged.
   */
  async take(): Promise<WatchedItem[]> {
    const { watch, work, failed } = this.folders;
    const items = [
      ...(await this.list(work)),
      ...(await this.list(watch)),
      ...(await this.list(failed)),
    ];
    const since = this.recordStamps(items);
    const attempts = this.state.attempts.all();
    const offline = new Set<string>();
    for (const folder of new Set(items.map(({ path }) => attempts.get(path)?.offlineFolder)))
      if (folder && (await this.disks.offlineFolderOf(folder))) offline.add(folder);
    return items.map((item) => {
      const known = attempts.get(item.path);
      const attempt = known?.stamp === item.stamp ? known : undefined;
      const status = this.skipReasonOf(item, since) ?? this.statusOf(item, attempt, offline);
      return { item, attempt, ...status };
    });
  }

  private async list(folder: string): Promise<IncomingItem[]> {
    const own = Object.values(this.folders);
    try {
      return await this.reader.within(folder, (path) => !own.some((each) => isWithin(path, each)));
    } catch (error) {
      // The work and failed folders are created when they are first needed.
      if (isAbsent(error) && folder !== this.folders.watch) return [];
      if (!codeOf(error)) throw error;
      const cause = isAbsent(error) ? 'there is no such folder' : codeOf(error);
      const message = `Cannot read ${folder} (${cause}). Check the folders under \`watch\` in the settings.`;
      throw new InputError(message);
    }
  }

  /** Records each download's stamp, and returns the time since which each has been unchanged. */
  private recordStamps(items: readonly IncomingItem[]): Map<string, number> {
    const { lastChanges } = this.state;
    const known = lastChanges.all();
    const now = Date.now();
    const fresh = items.filter(({ path, stamp }) => known.get(path)?.stamp !== stamp);
    for (const { path, stamp } of fresh) known.set(path, { stamp, since: now });
    lastChanges.set(...fresh.map(({ path }) => [path, known.get(path)] as const));
    const since = new Map(items.map(({ path }) => [path, known.get(path)?.since ?? now]));
    lastChanges.forget((path) => !since.has(path));
    return since;
  }

  private skipReasonOf(item: IncomingItem, since: Map<string, number>): DownloadStatus | undefined {
    const { path, video, files, problem } = item;
    const { min_size_mb: minSize, settle_seconds: settling } = this.settings.watch;
    const skipped = (reason: DownloadStatus['reason'], message: string): DownloadStatus => ({
      status: 'skipped',
      reason,
      message,
    });

    const names = [basename(path), relative(dirname(path), video?.path ?? path)];
    const pattern = this.ignored.findIndex((each) => names.some((name) => each.match(name)));
    if (pattern >= 0)
      return skipped(
        'ignored',
        `Its name fits "${this.settings.watch.ignore[pattern]}" in \`watch.ignore\`.`,
      );
    if (problem) return skipped(problem.reason, problem.message);
    const relatedFiles = [
      ...files,
      ...['.part', '.aria2'].map((ending) => path + ending).filter((each) => since.has(each)),
    ];
    const unfinished = relatedFiles.find((each) => UNFINISHED.test(each));
    if (unfinished)
      return skipped(
        'incomplete',
        `Its download has not finished${unfinished === path ? '' : `: there is ${basename(unfinished)}`}.`,
      );
    if (!video)
      return skipped('no-video', item.isFolder ? 'It holds no video.' : 'It is not a video.');

    const settledAt = (since.get(path) ?? 0) + settling * 1000;
    if (settledAt > Date.now() && !this.hasFailed(item)) {
      const message = `It may still be growing. It is identified once it has been unchanged for ${String(settling)} s.`;
      return { ...skipped('growing', message), dueAt: settledAt };
    }
    if (video.size >= minSize * MEGABYTE) return undefined;
    return skipped(
      'too-small',
      `The video is under ${String(minSize)} MB. You can change that limit: \`watch.min_size_mb\`.`,
    );
  }

  private statusOf(
    item: IncomingItem,
    attempt: Attempt | undefined,
    offline: ReadonlySet<string>,
  ): DownloadStatus {
    if (this.state.wasPutBack(item.path)) {
      const message = 'An undo put it back. It stays until you retry it, or match it by hand.';
      return { status: 'failed', reason: 'undone', message };
    }
    if (attempt?.offlineFolder)
      return offline.has(attempt.offlineFolder)
        ? { status: 'waiting', reason: 'offline', message: attempt.why }
        : READY;
    if (attempt?.outcome === 'postponed' && !this.hasFailed(item))
      return {
        status: 'waiting',
        reason: 'postponed',
        message: attempt.why,
        dueAt: dueAt(attempt),
      };
    if (attempt) return { status: 'failed', reason: attempt.outcome, message: attempt.why };
    return this.hasFailed(item)
      ? {
          status: 'failed',
          reason: 'untried',
          message: 'It has not been tried yet, or has changed since.',
        }
      : READY;
  }

  hasFailed({ path }: IncomingItem): boolean {
    return dirname(path) === this.folders.failed;
  }
}

const inAnyCase = (_: string, flags = ''): string => `(?i${flags.replace('i', '')})`;

export const viewOf = ({ item, attempt, status, reason, message }: WatchedItem): WatchedFile => ({
  path: item.path,
  video: item.video?.path ?? null,
  size: item.size,
  duration: attempt?.file?.duration ?? null,
  status,
  reason,
  message,
  triedAt: attempt?.at ?? null,
  candidates: attempt?.candidates ?? [],
});
