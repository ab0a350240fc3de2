// Copies all rows out of the data file, and back into it.
import { setImmediate as breathe } from 'node:timers/promises';
import type { IdentityCheck } from '../model/entity.ts';
import type { Monitor } from '../model/run.ts';
import type { Kind } from '../model/values.ts';
import { allOf, Database, type Condition, type Parameter } from './database.ts';

/** How many rows are copied before other work may run. Few, since one row may be a picture. */
const ROWS_PER_SLICE = 100;

/** Keeps a picture outside the snapshot. False if it must stay inside. */
type Share = (digest: string, bytes: Buffer) => Promise<boolean>;

/** What belongs to this installation and not to the library: never copied out, never replaced. */
const OWN_ROWS: Partial<Record<string, string>> = {
  // With old due times, every schedule would be overdue at once.
  memory: "scope IN ('secrets', 'schedules', 'backups')",
  deliveries: 'TRUE',
};

interface Table {
  name: string;
  hasRowid: number;
}

const tablesOf = (db: Database, schema: string): Table[] =>
  db.all(
    `SELECT name, NOT wr AS hasRowid FROM pragma_table_list
      WHERE schema = ? AND name NOT LIKE 'sqlite_%' ORDER BY name`,
    schema,
  );

const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

const copying = (table: string): string =>
  `INSERT INTO data.${quoted(table)} SELECT * FROM other.${quoted(table)}
    WHERE NOT (${OWN_ROWS[table] ?? 'FALSE'})`;

/**
 * The data as it stands when this is made, whatever is written meanwhile. It goes row by row into a
 * new file, so what is left out, or was ever deleted, is not in that file's free pages either.
 */
export class DatabaseCopy {
  /** How many migrations the data has had. */
  readonly version: number;
  private readonly db: Database;

  constructor(source: string, target: string) {
    this.db = new Database(target);
    try {
      this.db.pragma('journal_mode = MEMORY');
      this.db.pragma('synchronous = OFF');
      this.db.pragma('foreign_keys = OFF');
      this.db.attach('other', source);
      // Indexes are filled as the rows come: making one afterwards could not be done in turns.
      this.db.changeSchema(...this.definitions('table'), ...this.definitions('index'));
      this.db.exec('BEGIN');
      this.version = this.db.pragma('user_version', 'other') as number;
    } catch (error) {
      this.db.close();
      throw error;
    }
  }

  /** Gives the digests of the pictures that `share` took. Their rows are copied without the bytes. */
  async save(monitor: Monitor, share?: Share): Promise<string[]> {
    const { db } = this;
    let shared: string[] = [];
    try {
      const tables = tablesOf(db, 'other');
      for (const [done, table] of tables.entries()) {
        monitor.progress?.({ label: 'Copying', done, total: tables.length });
        if (share && table.name === 'pictures') shared = await this.sharePictures(share, monitor);
        else await this.copy(table, monitor.signal);
      }
      carryCounters(db);
      db.exec(`PRAGMA data.user_version = ${String(this.version)}; COMMIT`);
      return shared;
    } finally {
      db.close();
    }
  }

  private definitions(type: 'table' | 'index'): string[] {
    const sql = "SELECT sql FROM other.sqlite_schema WHERE type = ? AND name NOT LIKE 'sqlite_%'";
    return this.db.all<{ sql: string }>(sql, type).map((each) => each.sql);
  }

  private async copy(table: Table, signal?: AbortSignal): Promise<void> {
    const { db } = this;
    const columns = this.keyOf(table);
    const [key, marks] = [columns.join(), columns.map(() => '?').join()];
    for (let after: Parameter[] | undefined; ;) {
      await breathe(undefined, { signal });
      const rest: Condition | undefined = after && [`(${key}) > (${marks})`, ...after];
      const [where, ...values] = allOf(rest);
      const last = db.get<Record<string, Parameter>>(
        `SELECT ${key} FROM other.${quoted(table.name)} WHERE ${where} ORDER BY ${key} LIMIT 1 OFFSET ?`,
        ...values,
        ROWS_PER_SLICE - 1,
      );
      after = last && Object.values(last);
      const [page, ...bounds] = allOf(rest, after && [`(${key}) <= (${marks})`, ...after]);
      db.run(`${copying(table.name)} AND ${page}`, ...bounds);
      if (!after) return;
    }
  }

