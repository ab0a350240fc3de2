import type { CoreSettings } from '../config/settings.ts';
import { Downloader } from '../lib/http/download.ts';
import { groupBy, newestFirst, pagesBy, plural, uniqueBy } from '../model/collections.ts';
import { InputError, NotFoundError } from '../model/errors.ts';
import { KINDS } from '../model/fields.ts';
import type { Batch, UndoOptions, WriteReport } from '../model/history.ts';
import { isPlaceholderId } from '../model/placeholder-id.ts';
import type { Decision } from '../model/proposal.ts';
import type { Monitor } from '../model/run.ts';
import {
  entityIdOf,
  type Claim,
  type Deferred,
  type Draft,
  type Statement,
} from '../model/statement.ts';
import type { Kind } from '../model/values.ts';
import type { Stash } from '../servers/stash/stash.ts';
import type { ClaimQuery } from '../store/claims.ts';
import type { StepQuery } from '../store/journal.ts';
import type { Store } from '../store/store.ts';
import { dismiss, takeBack, type DismissRequest } from './dismiss.ts';
import { History } from './history.ts';
import { storeStatements } from './intake.ts';
import { LibraryFiles } from './library/files.ts';
import { Pictures } from './library/pictures.ts';
import { retireClaims } from './library/retire.ts';
import { meansNoStash } from './library/without-stash.ts';
import { MergePolicy, type SourceTraits } from './merge/policy.ts';
import type { OpenBatch } from './open-batch.ts';
import { openProposal } from './review.ts';
import { WorkContext } from './work-context.ts';
import { applyPage } from './write/apply.ts';
import { createMissing } from './write/creation.ts';
import { writeInTurns, locked, type Work } from './write/locking.ts';
import { reportOf } from './write/report.ts';
import { recordScanned } from './write/scanned.ts';
import { selectAll, selectionOf, type ApplyRequest, type Selection } from './write/selection.ts';
import { namingRemoved, Undo } from './write/undo.ts';
import { settleUnknown } from './write/unknown.ts';
import { Writer } from './write/writer.ts';

export type UndoRequest = StepQuery & UndoOptions;

/**
 * Statements are merged a page at a time, under the write lock, so other writers wait for one page.
 */
const PAGE_SIZE = 100;

/**
 * The only way to change the library: statements come in, proposals are applied or dismissed, and
 * batches are undone.
 */
export class Changes {
  private readonly pictures: Pictures;

  constructor(
    private readonly stash: Stash,
    private readonly store: Store,
    private readonly currentPolicy: () => Promise<MergePolicy>,
    private readonly settings: () => CoreSettings,
    private readonly sources: readonly SourceTraits[],
  ) {
    this.pictures = new Pictures(stash, store, new Downloader(stash.graphql.options.timeout));
  }

  /**
   * Checks whether unanswered writes have arrived. Every other piece of work does that as it
   * starts.
   */
  async lookForUnknownWrites(): Promise<void> {
    if (this.store.journal.watched().length > 0) await this.openContext();
  }

  /**
   * Finds out what became of interrupted writes, and brings the proposals up to date with the
   * settings.
   */
  async catchUp(): Promise<void> {
    await this.openContext();
  }

  /** Starts a piece of work, having finished whatever an earlier one left undone. */
  async openContext(): Promise<WorkContext> {
    const { store } = this;
    const context = this.contextWith(await this.currentPolicy(), this.stash);
    const memory = store.memory('changes');
    if (memory.get('rules') !== context.policy.fingerprint) {
      // The policy's fingerprint is stored under the key `rules`. It is cleared during the marking,
      // so that after a crash, or in another process, the marking starts over.
      memory.set({ rules: undefined });
      await store.claims.markDirtyInSlices();
      memory.set({ rules: context.policy.fingerprint });
    }
    if (store.journal.unfinished().length + store.journal.watched().length > 0)
      await locked(context, () => settleUnknown(context, 'all'));
    await this.recheck(context, { dirty: true });
    return context;
  }

  /** Starts a batch of steps on files. It works without Stash too, if none answers. */
  async begin(label: string, { isSequel = false } = {}): Promise<OpenBatch> {
    const context = await this.openContextForFiles();
    const writer = new Writer(context, label, null, isSequel);
    return {
      files: context.files,
      writeFiles: (steps, signal) => writer.writeFiles(steps, signal),
      propose: async (source, statements) => {
        const claimIds = await this.propose(context, source, statements);
        return {
          claimIds,
          proposalIds: claimIds.flatMap((id) => this.store.proposals.idOf(id) ?? []),
        };
      },
      apply: (request) => this.applyIn(writer, request, {}),
      recordScanned: (batchId, scene) => recordScanned(context, batchId, scene),
      report: () => writer.report(),
    };
  }

