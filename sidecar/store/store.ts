import { accessSync, constants, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf, messageOf, StewardError } from '../model/errors.ts';
import { Claims } from './claims.ts';
import { isSound, replaceRows, sampleEntities, type SampledEntity } from './database-copy.ts';
import { Database } from './database.ts';
import { Deliveries } from './deliveries.ts';
import { Dismissals } from './dismissals.ts';
import { Exports } from './exports.ts';
import { Journal } from './journal.ts';
import { Locks, type Release } from './locks.ts';
import { Memory } from './memory.ts';
import { MIGRATIONS } from './migrations.ts';
import { ProposalCounts } from './proposal-counts.ts';
import { Proposals } from './proposals.ts';
import { Pruning } from './pruning.ts';
import { RunRecords } from './runs.ts';
import { SceneFiles } from './scene-files.ts';

/** How long to wait for another process that is opening the same folder, in milliseconds. */
const OPEN_TIMEOUT = 3000;

interface OpenOptions {
  migrations?: readonly string[];
  /** Called with the folder held alone, unless the file is new. If it fails, nothing is migrated. */
  beforeMigrating?: () => Promise<unknown>;
}

export const dataFileOf = (folder: string): string => join(folder, 'steward.sqlite');

export const inUse = (folder: string): StewardError =>
  new StewardError(
    'data-in-use',
    `Another Steward has ${folder} open, so nothing was restored. Stop that one first. A running "steward serve" can restore under Settings > Backups.`,
  );

/** All that Steward keeps for one Stash: one SQLite file, and the locks beside it. */
export class Store {
  readonly claims: Claims;
  readonly proposals: Proposals;
  readonly counts: ProposalCounts;
  readonly dismissals: Dismissals;
  readonly journal: Journal;
  readonly runs: RunRecords;
  readonly deliveries: Deliveries;
  readonly pruning: Pruning;
  readonly sceneFiles: SceneFiles;
  readonly exports: Exports;

  private constructor(
    readonly folder: string,
    readonly locks: Locks,
    private readonly db: Database,
    private release: Release,
  ) {
    this.claims = new Claims(db);
    this.proposals = new Proposals(db);
    this.counts = new ProposalCounts(db);
    this.dismissals = new Dismissals(db);
    this.journal = new Journal(db);
    this.runs = new RunRecords(db);
    this.deliveries = new Deliveries(db);
    this.pruning = new Pruning(db);
    this.sceneFiles = new SceneFiles(db);
    this.exports = new Exports(this.memory('exports'));
  }

  static async open(folder: string, options: OpenOptions = {}): Promise<Store> {
    let db: Database | undefined;
    try {
      mkdirSync(join(folder, 'locks'), { recursive: true, mode: 0o700 });
      accessSync(folder, constants.W_OK);
      const locks = new Locks(join(folder, 'locks'));
      db = new Database(dataFileOf(folder));
      return new Store(folder, locks, db, await migrateAndLock(db, locks, options));
    } catch (error) {
      db?.close();
      throw storageError(folder, error) ?? error;
    }
  }

  memory(scope: string): Memory {
    return new Memory(this.db, scope);
  }

  transaction<Result>(work: () => Result): Result {
    return this.db.transaction(work);
  }

  /** Keeps every other process out of the folder meanwhile. Refuses if one has it open. */
  async alone<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    this.release();
    const release = this.locks.tryAcquire('open');
    try {
      if (!release) throw inUse(this.folder);
      return await work();
    } finally {
      release?.();
      this.release = await this.locks.waitFor('open', undefined, 'shared');
    }
  }

  /** Reads all of the file. */
  isSound(): boolean {
    return isSound(this.db, MIGRATIONS);
  }

  /** Enough to tell which Stash this is the data of. */
  sampleEntities(): SampledEntity[] {
    return sampleEntities(this.db);
  }

  /**
   * Replaces all rows with that store's, except secrets, deliveries and the schedules' due times.
   */
  replaceWith(source: Store, finish: () => void): void {
    replaceRows(this.db, dataFileOf(source.folder), finish);
  }

  /** Does the work, and keeps nothing of what it stored. */
  dryRun<Result>(work: () => Result): Result {
    this.db.exec('BEGIN IMMEDIATE');
    try {
      return work();
    } finally {
      this.db.rollBack();
    }
  }

  close(): void {
    this.db.close();
    this.release();
  }
}

/** Migrates the file if needed, and takes the shared lock that shows that it is open. */
async function migrateAndLock(db: Database, locks: Locks, options: OpenOptions): Promise<Release> {
  const { migrations = MIGRATIONS, beforeMigrating } = options;
  const isCurrent = (): boolean => versionOf(db, migrations) === migrations.length;
  for (let start = Date.now(); Date.now() - start < OPEN_TIMEOUT;) {
    const mustMigrate = !isCurrent();
    const release = locks.tryAcquire('open', mustMigrate ? 'alone' : 'shared');
    if (!release) {
      await sleep(Math.random() * 50);
      continue;
    }
    if (!mustMigrate && isCurrent()) {
      // An intent must be on the disk before its write is sent.
      db.pragma('synchronous = FULL');
      return release;
    }
    try {
      if (!mustMigrate || isCurrent()) continue;
      if (versionOf(db, migrations) > 0) await beforeMigrating?.();
      migrate(db, migrations);
      start = Date.now();
    } finally {
      release();
    }
  }
  const message = isCurrent()
    ? `Another Steward is restoring a backup into ${db.file}. Try again once it has ended.`
    : `${db.file} needs an upgrade, but another Steward has it open. Stop that one first.`;
  throw new StewardError('data-in-use', message);
}

function versionOf(db: Database, migrations: readonly string[]): number {
  const version = db.pragma('user_version') as number;
  if (version <= migrations.length) return version;
  const message = `${db.file} was written by a newer Steward, and was left untouched. Upgrade Steward, restore a backup from before the upgrade, or set STEWARD_DATA to another folder.`;
  throw new StewardError('data-too-new', message);
}

function migrate(db: Database, migrations: readonly string[]): void {
  db.pragma('journal_mode = WAL');
  for (let version = versionOf(db, migrations); version < migrations.length; version += 1) {
    db.changeSchema(migrations[version] ?? '', `PRAGMA user_version = ${version + 1}`);
  }
}

const DAMAGED = /^SQLITE_(NOTADB|CORRUPT)/;

const STORAGE_FAULTS: [code: RegExp, cause: string, fix: string][] = [
  [/^(ENOSPC|EDQUOT|SQLITE_FULL)/, 'its disk is full', 'Free some space'],
  [/^SQLITE_IOERR/, 'its disk is full or failing', 'Check the disk'],
  [DAMAGED, 'steward.sqlite is damaged', 'Put a backup back with "steward restore"'],
  [/^(EEXIST|ENOTDIR|ENOENT)/, 'a folder cannot be created there', 'Check its path'],
  [
    /^(EACCES|EPERM|EROFS|SQLITE_(READONLY|CANTOPEN|PERM))/,
    'it is not writable',
    'Give this user write access',
  ],
];

/** A fault of the disk or the folder, in plain words. */
export function storageError(folder: string, error: unknown): StewardError | undefined {
  const [fault, cause, fix] = STORAGE_FAULTS.find(([code]) => code.test(codeOf(error) ?? '')) ?? [];
  if (!cause) return undefined;
  const message = `Cannot use the data folder ${folder}: ${cause}. ${fix}, or set STEWARD_DATA to another folder.`;
  const code = fault === DAMAGED ? 'data-damaged' : 'storage';
  return new StewardError(code, message, { cause: messageOf(error) });
}
