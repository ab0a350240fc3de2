import Sqlite from 'better-sqlite3';
import { codeOf } from '../model/errors.ts';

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

/** One SQLite connection, which prepares each statement once. */
export class Database {
  readonly connection: Sqlite.Database;
  private readonly statements = new Map<string, Sqlite.Statement<Parameter[]>>();

  constructor(file: string) {
    this.connection = new Sqlite(file, { timeout: 30_000 });
  }

  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- SQL has no types
  get<Row>(sql: string, ...values: Parameter[]): Row | undefined {
    return this.prepare(sql).get(...values) as Row | undefined;
  }

  all<Row>(sql: string, ...values: Parameter[]): Row[] {
    return this.prepare(sql).all(...values) as Row[];
  }

  /** A row at a time. Nothing may be written until the last has been taken. */
  each<Row>(sql: string, ...values: Parameter[]): Iterable<Row> {
    return this.prepare(sql).iterate(...values) as Iterable<Row>;
  }

  /** Gives the id of the row that was inserted, if one was. */
  run(sql: string, ...values: Parameter[]): number {
    return Number(this.prepare(sql).run(...values).lastInsertRowid);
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
    if (this.connection.inTransaction) return work();
    return this.connection.transaction(work).immediate();
  }

  /** Does not wait for the disk, so a power cut may lose the work, though never a part of it. */
  unsynced(work: () => void): void {
    const level = this.connection.pragma('synchronous', { simple: true }) as number;
    this.connection.pragma('synchronous = NORMAL');
    try {
      work();
    } finally {
      this.connection.pragma(`synchronous = ${String(level)}`);
    }
  }

  private prepare(sql: string): Sqlite.Statement<Parameter[]> {
    const statement = this.statements.get(sql) ?? this.connection.prepare<Parameter[]>(sql);
    this.statements.set(sql, statement);
    return statement;
  }
}

export const mapPage = <Row, Item>(page: Page<Row>, convert: (row: Row) => Item): Page<Item> => ({
  total: page.total,
  items: page.items.map(convert),
});
