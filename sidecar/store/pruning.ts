// Deletes runs and history that are older than the user wants to keep.
import type { Amount } from '../model/backup.ts';
import type { Database } from './database.ts';

const DIGEST = /\b[0-9a-f]{64}\b/g;

/** Every column that may name a kept picture or file by its digest. */
const MENTIONS = [
  ['steps', 'body'],
  ['claims', 'stated'],
  ['claims', 'base'],
  ['drafts', 'fields'],
  ['proposals', 'body'],
  ['dismissals', 'body'],
] as const;

export class Pruning {
  constructor(private readonly db: Database) {}

  /** What `batches` can forget. SQLite knows the length of a value without reading it. */
  historySize(): { steps: Amount; pictures: Amount } {
    const amountOf = (table: string, column: string): Amount =>
      this.db.get<Amount>(
        `SELECT count(*) AS count, total(octet_length(${column})) AS size FROM ${table}`,
      ) ?? { count: 0, size: 0 };
    return { steps: amountOf('steps', 'body'), pictures: amountOf('pictures', 'bytes') };
  }

  /** Ended runs with their logs, but for the last of each kind. Gives how many. */
  runs(before: string): number {
    const old = `runs WHERE body ->> 'endedAt' < ? AND id NOT IN
      (SELECT max(id) FROM runs WHERE state NOT IN ('queued', 'running') GROUP BY kind)`;
    return this.db.transaction(() => {
      const count = this.db.count(old, before);
      this.db.run(`DELETE FROM ${old}`, before);
      return count;
    });
  }

  /**
   * Deletes whole batches, and the pictures that only they used. One with an unknown write stays.
   */
  batches(before: string, lastStepId: number): number {
    const { db } = this;
    return db.transaction(() => {
      const sql = `SELECT id FROM batches b WHERE created_at < ? AND NOT EXISTS
        (SELECT 1 FROM steps WHERE batch_id = b.id AND (state = 'intended' OR created_at >= ? OR id > ?))`;
      const ids = db.all<{ id: number }>(sql, before, before, lastStepId).map(({ id }) => id);
      const unused = new Set<string>();
      for (const id of ids) {
        for (const digest of this.digestsIn('steps', 'body', `batch_id = ${String(id)}`))
          unused.add(digest);
        db.run('DELETE FROM steps WHERE batch_id = ?', id);
        db.run('UPDATE batches SET undoes = NULL WHERE undoes = ?', id);
        db.run('DELETE FROM batches WHERE id = ?', id);
      }
      for (const [table, column] of unused.size > 0 ? MENTIONS : [])
        for (const digest of this.digestsIn(table, column)) unused.delete(digest);
      for (const digest of unused) db.run('DELETE FROM pictures WHERE digest = ?', digest);
      return ids.length;
    });
  }

  private *digestsIn(table: string, column: string, where = 'TRUE'): Generator<string> {
    const sql = `SELECT ${column} AS text FROM ${table} WHERE ${where} AND instr(${column}, 'digest')`;
    for (const { text } of this.db.each<{ text: string }>(sql)) yield* text.match(DIGEST) ?? [];
  }
}
