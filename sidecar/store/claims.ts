import { yieldToOtherWork } from '../lib/system/pause.ts';
import { interning } from '../model/collections.ts';
import { linkKey, refKey } from '../model/compare.ts';
import type { IdentityCheck } from '../model/entity.ts';
import type { Claim, Draft, Origin } from '../model/statement.ts';
import type { Fields, Kind, Link, Ref } from '../model/values.ts';
import { allOf, among, equals, type Condition, type Database } from './database.ts';

export interface ClaimQuery {
  ids?: readonly number[];
  kind?: Kind;
  entityIds?: readonly string[];
  source?: string;
  type?: Origin['type'];
  place?: string;
  /** Retired claims are left out unless this is set. */
  withRetired?: boolean;
  /** Only those with an open proposal. */
  open?: boolean;
  dirty?: boolean;
}

/** A claim without its contents. */
export interface ClaimHead {
  id: number;
  kind: Kind;
  entityId: string;
  originId: string;
  place: string;
  source: string;
}

export type ClaimReader = Pick<Claims, 'heads' | 'headPages' | 'mentioning' | 'successorOf'>;

interface Row {
  id: number;
  kind: Kind;
  entity_id: string;
  origin_type: Origin['type'];
  place: string;
  origin_id: string;
  source: string;
  retired: number;
  details: string;
  base: string | null;
  stated: string;
}

/** What a claim keeps in one column of JSON. */
type Details = Omit<
  Claim,
  'id' | 'kind' | 'entityId' | 'origin' | 'source' | 'retired' | 'stated' | 'base'
>;

const HEADS_PER_PAGE = 5000;
const IDS_PER_SLICE = 500;
const IS_OPEN = 'id IN (SELECT claim_id FROM proposals)';

/** Stores claims, drafts of related entities, and which links were merged into which. */
export class Claims {
  constructor(private readonly db: Database) {}

  find(query: ClaimQuery): Claim[] {
    const [where, ...values] = conditionOf(query);
    return this.db
      .all<Row>(`SELECT * FROM claims WHERE ${where}`, ...values)
      .map(toClaim)
      .sort((a, b) => a.id - b.id);
  }

  get(id: number): Claim | undefined {
    const row = this.db.get<Row>('SELECT * FROM claims WHERE id = ?', id);
    return row && toClaim(row);
  }

  heads(query: ClaimQuery): ClaimHead[] {
    return this.headsWhere(conditionOf(query));
  }

  /** Like `heads`, for a query that may have to look at every claim. */
  async headsInSlices(query: ClaimQuery): Promise<ClaimHead[]> {
    if (query.ids ?? query.entityIds ?? query.place) return this.heads(query);
    // With IS_OPEN or a kind, SQLite would walk that whole index again for each slice.
    const wanted = allOf(
      conditionOf({ ...query, open: false, kind: undefined }),
      equals('+kind', query.kind),
      query.open && ['EXISTS (SELECT 1 FROM proposals WHERE claim_id = +claims.id)'],
    );
    const slices: ClaimHead[][] = [];
    for await (const slice of this.slices()) slices.push(this.headsWhere(allOf(wanted, slice)));
    return slices.flat();
  }

  /** For as many as the library has scenes. The pages follow the index of a place's claims. */
  *headPages(
    query: ClaimQuery & Required<Pick<ClaimQuery, 'place' | 'type' | 'kind'>>,
  ): Generator<ClaimHead[]> {
    for (let after: ClaimHead | undefined; ;) {
      const [where, ...values] = allOf(
        conditionOf(query),
        after && ['(origin_id, entity_id) > (?, ?)', after.originId, after.entityId],
      );
      const page = this.headsWhere([
        `${where} ORDER BY origin_id, entity_id LIMIT ?`,
        ...values,
        HEADS_PER_PAGE,
      ]);
      yield page;
      after = page[HEADS_PER_PAGE - 1];
      if (!after) return;
    }
  }

  private headsWhere([where, ...values]: Condition): ClaimHead[] {
    const columns = 'id, kind, entity_id AS entityId, origin_id AS originId, place, source';
    const rows = this.db.each<ClaimHead>(`SELECT ${columns} FROM claims WHERE ${where}`, ...values);
    const once = interning();
    return Array.from(rows, ({ id, kind, entityId, originId, place, source }) => ({
      id,
      kind: once(kind),
      entityId,
      originId,
      place: once(place),
      source: once(source),
    }));
  }

  /** The ids of the claims that name one of these entities of an endpoint as related. */
  mentioning(kind: Kind, links: readonly Link[]): number[] {
    // Whatever is named has a draft, so most of an endpoint's edits need no search at all.
    const known = links.filter((link) => this.draftOf(kind, { name: '', link }));
    if (known.length === 0) return [];
    const sql = `SELECT id FROM claims
      WHERE NOT retired AND EXISTS (SELECT 1 FROM json_each(?) WHERE instr(stated, value))`;
    const rows = this.db.all<{ id: number }>(sql, JSON.stringify(known.map((link) => link.id)));
    return rows.map((row) => row.id);
  }

