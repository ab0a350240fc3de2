import { chunks } from '../model/collections.ts';
import { now } from '../model/dates.ts';
import type { Witness } from '../model/entity.ts';
import type { Batch, StepState } from '../model/history.ts';
import type { MoveStep, Step } from '../model/step.ts';
import type { Kind } from '../model/values.ts';
import type { Image } from '../remote/download.ts';
import { allOf, among, equals, mapPage } from './database.ts';
import type { Condition, Database, Page, Paging } from './database.ts';

export interface JournalEntry {
  id: number;
  batchId: string;
  state: StepState;
  undone: boolean;
  error: string | null;
  createdAt: string;
  step: Step;
}

export interface Journey {
  stepId: number;
  from: string;
  to: string;
}

export interface StepQuery {
  batchId?: string;
  kind?: Kind;
  entityId?: string;
}

export interface StepInForce {
  id: number;
  onFile: 0 | 1;
}

interface StepRow {
  id: number;
  batch_id: number;
  state: StepState;
  undone: number;
  error: string | null;
  created_at: string;
  body: string;
}

type BatchRow = Omit<Batch, 'undone'> & { inForce: number };

const PAGE_SIZE = 250;

const stepsThat = (condition: string): string =>
  `FROM steps WHERE batch_id = b.id AND ${condition}`;
const IN_FORCE = "state = 'done' AND undone = 0";
const WROTE = `EXISTS (SELECT 1 ${stepsThat("state != 'failed'")})`;
const BATCH = `CAST(id AS TEXT) AS id, label, created_at AS createdAt, CAST(undoes AS TEXT) AS undoes,
  (SELECT count(*) ${stepsThat("state = 'done'")}) AS steps,
  (SELECT count(*) ${stepsThat("state = 'done' AND body ->> 'type' = 'merge'")}) AS merges,
  (SELECT count(*) ${stepsThat("state = 'intended'")}) AS unfinished,
  EXISTS (SELECT 1 ${stepsThat(IN_FORCE)}) AS inForce`;

/** Every write that Steward made or meant to make, with the pictures that it replaced. */
export class Journal {
  constructor(private readonly db: Database) {}

  /** A sequel is a batch that Steward writes by itself, because of another. */
  openBatch(label: string, undoes: string | null, isSequel = false): string {
    const isUndo = 'coalesce((SELECT NOT is_undo FROM batches WHERE id = ?), 0)';
    const sql = `INSERT INTO batches VALUES (NULL, ?, ?, ?, ${isUndo}, ?)`;
    return String(this.db.run(sql, label, now(), undoes, undoes, Number(isSequel)));
  }

  batch(id: string): Batch | undefined {
    const row = this.db.get<BatchRow>(
      `SELECT ${BATCH} FROM batches b WHERE b.id = ? AND ${WROTE}`,
      id,
    );
    return row && toBatch(row);
  }

  batches(paging: Paging): Page<Batch> {
    const where: Condition = [WROTE];
    const query = { select: BATCH, from: 'batches b', where, order: 'b.id DESC' };
    return mapPage(this.db.page<BatchRow>(query, paging), toBatch);
  }

  /** The newest batch that is still in force, undos and sequels aside. */
  newestInForce(): Batch | undefined {
    const sql = `SELECT ${BATCH} FROM batches b WHERE NOT is_undo AND NOT is_sequel AND inForce ORDER BY b.id DESC LIMIT 1`;
    const row = this.db.get<BatchRow>(sql);
    return row && toBatch(row);
  }

  intend(batchId: string, step: Step): number {
    const sql = `INSERT INTO steps (batch_id, kind, entity_id, state, created_at, body)
      VALUES (?, ?, ?, 'intended', ?, ?)`;
    return this.db.run(sql, batchId, step.kind, step.entityId ?? null, now(), JSON.stringify(step));
  }

  complete(id: number, step: Step): void {
    const sql = "UPDATE steps SET state = 'done', entity_id = ?, body = ? WHERE id = ?";
    this.db.run(sql, step.entityId ?? null, JSON.stringify(step), id);
  }

  fail(id: number, error: string): void {
    this.db.run("UPDATE steps SET state = 'failed', error = ? WHERE id = ?", error, id);
  }

  markUndone(id: number): void {
    this.db.run('UPDATE steps SET undone = 1 WHERE id = ?', id);
  }

  concernsEntities(batchId: string): boolean {
    return this.db.count('steps WHERE batch_id = ? AND entity_id IS NOT NULL', batchId) > 0;
  }

  /** Whether Steward itself has changed what is in a file since that step. */
  hasRewritten(path: string, sinceStep: number): boolean {
    const rewrites = `steps WHERE id > ? AND state = 'done'
      AND body ->> 'type' IN ('tag', 'write') AND body ->> '$.after.path' = ?`;
    return this.db.count(rewrites, sinceStep, path) > 0;
  }

