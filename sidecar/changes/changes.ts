import type { Settings } from '../config/settings.ts';
import { chunks, groupBy, pagesBy, plural, uniqueBy } from '../model/collections.ts';
import { InputError, NotFoundError } from '../model/errors.ts';
import { KINDS } from '../model/fields.ts';
import type { WriteReport } from '../model/history.ts';
import type { Decision } from '../model/proposal.ts';
import type { Monitor } from '../model/run.ts';
import {
  entityIdOf,
  type Claim,
  type Deferred,
  type Draft,
  type Statement,
} from '../model/statement.ts';
import { isVacancy } from '../model/vacancy.ts';
import type { Kind } from '../model/values.ts';
import { Downloader } from '../remote/download.ts';
import type { Stash } from '../stash/stash.ts';
import type { ClaimQuery } from '../store/claims.ts';
import type { StepQuery } from '../store/journal.ts';
import type { Store } from '../store/store.ts';
import { Desk } from './desk.ts';
import { dismiss, takeBack, type DismissRequest } from './dismiss.ts';
import { History } from './history.ts';
import { takeIn } from './intake.ts';
import { meansNoStash } from './library/absence.ts';
import { LibraryFiles } from './library/files.ts';
import { Pictures } from './library/pictures.ts';
import { Rules } from './merge/rules.ts';
import { openProposal } from './review.ts';
import { applyPage } from './write/apply.ts';
import { createMissing } from './write/creation.ts';
import { selectAll, selectionOf, type Bulk, type Selection } from './write/selection.ts';
import { inTurns, locked } from './write/turns.ts';
import { namingRemoved, undoSteps } from './write/undo.ts';
import { STEPS_PER_REQUEST, Writer } from './write/writer.ts';

export type ApplyRequest = ({ decisions: Decision[] } | Bulk) & { label?: string };

/** A page is merged under the lock, and other writers wait meanwhile. */
const PAGE_SIZE = 100;

/** The one path: statements come in, proposals are decided on, and batches are undone. */
export class Changes {
  private readonly pictures: Pictures;

  constructor(
    private readonly stash: Stash,
    private readonly store: Store,
    private readonly currentRules: () => Promise<Rules>,
    private readonly settings: () => Settings,
  ) {
    this.pictures = new Pictures(stash, store, new Downloader(stash.graphql.options.timeout));
  }

  /** Starts a piece of work, having finished whatever an earlier one left undone. */
  async openDesk(): Promise<Desk> {
    const { store } = this;
    const desk = this.deskWith(await this.currentRules(), this.stash);
    const memory = store.memory('changes');
    if (memory.get('rules') !== desk.rules.fingerprint) {
      // Meanwhile no rules count as settled, so a crash or another process starts the marking over.
      memory.set({ rules: undefined });
      await store.claims.markUnsettledInTurns();
      memory.set({ rules: desk.rules.fingerprint });
    }
    if (store.journal.unfinished().length > 0) await locked(desk, () => undefined);
    await this.recheck(desk, { dirty: true });
    return desk;
  }

  /** Starts a batch of steps on files, which goes ahead without Stash where none answers. */
  async begin(label: string, { isSequel = false } = {}): Promise<Writer> {
    return new Writer(await this.openDeskForFiles(), label, null, isSequel);
  }

  /** Gives the ids of the claims that the statements became. With a writer, it applies as it goes. */
  async propose(
    desk: Desk,
    source: string,
    all: readonly (Statement | Deferred)[],
    { writer, signal, progress }: Monitor & { writer?: Writer } = {},
  ): Promise<number[]> {
    const claimIds: number[] = [];
    const pages = pagesOf(all, writer ? STEPS_PER_REQUEST : PAGE_SIZE);
    for (const [index, given] of pages.entries()) {
      if (signal?.aborted) break;
      progress?.({
        label: writer ? 'Applying' : 'Comparing',
        done: claimIds.length,
        total: all.length,
      });
      const statements = given.map((each) => ('statement' in each ? each.statement() : each));
      const page = { source, kind: given[0].kind, statements };
      claimIds.push(...(await takeIn(desk, page, { next: pages[index + 1] ?? [], writer })));
    }
    return claimIds;
  }

  /** Gives the ids of the claims that it held against the library again. */
  async recheck(desk: Desk, query: ClaimQuery, signal?: AbortSignal): Promise<number[]> {
    const heads = await this.store.claims.headsInTurns(query);
    for (const page of pagesOf(heads, PAGE_SIZE)) {
      signal?.throwIfAborted();
      await locked(desk, () => desk.recheck(page[0].kind, page.map(entityIdOf)));
    }
    return heads.map(({ id }) => id);
  }

  async withdraw(desk: Desk, claims: readonly Claim[]): Promise<void> {
    for (const page of pagesOf(claims, PAGE_SIZE)) {
      const ids = page.map(({ id }) => id);
      await locked(desk, () => desk.retire(this.store.claims.find({ ids })));
      // What they outranked may be safe now.
      await this.recheck(desk, { kind: page[0].kind, entityIds: page.map(entityIdOf), open: true });
    }
  }

