// One run of the watch folder: each download that is due is identified, then filed or moved to the
// failed folder.
import { basename } from 'node:path';
import { OfflineError, refuseOffline } from '../../changes/library/offline.ts';
import { now } from '../../model/dates.ts';
import { InputError, messageOf, StewardError } from '../../model/errors.ts';
import type { WriteReport } from '../../model/history.ts';
import type { Link } from '../../model/values.ts';
import { fromMatch, type FilingDetails } from '../../shared/filing/details.ts';
import { fileFaultOf } from '../../shared/filing/faults.ts';
import { hasVideo } from '../../shared/filing/incoming.ts';
import type { IdentifyResult } from '../../shared/matching/identifier.ts';
import type { Scored } from '../../shared/matching/score.ts';
import type { WatchDependencies } from './dependencies.ts';
import { Download } from './download.ts';
import type { WatchedItem } from './folder-scan.ts';
import { Linker } from './linking.ts';
import type { Unlinked } from './state.ts';

export class DownloadProcessor {
  /** One for each video that was moved. */
  readonly batches: WriteReport[] = [];
  readonly linker: Linker;
  private readonly outages = new Set<string>();

  constructor(private readonly dependencies: WatchDependencies) {
    this.linker = new Linker(dependencies);
  }

  /** With `pick`, a person has said which scene it is. */
  async take(due: readonly WatchedItem[], pick?: Link): Promise<void> {
    const { signal, progress } = this.dependencies.reporter;
    for (const [done, { item, attempt }] of due.entries()) {
      signal.throwIfAborted();
      if (!hasVideo(item)) continue;
      const download = new Download(this.dependencies, item, attempt);
      progress({ label: download.name, done, total: due.length });
      try {
        await this.identifyAndFile(download, pick);
      } catch (error) {
        if (signal.aborted || (pick && error instanceof InputError)) throw error;
        await this.handleError(download, error);
      }
      if (download.batch) this.batches.push(download.batch.report());
    }
  }

  private async identifyAndFile(download: Download, pick?: Link): Promise<void> {
    const { item, earlier } = download;
    const { output, reporter, disks, scan } = this.dependencies;
    await refuseOffline(disks, scan.folders.destination);
    const identifier = await this.dependencies.identifier();
    download.file ??= await identifier.measure(item.video.path);
    const subject = await identifier.describe(download.file, item);
    const result: Omit<IdentifyResult, 'failures'> = pick
      ? {
          outcome: 'likely',
          why: 'It was matched by hand.',
          matches: [await identifier.lookUp(subject, pick)],
        }
      : await identifier.identify(subject);
    if (result.outcome === 'failed') throw new StewardError('unreachable', result.why);
    if (await download.hasChanged()) return;

    download.candidates = identifier.viewsOf(result);
    const [match] = result.matches;
    const isCertain = result.outcome === 'certain';
    if (match && (pick ?? (isCertain && !output.settings.watch.manual))) {
      const decision = { reason: result.why, candidates: download.candidates };
      return this.file(
        download,
        fromMatch(subject, match, decision, output.settings),
        match,
        !!pick,
      );
    }
    const why = isCertain ? 'It waits for you, as `watch.manual` is on.' : result.why;
    // Counted separately, so that the same file does not cause a notification every night.
    reporter.count(
      earlier?.outcome === 'unmatched' ? 'still_unmatched' : 'unmatched',
      1,
      download.name,
    );
    reporter.log(`${download.name}: ${why}`);
    await download.setAside('unmatched', why);
  }

  private async file(
    download: Download,
    details: FilingDetails,
    match: Scored,
    isPicked: boolean,
  ): Promise<void> {
    const { scan, reporter } = this.dependencies;
    const unlinked: Unlinked = { link: match.link, isPicked, at: now(), times: 0 };
    const { video, batch } = await download.moveToDestination(details, (path) => {
      unlinked.batchId = download.batch?.report().batchId;
      scan.state.unlinked.set([path, unlinked]);
      reporter.count('organized', 1, basename(path));
      reporter.log(`${download.name} is filed as ${path}.`);
    });
    await this.linker.link(video, unlinked, { batch, match });
  }

  /**
   * After an outage the download stays where it is, and is tried again. After any other error it is
   * moved to the failed folder.
   */
  private async handleError(download: Download, error: unknown): Promise<void> {
    const { report, count } = this.dependencies.reporter;
    const fault = fileFaultOf(error);
    const [subject, message] = [download.name, fault ?? messageOf(error)];
    if (download.isFiled) {
      report({ severity: 'error', subject, message });
      return;
    }
    if (await download.hasChanged()) return;
    const isOutage = !fault && error instanceof StewardError && !(error instanceof InputError);
    if (isOutage || error instanceof OfflineError) {
      if (!this.outages.has(message)) report({ severity: 'error', message });
      this.outages.add(message);
      count('postponed');
      return error instanceof OfflineError
        ? download.waitFor(error)
        : download.noteAttempt('postponed', message);
    }
    report({ severity: download.earlier?.why === message ? 'warning' : 'error', subject, message });
    count('failed');
    await download.setAside('error', message);
  }
}
