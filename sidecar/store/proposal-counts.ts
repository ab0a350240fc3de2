// Counts over the open proposals. They go a slice at a time, so that requests are answered meanwhile.
import { yieldToOtherWork } from '../lib/system/pause.ts';
import type { Filter, Summary } from '../model/proposal.ts';
import type { Database } from './database.ts';
import { changeCondition, conditionOf, proposalCondition } from './proposal-filter.ts';

export type Totals = Omit<Summary, 'by'>;
type Column = keyof Summary['by'];
type Tally = Summary['by'][Column];
type Slice = [after: number, last: number];

/** A group of identical changes, and the first of them. */
export interface Grouping {
  grouping: string;
  key: string;
  id: number;
  count: number;
}

/** In this order, or SQLite might go through all proposals for each slice. */
const BOTH = 'changes c CROSS JOIN proposals p ON p.id = c.proposal_id';
const PROPOSALS_PER_SLICE = 2000;
const CHANGES_PER_SLICE = 5000;
const LONGEST_TALLY = 100;

export class ProposalCounts {
  constructor(private readonly db: Database) {}

  /** Proposals that are made meanwhile are left out. */
  async summary(filter: Filter): Promise<Summary> {
    const slices = this.slices();
    const totals: Totals = { proposals: 0, safe: 0, conflicts: 0, newestId: '0' };
    for (const slice of slices) {
      await yieldToOtherWork();
      const { proposals, safe, conflicts, newestId } = this.totals(filter, slice);
      totals.proposals += proposals;
      totals.safe += safe;
      totals.conflicts += conflicts;
      if (proposals > 0) totals.newestId = newestId;
    }
    const by = {
      source: await this.tally('source', filter, slices),
      kind: await this.tally('kind', filter, slices),
      place: await this.tally('place', filter, slices),
      field: await this.tally('field', filter, slices),
      status: await this.tally('status', filter, slices),
    };
    return { ...totals, by };
  }

  /** Counts in one query, without letting other work run. */
  totals(filter: Filter, slice: Slice = [0, Number.MAX_SAFE_INTEGER]): Totals {
    const [where, ...values] = conditionOf(filter);
    const sql = `SELECT count(DISTINCT proposal_id) AS proposals,
        count(*) FILTER (WHERE status != 'conflict') AS safe,
        count(*) FILTER (WHERE status = 'conflict') AS conflicts,
        CAST(coalesce(max(proposal_id), 0) AS TEXT) AS newestId
      FROM ${changesFor(filter)} WHERE ${where} AND proposal_id > ? AND proposal_id <= ?`;
    return this.db.get<Totals>(sql, ...values, ...slice) as Totals;
  }

  /** The groups that have more than one change, the largest first. */
  async groupings(filter: Filter): Promise<Grouping[]> {
    const [where, ...values] = conditionOf(filter);
    // With min(), SQLite takes the other columns from that same row.
    const sql = `SELECT grouping, key, min(proposal_id) AS id, count(*) AS count
      FROM ${changesFor(filter)} WHERE ${where} AND grouping > ? AND grouping <= ?
      GROUP BY grouping HAVING count > 1`;
    const endOfSlice = `SELECT max(grouping) AS last FROM
      (SELECT grouping FROM changes WHERE grouping > ? ORDER BY grouping LIMIT ?)`;
    const found: Grouping[] = [];
    for (let after = ''; ;) {
      await yieldToOtherWork();
      const last = this.db.get<{ last: string | null }>(endOfSlice, after, CHANGES_PER_SLICE)?.last;
      if (!last) break;
      found.push(...this.db.all<Grouping>(sql, ...values, after, last));
      after = last;
    }
    return found.sort((a, b) => b.count - a.count || a.id - b.id || inOrder(a.key, b.key));
  }

  private slices(): Slice[] {
    const idOf = (query: string, ...values: number[]): number =>
      this.db.get<{ id: number | null }>(`SELECT ${query}`, ...values)?.id ?? 0;
    const newest = idOf('max(id) AS id FROM proposals');
    const slices: Slice[] = [];
    for (let last = 0; last < newest;) {
      const after = Math.max(last, idOf('min(id) AS id FROM proposals WHERE id > ?', last) - 1);
      last = Math.min(after + PROPOSALS_PER_SLICE, newest);
      slices.push([after, last]);
    }
    return slices;
  }

  /** Each value's count leaves that one filter out, so that it says what choosing the value gives. */
  private async tally(column: Column, filter: Filter, slices: Slice[]): Promise<Tally> {
    const others = { ...filter, [column]: undefined };
    const [where, ...values] = conditionOf(others);
    const isOfChanges = ['field', 'status'].includes(column);
    const from = isOfChanges ? changesFor(others) : changeCondition(others).length > 1 && BOTH;
    // Without the join, one pass over an index has it all.
    const sql = from
      ? `SELECT ${column} AS value, count(DISTINCT proposal_id) AS count FROM ${from}
        WHERE ${where} AND proposal_id > ? AND proposal_id <= ? GROUP BY ${column}`
      : `SELECT ${column} AS value, count(*) AS count FROM proposals p WHERE ${where}
        GROUP BY ${column} ORDER BY count DESC, value LIMIT ${LONGEST_TALLY}`;
    const counts = new Map<string, number>();
    for (const slice of from ? slices : [[]]) {
      await yieldToOtherWork();
      for (const { value, count } of this.db.all<Tally[number]>(sql, ...values, ...slice))
        counts.set(value, count + (counts.get(value) ?? 0));
    }
    return Array.from(counts, ([value, count]) => ({ value, count }))
      .sort((a, b) => b.count - a.count || inOrder(a.value, b.value))
      .slice(0, LONGEST_TALLY);
  }
}

const inOrder = (a: string, b: string): number => (a < b ? -1 : 1);

/** The join is most of the cost of counting, so it is made only for a filter that needs it. */
const changesFor = (filter: Filter): string =>
  proposalCondition(filter).length > 1 ? BOTH : 'changes c';