  /** Gives the ids of the claims that the statements became. */
  async propose(
    context: WorkContext,
    source: string,
    all: readonly (Statement | Deferred)[],
    { signal, progress }: Monitor = {},
  ): Promise<number[]> {
    const claimIds: number[] = [];
    for (const given of pagesOf(all, PAGE_SIZE)) {
      if (signal?.aborted) break;
      progress?.({ label: 'Comparing', done: claimIds.length, total: all.length });
      const statements = given.map((each) => ('statement' in each ? each.statement() : each));
      claimIds.push(
        ...(await storeStatements(context, { source, kind: given[0].kind, statements })),
      );
    }
    return claimIds;
  }

  /** Compares claims with the library again, and gives their ids. */
  async recheck(context: WorkContext, query: ClaimQuery, signal?: AbortSignal): Promise<number[]> {
    const heads = await this.store.claims.headsInSlices(query);
    for (const page of pagesOf(heads, PAGE_SIZE)) {
      signal?.throwIfAborted();
      await locked(context, () => context.proposals.recheck(page[0].kind, page.map(entityIdOf)));
    }
    return heads.map(({ id }) => id);
  }

  async withdraw(context: WorkContext, claims: readonly Claim[]): Promise<void> {
    for (const page of pagesOf(claims, PAGE_SIZE)) {
      const ids = page.map(({ id }) => id);
      await locked(context, () => retireClaims(this.store, this.store.claims.find({ ids })));
      // A change that conflicted with these claims may be safe now.
      await this.recheck(context, {
        kind: page[0].kind,
        entityIds: page.map(entityIdOf),
        open: true,
      });
    }
  }

  apply(request: ApplyRequest, monitor: Monitor = {}): Promise<WriteReport> {
    return this.applyIn(undefined, request, monitor);
  }

  /** `openWriter` is a batch to continue. Without it, a new batch is started. */
  private async applyIn(
    openWriter: Writer | undefined,
    request: ApplyRequest,
    monitor: Monitor,
  ): Promise<WriteReport> {
    const named = 'decisions' in request ? this.selectNamed(request.decisions) : [];
    const context = openWriter?.context ?? (await this.openContext());
    const selections = 'decisions' in request ? named : selectAll(context, request);
    const writer = openWriter ?? new Writer(context, request.label ?? this.labelOf(selections));
    const work: Work<Selection> = {
      label: 'Applying',
      groups: pagesOf(selections, 1),
      mayShareTurn: (first, next) => first.kind === next.kind,
      doTurn: (page) => applyPage(context, writer, page),
    };
    await writeInTurns(writer, work, monitor);
    // The batch may have created an entity that a placeholder id stood for.
    const entityIds = context.policy.sources
      .filter(({ proposesNewEntities }) => proposesNewEntities)
      .flatMap(({ name }) => this.store.claims.heads({ source: name, open: true }))
      .map(entityIdOf)
      .filter(isPlaceholderId);
    if (entityIds.length > 0) await this.recheck(context, { entityIds });
    await this.recheck(context, { dirty: true });
    return writer.report();
  }

  /** Creates those of the entities that the library lacks, as one batch. */
  async create(drafts: readonly Draft[], label: string, source: string): Promise<WriteReport> {
    const context = await this.openContext();
    const writer = new Writer(context, label);
    await writeInTurns(writer, {
      label: 'Creating',
      groups: drafts.map((draft) => [draft]),
      mayShareTurn: () => true,
      doTurn: (page) => {
        this.store.transaction(() => {
          for (const draft of page) this.store.claims.saveDraft(this.pictures.interned(draft));
        });
        return createMissing(
          context,
          writer,
          page.map((draft) => ({ ...draft, source })),
        );
      },
    });
    return writer.report();
  }

