import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { folderForTest } from '../../test/support/folder.ts';
import { Database } from './database.ts';

function open(file: string) {
  const db = new Database(file);
  onTestFinished(() => db.close());
  return db;
}

/** A file of many pages. */
function withNotes() {
  const db = open(join(folderForTest(), 'notes.sqlite'));
  db.pragma('journal_mode = WAL');
  db.changeSchema(`CREATE TABLE notes (id INTEGER PRIMARY KEY, text TEXT, parent REFERENCES notes);
    WITH RECURSIVE numbers (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < 100)
    INSERT INTO notes (text) SELECT hex(zeroblob(500)) FROM numbers`);
  return db;
}

const failure = (code: string) => expect.objectContaining({ code });
const ADD = 'INSERT INTO notes (text) VALUES (?)';

it('waits for the disk again after unsynced work, even if that failed', () => {
  const db = withNotes();
  const level = () => db.pragma('synchronous');
  db.pragma('synchronous = FULL');

  const failing = () => {
    throw new Error(`At level ${level()}`);
  };

  expect(() => db.unsynced(failing)).toThrow('At level 1');
  expect(level()).toBe(2);
});

it('lets go of its file on closing, even in the middle of a transaction and a read', () => {
  const db = withNotes();
  db.exec('BEGIN IMMEDIATE');
  db.run(ADD, 'never committed');
  db.each('SELECT * FROM notes').next();

  db.close();

  // SQLite removes its log only when the last connection has really closed the file.
  expect(readdirSync(dirname(db.file))).toEqual(['notes.sqlite']);
  expect(open(db.file).count('notes')).toBe(100);
});

it('refuses to write during a read, until that is given up', () => {
  const db = withNotes();
  const rows = db.each('SELECT * FROM notes');
  rows.next();
  expect(() => db.run(ADD, 'early')).toThrow('still being read');
  rows.return(undefined);
  expect(db.run(ADD, 'late')).toBe(101);
});

it('tells texts apart that differ only after a NUL character', () => {
  const db = withNotes();
  for (const text of ['kite', 'kite\0red', 'kite\0blue']) db.run(ADD, text);
  expect(db.count('notes WHERE text = ?', 'kite\0red')).toBe(1);
});

describe('a transaction', () => {
  it('keeps nothing of an inner one when it fails', () => {
    const db = withNotes();
    const work = () => {
      db.transaction(() => db.run(ADD, 'inner'));
      db.run('INSERT INTO notes (parent) VALUES (999)');
    };
    expect(() => db.transaction(work)).toThrow(failure('SQLITE_CONSTRAINT'));
    expect([db.inTransaction, db.count('notes')]).toEqual([false, 100]);
  });

  it('refuses asynchronous work', () => {
    const db = withNotes();
    expect(() => db.transaction(async () => db.run(ADD, 'lost'))).toThrow('asynchronous');
    expect(db.count('notes')).toBe(100);
  });
});

describe("an error has SQLite's code", () => {
  it('when the disk is full', () => {
    const db = withNotes();
    db.pragma('max_page_count = 1');
    const add = () => db.run(ADD, 'kite'.repeat(9000));
    expect(() => db.transaction(add)).toThrow(failure('SQLITE_FULL'));
    expect([db.inTransaction, db.count('notes')]).toEqual([false, 100]);
  });

  it('when another connection is writing', () => {
    const db = withNotes();
    const other = open(db.file);
    other.pragma('busy_timeout = 0');
    db.exec('BEGIN IMMEDIATE');
    expect(() => other.run(ADD, 'second')).toThrow(failure('SQLITE_BUSY'));
  });

  it('when the folder is missing', () => {
    expect(() => open(join(folderForTest(), 'gone', 'a'))).toThrow(failure('SQLITE_CANTOPEN'));
  });

  it.each(['get', 'all', 'each', 'run', 'exec'])('when %s meets a damaged page', (method) => {
    const sound = withNotes();
    sound.close();
    writeFileSync(sound.file, readFileSync(sound.file).fill(7, 40_960, 49_152));
    const db = open(sound.file);
    const read = () => Array.from(db[method]('SELECT sum(length(text)) FROM notes'));
    expect(read).toThrow(failure('SQLITE_CORRUPT'));
  });
});
