import type { Dismissal } from '../model/proposal.ts';
import type { Hold } from '../model/statement.ts';
import type { BaseUpdate } from '../model/step.ts';
import { allOf, mapPage, type Database, type Page, type Paging } from './database.ts';

/** A dismissal, with what is needed to take it back. */
export interface StoredDismissal {
  id: string;
  dismissal: Omit<Dismissal, 'id'>;
  /** How the dismissal moved its claim's base. Stored under this name. */
  settlement: BaseUpdate;
  holds: Record<string, Hold>;
}

interface Row {
  id: number;
  body: string;
}

export class Dismissals {
  constructor(private readonly db: Database) {}

  add(stored: Omit<StoredDismissal, 'id'>): string {
    const sql = 'INSERT INTO dismissals VALUES (NULL, ?, ?)';
    return String(this.db.run(sql, stored.settlement.claimId, JSON.stringify(stored)));
  }

  get(id: string): StoredDismissal | undefined {
    const row = this.db.get<Row>('SELECT * FROM dismissals WHERE id = ?', id);
    return row && toStored(row);
  }

  of(claimId: number): StoredDismissal[] {
    return this.db.all<Row>('SELECT * FROM dismissals WHERE claim_id = ?', claimId).map(toStored);
  }

  remove(id: string): void {
    this.db.run('DELETE FROM dismissals WHERE id = ?', id);
  }

  list(paging: Paging): Page<Dismissal> {
    const query = { select: '*', from: 'dismissals', where: allOf(), order: 'id DESC' };
    return mapPage(this.db.page<Row>(query, paging), (row) => ({
      id: String(row.id),
      ...toStored(row).dismissal,
    }));
  }
}

const toStored = (row: Row): StoredDismissal => ({
  ...(JSON.parse(row.body) as StoredDismissal),
  id: String(row.id),
});
