import type { SourceContext } from '../../core/source.ts';
import { outageOf } from '../../lib/http/errors.ts';
import { yieldToOtherWork } from '../../lib/system/pause.ts';
import { chunks, groupBy, pagesBy, plural } from '../../model/collections.ts';
import { foldText } from '../../model/compare.ts';
import type { Claim, Statement } from '../../model/statement.ts';
import type { LinkedKind } from '../../model/values.ts';
import type { FeedEntry, Lookup, StashBox, Upstream } from '../../servers/stash-box/stash-box.ts';
import { aliasStatements } from './credits.ts';
import { readFeed } from './feed.ts';
import type { SyncOptions } from './options.ts';
import { SyncState, type PendingFetch, type PendingFetches } from './state.ts';
import {
  creditsIn,
  differs,
  statementForExisting,
  statementForMissing,
  statementForMerged,
  type LinkedEntry,
} from './statements.ts';
import { findSuccessors } from './successors.ts';
import { withClaims, type Linked, type Target } from './targets.ts';

const PER_REQUEST = 100;
const QUEUED_AT_ONCE = 2000;
const WEEK = 7 * 24 * 60 * 60_000;
/**
 * Up to this many links, a sweep (checking every link) costs no more than the feed, and also finds
 * changes that the feed does not show.
 */
const SMALL_LIBRARY = 300;

/**
 * The sync with one Stash-Box: finds out which entries may have changed, then fetches those with
 * their history.
 */
export class EndpointSync {
  private readonly syncState: SyncState;
  private readonly targets: Linked = new Map();

  constructor(
    private readonly context: SourceContext,
    private readonly box: StashBox,
    private readonly linked: Linked,
    private readonly options: SyncOptions,
  ) {
    this.syncState = new SyncState(context.memory, box.endpoint);
  }

  async run(): Promise<void> {
    const { context, box, syncState, options } = this;
    for (const [kind, all] of this.linked) {
      this.targets.set(
        kind,
        await withClaims(context, { kind, place: box.endpoint, entityIds: options.ids }, all),
      );
    }
    const total = [...this.targets.values()].reduce((sum, targets) => sum + targets.length, 0);
    context.count('links', total);
    if (options.fill || options.ids) await this.queueAll(options.fill ? 'fill' : 'changed');
    if (!options.ids && total > 0) await this.queueChanged(total);

    for (const [kind, targets] of this.targets) {
      if (!options.ids) await this.sweep(kind, targets);
      await this.fetchPending(kind, targets);
    }
    if (!options.ids) syncState.record([], { sweep: undefined });
  }

  private async queueAll(reason: PendingFetch): Promise<void> {
    for (const [kind, targets] of this.targets) {
      for (const page of chunks(targets, QUEUED_AT_ONCE)) {
        this.syncState.record(page.map(({ entityId }) => [kind, entityId, reason]));
        await yieldToOtherWork();
      }
    }
  }

  /**
   * Queues the entries that the feed says have changed. If the feed cannot be used, starts a sweep.
   */
  private async queueChanged(total: number): Promise<void> {
    const { box, context, syncState } = this;
    const { cursor: since, sweep, sweptAt } = syncState.state;
    const isDue = !sweep && (this.options.full || Date.now() - sweptAt >= WEEK);
    const isSmall = total <= SMALL_LIBRARY;
    const { cursor, edits } = isSmall
      ? {}
      : await readFeed(box, isDue ? undefined : since, total / PER_REQUEST);
    if (edits) {
      context.log(`${box.name}: ${plural(edits.length, 'edit')} since the last sync.`);
      syncState.record(await this.fetchesFrom(edits), { cursor });
    } else if (isSmall || cursor || !sweep) {
      context.log(`${box.name}: checking ${plural(total, 'link')}.`);
      syncState.record([], { cursor, sweep: {}, sweptAt: Date.now() });
    }
  }

  private async fetchesFrom(edits: FeedEntry[]): Promise<PendingFetches> {
    const { index } = this.context;
    const { endpoint } = this.box;
    const touched = new Set(edits.flatMap((edit) => edit.touched));
    // A merge or a deletion also changes the entries that refer to it, and the feed has no edit for
    // those.
    const referrers = new Set(
      [...groupBy(edits, (edit) => edit.kind)].flatMap(([kind, own]) =>
        kind === 'scene'
          ? []
          : index.mentioning(
              kind,
              own.flatMap(({ removed }) => removed.map((id) => ({ endpoint, id }))),
            ),
      ),
    );
    const isTouched = ({ id, claim }: Target): boolean =>
      touched.has(foldText(id)) ||
      referrers.has(claim?.id ?? 0) ||
      touched.has(index.successorOf({ endpoint, id }).id);
    const pending: [LinkedKind, string, PendingFetch][] = [];
    for (const [kind, targets] of edits.length > 0 ? this.targets : []) {
      for (const target of targets) {
        if (isTouched(target)) pending.push([kind, target.entityId, 'changed']);
        await yieldToOtherWork();
      }
    }
    return pending;
  }

