import type { Database } from './database.ts';

/**
 * A key-value store in the database, with one scope for each owner. The values are JSON, and
 * readers validate what they get.
 */
export class Memory {
  constructor(
    private readonly db: Database,
    private readonly scope: string,
  ) {}

  get(key: string): unknown {
    const sql = 'SELECT value FROM memory WHERE scope = ? AND key = ?';
    const row = this.db.get<{ value: string }>(sql, this.scope, key);
    return row && JSON.parse(row.value);
  }

  /** Sets all of the entries, or none. `undefined` forgets a key. */
  set(entries: Record<string, unknown>): void {
    this.db.transaction(() => {
      for (const [key, value] of Object.entries(entries)) {
        this.db.run('DELETE FROM memory WHERE scope = ? AND key = ?', this.scope, key);
        if (value === undefined) continue;
        this.db.run('INSERT INTO memory VALUES (?, ?, ?)', this.scope, key, JSON.stringify(value));
      }
    });
  }

  /** The entries whose key starts with `prefix`, in the order of their keys. */
  entries(prefix: string): [string, unknown][] {
    const sql = `SELECT key, value FROM memory
      WHERE scope = ? AND key >= ? AND key < ? || char(0x10FFFF) ORDER BY key`;
    const rows = this.db.each<{ key: string; value: string }>(sql, this.scope, prefix, prefix);
    return Array.from(rows, ({ key, value }) => [key, JSON.parse(value)]);
  }
}