  /** A claim with id 0 is new. A dirty one has yet to be compared with the library. */
  save(claim: Claim, { dirty }: { dirty: boolean }): Claim {
    const { id, kind, entityId, origin, source, retired, stated, base, ...details } = claim;
    const [statedText, baseText] = [toJson(stated), toJson(base)];
    const values = [
      source,
      Number(retired),
      Number(dirty),
      JSON.stringify(details satisfies Details),
      baseText === statedText ? null : baseText,
      statedText,
    ];
    if (id) {
      this.db.run(
        'UPDATE claims SET (source, retired, dirty, details, base, stated) = (?, ?, ?, ?, ?, ?) WHERE id = ?',
        ...values,
        id,
      );
      return claim;
    }
    const sql = 'INSERT INTO claims VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)';
    return {
      ...claim,
      id: this.db.run(sql, kind, entityId, origin.type, origin.place, origin.id, ...values),
    };
  }

  /**
   * Needed after Steward's own write, which may change everything that an entity was recognised by.
   */
  updateIdentityChecks(kind: Kind, entityId: string, witness: IdentityCheck): void {
    const sql = `UPDATE claims SET details = json_set(details, '$.witness', json(?))
      WHERE kind = ? AND entity_id = ? AND details ->> '$.witness.createdAt' = ?`;
    this.db.run(sql, JSON.stringify(witness), kind, entityId, witness.createdAt);
  }

  /** Marks as dirty every claim whose proposal could change with the settings. */
  markDirty(slice?: Condition): void {
    const [where, ...values] = allOf(slice, ['NOT retired'], [`base IS NOT NULL OR ${IS_OPEN}`]);
    this.db.run(`UPDATE claims SET dirty = 1 WHERE ${where}`, ...values);
  }

  async markDirtyInSlices(): Promise<void> {
    for await (const slice of this.slices()) this.markDirty(slice);
  }

  /** Ranges of ids that cover all claims, with time for other work between them. */
  private async *slices(): AsyncGenerator<Condition> {
    const last = this.db.get<{ id: number | null }>('SELECT max(id) AS id FROM claims')?.id ?? 0;
    for (let after = 0; after < last; after += IDS_PER_SLICE) {
      if (after > 0) await yieldToOtherWork();
      yield ['id > ? AND id <= ?', after, after + IDS_PER_SLICE];
    }
  }

  saveDraft({ kind, ref, fields }: Draft): void {
    const sql = `INSERT INTO drafts VALUES (?, ?, ?)
      ON CONFLICT DO UPDATE SET fields = excluded.fields WHERE fields != excluded.fields`;
    this.db.run(sql, kind, refKey(ref), JSON.stringify(fields));
  }

  draftOf(kind: Kind, ref: Ref): Fields | undefined {
    const sql = 'SELECT fields FROM drafts WHERE kind = ? AND key = ?';
    const row = this.db.get<{ fields: string }>(sql, kind, refKey(ref));
    return row && (JSON.parse(row.fields) as Fields);
  }

  saveSuccessor(link: Link, successor: Link): void {
    this.db.run('REPLACE INTO successors VALUES (?, ?)', linkKey(link), successor.id);
  }

  /** What a link's entity was merged into, along any chain; the link itself if it never was. */
  successorOf(link: Link): Link {
    const seen = new Set<string>();
    let current: Link = { endpoint: link.endpoint, id: link.id };
    while (!seen.has(current.id)) {
      seen.add(current.id);
      const sql = 'SELECT successor FROM successors WHERE link = ?';
      const row = this.db.get<{ successor: string }>(sql, linkKey(current));
      if (row) current = { ...current, id: row.successor };
    }
    return current;
  }
}

function conditionOf(query: ClaimQuery): Condition {
  // With entities named, the unary plus keeps SQLite from walking a whole endpoint's index instead.
  const place = query.entityIds || query.ids ? '+place' : 'place';
  return allOf(
    among('id', query.ids),
    equals('kind', query.kind),
    among('entity_id', query.entityIds),
    equals('source', query.source),
    equals('origin_type', query.type),
    equals(place, query.place),
    !query.withRetired && ['NOT retired'],
    query.open && [IS_OPEN],
    query.dirty && ['dirty = 1'],
  );
}

/** With its fields in one order, so that equal contents give equal text. */
const toJson = (fields: Fields): string =>
  JSON.stringify(Object.fromEntries(Object.entries(fields).sort(([a], [b]) => (a < b ? -1 : 1))));

function toClaim(row: Row): Claim {
  const stated = JSON.parse(row.stated) as Fields;
  return {
    id: row.id,
    kind: row.kind,
    entityId: row.entity_id,
    origin: { type: row.origin_type, place: row.place, id: row.origin_id },
    source: row.source,
    retired: row.retired === 1,
    stated,
    base: row.base === null ? stated : (JSON.parse(row.base) as Fields),
    ...(JSON.parse(row.details) as Details),
  };
}
