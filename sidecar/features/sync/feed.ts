// Reads a Stash-Box's edit feed, which says what changed since the last sync without a request for
// every entry.
import { z } from 'zod';
import { uniqueBy } from '../../model/collections.ts';
import type { FeedEntry, FeedPage, StashBox } from '../../servers/stash-box/stash-box.ts';

/** Every edit closed before `floor` has been read, and of the later ones those in `seen`. */
export const Cursor = z.object({ floor: z.number(), seen: z.array(z.string()) });
export type Cursor = z.infer<typeof Cursor>;

/** An edit can appear in the feed a while after the time that it is dated. */
const OVERLAP = 10 * 60_000;

export interface FeedReading {
  /** Undefined if the Stash-Box has no feed. */
  cursor?: Cursor;
  /** Undefined if the feed cannot tell what changed, or would need more than `budget` requests. */
  edits?: FeedEntry[];
}

export async function readFeed(
  box: StashBox,
  since: Cursor | undefined,
  budget: number,
): Promise<FeedReading> {
  const newest = await box.feed();
  if (!newest) return {};
  const cursor = cursorAt(newest);
  if (!since) return { cursor };
  const entries = [...newest.entries];
  const reachesBack = (page: FeedPage): boolean =>
    page.isLast || page.entries.some((entry) => timeOf(entry) < since.floor);
  // New edits push older ones onto the next page, so an edit may be read twice but is never missed.
  for (let page: FeedPage | undefined = newest, number = 2; !reachesBack(page); number += 1) {
    page = number <= budget ? await box.feed(entries.length) : undefined;
    if (!page) return { cursor };
    entries.push(...page.entries);
  }
  const unread = entries.filter(
    (entry) => timeOf(entry) >= since.floor && !since.seen.includes(entry.id),
  );
  return { cursor, edits: uniqueBy(unread, ({ id }) => id) };
}

const timeOf = (entry: FeedEntry): number => Date.parse(entry.closed);

function cursorAt({ entries: newest, isLast }: FeedPage): Cursor {
  const times = newest.map(timeOf);
  const oldest = isLast ? 0 : Math.min(...times);
  const floor = Math.max(Math.max(0, ...times) - OVERLAP, oldest);
  return { floor, seen: newest.filter((entry) => timeOf(entry) >= floor).map(({ id }) => id) };
}
