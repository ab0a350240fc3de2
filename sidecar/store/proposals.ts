import { createHash } from 'node:crypto';
import { isSafe, signatureOf } from '../model/change.ts';
import { interning } from '../model/collections.ts';
import { foldText } from '../model/compare.ts';
import { now } from '../model/dates.ts';
import { describe, isPicture } from '../model/items.ts';
import type { Change, Filter, Proposal, Sort } from '../model/proposal.ts';
import { isUncertain, type Claim } from '../model/statement.ts';
import type { Kind } from '../model/values.ts';
import { allOf, among, mapPage } from './database.ts';
import type { Database, Page, Paging } from './database.ts';
import { conditionOf, listCondition } from './proposal-filter.ts';

export interface StoredProposal {
  claimId: number;
  proposal: Proposal;
}

/** A proposal, and those of its changes that a filter matched. */
export interface Matched {
  id: string;
  kind: Kind;
  entityId: string;
  keys: string[];
}

interface Row {
  id: number;
  claim_id: number;
  source: string;
  kind: Kind;
  entity_id: string;
  name: string;
  created_at: string;
  body: string;
}

type Body = Pick<Proposal, 'origin' | 'uncertain' | 'match' | 'changes'>;

const PAGE_SIZE = 250;
const ORDERS: Record<Sort, string> = {
  oldest: 'id',
  newest: 'id DESC',
  name: 'name COLLATE NOCASE, id',
};

/** The open proposals: at most one for each claim. */
export class Proposals {
  constructor(private readonly db: Database) {}

  /** A proposal keeps its id for as long as a person would see the same choice. */
  save(claim: Claim, name: string, changes: Change[]): string | undefined {
    const row = this.db.get<Row>('SELECT * FROM proposals WHERE claim_id = ?', claim.id);
    const { origin, match, source } = claim;
    const body = JSON.stringify({
      origin,
      uncertain: isUncertain(claim),
      match,
      changes,
    } satisfies Body);
    if (row?.body === body && row.name === name && row.source === source) return String(row.id);
    if (row) this.db.run('DELETE FROM proposals WHERE id = ?', row.id);
    if (changes.length === 0) return undefined;

    const kept = row && contentOf(toProposal(row).changes) === contentOf(changes) ? row : undefined;
    const id = this.db.run(
      'INSERT INTO proposals VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)',
      ...[kept?.id ?? null, claim.id, source, claim.kind, claim.entityId, origin.place],
      ...[name, kept?.created_at ?? now(), body],
    );
    for (const change of changes) {
      const sql = 'INSERT INTO changes VALUES (?, ?, ?, ?, ?, ?)';
      this.db.run(
        sql,
        id,
        change.key,
        change.field,
        change.status,
        groupingOf(claim, change),
        wordsOf(name, change),
      );
    }
    return String(id);
  }

  close(claimId: number): void {
    this.db.run('DELETE FROM proposals WHERE claim_id = ?', claimId);
  }

  get(id: string): StoredProposal | undefined {
    const row = /^\d+$/.test(id) && this.db.get<Row>('SELECT * FROM proposals WHERE id = ?', id);
    return row ? { claimId: row.claim_id, proposal: toProposal(row) } : undefined;
  }

  idOf(claimId: number): string | undefined {
    const row = this.db.get<{ id: number }>('SELECT id FROM proposals WHERE claim_id = ?', claimId);
    return row && String(row.id);
  }

  list(filter: Filter, paging: Paging, sort: Sort): Page<Proposal> {
    const where = listCondition(filter);
    const query = { select: '*', from: 'proposals p', where, order: ORDERS[sort] };
    return mapPage(this.db.page<Row>(query, paging), toProposal);
  }

  *pages(filter: Filter): Generator<Proposal[]> {
    const [where, ...values] = listCondition(filter);
    const sql = `SELECT * FROM proposals p WHERE ${where} AND id > ? ORDER BY id LIMIT ?`;
    for (let lastId: number | undefined = 0; lastId !== undefined;) {
      const rows: Row[] = this.db.all<Row>(sql, ...values, lastId, PAGE_SIZE);
      yield rows.map(toProposal);
      lastId = rows[PAGE_SIZE - 1]?.id;
    }
  }

  matching(
    filter: Filter,
    only: { safe?: boolean; certain?: boolean; claimIds?: readonly number[] } = {},
  ): Matched[] {
    const [where, ...values] = allOf(
      conditionOf(filter),
      only.safe && ["status != 'conflict'"],
      only.certain && ["NOT body ->> 'uncertain'"],
      among('claim_id', only.claimIds),
    );
    const sql = `SELECT CAST(p.id AS TEXT) AS id, kind, entity_id AS entityId, json_group_array(key) AS keys
      FROM proposals p JOIN changes c ON c.proposal_id = p.id WHERE ${where} GROUP BY p.id`;
    const rows = this.db.each<Omit<Matched, 'keys'> & { keys: string }>(sql, ...values);
    const once = interning();
    return Array.from(rows, ({ id, kind, entityId, keys }) => ({
      id,
      kind: once(kind),
      entityId,
      keys: (JSON.parse(keys) as string[]).map(once),
    }));
  }

  countAmong(claimIds: readonly number[]): number {
    const [where, ...values] = allOf(among('claim_id', claimIds));
    return this.db.count(`proposals WHERE ${where}`, ...values);
  }

  /** The names of the first few that were made since then, and how many there are. */
  madeSince(time: string, claimIds: readonly number[] | undefined, limit: number): Page<string> {
    const where = allOf(['created_at >= ?', time], among('claim_id', claimIds));
    const query = { select: 'name', from: 'proposals', where, order: 'id' };
    return mapPage(this.db.page<{ name: string }>(query, { offset: 0, limit }), ({ name }) => name);
  }
}

const contentOf = (changes: Change[]): string =>
  changes
    .map((change) => `${isSafe(change)} ${signatureOf(change)}`)
    .sort()
    .join('\n');

/** The key that identical changes share. Null for a change that the user must look at by itself. */
function groupingOf(claim: Claim, change: Change): string | null {
  if (isUncertain(claim) || change.irreversible || isPicture(change.incoming)) return null;
  const like = [claim.kind, change.reason, signatureOf(change)].join('\n');
  return createHash('sha1').update(like).digest('base64url').slice(0, 16);
}

function wordsOf(name: string, { local, incoming }: Change): string {
  const values = [local, incoming].filter((item) => !isPicture(item));
  return foldText([name, ...values.map(describe)].join('\n'));
}

function toProposal(row: Row): Proposal {
  return {
    id: String(row.id),
    source: row.source,
    kind: row.kind,
    entityId: row.entity_id,
    name: row.name,
    createdAt: row.created_at,
    ...(JSON.parse(row.body) as Body),
  };
}
