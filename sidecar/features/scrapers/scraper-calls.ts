// One run's calls to scrapers. It pauses between calls, scores the results, and turns them into
// statements. Failures are reported.
import { setTimeout as sleep } from 'node:timers/promises';
import type { OnFailure, SourceContext } from '../../core/source.ts';
import { similarity } from '../../lib/text/similarity.ts';
import { plural } from '../../model/collections.ts';
import type { Entity } from '../../model/entity.ts';
import { textsOf } from '../../model/items.ts';
import { originKey, type Statement } from '../../model/statement.ts';
import { ScraperError } from '../../servers/stash/scraper-faults.ts';
import { ScrapedKind, Scrapers, type Result, type Scraper } from '../../servers/stash/scrapers.ts';
import { scoreOf, toMatch, type MatchReason } from '../../shared/matching/match-reasons.ts';
import { ResultScorer, titleOf } from './result-scorer.ts';
import type { Settings } from './settings.ts';

/**
 * After this many failures a scraper is skipped, as its site is probably down or blocking Steward.
 */
const MOST_FAILURES_IN_A_ROW = 5;
/** Each candidate of a search costs the site another page. */
const MOST_CANDIDATES = 3;

const GIVEN_URL: MatchReason = { text: 'You gave this URL', weight: 100, is: 'proof' };
const PASTED_URL: MatchReason = { text: 'You pasted this URL', weight: 50, is: 'doubt' };
const FOUND_BY_NAME: MatchReason = { text: 'It was found by name alone', weight: 0, is: 'doubt' };

export class ScraperCalls {
  private readonly scorer: ResultScorer;
  private readonly calls = new Map<Scraper, { endedAt: number; failures: number }>();

  private constructor(
    private readonly context: SourceContext<Settings>,
    readonly scrapers: Scrapers,
    private readonly onFailure?: OnFailure,
  ) {
    this.scorer = new ResultScorer(context.settings.identify);
  }

  static async open(
    context: SourceContext<Settings>,
    onFailure?: OnFailure,
  ): Promise<ScraperCalls> {
    return new ScraperCalls(context, await Scrapers.of(context.stash), onFailure);
  }

  /** Those of an entry's URLs that some scraper reads. */
  readableUrls(entity: Entity): string[] {
    return textsOf(entity.fields.urls).filter(
      (url) => this.scrapers.forUrl(kindOf(entity), url).length > 0,
    );
  }

  async byOwnUrl(entity: Entity, url: string): Promise<Statement[]> {
    const result = await this.scrapeUrl(entity, url);
    if (!result) return [];
    const reasons = [
      ...this.scorer.weigh(entity, result),
      ...(await this.doubtIfUrlIsShared(entity, url)),
    ];
    return [this.toStatement(entity, result, reasons)];
  }

  /** The user says that this page is about the entry, or, with `asCandidate`, that it may be. */
  async byGivenUrl(
    entity: Entity,
    url: string,
    { asCandidate = false } = {},
  ): Promise<Statement[]> {
    const result = await this.scrapeUrl(entity, url);
    if (!result) return [];
    const reasons = asCandidate ? [PASTED_URL, ...this.scorer.weigh(entity, result)] : [GIVEN_URL];
    const statement = this.toStatement(entity, result, reasons);
    // Giving a URL again takes back an earlier rejection of it, or the pick of another candidate.
    const wasTurnedDown =
      this.context.isRejected(entity.kind, entity.id, statement.origin) ||
      this.context
        .claims({ kind: entity.kind, entityIds: [entity.id] })
        .some(
          ({ origin, outvoted }) => outvoted && originKey(origin) === originKey(statement.origin),
        );
    return [wasTurnedDown ? { ...statement, mode: 'afresh' } : statement];
  }

  async byFragment(entity: Entity, scraper: Scraper): Promise<Statement[]> {
    const result = await this.call(entity, scraper, () =>
      this.scrapers.byFragment(scraper, entity),
    );
    if (!result) return [];
    const reasons = [
      ...this.scorer.weigh(entity, result),
      ...(await this.doubtIfUrlIsShared(entity, result.url)),
    ];
    return [this.toStatement(entity, result, reasons)];
  }

