import { copyFileSync, existsSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { Database } from './database.ts';
import { Locks } from './locks.ts';
import { Memory } from './memory.ts';
import { dataFileOf, inUse } from './store.ts';

/** Moves a data file that cannot be used out of the way, whole. Gives what can be read of its secrets. */
export function setAside(folder: string, target: string): Record<string, unknown> {
  const release = new Locks(join(folder, 'locks')).tryAcquire('open');
  if (!release) throw inUse(folder);
  try {
    const file = dataFileOf(folder);
    const secrets = secretsIn(file);
    // The write-ahead log is copied first, so that a crash never separates the file from it.
    if (existsSync(`${file}-wal`)) copyFileSync(`${file}-wal`, `${target}-wal`);
    renameSync(file, target);
    for (const suffix of ['-wal', '-shm']) rmSync(file + suffix, { force: true });
    return secrets;
  } finally {
    release();
  }
}

function secretsIn(file: string): Record<string, unknown> {
  let db: Database | undefined;
  try {
    db = new Database(file);
    return Object.fromEntries(new Memory(db, 'secrets').entries(''));
  } catch {
    return {};
  } finally {
    db?.close();
  }
}