  /**
   * Checks every link that is not queued already, without history, and queues those that differ.
   */
  private async sweep(kind: LinkedKind, targets: Target[]): Promise<void> {
    const { syncState } = this;
    const { sweep } = syncState.state;
    if (!sweep) return;
    const pending = syncState.pending(kind);
    const rest = targets.filter(
      (each) =>
        !isNew(each) && !pending.has(each.entityId) && Number(each.entityId) > (sweep[kind] ?? 0),
    );
    await this.inPages(kind, rest, { deep: false }, (page) => {
      const claims = this.claimsOf(page.map(([target]) => target));
      const changed = page.filter(([target, lookup]) => {
        const claim = claims.get(target.claim?.id);
        return !claim || lookup.status !== 'found' || differs(claim, lookup.upstream);
      });
      const passed = Number(page.at(-1)?.[0].entityId);
      syncState.record(
        changed.map(([{ entityId }]) => [kind, entityId, 'changed']),
        { sweep: { ...syncState.state.sweep, [kind]: passed } },
      );
    });
    // New links are fetched next anyway, so the sweep can skip them even if the run is interrupted.
    syncState.record([], {
      sweep: { ...syncState.state.sweep, [kind]: Number(targets.at(-1)?.entityId ?? 0) },
    });
  }

  private async fetchPending(kind: LinkedKind, targets: Target[]): Promise<void> {
    const { box, context, syncState } = this;
    const pending = syncState.pending(kind);
    const toFetch = targets.filter((target) => isNew(target) || pending.has(target.entityId));
    const subjectOf = (target: Target): LinkedEntry => ({ kind, endpoint: box.endpoint, target });
    const deleted: [Target, Upstream][] = [];
    const unread = new Set<string>();

    const proposeAnswers = async (answers: [Target, Statement | Lookup][]): Promise<void> => {
      const statements: [Target, Statement][] = [];
      for (const [target, answer] of answers) {
        if ('fields' in answer)
          statements.push([
            target,
            pending.get(target.entityId) === 'fill' ? { ...answer, mode: 'fill' } : answer,
          ]);
        else unread.add(target.entityId);
        if ('error' in answer)
          context.report({
            severity: 'error',
            subject: `${kind} ${target.entityId}`,
            message: answer.error.message,
            outage: outageOf(answer.error),
          });
      }
      await this.propose(statements);
      syncState.record(
        statements.flatMap(([{ entityId }]) =>
          unread.has(entityId) ? [] : [[kind, entityId, undefined]],
        ),
      );
    };

    await this.inPages(kind, toFetch, { deep: true }, (page) =>
      proposeAnswers(
        page.map(([target, lookup]) => {
          if (lookup.status === 'unknown')
            return [target, statementForMissing(subjectOf(target), 'unknown')];
          if (lookup.status === 'failed') return [target, lookup];
          if (lookup.upstream.deleted) deleted.push([target, lookup.upstream]);
          return [
            target,
            lookup.upstream.deleted
              ? lookup
              : statementForExisting(subjectOf(target), lookup.upstream),
          ];
        }),
      ),
    );
    // Successors are looked up in pages, since each look-up takes several requests.
    for (const page of chunks(deleted, PER_REQUEST)) {
      const successions = await findSuccessors(
        box,
        kind,
        page.map(([, old]) => old),
      );
      for (const [{ entityId }] of page) unread.delete(entityId);
      await proposeAnswers(
        page.map(([target, old]) => {
          const next = successions.get(old.id);
          if (next?.status === 'failed') return [target, next];
          const subject = subjectOf(target);
          return [
            target,
            next?.status === 'found'
              ? statementForMerged(subject, old, next.upstream, next.note)
              : statementForMissing(subject, 'deleted'),
          ];
        }),
      );
    }
  }

  private async propose(statements: [Target, Statement][]): Promise<void> {
    const { context, box } = this;
    const claims = this.claimsOf(
      statements.flatMap(([target, { kind }]) => (kind === 'scene' ? target : [])),
    );
    const credits = statements.flatMap(([target, statement]) =>
      creditsIn(statement, target, claims.get(target.claim?.id)),
    );
    // Aliases come first: once a scene's statement is saved, its credits no longer count as new.
    await context.propose(aliasStatements(context, box.endpoint, credits));
    await context.propose(statements.map(([, statement]) => statement));
    context.count('read', statements.length);
  }

  /**
   * Fetches the next page while `take` works on this one. All links of one entry are on the same
   * page.
   */
  private async inPages(
    kind: LinkedKind,
    targets: Target[],
    { deep }: { deep: boolean },
    take: (page: [Target, Lookup][]) => Promise<void> | void,
  ): Promise<void> {
    const { box, context } = this;
    const pages = pagesBy(targets, (each) => each.entityId, 2 * PER_REQUEST);
    const fetch = (page: Target[] = []): Promise<Map<string, Lookup>> => {
      const lookups = box.find(
        kind,
        page.map(({ id }) => id),
        deep,
      );
      // If `take` fails first, nothing awaits this promise, and its rejection must not go
      // unhandled.
      lookups.catch(() => undefined);
      return lookups;
    };
    let [next, done] = [fetch(pages[0]), 0];
    for (const [number, page] of pages.entries()) {
      context.progress({
        label: `${box.name}: ${deep ? 'reading' : 'checking'} ${kind}s`,
        done,
        total: targets.length,
      });
      const lookups = await next;
      context.signal.throwIfAborted();
      next = fetch(pages[number + 1]);
      await take(page.map((target) => [target, lookups.get(target.id) as Lookup]));
      done += page.length;
    }
  }

  private claimsOf(targets: Target[]): Map<number | undefined, Claim> {
    const ids = targets.flatMap(({ claim }) => claim?.id ?? []);
    return new Map(this.context.claims({ ids }).map((claim) => [claim.id, claim]));
  }
}

/**
 * Whether the sync has never read this link. What another source said of it may be older than the
 * feed's cursor.
 */
const isNew = ({ claim }: Target): boolean => claim?.source !== 'upstream';
