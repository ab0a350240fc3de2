import type { LogLine, Run } from '../model/run.ts';
import { allOf, equals, mapPage, type Database, type Page, type Paging } from './database.ts';

interface Row {
  id: number;
  body: string;
}

/** The queue of runs, what became of them, and their logs. Every process sees the same. */
export class RunRecords {
  constructor(private readonly db: Database) {}

  add(run: Omit<Run, 'id'>): Run {
    const sql = 'INSERT INTO runs (kind, state, body) VALUES (?, ?, ?)';
    return { ...run, id: String(this.db.run(sql, run.kind, run.state, JSON.stringify(run))) };
  }

  save(run: Run): Run {
    this.db.run(
      'UPDATE runs SET state = ?, body = ? WHERE id = ?',
      run.state,
      JSON.stringify(run),
      run.id,
    );
    return run;
  }

  /** A disk that is busy with a backup or a video would keep the whole process waiting for a sync. */
  saveProgress(run: Run): void {
    this.db.unsynced(() => this.save(run));
  }

  get(id: string): Run | undefined {
    const row = this.db.get<Row>('SELECT * FROM runs WHERE id = ?', id);
    return row && toRun(row);
  }

  /** Oldest first. */
  inState(state: Run['state']): Run[] {
    return this.db.all<Row>('SELECT * FROM runs WHERE state = ? ORDER BY id', state).map(toRun);
  }

  lastEnded(kind: string): Run | undefined {
    const sql = `SELECT * FROM runs WHERE kind = ? AND state NOT IN ('queued', 'running')
      ORDER BY id DESC LIMIT 1`;
    const row = this.db.get<Row>(sql, kind);
    return row && toRun(row);
  }

  list(kind: string | undefined, paging: Paging): Page<Run> {
    const query = {
      select: '*',
      from: 'runs',
      where: allOf(equals('kind', kind)),
      order: 'id DESC',
    };
    return mapPage(this.db.page<Row>(query, paging), toRun);
  }

  askToCancel(id: string): void {
    this.db.run('UPDATE runs SET cancel = 1 WHERE id = ?', id);
  }

  isAskedToCancel(id: string): boolean {
    return this.db.count('runs WHERE id = ? AND cancel', id) > 0;
  }

  addLines(id: string, lines: readonly Omit<LogLine, 'id'>[]): void {
    this.db.transaction(() => {
      for (const { time, level, message } of lines)
        this.db.run('INSERT INTO run_log VALUES (NULL, ?, ?, ?, ?)', id, time, level, message);
    });
  }

  lines(id: string, paging: Paging): Page<LogLine> {
    const select = 'CAST(id AS TEXT) AS id, time, level, message';
    return this.db.page(
      { select, from: 'run_log', where: ['run_id = ?', id], order: 'run_log.id' },
      paging,
    );
  }
}

const toRun = (row: Row): Run => ({ ...(JSON.parse(row.body) as Run), id: String(row.id) });
