import type { SourceContext } from '../../core/source.ts';
import { outageOf } from '../../lib/http/errors.ts';
import { giveWay } from '../../lib/system/pause.ts';
import { chunks, groupBy, pagesBy, plural } from '../../model/collections.ts';
import { foldText } from '../../model/compare.ts';
import type { Claim, Statement } from '../../model/statement.ts';
import type { LinkedKind } from '../../model/values.ts';
import type { FeedEntry, Lookup, StashBox, Upstream } from '../../servers/stash-box/stash-box.ts';
import { aliasStatements } from './credits.ts';
import { readFeed } from './feed.ts';
import type { SyncOptions } from './options.ts';
import { SyncState, type PendingFetch, type PendingFetches } from './state.ts';
import { creditsIn, differs, ofLiving, ofLost, ofMerged, type Subject } from './statements.ts';
import { findSuccessors } from './successors.ts';
import { withClaims, type Linked, type Target } from './targets.ts';

const PER_REQUEST = 100;
const DEBTS_AT_ONCE = 2000;
const WEEK = 7 * 24 * 60 * 60_000;
/** Up to here a sweep costs no more than the feed, and it also sees what the feed cannot show. */
const SMALL_LIBRARY = 300;

/** One endpoint's sync: find out which entities may have changed, then read those in depth. */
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
    if (options.fill || options.ids) await this.oweAll(options.fill ? 'fill' : 'changed');
    if (!options.ids && total > 0) await this.catchUp(total);

    for (const [kind, targets] of this.targets) {
      if (!options.ids) await this.sweep(kind, targets);
      await this.readOwed(kind, targets);
    }
    if (!options.ids) syncState.record([], { sweep: undefined });
  }

  private async oweAll(debt: PendingFetch): Promise<void> {
    for (const [kind, targets] of this.targets) {
      for (const page of chunks(targets, DEBTS_AT_ONCE)) {
        this.syncState.record(page.map(({ entityId }) => [kind, entityId, debt]));
        await giveWay();
      }
    }
  }

  /** Notes what the feed says has changed, or else begins a sweep. */
  private async catchUp(total: number): Promise<void> {
    const { box, context, syncState } = this;
    const { cursor: since, sweep, sweptAt } = syncState.state;
    const isDue = !sweep && (this.options.full || Date.now() - sweptAt >= WEEK);
    const isSmall = total <= SMALL_LIBRARY;
    const { cursor, edits } = isSmall
      ? {}
      : await readFeed(box, isDue ? undefined : since, total / PER_REQUEST);
    if (edits) {
      context.log(`${box.name}: ${plural(edits.length, 'edit')} since the last sync.`);
      syncState.record(await this.debtsFrom(edits), { cursor });
    } else if (isSmall || cursor || !sweep) {
      context.log(`${box.name}: checking ${plural(total, 'link')}.`);
      syncState.record([], { cursor, sweep: {}, sweptAt: Date.now() });
    }
  }

  private async debtsFrom(edits: FeedEntry[]): Promise<PendingFetches> {
    const { index } = this.context;
    const { endpoint } = this.box;
    const touched = new Set(edits.flatMap((edit) => edit.touched));
    // A merge or a deletion rewrites those that use the entity, without an edit of their own.
    const users = new Set(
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
      users.has(claim?.id ?? 0) ||
      touched.has(index.successorOf({ endpoint, id }).id);
    const debts: [LinkedKind, string, PendingFetch][] = [];
    for (const [kind, targets] of edits.length > 0 ? this.targets : []) {
      for (const target of targets) {
        if (isTouched(target)) debts.push([kind, target.entityId, 'changed']);
        await giveWay();
      }
    }
    return debts;
  }

  /** Reads by id, without history, all that is not to be read anyway, and notes what differs. */
  private async sweep(kind: LinkedKind, targets: Target[]): Promise<void> {
    const { syncState } = this;
    const { sweep } = syncState.state;
    if (!sweep) return;
    const debts = syncState.debts(kind);
    const rest = targets.filter(
      (each) =>
        !isNew(each) && !debts.has(each.entityId) && Number(each.entityId) > (sweep[kind] ?? 0),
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
    // What is new is read in depth next, and needs no sweep should the run be cut short after that.
    syncState.record([], {
      sweep: { ...syncState.state.sweep, [kind]: Number(targets.at(-1)?.entityId ?? 0) },
    });
  }

  private async readOwed(kind: LinkedKind, targets: Target[]): Promise<void> {
    const { box, context, syncState } = this;
    const debts = syncState.debts(kind);
    const owed = targets.filter((target) => isNew(target) || debts.has(target.entityId));
    const subjectOf = (target: Target): Subject => ({ kind, endpoint: box.endpoint, target });
    const deleted: [Target, Upstream][] = [];
    const unread = new Set<string>();

    const state = async (answers: [Target, Statement | Lookup][]): Promise<void> => {
      const said: [Target, Statement][] = [];
      for (const [target, answer] of answers) {
        if ('fields' in answer)
          said.push([
            target,
            debts.get(target.entityId) === 'fill' ? { ...answer, mode: 'fill' } : answer,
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
      await this.propose(said);
      syncState.record(
        said.flatMap(([{ entityId }]) =>
          unread.has(entityId) ? [] : [[kind, entityId, undefined]],
        ),
      );
    };

    await this.inPages(kind, owed, { deep: true }, (page) =>
      state(
        page.map(([target, lookup]) => {
          if (lookup.status === 'unknown') return [target, ofLost(subjectOf(target), 'unknown')];
          if (lookup.status === 'failed') return [target, lookup];
          if (lookup.upstream.deleted) deleted.push([target, lookup.upstream]);
          return [
            target,
            lookup.upstream.deleted ? lookup : ofLiving(subjectOf(target), lookup.upstream),
          ];
        }),
      ),
    );
    // Looked for together, as each look takes requests of its own.
    for (const page of chunks(deleted, PER_REQUEST)) {
      const successions = await findSuccessors(
        box,
        kind,
        page.map(([, old]) => old),
      );
      for (const [{ entityId }] of page) unread.delete(entityId);
      await state(
        page.map(([target, old]) => {
          const next = successions.get(old.id);
          if (next?.status === 'failed') return [target, next];
          const subject = subjectOf(target);
          return [
            target,
            next?.status === 'found'
              ? ofMerged(subject, old, next.upstream, next.note)
              : ofLost(subject, 'deleted'),
          ];
        }),
      );
    }
  }

  private async propose(said: [Target, Statement][]): Promise<void> {
    const { context, box } = this;
    const claims = this.claimsOf(
      said.flatMap(([target, { kind }]) => (kind === 'scene' ? target : [])),
    );
    const credits = said.flatMap(([target, statement]) =>
      creditsIn(statement, target, claims.get(target.claim?.id)),
    );
    // First, because a credit is no longer new once its scene is stated.
    await context.propose(aliasStatements(context, box.endpoint, credits));
    await context.propose(said.map(([, statement]) => statement));
    context.count('read', said.length);
  }

  /** The next page is on its way while `take` works on this one. An entity's links stay together. */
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
      // Should `take` fail first, nobody waits for this one.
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

/** What another source said of a link may be older than the feed's cursor. */
const isNew = ({ claim }: Target): boolean => claim?.source !== 'upstream';
