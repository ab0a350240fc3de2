import { codeOf } from '../model/errors.ts';
import { connect, withErrorCodes, type Connection, type Statement } from './sqlite.ts';

export type Parameter = string | number | Buffer | null;

export interface Paging {
  offset: number;
  limit: number;
}

export interface Page<Item> {
  total: number;
  items: Item[];
}

/** A part of a WHERE clause, with its values. */
export type Condition = [sql: string, ...values: Parameter[]];

/** Joins the conditions that apply. Values only ever travel as parameters. */
export function allOf(...conditions: (Condition | false | undefined)[]): Condition {
  const present = conditions.filter((condition) => Array.isArray(condition));
  const sql = present.map(([text]) => `(${text})`).join(' AND ');
  return [sql || 'TRUE', ...present.flatMap(([, ...values]) => values)];
}

export const equals = (column: string, value: Parameter | undefined): Condition | undefined =>
  value === undefined ? undefined : [`${column} = ?`, value];

export const among = (
  column: string,
  values: readonly unknown[] | undefined,
): Condition | undefined =>
  values && [`${column} IN (SELECT value FROM json_each(?))`, JSON.stringify(values)];

/** A full or failing disk, which is no fault of Steward's. */
export const isDiskTrouble = (error: unknown): boolean =>
  /^SQLITE_(FULL|IOERR)/.test(codeOf(error) ?? '');

/** How long to wait for another connection's lock, in milliseconds. */
const BUSY_TIMEOUT = 30_000;

/** SQLite's default of 2 MB is too small for the indexes of a large library. */
const CACHE_KILOBYTES = 16_000;

/** The driver would cut a text off at a NUL character, so that different texts became equal. */
const bindable = (value: Parameter): Parameter =>
  typeof value === 'string' ? value.replaceAll('\0', '\ufffd') : value;

/**
 * One SQLite file, on a connection that prepares each statement once.
 *
 * The driver keeps a closed connection's own file open until all its statements have been garbage
 * collected, and Windows cannot move or delete an open file. So the connection's `main` schema is an
 * empty one in memory, and the file is attached as `data`: detaching closes it at once. Table names
 * need no prefix, but `sqlite_schema` and `VACUUM` do. Make tables with `changeSchema`, and reach
 * pragmas with `pragma`.
 */
export class Database {
  private readonly connection: Connection = connect(':memory:', BUSY_TIMEOUT);
  private readonly statements = new Map<string, Statement>();
  private readonly attached = new Set<string>();
  private readonly openReads = new Set<Iterator<unknown>>();

  constructor(readonly file: string) {
    try {
      this.attach('data', file);
      this.pragma(`cache_size = -${String(CACHE_KILOBYTES)}`);
    } catch (error) {
      this.close();
      throw error;
    }
  }

  get inTransaction(): boolean {
    return this.connection.isTransaction;
  }

  /** A blob comes as a `Uint8Array`, and not as a `Buffer`. */
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- SQL has no types
  get<Row>(sql: string, ...values: Parameter[]): Row | undefined {
    return withErrorCodes(() => this.prepare(sql).get(...values.map(bindable)) as Row | undefined);
  }

  all<Row>(sql: string, ...values: Parameter[]): Row[] {
    return withErrorCodes(() => this.prepare(sql).all(...values.map(bindable)) as Row[]);
  }

  /** A row at a time. Nothing may be written until the last has been taken. */
  *each<Row>(sql: string, ...values: Parameter[]): Generator<Row> {
    const rows = withErrorCodes(() => this.prepare(sql).iterate(...values.map(bindable)));
    const next = (): IteratorResult<Row> => rows.next() as IteratorResult<Row>;
    this.openReads.add(rows);
    try {
      for (let row = withErrorCodes(next); !row.done; row = withErrorCodes(next)) yield row.value;
    } finally {
      if (this.openReads.delete(rows)) rows.return?.();
    }
  }

  /** Gives the id of the row that was inserted, if one was. */
  run(sql: string, ...values: Parameter[]): number {
    if (this.openReads.size > 0) throw new Error('Cannot write while rows are still being read.');
    return withErrorCodes(() =>
      Number(this.prepare(sql).run(...values.map(bindable)).lastInsertRowid),
    );
  }

