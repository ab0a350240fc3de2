import { sep } from 'node:path';
import type { Image } from '../lib/http/download.ts';
import { chunks } from '../model/collections.ts';
import { now } from '../model/dates.ts';
import type { IdentityCheck } from '../model/entity.ts';
import type { Batch, LastUndo } from '../model/history.ts';
import type { MoveStep, SetStep, Step } from '../model/step.ts';
import type { Kind } from '../model/values.ts';
import { allOf, among, equals, mapPage } from './database.ts';
import type { Condition, Database, Page, Paging } from './database.ts';
import { BATCH, IN_FORCE, stepsThat, toBatch, toEntry, WROTE } from './journal-rows.ts';
import type { BatchRow, JournalEntry, StepRow } from './journal-rows.ts';

export type { JournalEntry };

export interface FileMove {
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
  makesScene: 0 | 1;
}

const PAGE_SIZE = 250;

const ON_FILE = "body ->> '$.after.path' IS NOT NULL";

/**
 * The record of every write (step) that Steward made or meant to make, in batches, with the
 * pictures that were replaced. A step is "in force" while it is done and not undone.
 */
export class Journal {
  constructor(private readonly db: Database) {}

  /** A sequel is a batch that Steward writes by itself as a result of another. */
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

  /** The newest batch that has something to undo, and is not itself an undo or a sequel. */
  newestInForce({ withKept = false } = {}): Batch | undefined {
    const open = `state != 'failed' AND undone = 0 AND (? OR undo ->> 'outcome' IS NOT 'kept')`;
    const sql = `SELECT ${BATCH} FROM batches b WHERE NOT is_undo AND NOT is_sequel
      AND EXISTS (SELECT 1 ${stepsThat(open)}) ORDER BY b.id DESC LIMIT 1`;
    const row = this.db.get<BatchRow>(sql, Number(withKept));
    return row && toBatch(row);
  }

  intend(batchId: string, step: Step): number {
    const sql = `INSERT INTO steps (batch_id, kind, entity_id, state, created_at, body)
      VALUES (?, ?, ?, 'intended', ?, ?)`;
    return this.db.run(sql, batchId, step.kind, step.entityId ?? null, now(), JSON.stringify(step));
  }

  /** For a step that is sent once more. */
  intendAgain(id: number, step: Step): void {
    const sql = "UPDATE steps SET state = 'intended', error = NULL, body = ? WHERE id = ?";
    this.db.run(sql, JSON.stringify(step), id);
  }

  complete(id: number, step: Step): void {
    const sql = `UPDATE steps SET state = 'done', undone = 0, error = NULL, entity_id = ?, body = ?
      WHERE id = ?`;
    this.db.run(sql, step.entityId ?? null, JSON.stringify(step), id);
  }

  fail(id: number, error: string): void {
    this.db.run("UPDATE steps SET state = 'failed', error = ? WHERE id = ?", error, id);
  }

  /** Marks a step as unknown. It is watched until then, whatever its state becomes. */
  watch(id: number, until: string, why: string): void {
    this.db.run('UPDATE steps SET watch_until = ?, error = ? WHERE id = ?', until, why, id);
  }

  noteLastSeen(id: number, lastSeen: SetStep['lastSeen']): void {
    const sql = "UPDATE steps SET body = json_set(body, '$.lastSeen', json(?)) WHERE id = ?";
    this.db.run(sql, JSON.stringify(lastSeen), id);
  }

  stopWatching(id: number): void {
    this.db.run('UPDATE steps SET watch_until = NULL WHERE id = ?', id);
  }

  /**
   * A write that arrived late goes to the journal's end, since undo needs the order in which Stash
   * made the writes. Gives its new id.
   */
  intendLate({ id, state, watchUntil }: JournalEntry, step: Step, batchId: string): number {
    const lateId = this.intend(batchId, step);
    // The step may have been sent several times, so another of its requests may still come.
    if (state === 'done') return lateId;
    this.db.run('UPDATE steps SET watch_until = ? WHERE id = ?', watchUntil, lateId);
    this.db.run('DELETE FROM steps WHERE id = ?', id);
    return lateId;
  }

  /** `left` are the fields that are still to undo, if only some are. */
  noteUndo(id: number, { outcome, reasons }: LastUndo, left?: string[]): void {
    const isOver = outcome === 'restored' || outcome === 'impossible';
    const sql = `UPDATE steps SET undone = ?, undo = json_patch(coalesce(undo, '{}'), ?)
      WHERE id = ? AND undone = 0`;
    const plain = 'UPDATE steps SET undone = 1, undo = NULL WHERE id = ?';
    if (isOver && reasons.length === 0) this.db.run(plain, id);
    else this.db.run(sql, Number(isOver), JSON.stringify({ outcome, reasons, left }), id);
  }

