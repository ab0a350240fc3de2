import type { Entity } from '../../model/entity.ts';
import { entityIdOf } from '../../model/statement.ts';
import { isVacancy } from '../../model/vacancy.ts';
import type { Kind } from '../../model/values.ts';
import type { Stash } from '../../stash/stash.ts';
import { letRequestsLeave } from '../../system/pause.ts';

/**
 * How long ago a page may have been asked for, by the time that it is wanted, in milliseconds. An
 * edit made in that time could be overwritten by a write, but only delays a proposal.
 */
const LONGEST_LEAD = { writing: 500, proposing: 10_000 };

/** The page that will be wanted next. It is of one kind. */
export type Upcoming = readonly { kind: Kind; entityId: string }[];

/** Entities by id, and when they were read. */
export interface Known {
  entities: ReadonlyMap<string, Entity>;
  readAt: number;
}

interface Reading {
  key: string;
  freshUntil: number;
  entities: Promise<Map<string, Entity> | undefined>;
}

/** Reads entities, and lets Stash work on the next page while Steward works on this one. */
export class Reader {
  private ahead?: Reading;

  /** `revision` changes with every write of Steward's, in any process. */
  constructor(
    private readonly stash: Stash,
    private readonly revision: () => number,
  ) {}

  /** Call it under the lock, with no write to that page in flight. It resolves once the request is on its way. */
  async readAhead(page: Upcoming, purpose: keyof typeof LONGEST_LEAD): Promise<void> {
    if (!page[0]) return;
    const [{ kind }, ids] = [page[0], page.map(entityIdOf).filter((id) => !isVacancy(id))];
    const entities = this.stash.read(kind, ids).catch(() => undefined);
    this.ahead = {
      key: this.keyOf(kind, ids),
      freshUntil: Date.now() + LONGEST_LEAD[purpose],
      entities,
    };
    await letRequestsLeave();
  }

  async read(kind: Kind, ids: readonly string[]): Promise<Map<string, Entity>> {
    const { ahead } = this;
    const isWanted = ahead?.key === this.keyOf(kind, ids);
    if (isWanted) this.ahead = undefined;
    const isFresh = isWanted && Date.now() <= ahead.freshUntil;
    return (isFresh ? await ahead.entities : undefined) ?? this.stash.read(kind, ids);
  }

  private keyOf(kind: Kind, ids: readonly string[]): string {
    return [this.revision(), kind, ...new Set(ids)].join();
  }
}