  /** Runs any number of statements that take no values. */
  exec(sql: string): void {
    withErrorCodes(() => {
      this.connection.exec(sql);
    });
  }

  /** Sets or reads a pragma of the file, and gives the first value of the answer. */
  pragma(text: string, schema = 'data'): unknown {
    // Some pragmas act when they are prepared, so they cannot be prepared just once.
    const sql = `PRAGMA ${schema}.${text}`;
    const [row] = withErrorCodes(() => this.connection.prepare(sql).all() as object[]);
    return row && Object.values(row)[0];
  }

  /** Makes or alters tables, in one transaction of its own. */
  changeSchema(...scripts: string[]): void {
    // On this connection the file is `main`. It prepares no statement, so it closes at once.
    const direct = connect(this.file, BUSY_TIMEOUT);
    try {
      withErrorCodes(() => {
        for (const sql of ['BEGIN IMMEDIATE', ...scripts, 'COMMIT']) direct.exec(sql);
      });
    } finally {
      direct.close();
    }
    // Reading makes this connection notice the new schema.
    this.count('data.sqlite_schema');
  }

  attach(schema: string, file: string): void {
    this.run(`ATTACH ? AS ${schema}`, file);
    this.attached.add(schema);
  }

  detach(schema: string): void {
    this.exec(`DETACH ${schema}`);
    this.attached.delete(schema);
  }

  /** Drops what was not committed. Closing twice does no harm. */
  close(): void {
    if (!this.connection.isOpen) return;
    for (const rows of this.openReads) rows.return?.();
    this.openReads.clear();
    try {
      this.rollBack();
      for (const schema of this.attached) this.detach(schema);
    } catch {
      // A file that has become unreadable cannot be detached. The driver closes it later.
    }
    this.connection.close();
    this.statements.clear();
  }

  count(from: string, ...values: Parameter[]): number {
    return this.get<{ n: number }>(`SELECT count(*) AS n FROM ${from}`, ...values)?.n ?? 0;
  }

  /** One page of a table's rows, and how many there are in all. */
  page<Row>(
    query: { select: string; from: string; where: Condition; order: string },
    paging: Paging,
  ): Page<Row> {
    const [where, ...values] = query.where;
    const from = `${query.from} WHERE ${where}`;
    const sql = `SELECT ${query.select} FROM ${from} ORDER BY ${query.order} LIMIT ? OFFSET ?`;
    return {
      total: this.count(from, ...values),
      items: this.all<Row>(sql, ...values, paging.limit, paging.offset),
    };
  }

  /** Takes SQLite's write lock at once: upgrading to it later could fail without waiting. */
  transaction<Result>(work: () => Result): Result {
    if (this.inTransaction) return work();
    this.run('BEGIN IMMEDIATE');
    try {
      const result = work();
      if (result instanceof Promise) throw new TypeError('A transaction cannot be asynchronous.');
      this.run('COMMIT');
      return result;
    } finally {
      this.rollBack();
    }
  }

  /** Ends the transaction, if there is one: after a full disk, SQLite may have ended it already. */
  rollBack(): void {
    if (this.inTransaction) this.exec('ROLLBACK');
  }

  /** Does not wait for the disk, so a power cut may lose the work, though never a part of it. */
  unsynced(work: () => void): void {
    const level = this.pragma('synchronous') as number;
    this.pragma('synchronous = NORMAL');
    try {
      work();
    } finally {
      this.pragma(`synchronous = ${String(level)}`);
    }
  }

  /** The cache also keeps a statement alive, which the driver's iterators do not. */
  private prepare(sql: string): Statement {
    const statement = this.statements.get(sql) ?? this.connection.prepare(sql);
    this.statements.set(sql, statement);
    return statement;
  }
}

export const mapPage = <Row, Item>(page: Page<Row>, convert: (row: Row) => Item): Page<Item> => ({
  total: page.total,
  items: page.items.map(convert),
});