  /** `begun` is a batch to carry on with. */
  async apply(request: ApplyRequest, monitor: Monitor = {}, begun?: Writer): Promise<WriteReport> {
    const named = 'decisions' in request ? this.selectNamed(request.decisions) : [];
    const desk = begun?.desk ?? (await this.openDesk());
    const selections = 'decisions' in request ? named : selectAll(desk, request);
    const writer = begun ?? new Writer(desk, request.label ?? this.labelOf(selections));
    const pages = pagesOf(selections, STEPS_PER_REQUEST);
    await inTurns(desk, 'Applying', pages, monitor, (page, next) =>
      applyPage(desk, writer, page, next),
    );
    // The batch may have created what a vacancy was waiting for.
    const vacancies = this.store.claims
      .heads({ source: 'declared', open: true })
      .map(entityIdOf)
      .filter(isVacancy);
    if (vacancies.length > 0) await this.recheck(desk, { entityIds: vacancies });
    await this.recheck(desk, { dirty: true });
    return writer.report();
  }

  /** Creates those of the entities that the library lacks, as one batch. */
  async create(drafts: readonly Draft[], label: string, source = 'mapping'): Promise<WriteReport> {
    const desk = await this.openDesk();
    const writer = new Writer(desk, label);
    await inTurns(desk, 'Creating', [...chunks(drafts, STEPS_PER_REQUEST)], {}, (page) => {
      this.store.transaction(() => {
        for (const draft of page) this.store.claims.saveDraft(this.pictures.interned(draft));
      });
      return createMissing(
        desk,
        writer,
        page.map((draft) => ({ ...draft, source })),
      );
    });
    return writer.report();
  }

  /** Without a batch, the newest that is still in force. With an entity, only what it did to that. */
  async undo(query: StepQuery, monitor: Monitor = {}): Promise<WriteReport> {
    const { journal } = this.store;
    if (query.entityId !== undefined && !query.kind)
      throw new InputError("An entry's id needs its kind beside it.");
    const named =
      query.batchId === undefined ? undefined : new History(journal).batch(query.batchId);
    const likely = named ?? journal.newestInForce();
    const needsStash = !likely || journal.concernsEntities(likely.id);
    const desk = await (needsStash ? this.openDesk() : this.openDeskForFiles());
    // Opening the desk may have settled a newer batch, or the end of an undo of this one. Whoever
    // repeats that undo does not mean the batch before it.
    const newest = named ?? journal.newestInForce();
    const batch = likely && Number(likely.id) > Number(newest?.id ?? 0) ? likely : newest;
    const writer = new Writer(desk, `Undo: ${batch?.label}`, batch?.id);
    if (batch) await undoSteps(desk, writer, { ...query, batchId: batch.id }, monitor);
    await desk.files.announce();
    if (needsStash) await this.recheck(desk, { dirty: true });
    const report = writer.report();
    const entityIds = await namingRemoved(desk, report.outcomes);
    if (entityIds.length > 0) await this.recheck(desk, { entityIds, open: true });
    return report;
  }

  /** Gives the ids of the dismissals. */
  async dismiss(request: DismissRequest): Promise<string[]> {
    const ids = await dismiss(this.store, request);
    if (this.store.claims.heads({ dirty: true }).length > 0) await this.openDesk();
    return ids;
  }

  async restore(ids: readonly string[]): Promise<number> {
    const { store } = this;
    const newestFirst = [...new Set(ids)].sort((a, b) => Number(b) - Number(a));
    const dismissals = newestFirst.map((id) => {
      const dismissal = store.dismissals.get(id);
      if (dismissal) return dismissal;
      throw new NotFoundError(
        `There is no dismissal ${id}. It may have lapsed, or been taken back.`,
      );
    });
    const desk = await this.openDesk();
    await locked(desk, () =>
      store.transaction(() => dismissals.forEach((each) => takeBack(store, each))),
    );
    await this.recheck(desk, { dirty: true });
    return dismissals.length;
  }

  private async openDeskForFiles(): Promise<Desk> {
    try {
      return await this.openDesk();
    } catch (error) {
      if (!meansNoStash(error, this.settings())) throw error;
      return this.deskWith(new Rules(this.settings(), []), undefined);
    }
  }

  private deskWith(rules: Rules, answering: Stash | undefined): Desk {
    const files = new LibraryFiles(answering, this.settings().paths, this.store.journal);
    return new Desk(this.stash, this.store, rules, this.pictures, files);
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

interface Placed {
  kind: Kind;
  entityId: string;
}

/** By kind, each after those that it can refer to. What concerns one entity stays on one page. */
function pagesOf<Item extends Placed>(items: readonly Item[], size: number): [Item, ...Item[]][] {
  const byKind = groupBy(items, (item) => item.kind);
  return KINDS.flatMap(
    (kind) => pagesBy(byKind.get(kind) ?? [], entityIdOf, size) as [Item, ...Item[]][],
  );
}
