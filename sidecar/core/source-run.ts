import type { LibraryFiles } from '../changes/library/files.ts';
import { OfflineReports } from '../changes/library/offline.ts';
import type { WorkContext } from '../changes/work-context.ts';
import type { CoreSettings } from '../config/settings.ts';
import { StewardError } from '../model/errors.ts';
import { EVERYTHING, originKey } from '../model/statement.ts';
import type { Reporter } from '../runs/run-type.ts';
import { readConfiguration } from '../servers/stash/system.ts';
import { NO_ENDPOINT } from './endpoints.ts';
import type { Services } from './services.ts';
import type { SourceContext } from './source.ts';

/**
 * One run of one or more sources. It builds their contexts, and records which claims they touch.
 */
export class SourceRun<Settings extends CoreSettings> {
  readonly claimIds = new Set<number>();
  private context?: Promise<WorkContext>;
  private files?: LibraryFiles;
  private readonly offline: OfflineReports;

  constructor(
    private readonly steward: Services<Settings>,
    private readonly reporter: Reporter,
  ) {
    this.offline = new OfflineReports(reporter.report);
  }

  contextOf(source: string): SourceContext<Settings> {
    const { stash, store, changes, settings, endpoints } = this.steward;
    const { trigger, signal, progress, log, report, count } = this.reporter;
    const touch = (ids: number[]): void => ids.forEach((id) => this.claimIds.add(id));
    return {
      instance: this.steward.name,
      settings,
      stash,
      dataFolder: store.folder,
      index: store.claims,
      exports: store.exports,
      memory: store.memory(`source:${source}`),
      trigger,
      signal,
      progress,
      log,
      report,
      count,
      as: (other) => this.contextOf(other),
      finderOf: (other) => this.steward.sources.find(({ name }) => name === other)?.finder,
      async endpoints(purpose) {
        const all = await endpoints.list();
        if (all.length === 0) throw new StewardError('no-endpoint', NO_ENDPOINT);
        return all.filter((each) => each[purpose]).map(({ box }) => box);
      },
      libraryFolders: async () => (await readConfiguration(stash)).libraryFolders,
      isOffline: async (path, severity) => {
        const folder = await (this.files ??= this.steward.disks.refresh()).offlineFolderOf(path);
        if (folder) this.offline.add(folder, severity);
        return folder !== undefined;
      },
      propose: async (statements, monitor) =>
        touch(await changes.propose(await this.open(), source, statements, monitor)),
      interned: async (statement) => {
        const { pictures } = await this.open();
        const drafts = statement.drafts?.map((draft) => pictures.interned(draft));
        return { ...pictures.interned(statement), drafts };
      },
      recheck: async (query) => touch(await changes.recheck(await this.open(), query, signal)),
      withdraw: async (claims) => changes.withdraw(await this.open(), claims),
      claims: (query) => store.claims.find(query),
      resolve: async (kind, ref) => {
        const { index, resolver } = (await this.open()).library;
        await index.load([kind]);
        return resolver.resolve(kind, ref);
      },
      isRejected: (kind, entityId, origin) =>
        store.claims
          .find({ kind, entityIds: [entityId], withRetired: true })
          .filter((claim) => originKey(claim.origin) === originKey(origin))
          .some(({ muted }) => muted.includes(EVERYTHING)),
    };
  }

  /** Reports the entities that were skipped because their id now belongs to another entity. */
  async reportReusedIds(): Promise<void> {
    for (const { kind, id, name } of (await this.context)?.identity.reusedIds.values() ?? []) {
      const message = `Skipped: ${kind} ${id} is not the ${kind} that had this id before. The next run treats it as new.`;
      this.reporter.report({ severity: 'warning', subject: name, message });
    }
  }

  open(): Promise<WorkContext> {
    return (this.context ??= this.steward.changes.openContext());
  }
}