  /**
   * Undoes a batch: by default the newest that is still in force. With an entity, it undoes only
   * the steps on that one. Each batch gets its own undo batch, so a report on several has no
   * `batchId`.
   */
  async undo(request: UndoRequest, monitor: Monitor = {}): Promise<WriteReport> {
    const { newer = [], ...one } = request;
    if (one.entityId !== undefined && !one.kind)
      throw new InputError("Give the entry's kind together with its id.");
    if (newer.length === 0) return this.undoBatch(one, monitor);
    const history = new History(this.store.journal);
    const ids = [...newer, one.batchId ?? []].flat().map((id) => history.batch(id).id);
    const reports: WriteReport[] = [];
    for (const batchId of newestFirst(ids))
      if (!monitor.signal?.aborted)
        reports.push(await this.undoBatch({ ...one, batchId }, monitor));
    const written = reports.flatMap(({ batchId }) => batchId ?? []);
    const outcomes = reports.flatMap((report) => report.outcomes);
    return reportOf(outcomes, written.length === 1 ? (written[0] ?? null) : null, newestFirst(ids));
  }

  /** Gives the ids of the dismissals. */
  async dismiss(request: DismissRequest): Promise<string[]> {
    const ids = await dismiss(this.store, request);
    if (this.store.claims.heads({ dirty: true }).length > 0) await this.openContext();
    return ids;
  }

  async restore(ids: readonly string[]): Promise<number> {
    const { store } = this;
    const dismissals = newestFirst(ids).map((id) => {
      const dismissal = store.dismissals.get(id);
      if (dismissal) return dismissal;
      throw new NotFoundError(
        `There is no dismissal ${id}. It may have ended because its source changed, or it was taken back.`,
      );
    });
    const context = await this.openContext();
    await locked(context, () =>
      store.transaction(() => dismissals.forEach((each) => takeBack(store, each))),
    );
    await this.recheck(context, { dirty: true });
    return dismissals.length;
  }

  private async undoBatch(
    { force = false, ...query }: Omit<UndoRequest, 'newer'>,
    monitor: Monitor,
  ): Promise<WriteReport> {
    const { journal } = this.store;
    const named =
      query.batchId === undefined ? undefined : new History(journal).batch(query.batchId);
    // A forced undo after one that kept something is meant for that same batch.
    const choose = (): Batch | undefined => named ?? journal.newestInForce({ withKept: force });
    const likely = choose();
    const needsStash = !likely || journal.concernsEntities(likely.id);
    const context = await (needsStash ? this.openContext() : this.openContextForFiles());
    // Opening the context may have completed a newer batch, or the rest of an interrupted undo of
    // this one. A user who repeats that undo does not mean the batch before it.
    const newest = choose();
    const batch = likely && Number(likely.id) > Number(newest?.id ?? 0) ? likely : newest;
    if (!batch) return reportOf([], null, []);
    const writer = new Writer(context, `Undo: ${batch.label}`, batch.id);
    await new Undo(writer, { ...query, batchId: batch.id }, force).run(monitor);
    await context.files.rescanCaptions();
    if (needsStash) await this.recheck(context, { dirty: true });
    const report = writer.report();
    const entityIds = await namingRemoved(context, report.outcomes);
    if (entityIds.length > 0) await this.recheck(context, { entityIds, open: true });
    return report;
  }

  private async openContextForFiles(): Promise<WorkContext> {
    try {
      return await this.openContext();
    } catch (error) {
      if (!meansNoStash(error, this.settings())) throw error;
      return this.contextWith(new MergePolicy(this.settings(), [], this.sources), undefined);
    }
  }

  private contextWith(policy: MergePolicy, reachableStash: Stash | undefined): WorkContext {
    const files = new LibraryFiles(reachableStash, this.settings().paths, this.store.journal);
    return new WorkContext(this.stash, this.store, policy, this.pictures, files);
  }

  private selectNamed(decisions: readonly Decision[]): Selection[] {
    return uniqueBy(decisions, ({ id }) => id).map((decision) =>
      selectionOf(decision, openProposal(this.store, decision.id)),
    );
  }

  private labelOf([first, ...others]: Selection[]): string {
    const only = first && others.length === 0 && this.store.proposals.get(first.id);
    return only
      ? `Apply to ${only.proposal.name}`
      : `Apply ${plural(others.length + 1, 'proposal')}`;
  }
}

interface AboutEntity {
  kind: Kind;
  entityId: string;
}

/** Pages of one kind each, in the order of `KINDS`. The items of one entity stay on one page. */
function pagesOf<Item extends AboutEntity>(
  items: readonly Item[],
  size: number,
): [Item, ...Item[]][] {
  const byKind = groupBy(items, (item) => item.kind);
  return KINDS.flatMap(
    (kind) => pagesBy(byKind.get(kind) ?? [], entityIdOf, size) as [Item, ...Item[]][],
  );
}
