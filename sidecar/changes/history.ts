import { toDataUrl } from '../lib/http/download.ts';
import { NotFoundError } from '../model/errors.ts';
import type { Batch, HistoryEntry } from '../model/history.ts';
import { isPicture } from '../model/items.ts';
import { kindOf, reportedType } from '../model/step.ts';
import type { Fields } from '../model/values.ts';
import { mapPage, type Page, type Paging } from '../store/database.ts';
import type { Journal, JournalEntry, StepQuery } from '../store/journal.ts';

/** The journal, as people read it. */
export class History {
  constructor(private readonly journal: Journal) {}

  batches(paging: Paging = { offset: 0, limit: -1 }): Page<Batch> {
    return this.journal.batches(paging);
  }

  batch(id: string): Batch {
    const batch = this.journal.batch(id);
    if (!batch) throw new NotFoundError(`There is no batch ${id}. The history lists all batches.`);
    return batch;
  }

  entries(query: StepQuery, paging: Paging = { offset: 0, limit: -1 }): Page<HistoryEntry> {
    return mapPage(this.journal.entries(query, paging), (entry) => this.toHistoryEntry(entry));
  }

  /** All that a batch wrote, oldest first. */
  *pages(batchId: string): Generator<HistoryEntry[]> {
    for (const page of this.journal.pages(batchId))
      yield page.map((entry) => this.toHistoryEntry(entry));
  }

  /** As a data URL. */
  picture(digest: string): string {
    const image = this.journal.picture(digest);
    if (!image) throw new NotFoundError('Steward has not kept this picture.');
    return toDataUrl(image);
  }

  private toHistoryEntry(entry: JournalEntry): HistoryEntry {
    const { id, batchId, createdAt, state, error, undo, step } = entry;
    const isOver = entry.undone && state === 'done';
    const defaultOutcome = step.type === 'merge' ? 'impossible' : 'restored';
    return {
      ...{ id: String(id), batchId, state, error, createdAt },
      // A merge cannot be undone: an undo only skips it.
      undone: isOver && step.type !== 'merge',
      undo: undo
        ? { outcome: undo.outcome, reasons: undo.reasons }
        : isOver
          ? { outcome: defaultOutcome, reasons: [] }
          : undefined,
      type: reportedType(step),
      kind: kindOf(step),
      entityId: step.entityId ?? null,
      name: step.name,
      before: this.forDisplay(step.before),
      after: this.forDisplay(step.after),
      ...(step.type === 'set' && { sent: step.sent, unconfirmed: step.unconfirmed }),
      companions:
        'companions' in step
          ? step.companions
              ?.filter(({ stays, isThere }) => !(stays && isThere))
              .map(({ from, to }) => ({ from, to }))
          : undefined,
    };
  }

  /**
   * Removes the digest of a picture that the journal does not have, since it could not be fetched.
   */
  private forDisplay(fields: Fields): Fields {
    const entries = Object.entries(fields).map(([name, value]): [string, Fields[string]] => [
      name,
      isPicture(value) && !this.journal.hasPicture(value.digest ?? '') ? { url: value.url } : value,
    ]);
    return Object.fromEntries(entries);
  }
}
