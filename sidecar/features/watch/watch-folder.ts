// The watch folder: lists its downloads, processes them in a run, and watches it during `steward
// serve`.
import { resolve } from 'node:path';
import { refuseOffline } from '../../changes/library/offline.ts';
import { localFolders } from '../../core/library-folders.ts';
import type { Services } from '../../core/services.ts';
import { isWithin } from '../../lib/disk/paths.ts';
import { groupBy } from '../../model/collections.ts';
import { InputError, NotFoundError } from '../../model/errors.ts';
import type { WriteReport } from '../../model/history.ts';
import { linkOf } from '../../model/statement.ts';
import type { RunOutcome, Reporter } from '../../runs/run-type.ts';
import { FileIdentifier } from '../../shared/filing/file-identifier.ts';
import type { SearchResult } from '../../shared/matching/views.ts';
import { outputDependenciesOf } from '../../shared/record/output.ts';
import type { Paging } from '../../store/database.ts';
import { DownloadProcessor } from './download-processor.ts';
import { foldersOf, WatchFolderScan, viewOf, type WatchedItem } from './folder-scan.ts';
import type { Settings } from './settings.ts';
import { WatchState } from './state.ts';
import type { WatchList, WatchOptions, WatchStatus } from './views.ts';
import { watchForDownloads } from './watcher.ts';

/** What needs the user comes first. */
const ORDER: WatchStatus[] = ['failed', 'waiting', 'skipped'];

export class WatchFolder {
  constructor(private readonly steward: Services<Settings>) {}

  async list(status: WatchStatus | undefined, { offset, limit }: Paging): Promise<WatchList> {
    const scan = this.steward.settings.watch.folder ? this.scan() : undefined;
    const byStatus = groupBy((await scan?.take()) ?? [], (each) => each.status);
    const wanted = (status ? [status] : ORDER).flatMap((each) => byStatus.get(each) ?? []);
    const count = (each: WatchStatus): number => byStatus.get(each)?.length ?? 0;
    return {
      folders: scan?.folders ?? null,
      counts: { waiting: count('waiting'), skipped: count('skipped'), failed: count('failed') },
      total: wanted.length,
      items: wanted.slice(offset, offset + limit).map(viewOf),
    };
  }

  /** By words, a URL or an id, scored for the file. */
  async search(path: string, query: string): Promise<SearchResult> {
    const { item, attempt } = findListed(await this.scan().take(), path);
    const identifier = await this.identifier();
    const video = item.video?.path ?? path;
    const subject = await identifier.describe({ ...attempt?.file, path: video }, item);
    return identifier.search(subject, query);
  }

  async execute({ retry, path, pick }: WatchOptions, reporter: Reporter): Promise<RunOutcome> {
    const { steward } = this;
    const { disks } = steward;
    disks.refresh();
    const scan = this.scan();
    const all = await scan.take();
    scan.state.tidy(new Set(all.map(({ item }) => item.path)));
    const isDue = ({ status, reason, dueAt = Infinity }: WatchedItem): boolean =>
      dueAt <= Date.now() || (retry === true && status !== 'skipped' && reason !== 'undone');
    // A rejected promise is cached too, so that no other video waits for the same time-out.
    let identifier: Promise<FileIdentifier> | undefined;
    const processor = new DownloadProcessor({
      scan,
      changes: steward.changes,
      disks,
      newestSceneId: () => steward.stash.newestId('scene'),
      output: outputDependenciesOf(steward),
      identifier: () => (identifier ??= this.identifier(reporter.signal)),
      reporter,
    });
    reporter.count('organized', 0);
    reporter.count('unmatched', 0);
    if (path === undefined) {
      await processor.linker.catchUp(retry === true);
      await processor.take(all.filter(isDue));
    } else {
      const chosen = findListed(all, path);
      scan.state.movedAway.set([chosen.item.path, undefined]);
      await processor.take([chosen], pick && linkOf(pick));
    }
    if (processor.batches.length > 0) await disks.remember(scan.folders.destination);
    return { proposals: 0, applied: combineReports(processor.batches) };
  }

  /** For `doctor`: says where videos go, or throws what stands in their way. */
  async check(): Promise<string> {
    const scan = this.scan();
    const { watch, destination } = scan.folders;
    await scan.take();
    await refuseOffline(this.steward.disks, destination);
    const libraries = await localFolders(this.steward.contextOf({ name: 'watch' }));
    if (libraries.some((folder) => isWithin(folder, destination)))
      return `${watch} to ${destination}`;
    throw new InputError(
      `${destination} is not in Stash's library, so filed videos do not become scenes. Add it there, or set \`paths\`.`,
    );
  }

  async watch(signal: AbortSignal): Promise<void> {
    const { runs, settings, log, disks, pollInterval } = this.steward;
    const scan = this.scan();
    log.info(`Watching ${scan.folders.watch}.`);
    await disks.remember(scan.folders.destination);
    const work = async (): Promise<boolean> =>
      (await runs.run('watch', {}, { signal }, 'event')).run.state !== 'cancelled';
    const rescan = settings.watch.rescan_seconds * 1000;
    await watchForDownloads(scan, { rescan, work, pollInterval, signal });
  }

  private async identifier(signal?: AbortSignal): Promise<FileIdentifier> {
    return new FileIdentifier(
      await this.steward.endpoints.forFiles(),
      this.steward.settings,
      signal,
    );
  }

  private scan(): WatchFolderScan {
    const { settings, store, disks } = this.steward;
    return new WatchFolderScan(foldersOf(settings.watch), settings, new WatchState(store), disks);
  }
}

/**
 * Combines the reports of the videos, each of which is its own batch. Skipped writes have been
 * reported already.
 */
function combineReports(batches: readonly WriteReport[]): WriteReport | undefined {
  const [first, second] = batches;
  const outcomes = batches
    .flatMap((batch) => batch.outcomes)
    .filter(({ written }) => written.length > 0)
    .map((outcome) => ({ ...outcome, skipped: [] }));
  const counts = { written: outcomes.length, skipped: 0, failed: 0, irreversible: 0 };
  return first && { batchId: second ? null : first.batchId, ...counts, outcomes };
}

/** Only a listed download can be chosen, so that the API cannot be used on any other path. */
function findListed(all: readonly WatchedItem[], path: string): WatchedItem {
  const found = all.find(({ item }) => item.path === resolve(path));
  if (!found)
    throw new NotFoundError(`${path} is in neither the watch folder nor the failed folder.`);
  if (found.status === 'skipped') throw new InputError(`${path} is skipped. ${found.message}`);
  return found;
}
