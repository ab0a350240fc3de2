// The SQLite driver, with errors whose code says what went wrong.
import { DatabaseSync, type DatabaseSyncInstance } from '@photostructure/sqlite';
import { codeOf } from '../model/errors.ts';

export type { StatementSyncInstance as Statement } from '@photostructure/sqlite';
export type Connection = DatabaseSyncInstance;

/** For a fault among the rows of `all` or `iterate`, the driver gives only SQLite's message. */
const CODES_BY_MESSAGE: [message: RegExp, code: string][] = [
  [/^database or disk is full/, 'SQLITE_FULL'],
  [/^disk I\/O error/, 'SQLITE_IOERR'],
  [/^(database disk image is malformed|malformed database schema)/, 'SQLITE_CORRUPT'],
  [/^file is not a database/, 'SQLITE_NOTADB'],
  [/^database is locked/, 'SQLITE_BUSY'],
  [/^unable to open database file/, 'SQLITE_CANTOPEN'],
  [/^attempt to write a readonly database/, 'SQLITE_READONLY'],
];

/** The driver has one code for all of SQLite's errors. This gives each its own, such as `SQLITE_FULL`. */
export function withErrorCodes<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Error) || codeOf(error) !== 'ERR_SQLITE_ERROR') throw error;
    const code =
      'sqliteCodeName' in error
        ? error.sqliteCodeName
        : CODES_BY_MESSAGE.find(([message]) => message.test(error.message))?.[1];
    throw Object.assign(error, { code: code ?? 'SQLITE_ERROR' });
  }
}

/** `timeout` is how long to wait for another connection's lock, in milliseconds. */
export const connect = (file: string, timeout: number): Connection =>
  withErrorCodes(() => new DatabaseSync(file, { timeout }));