  /** Whether a step has created the entity. */
  hasCreated(kind: Kind, entityId: string): boolean {
    const creations = "steps WHERE kind = ? AND entity_id = ? AND body ->> 'type' = 'create'";
    return this.db.count(creations, kind, entityId) > 0;
  }

  /** Where a step has created this folder: the folder above it that was there before. */
  foundFolderAbove(folder: string): string | undefined {
    const sql = `SELECT body ->> 'foundFolder' AS found FROM steps
      WHERE state = 'done' AND instr(body ->> '$.after.path', ?) = 1
      AND length(found) < length(?) AND body ->> 'reverses' IS NULL ORDER BY id DESC LIMIT 1`;
    return this.db.get<{ found: string }>(sql, folder + sep, folder)?.found;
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

  /**
   * Adds a mark to the identity checks of a scene's steps, where they share a mark with the given
   * check.
   */
  addMark(sceneId: string, { createdAt, marks }: IdentityCheck, mark: string): void {
    const [isKnown, ...values] = allOf(among('value', marks));
    const sql = `UPDATE steps SET body = json_insert(body, '$.witness.marks[#]', ?)
      WHERE kind = 'scene' AND entity_id = ? AND body ->> '$.witness.createdAt' = ?
      AND EXISTS (SELECT 1 FROM json_each(body, '$.witness.marks') WHERE ${isKnown})`;
    this.db.run(sql, mark, sceneId, createdAt, ...values);
  }

  /** Every file that a later step has moved, companions too, oldest first. */
  movesSince(stepId: number): FileMove[] {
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

  /** Steps that are being written, or were interrupted and have not been looked at since. */
  unfinished(): JournalEntry[] {
    return this.where(["state = 'intended' AND (watch_until IS NULL OR error IS NULL)"]);
  }

  entry(id: number): JournalEntry | undefined {
    return this.where(['id = ?', id])[0];
  }

  /** Steps with a request that got no answer, and may still arrive. */
  watched(): JournalEntry[] {
    return this.where(['watch_until IS NOT NULL']);
  }

  /** Those of the unknown steps that no undo has looked for yet. */
  unknownAmong(query: StepQuery): JournalEntry[] {
    const unknown: Condition = ["state = 'intended' AND watch_until IS NOT NULL AND undone = 0"];
    return this.where(allOf(conditionOf(query), unknown));
  }

  /** The steps that went through on an entity, from that step on, oldest first. */
  doneOn(kind: Kind, entityId: string, fromStep: number): JournalEntry[] {
    const sql = "kind = ? AND entity_id = ? AND id >= ? AND state = 'done' ORDER BY id";
    return this.where([sql, kind, entityId, fromStep]);
  }

  /**
   * The steps in force after that one, which might hold up an undo of the batch: other batches'
   * steps, and its own on files. Read them all before asking the journal anything else.
   */
  *inForceAfter(stepId: number, batchId: string): Generator<JournalEntry> {
    const sql = `SELECT * FROM steps NOT INDEXED WHERE id > ? AND ${IN_FORCE}
      AND (batch_id != ? OR ${ON_FILE})`;
    for (const row of this.db.each<StepRow>(sql, stepId, batchId)) yield toEntry(row);
  }

  /** The ids of the batches that undo something: any batch, or this one even if it is an undo. */
  undos(batchId: string): Set<string> {
    const sql = 'SELECT CAST(id AS TEXT) AS id FROM batches WHERE is_undo OR undoes = ?';
    return new Set(this.db.all<{ id: string }>(sql, batchId).map(({ id }) => id));
  }

  firstStepId(batchId: string): number {
    const sql = 'SELECT min(id) AS id FROM steps WHERE batch_id = ?';
    return this.db.get<{ id: number | null }>(sql, batchId)?.id ?? 0;
  }

  /** The steps that an undo would take back, newest first. */
  inForce(query: StepQuery, type?: Step['type']): StepInForce[] {
    const [where, ...values] = allOf(
      conditionOf(query),
      [IN_FORCE],
      equals("body ->> 'type'", type),
    );
    const sql = `SELECT id, ${ON_FILE} AS onFile,
      kind = 'scene' AND body ->> 'type' = 'create' AS makesScene FROM steps WHERE ${where} ORDER BY id DESC`;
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
    const sql = 'SELECT type, bytes FROM pictures WHERE digest = ?';
    const row = this.db.get<{ type: Image['type']; bytes: Uint8Array }>(sql, digest);
    return row && { type: row.type, bytes: Buffer.from(row.bytes) };
  }

  private where([sql, ...values]: Condition): JournalEntry[] {
    return this.db.all<StepRow>(`SELECT * FROM steps WHERE ${sql}`, ...values).map(toEntry);
  }
}

const conditionOf = ({ batchId, kind, entityId }: StepQuery): Condition =>
  allOf(equals('batch_id', batchId), equals('kind', kind), equals('entity_id', entityId));