  /** Lets the steps on a scene know it by one more mark, where they knew it by one of the witness's. */
  addMark(sceneId: string, { createdAt, marks }: Witness, mark: string): void {
    const [isKnown, ...values] = allOf(among('value', marks));
    const sql = `UPDATE steps SET body = json_insert(body, '$.witness.marks[#]', ?)
      WHERE kind = 'scene' AND entity_id = ? AND body ->> '$.witness.createdAt' = ?
      AND EXISTS (SELECT 1 FROM json_each(body, '$.witness.marks') WHERE ${isKnown})`;
    this.db.run(sql, mark, sceneId, createdAt, ...values);
  }

  /** Every file that a later step has moved, companions too, oldest first. */
  movesSince(stepId: number): Journey[] {
    const sql = `SELECT * FROM steps WHERE id > ? AND state = 'done' AND body ->> 'type' = 'move' ORDER BY id`;
    return this.db.all<StepRow>(sql, stepId).flatMap(({ id, body }) => {
      const { before, after, companions = [] } = JSON.parse(body) as MoveStep;
      return [
        { from: before.path, to: after.path },
        ...companions.filter(({ stays }) => !stays),
      ].map(({ from, to }) => ({ stepId: id, from, to }));
    });
  }

  /** The entities whose fields a later step has changed. Of a merge, it gives the survivor. */
  editedSince(stepId: number): { kind: Kind; id: string }[] {
    const sql = `SELECT DISTINCT kind, coalesce(body ->> 'into', entity_id) AS id FROM steps
      WHERE steps.id > ? AND state = 'done' AND body ->> 'type' IN ('set', 'merge')`;
    return this.db.all(sql, stepId);
  }

  /** The entities that a later step has created, changed or removed. */
  touchedSince(stepId: number): { kind: Kind; id: string }[] {
    // Left to itself, SQLite walks the whole journal in the order of its index on `kind`.
    const sql = `SELECT DISTINCT kind, value AS id
      FROM steps NOT INDEXED, json_each(json_array(entity_id, body ->> 'into'))
      WHERE steps.id > ? AND state = 'done' AND value IS NOT NULL`;
    return this.db.all(sql, stepId);
  }

  newestStepId(): number {
    return this.db.get<{ id: number | null }>('SELECT max(id) AS id FROM steps')?.id ?? 0;
  }

  unfinished(): JournalEntry[] {
    return this.db.all<StepRow>("SELECT * FROM steps WHERE state = 'intended'").map(toEntry);
  }

  /** The steps that an undo would take back, newest first. */
  inForce(query: StepQuery, type?: Step['type']): StepInForce[] {
    const [where, ...values] = allOf(
      conditionOf(query),
      [IN_FORCE],
      equals("body ->> 'type'", type),
    );
    const sql = `SELECT id, body ->> '$.after.path' IS NOT NULL AS onFile
      FROM steps WHERE ${where} ORDER BY id DESC`;
    return this.db.all<StepInForce>(sql, ...values);
  }

  /** Those of the steps that are still in force, newest first. */
  stillInForce(ids: readonly number[]): JournalEntry[] {
    const [where, ...values] = allOf(among('id', ids), [IN_FORCE]);
    return this.db
      .all<StepRow>(`SELECT * FROM steps WHERE ${where} ORDER BY id DESC`, ...values)
      .map(toEntry);
  }

  entries(query: StepQuery, paging: Paging): Page<JournalEntry> {
    const select = { select: '*', from: 'steps', where: conditionOf(query), order: 'id DESC' };
    return mapPage(this.db.page<StepRow>(select, paging), toEntry);
  }

  /** A batch's entries, oldest first. */
  *pages(batchId: string): Generator<JournalEntry[]> {
    const steps = this.db.all<{ id: number }>(
      'SELECT id FROM steps WHERE batch_id = ? ORDER BY id',
      batchId,
    );
    for (const ids of chunks(
      steps.map(({ id }) => id),
      PAGE_SIZE,
    )) {
      const [where, ...values] = allOf(among('id', ids));
      yield this.db
        .all<StepRow>(`SELECT * FROM steps WHERE ${where} ORDER BY id`, ...values)
        .map(toEntry);
    }
  }

  keepPicture(digest: string, { type, bytes }: Image): void {
    this.db.run('INSERT OR IGNORE INTO pictures VALUES (?, ?, ?)', digest, type, bytes);
  }

  hasPicture(digest: string): boolean {
    return this.db.count('pictures WHERE digest = ?', digest) > 0;
  }

  picture(digest: string): Image | undefined {
    return this.db.get<Image>('SELECT type, bytes FROM pictures WHERE digest = ?', digest);
  }
}

const conditionOf = ({ batchId, kind, entityId }: StepQuery): Condition =>
  allOf(equals('batch_id', batchId), equals('kind', kind), equals('entity_id', entityId));

const toBatch = ({ inForce, ...batch }: BatchRow): Batch => ({
  ...batch,
  undone: !inForce && batch.unfinished === 0,
});

const toEntry = (row: StepRow): JournalEntry => ({
  id: row.id,
  batchId: String(row.batch_id),
  state: row.state,
  undone: row.undone === 1,
  error: row.error,
  createdAt: row.created_at,
  step: JSON.parse(row.body) as Step,
});