  private async sharePictures(share: Share, { signal, progress }: Monitor): Promise<string[]> {
    const { db } = this;
    const shared: string[] = [];
    const rows = db.all<{ digest: string }>('SELECT digest FROM other.pictures ORDER BY rowid');
    const sql = 'SELECT bytes FROM other.pictures WHERE digest = ?';
    for (const [done, { digest }] of rows.entries()) {
      await breathe(undefined, { signal });
      progress?.({ label: 'Copying pictures', done, total: rows.length });
      const picture = db.get<{ bytes: Uint8Array }>(sql, digest);
      const isShared = picture && (await share(digest, Buffer.from(picture.bytes)));
      if (isShared) shared.push(digest);
      db.run(
        `INSERT INTO data.pictures SELECT digest, type, ${isShared ? "x''" : 'bytes'}
          FROM other.pictures WHERE digest = ?`,
        digest,
      );
    }
    return shared;
  }

  private keyOf({ name, hasRowid }: Table): string[] {
    if (hasRowid) return ['rowid'];
    const sql = "SELECT name FROM pragma_table_info(?, 'other') WHERE pk ORDER BY pk";
    return this.db.all<{ name: string }>(sql, name).map((column) => quoted(column.name));
  }
}

/** Each id counter takes the higher of its two values, so that no id is ever used twice. */
function carryCounters(db: Database): void {
  const highest = db.all<{ name: string; seq: number }>(
    `SELECT name, max(seq) AS seq FROM
      (SELECT * FROM data.sqlite_sequence UNION ALL SELECT * FROM other.sqlite_sequence) GROUP BY name`,
  );
  db.run('DELETE FROM data.sqlite_sequence');
  for (const { name, seq } of highest)
    db.run('INSERT INTO data.sqlite_sequence VALUES (?, CAST(? AS INTEGER))', name, seq);
}

/** Whether the file is sound, and has the very tables and columns that these migrations make. */
export function isSound(db: Database, migrations: readonly string[]): boolean {
  const layoutOf = (each: Database, schema: string): string =>
    JSON.stringify(
      tablesOf(each, schema).map(({ name }) => [
        name,
        each.all('SELECT name FROM pragma_table_info(?, ?)', name, schema),
      ]),
    );
  const model = new Database(':memory:');
  for (const migration of migrations) model.exec(migration);
  const expected = layoutOf(model, 'main');
  model.close();
  return (
    layoutOf(db, 'data') === expected &&
    db.pragma('quick_check') === 'ok' &&
    db.pragma('foreign_key_check') === undefined
  );
}

export interface SampledEntity {
  kind: Kind;
  id: string;
  witness: IdentityCheck;
}

/** From the newest claims and steps, whose entities are the likeliest to be in Stash still. */
export function sampleEntities(db: Database): SampledEntity[] {
  const newest = (table: string, column: string): string =>
    `SELECT * FROM (SELECT kind, entity_id, ${column} ->> 'witness' AS witness FROM ${table}
      WHERE entity_id GLOB '[0-9]*' AND witness IS NOT NULL ORDER BY id DESC LIMIT 100)`;
  return db
    .all<{ kind: Kind; entity_id: string; witness: string }>(
      `${newest('claims', 'details')} UNION ${newest('steps', 'body')}`,
    )
    .map(({ kind, entity_id: id, witness }) => ({
      kind,
      id,
      witness: JSON.parse(witness) as IdentityCheck,
    }));
}

/** One transaction, which `finish` joins: a crash leaves either the old rows or the new ones. */
export function replaceRows(db: Database, source: string, finish: () => void): void {
  db.attach('other', source);
  // Tables are whole only once all are copied, and the source has been checked.
  db.pragma('foreign_keys = OFF');
  try {
    db.transaction(() => {
      for (const { name } of tablesOf(db, 'data')) {
        db.run(`DELETE FROM data.${quoted(name)} WHERE NOT (${OWN_ROWS[name] ?? 'FALSE'})`);
        db.run(copying(name));
      }
      carryCounters(db);
      finish();
    });
  } finally {
    db.pragma('foreign_keys = ON');
    db.detach('other');
  }
  try {
    db.pragma('wal_checkpoint(TRUNCATE)');
  } catch {
    // The rows are safe in the log, which a disk that is short of room only empties later.
  }
}
