import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Database } from '../../sidecar/store/database.ts';
import { connect } from '../../sidecar/store/sqlite.ts';
import { folderForTest } from './folder.ts';

function fileWith(bytes: Uint8Array) {
  const file = join(folderForTest(), 'copy.sqlite');
  writeFileSync(file, bytes);
  return file;
}

/** Opens an SQLite file, given by its path or its bytes, for as long as the work takes. */
export function withDatabase<Result>(data: string | Uint8Array, work: (db: Database) => Result) {
  const db = new Database(typeof data === 'string' ? data : fileWith(data));
  try {
    return work(db);
  } finally {
    db.close();
  }
}

/** The bytes of an SQLite file, after these statements have changed it. */
export function bytesAfter(bytes: Uint8Array, sql: string) {
  const file = fileWith(bytes);
  const connection = connect(file, 0);
  connection.exec(sql);
  connection.close();
  return readFileSync(file);
}
