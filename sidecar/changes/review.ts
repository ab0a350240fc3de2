import { NotFoundError } from '../model/errors.ts';
import type { Dismissal, Filter, Group, Proposal, Sort, Summary } from '../model/proposal.ts';
import type { Page, Paging } from '../store/database.ts';
import type { Totals } from '../store/proposal-counts.ts';
import type { Store } from '../store/store.ts';

const PAGE_SIZE = 1000;

/**
 * Throws for an id that is no longer open, so that the user never decides on changes they have not
 * seen.
 */
export function openProposal(store: Store, id: string): Proposal {
  const stored = store.proposals.get(id);
  if (stored) return stored.proposal;
  throw new NotFoundError(
    `There is no open proposal ${id}. It was applied or dismissed, or it has changed and has a new id. Review it again.`,
  );
}

/** Reads the open proposals and the dismissals. It never waits for a write, or for Stash. */
export class Review {
  constructor(private readonly store: Store) {}

  list(
    filter: Filter = {},
    paging: Paging = { offset: 0, limit: -1 },
    sort: Sort = 'oldest',
  ): Page<Proposal> {
    return this.store.proposals.list(filter, paging, sort);
  }

  /** All that a filter matches, oldest first. */
  pages(filter: Filter): Iterable<Proposal[]> {
    return this.store.proposals.pages(filter);
  }

  get(id: string): Proposal {
    return openProposal(this.store, id);
  }

  summary(filter: Filter = {}): Promise<Summary> {
    return this.store.counts.summary(filter);
  }

  totals(filter: Filter): Totals {
    return this.store.counts.totals(filter);
  }

  async groups(filter: Filter, { offset, limit }: Paging): Promise<Page<Group>> {
    const all = await this.store.counts.groupings(filter);
    const items = all.slice(offset, offset + limit).flatMap(({ grouping, key, id, count }) => {
      const proposal = this.store.proposals.get(String(id))?.proposal;
      const change = proposal?.changes.find((each) => each.key === key);
      return proposal && change ? [{ key: grouping, kind: proposal.kind, count, change }] : [];
    });
    return { total: all.length, items };
  }

  dismissals(paging: Paging = { offset: 0, limit: -1 }): Page<Dismissal> {
    return this.store.dismissals.list(paging);
  }

  /** All of them, newest first. */
  *dismissalPages(): Generator<Dismissal[]> {
    for (let offset = 0; ; offset += PAGE_SIZE) {
      const { items } = this.dismissals({ offset, limit: PAGE_SIZE });
      if (items.length === 0) return;
      yield items;
    }
  }
}
