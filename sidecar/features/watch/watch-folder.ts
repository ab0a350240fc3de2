// The watch folder: what lies there, its kind of run, and the watch that `serve` keeps.
import { resolve } from 'node:path';
import { refuseOffline } from '../../changes/library/offline.ts';
import { outputMeansOf } from '../../shared/record/output.ts';
import { isWithin } from '../../lib/disk/paths.ts';
import { Examiner } from '../../shared/filing/file-identifier.ts';
import { Ledger } from './state.ts';
import { Round } from './download-processor.ts';
import { foldersOf, Survey, viewOf, type Watched } from './folder-scan.ts';
import type { WatchList, WatchOptions, WatchStatus } from './views.ts';
import { keepWatch } from './watcher.ts';
import { groupBy } from '../../model/collections.ts';
import { InputError, NotFoundError } from '../../model/errors.ts';
import type { WriteReport } from '../../model/history.ts';
import { linkOf } from '../../model/statement.ts';
import type { Achieved, Reporter } from '../../runs/run-type.ts';
import type { SearchResult } from '../identify/views.ts';
import { localFolders } from '../mappings/allowed-paths.ts';
import type { Paging } from '../../store/database.ts';
import type { Services } from '../../core/services.ts';

/** What needs a person comes first. */
const ORDER: WatchStatus[] = ['failed', 'waiting', 'skipped'];

export class Watching {
  constructor(private readonly steward: Services) {}

  async list(status: WatchStatus | undefined, { offset, limit }: Paging): Promise<WatchList> {
    const survey = this.steward.settings.watch.folder ? this.survey() : undefined;
    const byStatus = groupBy((await survey?.take()) ?? [], (each) => each.status);
    const wanted = (status ? [status] : ORDER).flatMap((each) => byStatus.get(each) ?? []);
    const count = (each: WatchStatus): number => byStatus.get(each)?.length ?? 0;
    return {
      folders: survey?.folders ?? null,
      counts: { waiting: count('waiting'), skipped: count('skipped'), failed: count('failed') },
      total: wanted.length,
      items: wanted.slice(offset, offset + limit).map(viewOf),
    };
  }

  /** By words, a URL or an id, scored for the file. */
  async search(path: string, query: string): Promise<SearchResult> {
    const { arrival, attempt } = named(await this.survey().take(), path);
    const examiner = await this.examiner();
    const video = arrival.video?.path ?? path;
    const subject = await examiner.subjectOf({ ...attempt?.file, path: video }, arrival);
    return examiner.search(subject, query);
  }

  async execute({ retry, path, pick }: WatchOptions, reporter: Reporter): Promise<Achieved> {
    const { steward } = this;
    const { disks } = steward;
    disks.refresh();
    const survey = this.survey();
    const all = await survey.take();
    survey.ledger.tidy(new Set(all.map(({ arrival }) => arrival.path)));
    const isDue = ({ status, reason, dueAt = Infinity }: Watched): boolean =>
      dueAt <= Date.now() || (retry === true && status !== 'skipped' && reason !== 'undone');
    // A failure is kept too, so that no other video waits for the same time-out.
    let examiner: Promise<Examiner> | undefined;
    const round = new Round({
      survey,
      changes: steward.changes,
      disks,
      output: outputMeansOf(steward),
      examiner: () => (examiner ??= this.examiner(reporter.signal)),
      reporter,
    });
    reporter.count('organized', 0);
    reporter.count('unmatched', 0);
    if (path === undefined) {
      await round.linker.catchUp(retry === true);
      await round.take(all.filter(isDue));
    } else {
      const chosen = named(all, path);
      survey.ledger.departures.set([chosen.arrival.path, undefined]);
      await round.take([chosen], pick && linkOf(pick));
    }
    if (round.batches.length > 0) await disks.remember(survey.folders.destination);
    return { proposals: 0, applied: together(round.batches) };
  }

  /** For `doctor`: says where videos go, or throws what stands in their way. */
  async check(): Promise<string> {
    const survey = this.survey();
    const { watch, destination } = survey.folders;
    await survey.take();
    await refuseOffline(this.steward.disks, destination);
    const libraries = await localFolders(this.steward.contextOf({ name: 'watch' }));
    if (libraries.some((folder) => isWithin(folder, destination)))
      return `${watch} to ${destination}`;
    throw new InputError(
      `${destination} is not in Stash's library, so no scene is made of what is filed. Add it there, or set \`paths\`.`,
    );
  }

  async keepWatch(signal: AbortSignal): Promise<void> {
    const { runs, settings, log, disks } = this.steward;
    const survey = this.survey();
    log.info(`Watching ${survey.folders.watch}.`);
    await disks.remember(survey.folders.destination);
    const work = async (): Promise<boolean> =>
      (await runs.run('watch', {}, { signal }, 'event')).run.state !== 'cancelled';
    await keepWatch(survey, { rescan: settings.watch.rescan_seconds * 1000, work, signal });
  }

  private async examiner(signal?: AbortSignal): Promise<Examiner> {
    return new Examiner(await this.steward.endpoints.forFiles(), this.steward.settings, signal);
  }

  private survey(): Survey {
    const { settings, store, disks } = this.steward;
    return new Survey(foldersOf(settings.watch), settings, new Ledger(store), disks);
  }
}

/** Each video is a batch of its own. What was left out of one has been reported already. */
function together(batches: readonly WriteReport[]): WriteReport | undefined {
  const [first, second] = batches;
  const outcomes = batches
    .flatMap((batch) => batch.outcomes)
    .filter(({ written }) => written.length > 0)
    .map((outcome) => ({ ...outcome, skipped: [] }));
  const counts = { written: outcomes.length, skipped: 0, failed: 0, irreversible: 0 };
  return first && { batchId: second ? null : first.batchId, ...counts, outcomes };
}

/** Only what is listed can be named, so no other path can be reached. */
function named(all: readonly Watched[], path: string): Watched {
  const found = all.find(({ arrival }) => arrival.path === resolve(path));
  if (!found)
    throw new NotFoundError(`${path} is in neither the watch folder nor the failed folder.`);
  if (found.status === 'skipped') throw new InputError(`${path} is skipped. ${found.message}`);
  return found;
}