  /**
   * A match by name is never certain. Without `text`, it searches for the entry's name and drops
   * results that do not fit.
   */
  async byName(entity: Entity, scraper: Scraper, text?: string): Promise<Statement[]> {
    const query = text ?? this.scorer.queryFor(entity);
    if (!query) return [];
    const hits = await this.call(entity, scraper, () =>
      this.scrapers.byName(scraper, kindOf(entity), query),
    );
    const best = (hits ?? [])
      .map((hit) => ({
        hit,
        score: scoreOf(this.scorer.weigh(entity, hit)),
        likeness: text ? similarity(text, titleOf(hit.fields)) : 0,
      }))
      .filter(({ score }) => text !== undefined || score > 0)
      .sort((a, b) => b.likeness - a.likeness || b.score - a.score)
      .slice(0, MOST_CANDIDATES);
    const statements: Statement[] = [];
    for (const [index, { hit }] of best.entries()) {
      const result = await this.call(entity, scraper, () => hit.complete());
      if (!result) continue;
      // Candidates without a page of their own still need an origin each.
      const id = result.url || `${query} #${String(index + 1)}`;
      statements.push(
        this.toStatement(entity, result, [...this.scorer.weigh(entity, result), FOUND_BY_NAME], id),
      );
    }
    return statements;
  }

  private async scrapeUrl(entity: Entity, url: string): Promise<Result | null | undefined> {
    const kind = kindOf(entity);
    const scraper = this.scrapers.readerOf(kind, url);
    const result = await this.call(entity, scraper, () => this.scrapers.byUrl(kind, url));
    if (result === null) this.warn(entity, `The scraper ${scraper.name} found nothing at ${url}`);
    return result;
  }

  /** Scenes cut from one film often carry the film's URL, which describes none of them. */
  private async doubtIfUrlIsShared(entity: Entity, url: string): Promise<MatchReason[]> {
    if (entity.kind !== 'scene' || !textsOf(entity.fields.urls).includes(url)) return [];
    const others =
      (await this.context.stash.count('scene', { url: { value: url, modifier: 'EQUALS' } })) - 1;
    if (others < 1) return [];
    return [
      { text: `The URL is on ${plural(others, 'other scene')} too`, weight: -30, is: 'doubt' },
    ];
  }

  /** Undefined when the scraper failed. */
  private async call<T>(
    entity: Entity,
    scraper: Scraper,
    make: () => Promise<T>,
  ): Promise<T | undefined> {
    const { signal, settings } = this.context;
    const past = this.calls.get(scraper) ?? { endedAt: 0, failures: 0 };
    this.calls.set(scraper, past);
    if (past.failures >= MOST_FAILURES_IN_A_ROW) {
      this.fail(
        entity,
        `The scraper ${scraper.name} was not asked: it had failed ${String(past.failures)} times in a row.`,
      );
      return undefined;
    }
    await sleep(
      Math.max(0, past.endedAt + settings.scrapers.pause * 1000 - Date.now()),
      undefined,
      { signal },
    );
    try {
      const answer = await make();
      past.failures = 0;
      return answer;
    } catch (error) {
      if (!(error instanceof ScraperError)) throw error;
      if (error.code === 'page-missing') {
        this.warn(entity, error.message);
      } else {
        past.failures += 1;
        this.fail(entity, error.message);
      }
      return undefined;
    } finally {
      past.endedAt = Date.now();
    }
  }

  private toStatement(
    entity: Entity,
    result: Result,
    reasons: MatchReason[],
    id = result.url,
  ): Statement {
    const { scraper, fields, drafts, duration, warnings } = result;
    for (const warning of warnings) this.warn(entity, `${scraper.name}: ${warning}`);
    this.context.count('scraped');
    const origin = { type: 'scraper', place: scraper.id, id } as const;
    return {
      kind: entity.kind,
      entityId: entity.id,
      origin,
      trust: 'suggestion',
      fields,
      drafts,
      match: toMatch(origin, reasons, duration),
    };
  }

  private warn(entity: Entity, message: string): void {
    this.context.report({ severity: 'warning', subject: entity.name, message });
  }

  private fail(entity: Entity, message: string): void {
    this.context.report({ severity: 'error', subject: entity.name, message });
    this.onFailure?.(entity, message);
  }
}

const kindOf = (entity: Entity): ScrapedKind => ScrapedKind.parse(entity.kind);
